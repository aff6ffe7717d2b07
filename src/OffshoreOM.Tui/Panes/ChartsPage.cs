using OffshoreOM.Results;
using OffshoreOM.Tui.Drawing;

namespace OffshoreOM.Tui.Panes;

/// <summary>The main page of a result without policies: Sobol indices, backends, or a model's own exhibits.</summary>
internal static class ChartsPage
{
    public static void Draw(Flow flow, Presentation shown)
    {
        RunResult result = shown.Result;
        DrawFindings(flow, shown);
        foreach (MetricSensitivity metric in result.Sensitivity?.Metrics ?? [])
        {
            DrawIndices(flow, shown.Format(metric.Metric), metric);
        }

        if (result.Comparison is { Backends: { Count: > 0 } backends })
        {
            DrawBackends(flow, backends);
        }

        DrawExhibits(flow, result);
    }

    public static void DrawFindings(Flow flow, Presentation shown)
    {
        Findings.Of(shown).ForEach(sentence => flow.Paragraph(sentence));
        ResultText.Notes(shown).ForEach(note => flow.Paragraph(note, Ink.Warning));
    }

    /// <summary>Timelines and curves.</summary>
    public static void DrawExhibits(Flow flow, RunResult result)
    {
        foreach (Timeline timeline in result.Timelines ?? [])
        {
            DrawTimeline(flow, timeline);
        }

        foreach (Curve curve in result.Curves ?? [])
        {
            flow.Heading(curve.Title);
            CurvePane.Draw(flow.Take(Math.Clamp(flow.Width / 8, 12, 20)), curve);
        }
    }

    private static void DrawIndices(Flow flow, MetricFormat format, MetricSensitivity metric)
    {
        int nameWidth = Math.Min(flow.Width / 2, metric.Inputs.Select(input => input.Path.Length).Append(16).Max());
        flow.Take(flow.Length > 0 ? 1 : 0);
        Area heading = flow.Take(1);
        heading
            .Columns(0, heading.WriteRight(0, "alone  total  95 % interval", Ink.Strong) - 1)
            .Write(0, 0, $"What drives {format.Noun}: shares of the variance", Ink.Strong);
        double longest = metric.Inputs.Select(input => input.Total.Value).Append(metric.NoiseShare).Max();
        foreach ((string path, _, SobolIndex alone, SobolIndex total) in metric.Inputs)
        {
            string values = $"{Numbers.Fixed(alone.Value, 2),5}  {Numbers.Fixed(total.Value, 2),5}  {Numbers.Fixed(total.Low, 2),5} to "
                + $"{Numbers.Fixed(total.High, 2),4}";
            Bars.Labelled(flow.Take(1), path, nameWidth, total.Value / longest, values);
        }

        Bars.Labelled(
            flow.Take(1),
            "simulation noise",
            nameWidth,
            metric.NoiseShare / longest,
            $"{Numbers.Fixed(metric.NoiseShare, 2),12}{"",15}",
            Ink.Faint);
        flow.Take(1);
        Bars.Histogram(flow.Take(flow.Width > 120 ? 7 : 4).Columns(0, 100), metric.Histogram, format);
    }

    private static void DrawBackends(Flow flow, IReadOnlyList<BackendAgreement> backends)
    {
        flow.Heading("Lifetimes a second, compilation apart");
        int nameWidth = Math.Min(flow.Width / 3, backends.Max(backend => backend.Backend.Length));
        double fastest = backends.Max(backend => backend.LifetimesPerSecond);
        foreach (BackendAgreement backend in backends)
        {
            string values = $"{Numbers.Compact(backend.LifetimesPerSecond),7}  {backend.Verdict,-19}";
            Bars.Labelled(
                flow.Take(1), backend.Backend, nameWidth, backend.LifetimesPerSecond / fastest, values,
                backend.MeansAgree ? Ink.Data : Ink.Warning);
        }

        flow.Heading("Devices");
        backends.ToList().ForEach(backend => flow.Paragraph($"{backend.Backend}: {backend.Device}; {backend.Driver}"));
    }

    private static void DrawTimeline(Flow flow, Timeline timeline)
    {
        flow.Heading(timeline.Title);
        int nameWidth = Math.Min(flow.Width / 3, timeline.Tracks.Select(track => track.Name.Length).DefaultIfEmpty().Max()) + 1;
        Area area = flow.Take(timeline.Tracks.Count + 2);
        var span = Extent.Around([timeline.Start, timeline.End], 0);
        Area rails = PlotAxes.Draw(area.Columns(nameWidth, area.Width), span, null);
        for (int track = 0; track < timeline.Tracks.Count; track++)
        {
            area.Columns(0, nameWidth - 1).Write(0, track, timeline.Tracks[track].Name);
            rails.Fill(0, track, rails.Width, '·', Ink.Faint);
            int next = rails.Width;
            foreach (double time in timeline.Tracks[track].Times.OrderDescending())
            {
                int column = PlotAxes.CellOf(span.ShareOf(time), rails.Width);
                string label = $" {Numbers.Short(time)} ";
                rails.Put(column, track, PlotPane.Marked, Ink.Marked);
                rails.Write(column + 1, track, column + label.Length < next ? label : "");
                next = column;
            }
        }

        flow.Take(1).WriteRight(0, $"{timeline.TimeLabel} →");
    }
}
