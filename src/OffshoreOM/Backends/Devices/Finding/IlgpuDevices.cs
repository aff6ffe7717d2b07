using ILGPU;
using ILGPU.Runtime.CPU;
using OffshoreOM.Kernels.Lanes;

namespace OffshoreOM.Backends.Devices.Finding;

/// <summary>ILGPU's compiler, and its emulation of a GPU.</summary>
internal static class IlgpuDevices
{
    private const int SmallestCpuWarp = 2;

    /// <summary>
    /// No device is registered, since any can be connected without. Under WSL2, ILGPU can register CUDA devices only once in a process.
    /// </summary>
    public static Context CreateContext(OptimizationLevel level) =>
        Context.Create(builder => builder.Optimize(level).Inlining(InliningMode.Aggressive).EnableAlgorithms().WithRoundedArithmetic());

    public static FoundDevice Cpu(int threads) => new(
        new BackendStatus("ilgpu-cpu", $"{CpuBackend.ProcessorName()}, emulating a GPU", $"ILGPU {Context.Version}", null),
        new DeviceSetup(
            OptimizationLevel.O1,
            context => new CPUDevice(SmallestCpuWarp, 1, Math.Max(1, threads / SmallestCpuWarp)).CreateAccelerator(context),
            new DeviceTraits()));
}
