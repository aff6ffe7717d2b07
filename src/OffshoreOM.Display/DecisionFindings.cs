using OffshoreOM.Results;

namespace OffshoreOM.Display;

/// <summary>What the uncertain inputs mean for the choice of policy. With cases, it is of the first.</summary>
public static class DecisionFindings
{
    private const int MostNamed = 3;

    public static IEnumerable<string> Of(Presentation shown)
    {
        if (shown.Result.Decisions is not [Decision decision, ..])
        {
            return shown is { IsFront: true, Result.Uncertainty: { } drawn }
                ? [$"All figures are taken over draws of {Numbers.Count(drawn.Inputs.Count, "uncertain input")}."]
                : [];
        }

        string where = shown.HasCases ? $" in case {decision.Case}" : "";

        // Among policies that all break a constraint there is nothing to choose.
        return Presentation.Allowed(shown.Rows.Where(row => row.Case == decision.Case)).Count() < 2
            ? [OfSpread(shown, decision, where)]
            : [OfChoice(shown, decision, where), .. OfInformation(shown, decision), OfSpread(shown, decision, where)];
    }

    /// <summary>A share of the draws, which cannot show that anything is certain or impossible.</summary>
    public static string Chance(double share) =>
        share is > 0 and < 0.005 ? "under 1 %" : share is > 0.995 and < 1 ? "over 99 %" : Numbers.Percent(share, 0);

    /// <summary>In the unit and to the digits that suit the value of all the information.</summary>
    public static MetricFormat ValueFormat(Presentation shown, Decision decision)
    {
        InformationValue value = decision.ValueOfInformation;
        return shown.FormatOf(new MetricInfo("value", "Value", value.Unit), value.All, MetricSummary.Z95 * value.StdError);
    }

    public static string Amount(MetricFormat format, double value, double stdError) =>
        value == 0 ? "0" : stdError > 0 ? $"{format.Value(value)} ± {format.Value(MetricSummary.Z95 * stdError)}" : format.Value(value);

    private static string OfChoice(Presentation shown, Decision decision, string where)
    {
        (PolicyOdds best, MetricFormat format) = (decision.Best, shown.Format(decision.Metric));
        List<PolicyOdds> rivals =
            [.. decision.Policies.Where(policy => policy != best && policy.ChanceBest > 0).OrderByDescending(policy => policy.ChanceBest)];
        string draws = $"{Numbers.Count(decision.Draws)} draws of the uncertain inputs{where}";
        if (decision.ValueOfInformation.All > 0)
        {
            return $"Over {draws}, policy {best.Policy} has a chance of {Chance(best.ChanceBest)} to be the best in {format.Noun}, against "
                + Prose.List([.. rivals.Take(MostNamed).Select(policy => $"{Chance(policy.ChanceBest)} for {policy.Policy}")])
                + (rivals is [PolicyOdds likeliest, ..] && likeliest.ChanceBest > best.ChanceBest
                    ? "; but it loses less when it is not." : ".");
        }

        List<ResultRow> ranked =
            Measure.MeanOf(format).Rank(Presentation.Allowed(shown.Rows.Where(row => row.Case == decision.Case)));
        return ranked is [ResultRow first, ResultRow next, ..]
            && Measure.MeanOf(format).Lead(first, next) is { WithinNoise: true, StdError: > 0 }
            ? $"The {draws} show no input that decides between the policies, and leave open whether {first.Policy} or {next.Policy} is "
                + "better."
            : $"In none of {draws} is another {(decision.Policies.Any(policy => policy.IsExcluded == true) ? "allowed " : "")}policy "
                + $"expected to beat {best.Policy} in {format.Noun}, so they show no value in knowing "
                + "more.";
    }

    private static IEnumerable<string> OfInformation(Presentation shown, Decision decision)
    {
        (InformationValue value, MetricFormat format) = (decision.ValueOfInformation, ValueFormat(shown, decision));
        if (value.All == 0)
        {
            yield break;
        }

        string Worth(double amount, double stdError) => format.WithUnit(Amount(format, amount, stdError));

        List<InputValue> worthy = [.. value.Inputs.Where(input => input.Value > 0)];
        yield return $"Knowing {(value.Inputs is [InputValue only] ? only.Path : "all the inputs")} before choosing is worth "
            + $"{Worth(value.All, value.StdError)}, which is the expected regret of choosing {decision.Best.Policy} now.";
        if (value.All < MetricSummary.Z95 * value.StdError)
        {
            yield return "That value is within noise, and the chances are as unsure; run more replications before you rely on them.";
        }
        else if (value.Inputs.Count > 1)
        {
            yield return worthy.Count == 0
                ? "No input alone is shown to change the choice."
                : $"Alone, {Prose.List([.. worthy.Take(MostNamed).Select((input, rank) =>
                    $"{input.Path} {(rank == 0 ? "is worth " : "")}{Worth(input.Value, input.StdError)}")])}"
                    + (worthy.Count > MostNamed || worthy.Count == value.Inputs.Count
                        ? "." : "; no other input is shown to change the choice.");
        }
    }

    private static string OfSpread(Presentation shown, Decision decision, string where)
    {
        double share = decision.Best.Spread.IgnoranceShare;
        string variance =
            $"the variance in {shown.Format(decision.Metric).Noun} of one {shown.Replication} under {decision.Best.Policy}{where}";
        return share == 0
            ? $"No part of {variance} is shown to come from the uncertain inputs."
            : $"Of {variance}, {Chance(share)} comes from the uncertain inputs and {Chance(1 - share)} from chance.";
    }
}
