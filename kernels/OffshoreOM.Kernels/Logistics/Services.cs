using OffshoreOM.Kernels.Launch;
using OffshoreOM.Kernels.Logistics.Parameters;
using OffshoreOM.Kernels.Logistics.State;

namespace OffshoreOM.Kernels.Logistics;

/// <summary>Services fall due by the calendar, on the first morning of a month.</summary>
internal static class Services<TMemory>
    where TMemory : struct, IReplicationMemory
{
    /// <summary>A service that has been open for longer than this is late, even if the next is not yet due.</summary>
    private const int GraceMinutes = Calendar.MinutesPerYear / 2;

    /// <summary>A service that is still open makes the next one missed.</summary>
    /// <param name="month">Counted from the start of the simulation.</param>
    [MethodImpl(AggressiveOptimization)]
    public static void Open(TMemory memory, int month)
    {
        for (int index = memory.Farm().FailureTypes; index < memory.Farm().JobTypes; index++)
        {
            ref readonly JobType type = ref memory.JobType(index);
            if (type.Has(JobTraits.IsService) && FallsDue(type, month))
            {
                Tallies<TMemory>.Count(memory, LogisticsTally.ServicesDue, type.EndAsset - type.FirstAsset);
                for (int asset = type.FirstAsset; asset < type.EndAsset; asset++)
                {
                    int leftMinutes = memory.Part(type, asset).LeftMinutes;
                    TMemory.Note(LogisticsNote.ServiceDue, memory.Round().Minute, asset, index, leftMinutes);
                    if (leftMinutes == 0)
                    {
                        JobQueue<TMemory>.Add(ref memory, type, asset, memory.Round().Minute);
                    }
                }
            }
        }
    }

    /// <summary>The open services that the end of life denies a fair chance of being done.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static int CutShort(TMemory memory, int endMinute)
    {
        int services = 0, endMonth = memory.Farm().Years * Calendar.MonthsPerYear;
        for (int index = memory.Farm().FailureTypes; index < memory.Farm().JobTypes; index++)
        {
            ref readonly JobType type = ref memory.JobType(index);
            if (type.Has(JobTraits.IsService))
            {
                // A short interval leaves too little time only if the end of life comes before the next service would.
                int sinceMinute = FallsDue(type, endMonth) ? endMinute : endMinute - GraceMinutes;
                for (int asset = type.FirstAsset; asset < type.EndAsset; asset++)
                {
                    ref readonly Part part = ref memory.Part(type, asset);
                    services += part.LeftMinutes > 0 && part.OpenedMinute >= sinceMinute ? 1 : 0;
                }
            }
        }

        return services;
    }

    [MethodImpl(AggressiveInlining)]
    private static bool FallsDue(in JobType service, int month) =>
        month >= service.FirstMonth && (month - service.FirstMonth) % service.EveryMonths == 0;
}
