using OffshoreOM.Models;
using OffshoreOM.Results;
using OffshoreOM.Studies;

namespace OffshoreOM.Running.Review;

/// <summary>What a reader must know before results go into a financial model.</summary>
internal static class MoneyNotes
{
    private const int FewestWeatherYears = 10;

    /// <summary>Where the net present value would choose another policy than the result recommends.</summary>
    public static IEnumerable<string> OfPresentValue(Standings standings)
    {
        if (standings.Verdict is not { } verdict
            || standings.Metrics.FirstOrDefault(metric => metric.Name == StudyCriteria.PresentValueName) is not { } info)
        {
            yield break;
        }

        Objective value = info.Mean();
        IEnumerable<ResultRow> allowed = standings.FirstCase.Concat(standings.OwnPolicies).Where(row => row.Unmet is null);
        if (value.IsIn(verdict.Row) && value.Rank(allowed) is [ResultRow richest, ..] && !value.IsNoWorse(verdict.Row, richest))
        {
            PairedDifference lead = value.Lead(richest, verdict.Row);
            string Amount(double money) => Numbers.Count((long)Math.Round(money));
            yield return $"By {info.Name}, policy {richest.Policy} would be chosen in place of {verdict.Row.Policy}: it is worth "
                + $"{Amount(lead.Mean)} ± {Amount(lead.High - lead.Mean)} {info.Unit} "
                + $"more{(lead.WithinNoise ? ", which is within noise" : "")}. "
                + $"To rank by it, set run.rank_by to {info.Name}.";
        }
    }

    public static IEnumerable<string> OfYears(IReadOnlyList<ResultRow> rows, IEnumerable<StudyCase> cases)
    {
        if (rows.Any(row => row.Years is not null)
            && cases.Min(each => (each.Scenario as IYearlyResults)?.WeatherRecordYears) is < FewestWeatherYears and int years)
        {
            yield return $"The weather is a record of only {Numbers.Count(years, "year")}, so the spread of single years (P10 to P90) "
                + $"lacks most of the variation between years. Use a record of {FewestWeatherYears} years or more.";
        }
    }
}
