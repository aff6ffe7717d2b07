using OffshoreOM.Models.LifeDistributions;
using OffshoreOM.Models.Opportunistic.Sections;
using OffshoreOM.Results;
using OffshoreOM.Sections;
using OffshoreOM.Site;

namespace OffshoreOM.Models.Opportunistic;

internal sealed class FarmCommentary(OpportunisticStudy study, SiteClimate? climate) : Commentary
{
    public override InputNotes Notes => FarmIdleInputs.Of(study);

    public override IEnumerable<LineChart> InputCharts =>
    [
        InputCharting.Lives(
            "Years",
            study.Farm.LifeYears,
            study.Components.Select(part =>
                (part.Name, LifeSurvival.ByYears(study.Uncertainty.Life ?? part.Life, part.Life.MeanLifeDays)))),
        .. InputCharting.OfSite(
            climate,
            study.UsedVessels.Select(vessel => (vessel.Name, new WeatherLimits(vessel.Section.MaxWaveM, vessel.Section.MaxWindMps)))),
    ];

    public override string InWords(PolicySection policy) => ((OpportunisticPolicy)policy).InWords();
}
