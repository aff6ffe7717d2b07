using OffshoreOM.Kernels.Random;

namespace OffshoreOM.Kernels.Farm;

// A maintenance cycle: one sweep that replaces, repairs or services every part, by how worn it seems.
internal partial struct Lifetime<TFloat, TInt, TMemory, TUncertainty>
{
    [MethodImpl(AggressiveOptimization)]
    private void RunCycle()
    {
        bool hasFailures = nextFailure <= step, isInSeason = IsInSeason(step);
        memory.Tally(impacts.IncidentStep == step ? FarmTally.IncidentCycles : hasFailures ? FarmTally.FailureCycles : FarmTally.AgeingCycles)++;
        if (hasFailures)
        {
            TallyOutages();
        }

        // Basic service reaches every turbine, which spares finding out which ones are visited.
        bool servicesAll = isInSeason && Farm.Has(FarmFeatures.BasicService);
        memory.Tally(FarmTally.TurbineVisits) += servicesAll ? Farm.Turbines : 0;
        FarmActions actions = FarmActions.None;
        for (int component = 0; component < Farm.Components; component++)
        {
            actions |= Maintain(component, isInSeason, servicesAll);
        }

        TallyVessels(actions);
        FindNextEvents();
    }

    /// <summary>Treats one component on every turbine. Out of season only failed parts are touched.</summary>
    [MethodImpl(AggressiveOptimization)]
    private readonly FarmActions Maintain(int component, bool isInSeason, bool servicesAll)
    {
        TFloat now = step, replaceAbove = isInSeason ? Farm.ReplaceAbove : Never;
        RandomStream errors = TUncertainty.IsOn ? key.For(Purpose.PredictionError, component) : default;
        int bands = isInSeason ? Farm.Bands : 0, tallies = FarmTally.OfComponent(component, Farm.Bands);
        int failures = 0, renewals = 0;
        long repairsBefore = memory.Tally(tallies + FarmTally.RepairsFromBand);
        for (int turbine = 0, part = state.Part(component, 0); turbine < state.RowWords; turbine += TInt.Count, part += TInt.Count)
        {
            TFloat born = Born(part), life = Life(part);
            TFloat seemsBorn = Has(FarmFeatures.PredictionError) && isInSeason ? born + AgeError(errors, turbine, born, life) : born;
            TInt isFailed = born + life <= now;
            TInt isRenewed = isFailed | (TimeAtWear(replaceAbove, seemsBorn, life) < now);
            failures += TInt.CountSet(isFailed);
            renewals += TInt.CountSet(isRenewed);

            // A renewed part is hidden from the bands by making it seem unborn.
            seemsBorn = TFloat.Select(isRenewed, Never, seemsBorn);
            TFloat age = born - now, maintainedBorn = TFloat.Select(isRenewed, now, born);
            for (int band = 0; band < bands; band++)
            {
                TInt reachesBand = TimeAtWear(Band(band).WearAbove, seemsBorn, life) < now;
                memory.Tally(tallies + FarmTally.RepairsFromBand + band) += TInt.CountSet(reachesBand);
                maintainedBorn = TFloat.Select(reachesBand, TFloat.MultiplyAdd(age, Band(band).AgeFactor, now), maintainedBorn);
            }

            TFloat.Store(maintainedBorn, ref memory.State(FarmState.Born(part)));
            TFloat.Store(TFloat.Select(isRenewed, 0f, life), ref memory.State(state.Life(part)));
            if (!servicesAll)
            {
                TallyVisits(turbine, isInSeason ? isRenewed | NeedsRepair(seemsBorn, life) : isRenewed);
            }

            if (Has(FarmFeatures.RandomRepairs | FarmFeatures.BlendedLives) && isInSeason && TInt.LaneBits(NeedsRepair(seemsBorn, life)) != 0)
            {
                RepairAtRandom(component, turbine, born, seemsBorn, life);
            }
        }

        if (renewals > 0)
        {
            DrawNewLives(component);
        }

        int repairs = (int)(memory.Tally(tallies + FarmTally.RepairsFromBand) - repairsBefore);
        int services = servicesAll ? Farm.Turbines - renewals - repairs : 0;
        memory.Tally(tallies + FarmTally.Failures) += failures;
        memory.Tally(tallies + FarmTally.Replacements) += renewals - failures;
        memory.Tally(tallies + FarmTally.BasicServices) += services;
        return IfAny(failures, FarmActions.Failure) | IfAny(renewals - failures, FarmActions.Preventive)
            | IfAny(repairs, FarmActions.Major) | IfAny(services, FarmActions.Basic);
    }

    [MethodImpl(AggressiveInlining)]
    private readonly TInt NeedsRepair(TFloat seemsBorn, TFloat life) => TimeAtWear(Band(0).WearAbove, seemsBorn, life) < step;

    [MethodImpl(AggressiveInlining)]
    private readonly void TallyVisits(int firstTurbine, TInt isWorkedOn)
    {
        TInt lastVisit = TInt.Load(ref memory.State(state.LastVisit(firstTurbine)));
        memory.Tally(FarmTally.TurbineVisits) += TInt.CountSet(isWorkedOn & (lastVisit < step));
        TInt.Store(TInt.Select(isWorkedOn, step, lastVisit), ref memory.State(state.LastVisit(firstTurbine)));
    }

    // Without a branch, which the processor could not predict.
    [MethodImpl(AggressiveInlining)]
    private static FarmActions IfAny(int count, FarmActions action) => (FarmActions)((-count >> 31) & (int)action);
}
