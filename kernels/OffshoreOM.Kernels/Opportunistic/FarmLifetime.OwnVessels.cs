namespace OffshoreOM.Kernels.Opportunistic;

// Counts the work of vessels where components have their own. A vessel's work in a cycle is found afterwards, from how much the tallies of
// its components have grown, so the sweep over the parts needs no code for it.
// sweep knows nothing of this.
internal partial struct FarmLifetime<TFloat, TInt, TMemory, TUncertainty>
{
    [MethodImpl(AggressiveOptimization)]
    private readonly void TallyOwnVessels()
    {
        for (int vessel = 0; vessel < Farm.OwnVessels.Count; vessel++)
        {
            long jobs = 0, workTicks = 0;
            for (int component = 0; component < Farm.Components; component++)
            {
                WorkTicks work = default;
                AddWorkSoFar(component, ref work);
                workTicks += work.Of(ActionsOf(vessel, component));
                jobs += JobsSoFar(component, ActionsOf(vessel, component));
            }

            int tallies = Farm.OwnVessels.FirstTally + OwnVesselTally.OfVessel(vessel);
            memory.Tally(tallies + OwnVesselTally.Mobilisations) += jobs > memory.Tally(tallies + OwnVesselTally.Jobs) ? 1 : 0;
            memory.Tally(tallies + OwnVesselTally.Jobs) = jobs;
            if (Farm.Has(FarmFeatures.WeatherRecord))
            {
                long ofCycle = workTicks - memory.Tally(tallies + OwnVesselTally.WorkTicks);
                memory.Tally(tallies + OwnVesselTally.StandbyTicks) += DelayTicks(Vessel(vessel), ofCycle);
                memory.Tally(tallies + OwnVesselTally.WorkTicks) = workTicks;
            }
        }
    }

    /// <summary>The vessels for a turbine's failed parts set out together, so it waits for the last. Returns those ticks.</summary>
    [MethodImpl(AggressiveOptimization)]
    private readonly long TallyLongestWait(int turbine)
    {
        long longest = 0;
        for (int vessel = 0; vessel < Farm.OwnVessels.Count; vessel++)
        {
            long workTicks = 0;
            int jobs = 0;
            for (int component = 0; component < Farm.Components; component++)
            {
                int part = state.Part(component, turbine);
                int isFailed = (One(FarmState.Born(part)) + One(state.Life(part)) <= step).Value;
                int isJob = (ActionsOf(vessel, component) & FarmActions.Failure) != 0 ? isFailed : 0;
                workTicks += isJob & Component(component).FailureTicks;
                jobs += isJob & 1;
            }

            long waitTicks = Vessel(vessel).LeadTicks + ((DelayTicks(Vessel(vessel), workTicks) * Farm.Record.ClockPerShift) >> 16);
            longest = Math.Max(longest, jobs > 0 ? waitTicks : 0);
        }

        longest = Math.Min(longest, (long)(Farm.Steps - step) * Farm.Record.TicksPerStep);
        memory.Tally(Farm.OwnVessels.FirstTally + OwnVesselTally.WaitTicks) += longest;
        return longest;
    }

    [MethodImpl(AggressiveInlining)]
    private readonly long JobsSoFar(int component, FarmActions actions)
    {
        int tallies = FarmTally.OfComponent(component, Farm.Bands);
        return ((actions & FarmActions.Failure) != 0 ? memory.Tally(tallies + FarmTally.Failures) : 0)
            + ((actions & FarmActions.Preventive) != 0 ? memory.Tally(tallies + FarmTally.Replacements) : 0)
            + ((actions & FarmActions.Major) != 0 ? memory.Tally(tallies + FarmTally.RepairsFromBand) : 0)
            + ((actions & FarmActions.Basic) != 0 ? memory.Tally(tallies + FarmTally.BasicServices) : 0);
    }

    [MethodImpl(AggressiveInlining)]
    private readonly FarmActions ActionsOf(int vessel, int component) =>
        (FarmActions)memory.Parameter<int>(Farm.OwnVessels.ActionsOffset + (vessel * Farm.Components) + component);
}
