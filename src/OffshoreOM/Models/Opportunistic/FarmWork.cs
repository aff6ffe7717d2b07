using OffshoreOM.Kernels.Opportunistic;
using OffshoreOM.Models.Opportunistic.Sections;
using static OffshoreOM.Models.LinearForm;

namespace OffshoreOM.Models.Opportunistic;

/// <summary>
/// What one unit of each tally of work takes in days and in money. Every such tally belongs to one action on one component, so any
/// sum of work is a choice of tallies.
/// </summary>
internal sealed class FarmWork
{
    private readonly OpportunisticStudy study;
    private readonly int firstTally, talliesPerComponent;
    private readonly WorkUnit[] units;

    public FarmWork(OpportunisticStudy study)
    {
        int bands = study.Maintenance.Major.AgeFactors.Count;
        (this.study, firstTally) = (study, FarmTally.OfComponent(0, bands));
        talliesPerComponent = FarmTally.OfComponent(1, bands) - firstTally;
        units = new WorkUnit[study.FirstOwnVesselTally - firstTally];
        for (int action = 0; action < study.Actions.Count; action++)
        {
            Describe(study.Actions[action]);
        }
    }

    public LinearForm Days => FormOf(0, static (unit, _) => unit.Days);

    public LinearForm Material => FormOf(0, static (unit, _) => unit.Material);

    public LinearForm Vessels => FormOf(0, static (unit, _) => unit.Vessel);

    public LinearForm Technicians => FormOf(0, static (unit, _) => unit.Technicians);

    public LinearForm Cost => FormOf(0, static (unit, _) => unit.Cost);

    public LinearForm CountOf(FarmActions kind) => FormOf(kind, static (unit, kind) => unit.Counts == kind ? 1 : 0);

    public LinearForm CostOf(FarmActions kind) => FormOf(kind, static (unit, kind) => unit.Action == kind ? unit.Cost : 0);

    public LinearForm CostOf(int component) => FormOf(component, static (unit, component) => unit.Component == component ? unit.Cost : 0);

    private LinearForm FormOf<T>(T choice, Func<WorkUnit, T, double> weightOf)
    {
        Span<double> weights = stackalloc double[units.Length];
        for (int index = 0; index < weights.Length; index++)
        {
            weights[index] = weightOf(units[index], choice);
        }

        return Dense(firstTally, weights);
    }

    private void Describe(FarmAction action)
    {
        int counted = action.Kind switch
        {
            FarmActions.Failure => FarmTally.Failures,
            FarmActions.Preventive => FarmTally.Replacements,
            FarmActions.Major => FarmTally.RepairsFromBand,
            _ => FarmTally.BasicServices,
        };
        for (int component = 0; component < study.Components.Count; component++)
        {
            int first = firstTally + (component * talliesPerComponent);
            if (action.Kind != FarmActions.Major)
            {
                Describe(action, component, first + counted, timeShare: 1, materialShare: 1);
            }
            else if (study.Uncertainty.HasRandomRepairs)
            {
                DescribeRandomRepairs(action, component, first);
            }
            else
            {
                DescribeFixedRepairs(action, component, first);
            }

            units[first + counted - firstTally].Counts = action.Kind;
        }
    }

    /// <summary>
    /// A band's tally also counts the repairs in all older bands, so its weight is its share less that of the band before.
    /// </summary>
    private void DescribeFixedRepairs(FarmAction action, int component, int first)
    {
        MajorRepairSection major = study.Maintenance.Major;
        (double Time, double Material) before = (0, 0);
        for (int band = 0; band < major.AgeFactors.Count; band++)
        {
            (double time, double material) = (major.TimeShare(band), major.MaterialShare(study.Components[component], band));
            Describe(action, component, first + FarmTally.RepairsFromBand + band, time - before.Time, material - before.Material);
            before = (time, material);
        }
    }

    /// <summary>The kernel has applied the exponents, and the cost factors remain.</summary>
    private void DescribeRandomRepairs(FarmAction action, int component, int first)
    {
        MajorRepairSection major = study.Maintenance.Major;
        Describe(action, component, first + FarmTally.TimeShares, 1.0 / FarmTally.FixedOne, 0);
        (int material, int bands) = study.HasRandomCostsByBand
            ? (FarmTally.MaterialSharesByBand(component, study.Components.Count, major.AgeFactors.Count), major.AgeFactors.Count)
            : (first + FarmTally.MaterialShares, 1);
        for (int band = 0; band < bands; band++)
        {
            Describe(action, component, material + band, 0, major.CostFactorOf(study.Components[component], band) / FarmTally.FixedOne);
        }
    }

    private void Describe(FarmAction action, int index, int tally, double timeShare, double materialShare)
    {
        (MaintenanceSection maintenance, ComponentSection component) = (study.Maintenance, study.Components[index]);
        double dayRate = action.VesselFor(component) is { } name ? study.Vessels![name].DayRate : 0;
        double days = timeShare * (action.Hours(component) / maintenance.HoursPerShift);
        units[tally - firstTally] = new WorkUnit(
            action.Kind,
            index,
            days,
            Material: materialShare * action.Material(component),
            Vessel: days * dayRate,
            Technicians: days * (action.Crew.Technicians * maintenance.TechnicianDayRate));
    }

    private record struct WorkUnit(FarmActions Action, int Component, double Days, double Material, double Vessel, double Technicians)
    {
        /// <summary>The action of which this tally is the number, if any.</summary>
        public FarmActions Counts { get; set; }

        public readonly double Cost => Material + Vessel + Technicians;
    }
}
