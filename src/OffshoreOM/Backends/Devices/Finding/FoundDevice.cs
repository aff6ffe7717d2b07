using ILGPU;
using ILGPU.Runtime;
using ILGPU.Runtime.Cuda;
using ILGPU.Runtime.OpenCL;

namespace OffshoreOM.Backends.Devices.Finding;

/// <summary>A device, or the reason that there is none of its kind.</summary>
internal sealed record FoundDevice(BackendStatus Status, DeviceSetup? Setup = null)
{
    /// <summary>There is a GPU that the user will expect to work, and it cannot.</summary>
    public bool IsBroken { get; init; }

    public static FoundDevice Missing(string name, string problem) => new(new BackendStatus(name, null, null, problem));

    /// <exception cref="DeviceException">It is busy, or will not start.</exception>
    public Backend Open(int hostThreads) => new IlgpuBackend(Status, Setup!, hostThreads);
}

internal sealed record DeviceSetup(OptimizationLevel Optimization, Func<Context, Accelerator> Connect, DeviceTraits Traits)
{
    /// <inheritdoc cref="Backend.RoundsExactly"/>
    public bool RoundsExactly { get; init; } = true;

    /// <summary>Whether the threads of a warp can exchange values. ILGPU's emulator can, but too slowly to be worth it.</summary>
    public Func<Accelerator, bool> HasSubGroups { get; init; } =
        device => device is CudaAccelerator or CLAccelerator { Capabilities.SubGroups: true };
}

/// <summary>What the size of a launch depends on. The defaults are those of a processor that plays the device.</summary>
/// <param name="MemoryBytes">What a launch may take if a wave needs it.</param>
internal sealed record DeviceTraits(long MemoryBytes = 128 << 20)
{
    /// <summary>A multiprocessor has 65,536 registers, and the kernels take up to about 128 for each thread.</summary>
    public const int WaveThreadsPerMultiprocessor = 512;

    /// <summary>The threads that run side by side.</summary>
    public int Wave { get; init; } = 1;

    /// <summary>The threads that would be resident if registers were no limit. So many fill the device for any kernel.</summary>
    public int Capacity { get; init; }

    /// <summary>The driver kills a launch that keeps the display waiting.</summary>
    public bool HasWatchdog { get; init; }
}
