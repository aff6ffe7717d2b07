using ILGPU;
using ILGPU.Runtime.CPU;
using ILGPU.Runtime.Cuda;
using ILGPU.Runtime.OpenCL;
using OffshoreOM.Kernels.Lanes;

namespace OffshoreOM.Backends;

/// <summary>A device, or the reason that there is none of its kind.</summary>
internal sealed record FoundDevice(BackendStatus Status, Func<Context>? CreateContext = null, bool CanReduce = false)
{
    public Backend Open() => new IlgpuBackend(Status, CreateContext!(), CanReduce);
}

/// <summary>Finds ILGPU's devices, and knows how each must be set up.</summary>
internal static class IlgpuDevices
{
    /// <summary>ILGPU's O2 is reported to miscompile switches for CUDA, whose assembler optimises in any case.</summary>
    public const OptimizationLevel CudaOptimization = OptimizationLevel.O1;

    private const int SmallestCpuWarp = 2;

    public static Context CreateContext(OptimizationLevel level, Action<Context.Builder> addDevice) =>
        Context.Create(builder =>
            addDevice(builder.Optimize(level).Inlining(InliningMode.Aggressive).EnableAlgorithms().WithRoundedArithmetic()));

    public static FoundDevice Cpu(int threads) => new(
        new BackendStatus("ilgpu-cpu", $"{CpuBackend.ProcessorName()}, emulating a GPU", $"ILGPU {Context.Version}", null),
        () => CreateContext(
            OptimizationLevel.O1, builder => builder.CPU(new CPUDevice(SmallestCpuWarp, 1, Math.Max(1, threads / SmallestCpuWarp)))),
        CanReduce: true);

    public static IReadOnlyList<FoundDevice> Cuda()
    {
        if (!GpuDrivers.HasCuda)
        {
            return Missing("cuda", "the NVIDIA driver is not installed");
        }

        FoundDevice[] found = [.. CudaDevice.GetDevices(_ => true).Cast<CudaDevice>().Select((device, index) => new FoundDevice(
            new BackendStatus(
                $"cuda:{index}", device.Name, $"CUDA {device.DriverVersion}",
                device.Architecture is null || device.InstructionSet is null
                    ? $"ILGPU {Context.Version} does not know this device or driver"
                    : null,
                IsGpu: true),
            () => CreateContext(CudaOptimization, builder => builder.Cuda(other => other.DeviceId == device.DeviceId)),
            CanReduce: true))];
        return found.Length > 0 ? found : Missing("cuda", "the NVIDIA driver finds no device");
    }

    /// <summary>GPUs come first, so that plain "opencl" means a GPU wherever there is one.</summary>
    public static IReadOnlyList<FoundDevice> OpenCl()
    {
        FoundDevice[] found = [.. CLDevice.GetDevices(_ => true)
            .Cast<CLDevice>()
            .OrderBy(IsProcessor)
            .Select((device, index) => new FoundDevice(
                new BackendStatus(
                    $"opencl:{index}", device.Name.Trim(), DriverOf(device),
                    device.Capabilities.GenericAddressSpace || IsProcessor(device)
                        ? null
                        : "its driver lacks the generic address space of OpenCL 2.0",
                    IsGpu: !IsProcessor(device)),
                () => CreateContext(
                    OptimizationLevel.O2, builder => builder.OpenCL(other => other.DeviceId == device.DeviceId && Admit(other))),
                CanReduce: !IsProcessor(device) && device.Capabilities.SubGroups))];
        return found.Length > 0 ? found : Missing("opencl", "no OpenCL runtime with a device is installed");
    }

    private static FoundDevice[] Missing(string name, string problem) => [new(new BackendStatus(name, null, null, problem))];

    private static bool IsProcessor(CLDevice device) => device.DeviceType.HasFlag(CLDeviceType.CL_DEVICE_TYPE_CPU);

    private static string DriverOf(CLDevice device) =>
        $"{device.PlatformName} {CLAPI.CurrentAPI.GetDeviceInfo(device.DeviceId, CLDeviceInfoType.CL_DRIVER_VERSION)}".Trim();

    // PoCL lacks the generic address space that ILGPU insists on. At O2 these kernels have no generic pointer left.
    private static bool Admit(CLDevice device)
    {
        if (IsProcessor(device))
        {
            typeof(CLCapabilityContext).GetProperty(nameof(CLCapabilityContext.GenericAddressSpace))!.SetValue(device.Capabilities, true);
        }

        return true;
    }
}
