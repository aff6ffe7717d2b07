using OffshoreOM.Kernels.Logistics.Parameters;
using OffshoreOM.Models.LifeDistributions;
using OffshoreOM.Models.Logistics.Sections;
using OffshoreOM.Results;
using OffshoreOM.Sections;
using OffshoreOM.Site;
using static System.FormattableString;

namespace OffshoreOM.Models.Logistics;

internal sealed class LogisticsCommentary(
    LogisticsStudy study, SiteClimate climate, IReadOnlyList<Vessel> vessels, Feasibility feasibility, IReadOnlyList<Metric> metrics)
    : Commentary
{
    /// <summary>The last services of a life may be cut short by its end, which is no fault of the policy.</summary>
    private const double EnoughServices = 0.99;

    public override InputNotes Notes => LogisticsIdleInputs.Of(study, feasibility);

    public override IEnumerable<LineChart> InputCharts =>
    [
        InputCharting.Lives(
            "Years of running",
            study.Farm.LifeYears,
            study.Tasks.Where(task => !task.IsService).Select(task => (task.Name, task.Life is { } life
                ? LifeSurvival.ByYears(life, life.MeanLifeDays)
                : years => Math.Exp(-task.PerYear!.Value * years)))),
        .. InputCharting.OfSite(
            climate, vessels.Select(vessel => (vessel.Name, new WeatherLimits(vessel.Section.MaxWaveM, vessel.Section.MaxWindMps)))),
    ];

    public override string InWords(PolicySection policy) => FleetInWords.Of(study, (LogisticsPolicy)policy);

    public override IEnumerable<string> Warnings(Func<Share, double> meanOf)
    {
        double MeanOf(int tally) => meanOf(new Share("", LinearForm.Tally(tally)));
        (double halfway, double atEnd) = (MeanOf(LogisticsTally.BacklogAtHalfLife), MeanOf(LogisticsTally.BacklogAtEnd));
        if (study.Farm.LifeYears > 1 && atEnd > (1.25 * halfway) + 0.5 + (0.02 * study.Farm.Turbines))
        {
            yield return Invariant($"The backlog grows to the end of life, from {halfway:0.#} open jobs halfway to {atEnd:0.#}, ")
                + "so the yearly means flatter the late years.";
        }
        else if (atEnd > 0.5 + (0.5 * study.Farm.Turbines))
        {
            yield return Invariant($"A backlog stands to the end of life, with {atEnd:0.#} jobs open on average, services apart.");
        }

        Metric services = metrics.First(metric => metric.Info.Name == "service_completion");
        if (meanOf(new Share("", services.Amount, services.Per)) is < EnoughServices and double done)
        {
            yield return Invariant($"Only {100 * done:0.#} % of services are done. ")
                + "Those that go undone cost nothing here and cause no failures, which flatters the policy.";
        }
    }
}
