using OffshoreOM.Kernels.ConditionBased;
using OffshoreOM.Results;
using OffshoreOM.Sections;

namespace OffshoreOM.Models.ConditionBased;

internal sealed class TurbineCommentary(ConditionBasedStudy study, SeaClimate climate, TurbinePacker packer) : Commentary
{
    private const int FewestSeries = 20, MostPartsDrawn = 8;

    public override InputNotes Notes
    {
        get
        {
            InputNotes notes = [];
            long series = (study.Run.Replications + SeaLayout.LivesPerSeries - 1) / SeaLayout.LivesPerSeries;
            if (!climate.IsAlwaysTheSame && series < FewestSeries && study.Run.Precision is null)
            {
                notes.Add($"Sixteen replications share a weather series, so this run has only {series}. "
                    + $"Its intervals are too narrow to trust; use {FewestSeries * SeaLayout.LivesPerSeries} replications or more.");
            }

            TurbineIdleInputs.Note(notes, study, climate.Site);
            foreach (var (component, coefficient) in study.Components.Zip(packer.Coefficients)
                .Where(pair => pair.First.Degradation.Coefficient is null))
            {
                notes.Add(FormattableString.Invariant($"The coefficient of {component.Name} is calibrated to {coefficient:0.###e0}."));
            }

            return notes;
        }
    }

    public override IEnumerable<LineChart> InputCharts =>
    [
        new("How parts wear", "Years", "Damage", [.. study.Components.Take(MostPartsDrawn).Select(Growth)])
        {
            Levels = [new("fails", 1)],
            Caption = "From new, without maintenance, under the site's mean load of waves.",
        },
        .. InputCharting.OfSite(climate.Site, [("repair crew", new(study.Maintenance.MaxWaveM, study.Maintenance.MaxWindMps))]),
    ];

    public override string InWords(PolicySection policy) => ((ConditionPolicy)policy).InWords();

    private ChartLine Growth(DegradingComponent component, int index)
    {
        const int Points = 80;
        Func<double, double> damageAfter = packer.DamageAfterYears(index, climate.Site.Sample!.WaveM!);

        // The line ends where the part fails, which bisection finds.
        double lastYears = 0;
        for (double step = study.Farm.SimulatedYears / 2; step > 1e-9 * study.Farm.LifeYears; step /= 2)
        {
            lastYears += damageAfter(lastYears + step) < 1 ? step : 0;
        }

        IEnumerable<double> ages =
            Enumerable.Range(0, Points + 1).Select(point => lastYears * (1 - Math.Pow(1 - ((double)point / Points), 2)));
        return ChartLine.Of(component.Name, ages.Select(years => (years, damageAfter(years))));
    }
}
