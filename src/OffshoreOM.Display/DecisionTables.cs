using OffshoreOM.Results;

namespace OffshoreOM.Display;

/// <summary>The choice under uncertain inputs, case by case.</summary>
public static class DecisionTables
{
    public static IEnumerable<Table> Of(Presentation shown) =>
        shown.Result.Decisions is [_, ..] decisions ? [Odds(shown, decisions), Information(shown, decisions)] : [];

    private static Table Odds(Presentation shown, IReadOnlyList<Decision> decisions)
    {
        MetricFormat format = shown.Format(decisions[0].Metric);
        bool hasChoice = decisions.Any(decision => decision.Policies.Count > 1);
        return Table.Of<(Decision Decision, PolicyOdds Odds)>(
            $"{format.Label} under uncertain inputs",
            [.. decisions.SelectMany(decision => decision.Policies, (decision, odds) => (decision, odds))],
            [
                new("Case", row => shown.HasCases ? row.Decision.Case : ""),
                new(Table.Policy, row => row.Odds.Policy),
                new("Chance to be best", "%", row => hasChoice ? Numbers.Fixed(100 * row.Odds.ChanceBest, 1) : ""),
                new("Expected regret", format.Unit, row =>
                    row.Odds.IsExcluded == true ? "breaks a constraint" : hasChoice ? format.Value(row.Odds.ExpectedRegret) : ""),
                new($"Spread, {format.Unit}", "inputs", row => format.Rough(row.Odds.Spread.IgnoranceSd)),
                new($"Spread, {format.Unit}", "chance", row => format.Rough(row.Odds.Spread.ChanceSd)),
                new("From the inputs", "% of variance", row => Numbers.Fixed(100 * row.Odds.Spread.IgnoranceShare, 0)),
            ],
            (hasChoice ? "Regret is what a policy loses against the best for the true inputs. " : "")
                + $"The spreads are standard deviations of one {shown.Replication}: what knowing the inputs would remove, and what would "
                + "remain.");
    }

    private static Table Information(Presentation shown, IReadOnlyList<Decision> decisions)
    {
        MetricFormat format = DecisionFindings.ValueFormat(shown, decisions.MaxBy(decision => decision.ValueOfInformation.All)!);
        Dictionary<string, string> beliefs =
            (shown.Result.Uncertainty?.Inputs ?? []).ToDictionary(input => input.Path, input => input.Distribution);
        static IEnumerable<InputValue> Rows(Decision decision) => decision switch
        {
            { Policies.Count: 1 } => [],
            { ValueOfInformation: { Inputs.Count: > 1 } value } => value.Inputs.Prepend(new("all together", value.All, value.StdError, [])),
            _ => decision.ValueOfInformation.Inputs,
        };

        return Table.Of<(Decision Decision, InputValue Input)>(
            "What it is worth to know before choosing",
            [.. decisions.SelectMany(Rows, (decision, input) => (decision, input))],
            [
                new("Case", row => shown.HasCases ? row.Decision.Case : ""),
                new("Input", row => row.Input.Path),
                new("Value", format.Unit, row => DecisionFindings.Amount(format, row.Input.Value, row.Input.StdError)),
                new("Could lead to", row => string.Join(", ", row.Input.Choices.Except([row.Decision.Best.Policy]))),
                new("Drawn from", row => beliefs.GetValueOrDefault(row.Input.Path, "")),
            ],
            "The gain from learning an input exactly and then choosing. At 0, the draws show no value of it that changes the choice.");
    }
}
