using System.Numerics;
using OffshoreOM.Kernels.Lanes;

namespace OffshoreOM.Kernels.Opportunistic;

// A turbine stands still from its first failure until the decision point, and then until a vessel can reach it
// or the life ends.
internal partial struct FarmLifetime<TFloat, TInt, TMemory, TUncertainty>
{
    [MethodImpl(AggressiveOptimization)]
    private readonly void TallyOutages()
    {
        int outages = 0, stepsLeft = Farm.Steps - step;
        for (int turbine = 0; turbine < state.RowWords; turbine += TInt.Count)
        {
            TFloat firstFailure = Never;
            for (int part = turbine; part < state.Parts; part += state.RowWords)
            {
                firstFailure = TFloat.Min(firstFailure, Born(part) + Life(part));
            }

            TInt isStopped = firstFailure <= step;
            outages += TInt.CountSet(isStopped);
            memory.Tally(FarmTally.WaitedSteps) += FixedSum(TFloat.Min(step - firstFailure, 1f), isStopped);
            bool needsEach = Farm.Has(FarmFeatures.WeatherRecord | FarmFeatures.OwnVessels);
            for (int lanes = needsEach ? TInt.LaneBits(isStopped) : 0; lanes != 0; lanes &= lanes - 1)
            {
                int stopped = turbine + BitOperations.TrailingZeroCount(lanes);
                long ownWaitTicks = Has(FarmFeatures.OwnVessels) ? TallyLongestWait(stopped) : 0;
                if (!TUncertainty.IsOn || Farm.Has(FarmFeatures.WeatherRecord))
                {
                    TallyOutageInRecord(stopped, ownWaitTicks);
                }
            }
        }

        bool isReached = stepsLeft >= Farm.LeadSteps;
        memory.Tally(FarmTally.Outages) += isReached ? outages : 0;
        memory.Tally(FarmTally.WaitedSteps) += isReached ? 0 : ((long)outages * stepsLeft) << FarmTally.FixedBits;
    }

    [MethodImpl(AggressiveOptimization)]
    private readonly void TallyOutageInRecord(int turbine, long ownWaitTicks)
    {
        Floats1 firstFailure = Never;
        long workTicks = 0;
        for (int component = 0; component < Farm.Components; component++)
        {
            int part = state.Part(component, turbine);
            Floats1 failure = One(FarmState.Born(part)) + One(state.Life(part));
            firstFailure = Floats1.Min(firstFailure, failure);
            workTicks += (failure <= step).Value & Component(component).FailureTicks;
        }

        long waitedTicks = LaneMath<Floats1, Ints1>.Round(Floats1.Min(step - firstFailure, 1f) * FarmTally.FixedOne).Value;
        waitedTicks = ((waitedTicks * Farm.Record.TicksPerStep) + (1 << (FarmTally.FixedBits - 1))) >> FarmTally.FixedBits;
        long furtherTicks = ownWaitTicks;

        // The vessel for failures, if there is one, comes first.
        if (Farm.Vessels > 0 && (Vessel(0).Actions & FarmActions.Failure) != 0)
        {
            long delayTicks = DelayTicks(Vessel(0), workTicks), ticksLeft = (long)(Farm.Steps - step) * Farm.Record.TicksPerStep;
            furtherTicks = Vessel(0).LeadTicks + ((delayTicks * Farm.Record.ClockPerShift) >> 16);
            if (furtherTicks > ticksLeft)
            {
                furtherTicks = ticksLeft;
                delayTicks = (Math.Max(ticksLeft - Vessel(0).LeadTicks, 0) << 16) / Farm.Record.ClockPerShift;
            }

            memory.Tally(FarmTally.OutageDelayTicks) += delayTicks;
        }

        // The record repeats, so whole lengths of it are added until the time of the failure is not negative.
        long now = CurrentDecisionPoint.Tick + ((long)((Farm.Record.TicksPerStep / Farm.Record.Ticks) + 1) * Farm.Record.Ticks);
        memory.Tally(FarmTally.OutageEnergyTicks) += EnergyBefore(now + furtherTicks) - EnergyBefore(now - waitedTicks);
    }
}
