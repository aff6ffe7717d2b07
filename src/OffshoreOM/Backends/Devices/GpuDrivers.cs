using System.Runtime.InteropServices;

namespace OffshoreOM.Backends;

/// <summary>A look for GPUs that loads neither ILGPU nor an OpenCL runtime, each of which outlasts a short run.</summary>
internal static class GpuDrivers
{
    private static readonly string[] LinuxDeviceNodes = ["/dev/nvidiactl", "/dev/kfd", "/dev/dxg", "/dev/mali0"];

    public static bool HasCuda => CanLoad(OperatingSystem.IsWindows() ? "nvcuda" : "libcuda.so.1");

    public static bool MayBePresent => OperatingSystem.IsLinux()
        ? Array.Exists(LinuxDeviceNodes, Path.Exists)
            || (Directory.Exists("/dev/dri") && Directory.EnumerateFileSystemEntries("/dev/dri", "renderD*").Any())
        : OperatingSystem.IsWindows() && (HasCuda || CanLoad("OpenCL"));

    private static bool CanLoad(string library) => NativeLibrary.TryLoad(library, out _);
}
