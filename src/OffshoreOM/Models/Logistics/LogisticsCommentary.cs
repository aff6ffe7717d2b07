using OffshoreOM.Models.LifeDistributions;
using OffshoreOM.Models.Logistics.Pricing;
using OffshoreOM.Models.Logistics.Sections;
using OffshoreOM.Models.Logistics.Weather;
using OffshoreOM.Results;
using OffshoreOM.Sections;
using OffshoreOM.Site;

namespace OffshoreOM.Models.Logistics;

internal sealed class LogisticsCommentary(
    LogisticsStudy study, SiteClimate climate, IReadOnlyList<Vessel> vessels, Feasibility feasibility, LogisticsPricing pricing)
    : Commentary
{
    public override InputNotes Notes => AccessNotes.AddTo(LogisticsIdleInputs.Of(study, feasibility), vessels, climate);

    public override IEnumerable<LineChart> InputCharts =>
    [
        InputCharting.Lives(
            "Years of running",
            study.Farm.LifeYears,
            study.Tasks.Where(task => !task.IsService).Select(task => (task.Name, task.Life is { } life
                ? LifeSurvival.ByYears(life, life.MeanLifeDays)
                : years => Math.Exp(-CumulativeRate(task.PerYear!, years))))),
        .. InputCharting.OfSite(
            climate, vessels.Select(vessel => (vessel.Name, vessel.Limits))),
    ];

    public override string InWords(PolicySection policy) => FleetInWords.Of(study, (LogisticsPolicy)policy);

    public override IEnumerable<string> Warnings(Func<Share, double> meanOf) => new RowWarningRules(study, pricing, meanOf).All();

    /// <summary>The failures that a part would meet in so many years from the start, if it were renewed at once.</summary>
    private double CumulativeRate(Schedule perYear, double years) =>
        study.Farm.Years.Select((year, before) => perYear.In(year) * Math.Clamp(years - before, 0, 1)).Sum()
        + (perYear.In(study.Farm.LifeYears) * Math.Max(0, years - study.Farm.SimulatedYears));
}
