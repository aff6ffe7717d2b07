using OffshoreOM.Results;

namespace OffshoreOM.Tui.Drawing;

/// <summary>Bars and histograms, to an eighth of a cell.</summary>
internal static class Bars
{
    private const string Lying = " ▏▎▍▌▋▊▉█";
    private const string Standing = " ▁▂▃▄▅▆▇█";

    /// <summary>Fills a share of the area's first row.</summary>
    public static void Across(Area area, double share, Ink ink = Ink.Data)
    {
        int eighths = double.IsFinite(share) ? (int)Math.Round(8 * area.Width * Math.Clamp(share, 0, 1)) : 0;
        for (int x = 0; 8 * x < eighths; x++)
        {
            area.Put(x, 0, Lying[Math.Min(8, eighths - (8 * x))], ink);
        }
    }

    /// <summary>A row of name, bar and value.</summary>
    public static void Labelled(Area row, string name, int nameWidth, double share, string value, Ink ink = Ink.Data)
    {
        row.Columns(0, nameWidth).Write(0, 0, name);
        Across(row.Columns(nameWidth + 1, row.WriteRight(0, value) - nameWidth - 2), share, ink);
    }

    /// <summary>The area's last row is the axis.</summary>
    public static void Histogram(Area area, Histogram histogram, MetricFormat metric)
    {
        int bins = histogram.Counts.Count;
        double[] columns = new double[area.Width];
        for (int x = 0; x < columns.Length; x++)
        {
            // A column takes each bin's count in proportion to their overlap.
            (double from, double to) = ((double)x * bins / columns.Length, (x + 1.0) * bins / columns.Length);
            for (int bin = (int)from; bin < to && bin < bins; bin++)
            {
                columns[x] += histogram.Counts[bin] * (Math.Min(to, bin + 1) - Math.Max(from, bin));
            }
        }

        int rows = area.Height - 1;
        double tallest = columns.Length > 0 ? columns.Max() : 0;
        for (int x = 0; x < columns.Length && tallest > 0; x++)
        {
            int eighths = (int)Math.Ceiling(8 * rows * columns[x] / tallest);
            for (int y = 0; 8 * y < eighths && y < rows; y++)
            {
                area.Put(x, rows - 1 - y, Standing[Math.Min(8, eighths - (8 * y))], Ink.Data);
            }
        }

        int left = area.Write(0, rows, metric.Rough(histogram.Start));
        int right = area.WriteRight(rows, metric.Rough(histogram.Start + (bins * histogram.Width)));
        Area between = area.Columns(left + 1, right - left - 2);
        between.Write(Math.Max(0, (between.Width - metric.Title.Length) / 2), rows, metric.Title, Ink.Faint);
    }
}
