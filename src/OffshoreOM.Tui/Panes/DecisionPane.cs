using OffshoreOM.Results;
using OffshoreOM.Tui.Drawing;

namespace OffshoreOM.Tui.Panes;

/// <summary>The choice under uncertain inputs, as bars.</summary>
internal static class DecisionPane
{
    private const int MostBars = 12;

    /// <summary>Takes the top of an area for the chances of the selected row's case, and returns how many rows that is.</summary>
    public static int DrawChances(Area area, Presentation shown, ResultRow selected)
    {
        if (shown.Result.Decisions?.FirstOrDefault(decision => decision.Case == selected.Case) is not { Policies.Count: > 1 } decision)
        {
            return 0;
        }

        int bars = Math.Min(decision.Policies.Count, Math.Max(2, area.Height / 6));
        DrawChances(new Flow(area.Rows(0, bars + 2).Frame("Chance to be the best")), decision, bars);
        return bars + 2;
    }

    /// <summary>Of the first case.</summary>
    public static void Draw(Flow flow, Presentation shown)
    {
        if (shown.Result.Decisions is not [Decision decision, ..])
        {
            return;
        }

        string where = shown.HasCases ? $" in case {decision.Case}" : "";
        if (decision.Policies.Count > 1)
        {
            flow.Heading($"Chance to be the best{where}");
            DrawChances(flow, decision, MostBars);
            DrawRegrets(flow, shown, decision, where);
        }

        if (decision.ValueOfInformation is { All: > 0 } value)
        {
            MetricFormat format = DecisionFindings.ValueFormat(shown, decision);
            flow.Heading($"Value of knowing before choosing{where}, {format.Unit}");
            DrawBars(
                flow,
                [.. value.Inputs.Take(MostBars).Select(input => (input.Path, input.Value)).Prepend((Path: "all together", Value: value.All))
                    .Select(input => (input.Path, input.Value / value.All, format.Value(input.Value)))]);
        }

        flow.Heading($"The share of the variance that comes from the uncertain inputs{where}; the rest is chance");
        DrawBars(flow, [.. decision.Policies.Take(MostBars).Select(policy => Share(policy.Policy, policy.Spread.IgnoranceShare))]);
    }

    private static void DrawChances(Flow flow, Decision decision, int bars) => DrawBars(
        flow, [.. decision.Policies.OrderByDescending(policy => policy.ChanceBest).Take(bars)
            .Select(policy => Share(policy.Policy, policy.ChanceBest))]);

    private static void DrawRegrets(Flow flow, Presentation shown, Decision decision, string where)
    {
        PolicyOdds[] least = [.. decision.Policies.OrderBy(policy => policy.ExpectedRegret).Take(MostBars)];
        if (least[^1].ExpectedRegret is > 0 and double most)
        {
            MetricFormat format = shown.Format(decision.Metric).ToResolve(most / 10);
            flow.Heading($"Expected regret{where}, {format.Unit}");
            DrawBars(flow, [.. least.Select(policy => (policy.Policy, policy.ExpectedRegret / most, format.Value(policy.ExpectedRegret)))]);
        }
    }

    private static (string, double, string) Share(string name, double share) => (name, share, Numbers.Percent(share, 0));

    private static void DrawBars(Flow flow, List<(string Name, double Share, string Text)> bars)
    {
        int nameWidth = Math.Min(flow.Width * 3 / 5, bars.Max(bar => bar.Name.Length)), textWidth = bars.Max(bar => bar.Text.Length);
        bars.ForEach(bar => Bars.Labelled(flow.Take(1).Columns(0, 100), bar.Name, nameWidth, bar.Share, bar.Text.PadLeft(textWidth)));
    }
}
