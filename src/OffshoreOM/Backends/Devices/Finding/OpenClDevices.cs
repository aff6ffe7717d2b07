using ILGPU;
using ILGPU.Runtime;
using ILGPU.Runtime.OpenCL;

namespace OffshoreOM.Backends.Devices.Finding;

/// <summary>Finds the devices of every OpenCL runtime.</summary>
internal static class OpenClDevices
{
    private const CLDeviceInfoType HostUnifiedMemory = (CLDeviceInfoType)0x1035;

    /// <summary>OpenCL promises single allocations of a quarter of the memory.</summary>
    private const int MemoryDivisor = 4;

    /// <summary>Where a compute unit is no multiprocessor but one of Intel's execution units, with 8 threads of 8 lanes.</summary>
    private const int WaveThreadsPerSmallUnit = 64;

    /// <summary>GPUs come first.</summary>
    public static IReadOnlyList<FoundDevice> Find()
    {
        GpuDrivers.LendToIlgpu();
        FoundDevice[] found = [.. CLDevice.GetDevices(_ => true).Cast<CLDevice>().OrderBy(IsProcessor).Select(Describe)];
        return found.Length > 0 ? found : [FoundDevice.Missing("opencl", "no OpenCL runtime with a device is installed")];
    }

    private static FoundDevice Describe(CLDevice device, int index)
    {
        bool isGpu = !IsProcessor(device);
        var status = new BackendStatus(
            $"opencl:{index}",
            device.Name.Trim(),
            $"{device.PlatformName} {CLAPI.CurrentAPI.GetDeviceInfo(device.DeviceId, CLDeviceInfoType.CL_DRIVER_VERSION)}".Trim(),
            device.Capabilities.GenericAddressSpace || !isGpu ? null : "its driver lacks the generic address space of OpenCL 2.0",
            isGpu);
        return new FoundDevice(
            status with { IsIntegrated = isGpu && Flag(device, HostUnifiedMemory) == true },
            new DeviceSetup(OptimizationLevel.O2, context => Connect(device, context), isGpu ? TraitsOf(device) : new DeviceTraits())
            {
                RoundsExactly = false,
            });
    }

    private static DeviceTraits TraitsOf(CLDevice gpu)
    {
        int wave = gpu.NumMultiprocessors
            * (gpu.Vendor is CLDeviceVendor.Nvidia or CLDeviceVendor.AMD
                ? DeviceTraits.WaveThreadsPerMultiprocessor
                : WaveThreadsPerSmallUnit);

        // Only NVIDIA's runtime says whether there is a watchdog. The other makers' drivers reset a GPU that seems to hang.
        return new DeviceTraits(gpu.MemorySize / MemoryDivisor)
        {
            Wave = wave,
            Capacity = 2 * wave,
            HasWatchdog = Flag(gpu, CLDeviceInfoType.CL_DEVICE_KERNEL_EXEC_TIMEOUT_NV) ?? true,
        };
    }

    // PoCL lacks the generic address space that ILGPU insists on. At O2 these kernels have no generic pointer left.
    private static Accelerator Connect(CLDevice device, Context context)
    {
        if (IsProcessor(device))
        {
            typeof(CLCapabilityContext).GetProperty(nameof(CLCapabilityContext.GenericAddressSpace))!.SetValue(device.Capabilities, true);
        }

        return device.CreateAccelerator(context);
    }

    private static bool IsProcessor(CLDevice device) => device.DeviceType.HasFlag(CLDeviceType.CL_DEVICE_TYPE_CPU);

    private static bool? Flag(CLDevice device, CLDeviceInfoType question) =>
        device.GetDeviceInfo(question, out int answer) == CLError.CL_SUCCESS ? answer != 0 : null;
}
