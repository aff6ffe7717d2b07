using OffshoreOM.Results;
using OffshoreOM.Tui.Drawing;

namespace OffshoreOM.Tui.Panes;

/// <summary>What happened when, in a lane for each turbine or vessel. A letter tells the kinds apart, so colour is never needed.</summary>
internal static class LanePane
{
    private const int MostLanes = 16;
    private const string Symbols = "█▒░◆×○▲+";

    private static readonly Ink[] Inks = [Ink.Data, Ink.Own, Ink.Marked, Ink.Warning];

    public static void Draw(Flow flow, LaneChart chart)
    {
        List<ChartLane> lanes = [.. chart.Lanes.Take(MostLanes)];
        List<string> kinds = [.. lanes.SelectMany(lane => lane.Spans, (_, span) => span.Kind).Distinct()];
        flow.Heading(chart.Lanes.Count > lanes.Count ? $"{chart.Title}, the first {lanes.Count} of {chart.Lanes.Count}" : chart.Title);
        int nameWidth = Math.Min(flow.Width / 3, lanes.Select(lane => lane.Name.Length).DefaultIfEmpty().Max()) + 1;
        Area area = flow.Take(lanes.Count + 2);
        var time = Extent.Around([chart.Start, chart.End], 0);
        Area rails = PlotAxes.Draw(area.Columns(nameWidth, area.Width), time, null);
        foreach ((int row, ChartLane lane) in lanes.Index())
        {
            area.Columns(0, nameWidth - 1).Write(0, row, lane.Name);
            rails.Fill(0, row, rails.Width, '·', Ink.Faint);
            foreach (ChartSpan span in lane.Spans)
            {
                (int from, int to) =
                    (PlotAxes.CellOf(time.ShareOf(span.From), rails.Width), PlotAxes.CellOf(time.ShareOf(span.To), rails.Width));
                int kind = kinds.IndexOf(span.Kind);
                rails.Fill(from, row, to - from + 1, Symbols[kind % Symbols.Length], Inks[kind % Inks.Length]);
            }
        }

        flow.Paragraph(
            $"{chart.TimeLabel} →  {string.Join("  ", kinds.Select((kind, index) => $"{Symbols[index % Symbols.Length]} {kind}"))}",
            Ink.Faint);
    }
}
