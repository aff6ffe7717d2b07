using System.Runtime.InteropServices;
using ILGPU;
using ILGPU.Runtime.Cuda;

namespace OffshoreOM.Backends.Devices.Finding;

/// <summary>Finds NVIDIA's GPUs.</summary>
internal static class CudaDevices
{
    /// <summary>ILGPU's O2 is reported to miscompile switches for CUDA, whose assembler optimises in any case.</summary>
    public const OptimizationLevel Optimization = OptimizationLevel.O1;

    private const int NoDevice = 100, DriverMismatch = 803;

    public static IReadOnlyList<FoundDevice> Find()
    {
        if (GpuDrivers.Cuda == 0)
        {
            return [FoundDevice.Missing("cuda", "the NVIDIA driver is not installed")];
        }

        int code = StartDriver();
        if (code == NoDevice)
        {
            return [FoundDevice.Missing("cuda", "the NVIDIA driver finds no device")];
        }

        GpuDrivers.LendToIlgpu();
        FoundDevice[] found = code == 0 ? [.. CudaDevice.GetDevices(_ => true).Cast<CudaDevice>().Select(Describe)] : [];
        string problem = code == 0 ? $"ILGPU {Context.Version} cannot describe the NVIDIA driver's devices"
            : $"the NVIDIA driver does not start: {ErrorText(code)}"
                + (code == DriverMismatch ? ". Its library and kernel module differ, as after an update without a reboot" : "");
        return found.Length > 0 ? found : [FoundDevice.Missing("cuda", problem) with { IsBroken = true }];
    }

    /// <summary>Such as "out of memory (CUDA error 2)". ILGPU knows no text once the driver has failed to start.</summary>
    public static unsafe string ErrorText(int code)
    {
        nint text = 0;
        ((delegate* unmanaged<int, nint*, int>)NativeLibrary.GetExport(GpuDrivers.Cuda, "cuGetErrorString"))(code, &text);
        return $"{Marshal.PtrToStringUTF8(text)?.TrimEnd('.') ?? "unknown error"} (CUDA error {code})";
    }

    // ILGPU makes this call too, but keeps the answer to itself.
    private static unsafe int StartDriver() => ((delegate* unmanaged<uint, int>)NativeLibrary.GetExport(GpuDrivers.Cuda, "cuInit"))(0);

    private static FoundDevice Describe(CudaDevice device, int index)
    {
        bool isKnown = device.Architecture is not null && device.InstructionSet is not null;
        bool isIntegrated = Has(device, DeviceAttributeKind.CU_DEVICE_ATTRIBUTE_INTEGRATED);
        var status = new BackendStatus(
            $"cuda:{index}",
            device.Name,
            $"CUDA {device.DriverVersion}",
            isKnown ? null : $"ILGPU {Context.Version} does not know this device or driver",
            IsGpu: true);
        var traits = new DeviceTraits(MemoryBytes: device.MemorySize / 4 * (isIntegrated ? 1 : 3))
        {
            Wave = device.NumMultiprocessors * DeviceTraits.WaveThreadsPerMultiprocessor,
            Capacity = device.MaxNumThreads,
            HasWatchdog = Has(device, DeviceAttributeKind.CU_DEVICE_ATTRIBUTE_KERNEL_EXEC_TIMEOUT),
        };

        // By default a thread that waits for the GPU spins, on a core that the statistics could use.
        return new FoundDevice(
            status with { IsIntegrated = isIntegrated },
            new DeviceSetup(
                Optimization, context => device.CreateCudaAccelerator(context, CudaAcceleratorFlags.ScheduleBlockingSync), traits))
        {
            IsBroken = !isKnown,
        };
    }

    private static bool Has(CudaDevice device, DeviceAttributeKind attribute)
    {
        try
        {
            return CudaAPI.CurrentAPI.GetDeviceAttribute(attribute, device.DeviceId) != 0;
        }
        catch (CudaException)
        {
            // A driver that does not know the question lacks the feature.
            return false;
        }
    }
}
