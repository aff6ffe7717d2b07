namespace OffshoreOM.Kernels.Opportunistic;

// Vessels, and what a weather record adds: time on standby, and the energy of the very hours that were lost.
internal partial struct FarmLifetime<TFloat, TInt, TMemory, TUncertainty>
{
    private readonly ref readonly DecisionPoint CurrentDecisionPoint
    {
        [MethodImpl(AggressiveInlining)]
        get =>
            ref memory.Table<DecisionPoint>(Farm.Record.DecisionPointsOffset + ((weather.RowOfStepZero + step) * WordsIn<DecisionPoint>()));
    }

    [MethodImpl(AggressiveOptimization)]
    private void StartWeather()
    {
        if (Farm.Has(FarmFeatures.WeatherRecord))
        {
            weather.RowOfStepZero = (key.For(FarmDraw.StartYear).Pick(0, Farm.Record.StartYears) * Farm.Steps) - 1;
        }
    }

    [MethodImpl(AggressiveInlining)]
    private void TallyVessels(FarmActions actions)
    {
        for (int vessel = 0; vessel < Farm.Vessels; vessel++)
        {
            memory.Tally(FarmTally.Mobilisations(vessel)) += (Vessel(vessel).Actions & actions) != 0 ? 1 : 0;
        }

        if (Farm.Has(FarmFeatures.WeatherRecord))
        {
            TallyWorkInRecord();
        }

        if (Has(FarmFeatures.OwnVessels))
        {
            TallyOwnVessels();
        }
    }

    [MethodImpl(AggressiveOptimization)]
    private void TallyWorkInRecord()
    {
        if (HasQueues)
        {
            TallyAllQueues();
        }

        WorkTicks done = WorkSoFar(), ofCycle = done.Since(weather.Done);
        long weighted = ofCycle.All * CurrentDecisionPoint.OutputShare;
        memory.Tally(FarmTally.WorkEnergyTicks) += (weighted + (1 << (FarmTally.FixedBits - 1))) >> FarmTally.FixedBits;
        for (int vessel = 0; vessel < Farm.Vessels; vessel++)
        {
            memory.Tally(FarmTally.StandbyTicks(vessel)) += DelayTicks(Vessel(vessel), ofCycle.Of(Vessel(vessel).Actions));
        }

        weather.Done = done;
    }

    /// <summary>
    /// The work of all cycles so far. It is worked out from the tallies, so that a weather record adds no code to the sweep.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    private readonly WorkTicks WorkSoFar()
    {
        WorkTicks work = default;
        for (int component = 0; component < Farm.Components; component++)
        {
            AddWorkSoFar(component, ref work);
        }

        return work;
    }

    [MethodImpl(AggressiveInlining)]
    private readonly void AddWorkSoFar(int component, ref WorkTicks work)
    {
        ref readonly ComponentParameters hours = ref Component(component);
        int tallies = FarmTally.OfComponent(component, Farm.Bands);
        long shares = memory.Tally(tallies + FarmTally.TimeShares);
        for (int band = 0; band < Farm.Bands; band++)
        {
            shares += memory.Tally(tallies + FarmTally.RepairsFromBand + band) * Band(band).TimeShareStep;
        }

        work.Failure += memory.Tally(tallies + FarmTally.Failures) * hours.FailureTicks;
        work.Preventive += memory.Tally(tallies + FarmTally.Replacements) * hours.PreventiveTicks;
        work.Basic += memory.Tally(tallies + FarmTally.BasicServices) * hours.BasicTicks;
        work.Major += ((shares >> FarmTally.FixedBits) * hours.PreventiveTicks)
            + (((shares & ((1 << FarmTally.FixedBits) - 1)) * hours.PreventiveTicks) >> FarmTally.FixedBits);
    }

    /// <summary>
    /// How long the weather holds a vessel up: the shift time outside its limits, from its arrival until it has done the given work.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    private readonly long DelayTicks(in VesselParameters vessel, long workTicks)
    {
        if (vessel.ArrivalsOffset == 0 || workTicks <= 0)
        {
            return 0;
        }

        ref readonly VesselArrival arrival =
            ref memory.Table<VesselArrival>(vessel.ArrivalsOffset + ((weather.RowOfStepZero + step) * WordsIn<VesselArrival>()));

        // Rounding must not carry work that just fills a calm spell over into the next.
        long lastTick = arrival.WorkableTicks + Math.Max(workTicks - RecordParameters.SlackTicks, 0);
        long laps = lastTick < vessel.WorkableTicks ? 0 : lastTick / vessel.WorkableTicks;
        int cell = (int)(lastTick - (laps * vessel.WorkableTicks)) >> vessel.CellBits;
        return (laps * vessel.BlockedTicks) + memory.Table<int>(vessel.BlockedOffset + cell) - arrival.BlockedTicks;
    }

    /// <summary>The record's energy up to a time, in ticks at full power. Output is constant within an hour.</summary>
    [MethodImpl(AggressiveOptimization)]
    private readonly long EnergyBefore(long tick)
    {
        long laps = tick / Farm.Record.Ticks;
        int within = (int)(tick - (laps * Farm.Record.Ticks)), hour = within >> RecordParameters.TickBits;
        int before = memory.Table<int>(hour), ofHour = memory.Table<int>(hour + 1) - before;
        int ofPartHour = (ofHour * (within & (RecordParameters.TicksPerHour - 1))) >> RecordParameters.TickBits;
        return (laps * memory.Table<int>(Farm.Record.Ticks >> RecordParameters.TickBits)) + before + ofPartHour;
    }

    [MethodImpl(AggressiveInlining)]
    private readonly ref readonly VesselParameters Vessel(int vessel) =>
        ref memory.Parameter<VesselParameters>(Farm.VesselsOffset + (vessel * WordsIn<VesselParameters>()));
}
