using OffshoreOM.Kernels.Lanes;

namespace OffshoreOM.Kernels.Opportunistic;

// When the team goes out: at the first decision point with a failed part, or with enough parts that seem aged.
internal partial struct FarmLifetime<TFloat, TInt, TMemory, TUncertainty>
{
    /// <summary>Moves on to the next decision point at which the team goes out. Returns false if the end is reached first.</summary>
    [MethodImpl(AggressiveOptimization)]
    private bool AdvanceToNextCycle(int endStep)
    {
        bool isDispatched = false;
        while (!isDispatched && step < endStep)
        {
            // An impact may bring the next event forward, though not to before its own step.
            int earliest = step + 1, next = NextEventStep(earliest);
            while (impacts.NextTime <= Math.Min(next, Farm.Steps))
            {
                earliest = Math.Max(earliest, FirstStepFrom(impacts.NextTime));
                ApplyNextImpact(earliest);
                next = NextEventStep(earliest);
            }

            step = next;
            if (TUncertainty.IsOn && step == nextAudit)
            {
                AuditPredictions();
            }

            isDispatched = step <= Farm.Steps && (nextFailure <= step || (MayDispatchForAge(step) && EnoughSeemAged()));
        }

        return isDispatched;
    }

    /// <summary>
    /// The first decision point from <paramref name="earliest"/> on at which a part may have failed or aged. If there is none, it is a step
    /// beyond the last.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    private readonly int NextEventStep(int earliest)
    {
        int latest = Math.Max(earliest, FirstStepFrom(nextFailure));
        if (TUncertainty.IsOn)
        {
            latest = Math.Min(latest, nextAudit);
        }

        if (Farm.DispatchAtAged == 0)
        {
            return latest;
        }

        int due = Math.Max(earliest, WholeSteps(nextDue) + 1);
        while (Farm.SeasonOffset != 0 && due < latest && !IsInSeason(due))
        {
            due++;
        }

        return Math.Min(due, latest);
    }

    [MethodImpl(AggressiveInlining)]
    private readonly bool MayDispatchForAge(int atStep) => Farm.DispatchAtAged != 0 && nextDue < atStep && IsInSeason(atStep);

    [MethodImpl(AggressiveInlining)]
    private readonly bool IsInSeason(int atStep) =>
        Farm.SeasonOffset == 0 || ((memory.Parameter<int>(Farm.SeasonOffset + (atStep >> 5)) >> (atStep & 31)) & 1) != 0;

    [MethodImpl(AggressiveInlining)]
    private bool EnoughSeemAged() => !Has(FarmFeatures.PredictionError) ? Farm.DispatchAtAged == 1 || EnoughAreAged()
        : IsOneLane ? EnoughWatchedSeemAged()
        : EnoughArePredictedAged();

    /// <summary>
    /// Whether enough parts are aged to send the team. It also notes when the next part will become aged, since the count cannot grow
    /// before then.
    /// </summary>
    [MethodImpl(AggressiveOptimization)]
    private bool EnoughAreAged()
    {
        TFloat now = step, replaceAbove = Farm.ReplaceAbove, soonest = Never;
        int aged = 0;
        for (int part = 0; part < state.Parts; part += TInt.Count)
        {
            TFloat due = TimeAtWear(replaceAbove, Born(part), Life(part));
            TInt isAged = due < now;
            aged += TInt.CountSet(isAged);
            soonest = TFloat.Min(soonest, TFloat.Select(isAged, Never, due));
        }

        nextDue = TFloat.Least(soonest);
        return aged >= Farm.DispatchAtAged;
    }

    [MethodImpl(AggressiveOptimization)]
    private void FindNextEvents()
    {
        TFloat watchAbove = Farm.WatchAbove, failure = Never, due = Never;
        for (int part = 0; part < state.Parts; part += TInt.Count)
        {
            TFloat born = Born(part), life = Life(part);
            failure = TFloat.Min(failure, born + life);
            due = TFloat.Min(due, TimeAtWear(watchAbove, born, life));
        }

        nextFailure = TFloat.Least(failure);
        nextDue = TFloat.Least(due);
    }

    /// <summary>The first decision point at or after a time.</summary>
    [MethodImpl(AggressiveInlining)]
    private readonly int FirstStepFrom(float time)
    {
        int whole = WholeSteps(time);
        return whole + (whole < time ? 1 : 0);
    }

    /// <summary>The steps completed by a time, kept within the farm's life.</summary>
    [MethodImpl(AggressiveInlining)]
    private readonly int WholeSteps(float time) => Rounded.Truncate(Rounded.Max(0f, Rounded.Min(time, Farm.Steps)));
}
