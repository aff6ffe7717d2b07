using OffshoreOM.Kernels.Lanes;
using OffshoreOM.Kernels.Launch;
using OffshoreOM.Kernels.Logistics.Parameters;
using OffshoreOM.Kernels.Logistics.State;
using OffshoreOM.Kernels.Random;

namespace OffshoreOM.Kernels.Logistics;

/// <summary>The state at the start of the simulation: the stocks are full, no charter is on order, and every part has a life.</summary>
internal static class Commissioning<TFloat, TInt, TMemory>
    where TFloat : unmanaged, IFloatLanes<TFloat, TInt>
    where TInt : unmanaged, IIntLanes<TInt>
    where TMemory : struct, IReplicationMemory
{
    [MethodImpl(AggressiveOptimization)]
    public static void Run(TMemory memory, in ReplicationKey key)
    {
        ref readonly LogisticsParameters farm = ref memory.Farm();
        SetClock(ref memory, key);
        ClearRuns(ref memory);
        for (int vessel = 0; vessel < farm.VesselTypes; vessel++)
        {
            memory.Charter(vessel) = Charter.Away;
            memory.VesselGroup(vessel) = default;
        }

        for (int number = 0; number < farm.Assets; number++)
        {
            memory.Asset(number) =
                new Asset { NextDue = DueKey.Never, OwnEvent = Event.Never, VisitEvent = Event.Never, GridCause = JobType.None };
        }

        memory.JobCounts(JobType.None) = default;
        for (int index = 0; index < farm.JobTypes; index++)
        {
            memory.JobCounts(index) = default;
            JobQueue<TMemory>.Clear(ref memory, memory.JobType(index));
        }

        if (farm.Weather.Market.Years > 0)
        {
            MarketValue<TMemory>.Clear(ref memory);
        }

        Spares<TMemory>.FillStocks(memory);
        FirstLives<TFloat, TInt, TMemory>.Draw(memory, key);
        AssetEvents<TFloat, TInt, TMemory>.WatchPlant(memory);
    }

    /// <summary>The shift stands at the day before the first, so that the first morning moves it on as every other does.</summary>
    [MethodImpl(AggressiveInlining)]
    private static void SetClock(ref TMemory memory, in ReplicationKey key)
    {
        ref readonly WeatherLayout weather = ref memory.Farm().Weather;
        int yearWords = Calendar.DaysPerYear * weather.DayWords;
        int seriesOffset = weather.DaysOffset + (weather.FirstYearOfSeries(key) * yearWords);
        memory.Site() =
            new SiteState { SeriesOffset = seriesOffset, SeriesEndOffset = seriesOffset + (weather.YearsPerSeries * yearWords) };
        memory.Shift() = new Shift { Day = -1, WeatherOffset = seriesOffset + (weather.StartYear(key) * yearWords) - weather.DayWords };
        memory.Round() = new Round { Minute = memory.Farm().MorningMinute };
    }

    /// <summary>Lanes read a run's padding too, so that must hold what changes nothing.</summary>
    [MethodImpl(AggressiveInlining)]
    private static void ClearRuns(ref TMemory memory)
    {
        ref readonly StateLayout layout = ref memory.Farm().State;
        Waits<TInt, TMemory>.ClearSums(ref memory);
        for (int type = 0; type < Words.Padded(memory.Farm().JobTypes); type++)
        {
            memory.State(layout.Queued + type) = 0;
            memory.State(layout.Begun + type) = 0;
            memory.State(layout.Attended + type) = 0;
            memory.State(layout.WithoutSpare + type) = 0;
            memory.State(layout.NextReadyMinutes + type) = 0;
            memory.State(layout.TeamVessels + type) = 0;
            memory.State(layout.AwaitsTeamMasks + type) = 0;
            memory.State(layout.MinWorkMinutes + type) = 0;
        }

        for (int asset = 0; asset < Words.Padded(memory.Farm().Assets); asset++)
        {
            memory.FreeMinute(asset) = 0;
            memory.NextEvent(asset) = Event.Never;
        }
    }
}
