using ILGPU.Runtime.Cuda;
using ILGPU.Runtime.OpenCL;
using OffshoreOM.Backends.Devices.Finding;

namespace OffshoreOM.Backends.Devices;

/// <summary>A device cannot go on. The message names it, and gives the driver's code.</summary>
/// <param name="predicate">What follows the device's name, such as "cannot be opened: …".</param>
internal sealed class DeviceException(BackendStatus device, string predicate, Exception? cause = null)
    : IOException($"{device.Name}{(device.Device is null ? "" : $" ({device.Device})")} {predicate.TrimEnd('.')}.", cause)
{
    /// <summary>ILGPU's own messages leave the code out, and for OpenCL say nothing at all.</summary>
    public static string Explain(Exception error) => error switch
    {
        CudaException cuda when CodeOf(cuda) is { } code => CudaDevices.ErrorText((int)code) + code switch
        {
            CudaError.CUDA_ERROR_LAUNCH_TIMEOUT => $". The display driver's watchdog ended it. {Watchdog.Remedy}",
            CudaError.CUDA_ERROR_OUT_OF_MEMORY => ". Another program may be using it",
            _ => "",
        },
        CLException cl => $"{cl.Error} (OpenCL error {(int)cl.Error})",
        { InnerException: { } inner } => $"{error.Message.TrimEnd('.')}: {Explain(inner)}",
        _ => error.Message,
    };

    public static bool IsOutOfMemory(Exception error) => error switch
    {
        CudaException cuda => CodeOf(cuda) == CudaError.CUDA_ERROR_OUT_OF_MEMORY,
        CLException cl => cl.Error is CLError.CL_MEM_OBJECT_ALLOCATION_FAILURE or CLError.CL_OUT_OF_RESOURCES
            or CLError.CL_OUT_OF_HOST_MEMORY or CLError.CL_INVALID_BUFFER_SIZE,
        _ => error is OutOfMemoryException,
    };

    // ILGPU keeps the name of a code that it knows, and the digits of any other.
    private static CudaError? CodeOf(CudaException error) => Enum.TryParse(error.Error, out CudaError code) ? code : null;
}
