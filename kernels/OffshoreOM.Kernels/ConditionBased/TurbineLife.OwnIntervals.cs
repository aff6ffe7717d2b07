using ILGPU;

namespace OffshoreOM.Kernels.ConditionBased;

// Parts with intervals of their own. The life keeps only the earliest hour at which any is due. A part is due if a multiple
// of its interval has come since that hour, so it needs no clock.
internal partial struct TurbineLife<TMemory>
{
    /// <summary>Returns the hours of the longest job.</summary>
    [MethodImpl(AggressiveOptimization)]
    private int DoWorkByPart()
    {
        int longest = 0;
        if (now >= nextService)
        {
            int since = nextService, done = 0;
            nextService = TurbineParameters.Never;
            for (int part = 0; part < Plan.Components; part++)
            {
                int interval = Intervals(part).ServiceEveryHours;
                nextService = IntrinsicMath.Min(nextService, NextMultiple(interval));
                if (now - now % interval >= since)
                {
                    longest = IntrinsicMath.Max(longest, Service(part, now / interval - 1));
                    memory.Tally(TurbineTally.OwnServices(part, Plan.Components))++;
                    TMemory.Note(TurbineNote.PartServiced, now, part, done++ == 0 ? 1 : 0);
                }
            }

            memory.Tally(TurbineTally.PartialServices(Plan.Components))++;
        }

        if (now >= nextInspection)
        {
            int since = nextInspection, done = 0;
            nextInspection = TurbineParameters.Never;
            for (int part = 0; part < Plan.Components; part++)
            {
                int interval = Intervals(part).InspectEveryHours;
                nextInspection = IntrinsicMath.Min(nextInspection, NextMultiple(interval));
                if (now - now % interval >= since)
                {
                    TMemory.Note(TurbineNote.PartInspected, now, part, done++ == 0 ? 1 : 0);
                    Inspect(part, ref longest);
                    memory.Tally(TurbineTally.OwnInspections(part, Plan.Components))++;
                }
            }

            memory.Tally(TurbineTally.PartialInspections(Plan.Components))++;
        }

        return longest;
    }

    [MethodImpl(AggressiveInlining)]
    private readonly ref readonly PartIntervals Intervals(int part) =>
        ref memory.Parameter<PartIntervals>(Plan.IntervalsOffset + part * (Interop.SizeOf<PartIntervals>() >> 2));
}
