using OffshoreOM.Kernels.Lanes;
using OffshoreOM.Kernels.Launch;
using OffshoreOM.Kernels.Logistics.Parameters;
using OffshoreOM.Kernels.Random;

namespace OffshoreOM.Kernels.Logistics;

/// <summary>A farm whose crews and vessels are scarce. Its logic is all in integers; lanes only sweep runs of words.</summary>
internal readonly struct LogisticsKernel : IKernelBody, IWeatherDriven
{
    [MethodImpl(AggressiveOptimization)]
    public void Run<TFloat, TInt, TMemory>(TMemory memory, ReplicationKey key)
        where TFloat : unmanaged, IFloatLanes<TFloat, TInt>
        where TInt : unmanaged, IIntLanes<TInt>
        where TMemory : struct, IReplicationMemory => FarmLife<TFloat, TInt, TMemory>.Run(memory, key, firstMonth: 0, Periods(memory));

    /// <summary>A period is a month.</summary>
    [MethodImpl(AggressiveInlining)]
    public int Periods<TMemory>(TMemory memory)
        where TMemory : struct, IReplicationMemory => memory.Farm().Years * Calendar.MonthsPerYear;

    public void RunPeriods(DeviceMemory memory, ReplicationKey key, int first, int end) =>
        FarmLife<Floats1, Ints1, DeviceMemory>.Run(memory, key, first, end);

    public int WeatherOf(HostMemory memory, in ReplicationKey key) =>
        memory.Farm().Weather.FirstYearOfSeries(key) + memory.Farm().Weather.StartYear(key);
}
