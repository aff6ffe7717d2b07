namespace OffshoreOM.Kernels.Opportunistic;

// A maintenance cycle: one sweep that replaces, repairs or services every part, by how worn it seems.
internal partial struct FarmLifetime<TFloat, TInt, TMemory, TUncertainty>
{
    [MethodImpl(AggressiveOptimization)]
    private void RunCycle()
    {
        bool hasFailures = nextFailure <= step, isInSeason = IsInSeason(step);
        memory.Tally(
            impacts.IncidentStep == step ? FarmTally.IncidentCycles : hasFailures ? FarmTally.FailureCycles : FarmTally.AgeingCycles)++;
        if (hasFailures)
        {
            TallyOutages();
        }

        // Basic service reaches every turbine, so with it there is no need to find out which turbines are visited.
        bool servicesAll = isInSeason && Farm.Has(FarmFeatures.BasicService);
        TMemory.Note(FarmNote.CycleStarts, step, servicesAll ? 1 : 0);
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
    private readonly unsafe FarmActions Maintain(int component, bool isInSeason, bool servicesAll)
    {
        float replaceAbove = isInSeason ? Farm.ReplaceAbove : Never, time = step;
        int bands = isInSeason ? Farm.Bands : 0, tallies = FarmTally.OfComponent(component, Farm.Bands);
        int failures = 0, renewals = 0, lanesWithoutSpare = 0;
        long repairsBefore = memory.Tally(tallies + FarmTally.RepairsFromBand);
        for (int turbine = 0, part = state.Part(component, 0); turbine < state.RowWords; turbine += TInt.Count, part += TInt.Count)
        {
            if (!IsOneLane && Has(FarmFeatures.PredictionError | FarmFeatures.RandomRepairs) && isInSeason
                && (turbine & (RunTurbines - 1)) == 0)
            {
                DrawSweepScores(component, turbine);
            }

            TFloat now = time, born = Born(part), life = Life(part);
            TFloat seemsBorn =
                Has(FarmFeatures.PredictionError) && isInSeason ? born + SweptAgeError(component, turbine, born, life) : born;
            TInt isFailed = born + life <= now;
            TInt isRenewed = isFailed | (TimeAtWear(replaceAbove, seemsBorn, life) < now);
            failures += TInt.CountSet(isFailed);
            renewals += TInt.CountSet(isRenewed);
            if (sizeof(TInt) == OneLaneBytes)
            {
                TMemory.Note(FarmNote.PartJudged, step, component, turbine, TInt.Sum(TFloat.ToBits(seemsBorn)), TInt.Sum(isRenewed));
            }

            if (MayHave(isRenewed))
            {
                TFloat spare = Floats(state.SpareLife(part)), newLife = TFloat.Select(isRenewed, spare, life);
                TFloat.Store(newLife, ref memory.State(state.Life(part)));
                TFloat.Store(TFloat.Select(isRenewed, 0f, spare), ref memory.State(state.SpareLife(part)));
                lanesWithoutSpare |= TInt.LaneBits(newLife <= 0f);
            }

            // A part that has just been renewed must fall in no repair band, so it is made to seem born in the far future.
            seemsBorn = TFloat.Select(isRenewed, Never, seemsBorn);
            TFloat age = now - born, maintainedBorn = TFloat.Select(isRenewed, now, born);
            for (int band = 0; band < bands; band++)
            {
                ref readonly RepairBand repair = ref Band(band);
                TInt reachesBand = TimeAtWear(repair.WearAbove, seemsBorn, life) < now;
                maintainedBorn = TFloat.Select(reachesBand, TFloat.MultiplyAdd(age, repair.MinusAgeFactor, now), maintainedBorn);
                memory.Tally(tallies + FarmTally.RepairsFromBand + band) += (uint)TInt.CountSet(reachesBand);
            }

            TFloat.Store(maintainedBorn, ref memory.State(FarmState.Born(part)));
            if (!servicesAll)
            {
                TallyVisits(turbine, isInSeason ? isRenewed | NeedsRepair(seemsBorn, life) : isRenewed);
            }

            if (Has(FarmFeatures.RandomRepairs | FarmFeatures.BlendedLives) && isInSeason && MayHave(NeedsRepair(seemsBorn, life)))
            {
                PassOnRepairs(component, turbine, seemsBorn, age);
            }
        }

        if (lanesWithoutSpare != 0)
        {
            DrawNewLives(component, state.Life(0));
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
        TInt lastVisit = Ints(state.LastVisit(firstTurbine));
        memory.Tally(FarmTally.TurbineVisits) += TInt.CountSet(isWorkedOn & (lastVisit < step));
        TInt.Store(TInt.Select(isWorkedOn, step, lastVisit), ref memory.State(state.LastVisit(firstTurbine)));
    }

    // The action if the count is above zero. It is computed without a branch, which the processor would often mispredict.
    [MethodImpl(AggressiveInlining)]
    private static FarmActions IfAny(int count, FarmActions action) => (FarmActions)((-count >> 31) & (int)action);
}
