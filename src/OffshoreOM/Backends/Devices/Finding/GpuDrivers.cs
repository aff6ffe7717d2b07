using System.Runtime.InteropServices;
using System.Runtime.Loader;

namespace OffshoreOM.Backends.Devices.Finding;

/// <summary>Finds the drivers without starting ILGPU or an OpenCL runtime, each of which outlasts a short run.</summary>
internal static class GpuDrivers
{
    private static readonly string[] LinuxDeviceNodes = ["/dev/nvidiactl", "/dev/kfd", "/dev/dxg", "/dev/mali0"];
    private static readonly Lazy<nint> CudaLibrary =
        new(() => Load(OperatingSystem.IsWindows() ? ["nvcuda"] : ["libcuda.so.1", "/usr/lib/wsl/lib/libcuda.so.1"]));

    private static readonly Lazy<nint> OpenClLibrary = new(() => Load(OperatingSystem.IsWindows() ? ["OpenCL"] : ["libOpenCL.so.1"]));
    private static readonly Lazy<bool> Resolver = new(AddResolver);

    /// <summary>The loaded library; 0 without one.</summary>
    public static nint Cuda => CudaLibrary.Value;

    public static bool MayBePresent => OperatingSystem.IsLinux()
        ? Array.Exists(LinuxDeviceNodes, Path.Exists)
            || (Directory.Exists("/dev/dri") && Directory.EnumerateFileSystemEntries("/dev/dri", "renderD*").Any())
        : OperatingSystem.IsWindows() && (Cuda != 0 || OpenClLibrary.Value != 0);

    /// <summary>
    /// ILGPU asks for libcuda.so and libOpenCL.so, which only development packages install. It asks once, so this must come first.
    /// </summary>
    public static void LendToIlgpu() => _ = Resolver.Value;

    private static bool AddResolver()
    {
        AssemblyLoadContext.GetLoadContext(typeof(ILGPU.Context).Assembly)!.ResolvingUnmanagedDll += (_, name) => name switch
        {
            "cuda" => Cuda,
            "OpenCL" => OpenClLibrary.Value,
            _ => 0,
        };
        return true;
    }

    private static nint Load(string[] names) =>
        names.Select(name => NativeLibrary.TryLoad(name, out nint library) ? library : 0).FirstOrDefault(library => library != 0);
}
