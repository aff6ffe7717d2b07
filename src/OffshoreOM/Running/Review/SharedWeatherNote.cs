using System.Globalization;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;
using OffshoreOM.Models;
using OffshoreOM.Results;
using OffshoreOM.Running.Sampling;
using OffshoreOM.Studies;
using OffshoreOM.Syntax;

namespace OffshoreOM.Running.Review;

/// <summary>Measures what the intervals leave out where all lifetimes share one generated series of weather.</summary>
/// <remarks>
/// The same few lifetimes are run under many short series. A mean is a sum over the years of its series, so its variance between
/// series falls with their length, and short ones tell it for the price of one long one.
/// </remarks>
internal static class SharedWeatherNote
{
    private const int Series = 32, SeriesYears = 3, Lifetimes = 32, MostPolicies = 4;

    public static IEnumerable<string> Of(RunResult result, RunSession session)
    {
        Study study = session.Study;
        if (result.Sensitivity is { } sensitivity)
        {
            return OfSensitivity(study.BaseCase.Scenario, sensitivity.Replications);
        }

        IEnumerable<StudyCase> cases = result.Command switch { "simulate" => study.Cases, "optimize" => [study.BaseCase], _ => [] };
        if (cases.FirstOrDefault(each => each is { Scenario: ISharedWeather { SharedWeatherYears: not null }, Policies.Count: > 0 })
            is not { } shared)
        {
            return [];
        }

        double years = ((ISharedWeather)shared.Scenario).SharedWeatherYears!.Value;
        int shortYears = (int)Math.Min(SeriesYears, years);
        List<Metric> metrics = [.. shared.Scenario.Metrics.Where(metric => metric.Info.IsHeadline)];
        List<double[][]> means =
            [.. Enumerable.Range(0, Series).Select(series => MeansUnder(series, shortYears, shared, session)).OfType<double[][]>()];
        string opening = $"All lifetimes share one generated series of {Numbers.Count((long)years, "year")} of weather, "
            + "and the intervals leave out the chance in that series.";
        if (means.Count < Series / 2)
        {
            return [$"{opening} The vessels can work too rarely to tell how large it is; compare several seeds."];
        }

        double scale = StudentT.InvCDF(0, 1, means.Count - 1, 0.975) * Math.Sqrt(shortYears / years);
        double HalfWidth(Func<double[][], double> figure) => scale * means.Select(figure).StandardDeviation();
        string Text(double halfWidth, Metric metric) => $"± {Numbers.Short(Rounded(halfWidth), 2)} {metric.Info.Unit}".TrimEnd();

        if (means.TrueForAll(found => found.Zip(means[0]).All(policy => policy.First.SequenceEqual(policy.Second))))
        {
            return [];
        }

        int[] policies = [.. Enumerable.Range(0, means[0].Length)];
        List<string> levels =
        [
            .. metrics.Select((metric, index) =>
                $"{Text(policies.Max(policy => HalfWidth(found => found[policy][index])), metric)} in {metric.Info.Name}"),
        ];
        double[] differences = Array.ConvertAll(policies, policy => HalfWidth(found => found[policy][0] - found[0][0]));
        string lead = metrics[0].Info.Name, reference = shared.Policies[0].Name;
        List<string> swamped =
        [
            .. policies.Where(policy => result.Results
                    ?.FirstOrDefault(row => row.Case == shared.Name && row.Policy == shared.Policies[policy].Name)
                    ?.Versus?.GetValueOrDefault(reference)?.GetValueOrDefault(lead) is { WithinNoise: false } shown
                    && Math.Abs(shown.Mean) < double.Hypot(differences[policy], shown.High - shown.Mean))
                .Select(policy => shared.Policies[policy].Name),
        ];
        return
        [
            $"{opening} At 95 %{(cases.Count() > 1 ? $", in case {shared.Name}," : "")} it is about {Prose.List(levels)}"
                + (differences.Max() > 0 ? $"; between policies, {Text(differences.Max(), metrics[0])} in {lead}" : "")
                + (swamped.Count > 0 ? $". With it, {Prose.List(swamped)} cannot be told from {reference} in {lead}" : "")
                + ". More replications do not reduce it; more weather.years do, with random start years.",
        ];
    }

    /// <summary>Parameter sets differ in their lives, but all keep the weather of the study's seed.</summary>
    private static IEnumerable<string> OfSensitivity(Scenario scenario, int replications)
    {
        long series = scenario is ISharedWeather { SharedWeatherYears: not null } ? 1
            : scenario.Replications.PerCluster > 1 ? ((replications - 1) / scenario.Replications.PerCluster) + 1
            : scenario.Replications.SeriesInTurn > 1 ? Math.Min(replications, scenario.Replications.SeriesInTurn)
            : long.MaxValue;
        return series < Series
            ?
            [
                $"Every parameter set meets the same {(series > 1 ? $"{series} series" : "one series")} of weather, so the spread and the "
                    + "share of noise leave out the chance in the weather. Another --seed shows how much that moves them.",
            ]
            : [];
    }

    /// <summary>To two digits, which is all that so few series tell.</summary>
    private static double Rounded(double value) =>
        double.Parse(value.ToString("G2", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    /// <summary>By policy, the headline means. Null if the study cannot be run in so short a series.</summary>
    private static double[][]? MeansUnder(int series, int years, StudyCase shared, RunSession session)
    {
        Origin origin = shared.Root.Origin;
        CasePlan plan = shared.Plan with
        {
            Overrides =
            [
                .. shared.Plan.Overrides,
                new("weather.years", ScalarNode.Of(years, origin)),
                new("run.seed", ScalarNode.Of(series, origin)),
            ],
        };
        if (session.Study.TryRead(plan, out _) is not { } probe)
        {
            return null;
        }

        try
        {
            Trial[] trials = [.. probe.Policies.Take(MostPolicies).Select(policy => new Trial(probe, policy) { KernelSeed = 0 })];
            return ProbeRun.Means(session, trials, Lifetimes, metric => metric.Info.IsHeadline);
        }
        catch (InputException)
        {
            return null;
        }
    }
}
