using System.Globalization;
using OffshoreOM.Backends.Devices;
using OffshoreOM.Backends.Devices.Finding;
using OffshoreOM.Backends.Pooling;
using OffshoreOM.Basics;
using OffshoreOM.Studies;

namespace OffshoreOM.Backends;

/// <summary>Finds backends by name.</summary>
internal static class BackendCatalog
{
    private const string Option = "--backend";
    private const int MostThreads = 1024;
    private static readonly string[] Kinds = ["auto", "all", "cpu", "cpu-scalar", "ilgpu-cpu", "cuda", "opencl"];

    public static IReadOnlyList<BackendStatus> List()
    {
        using Backend cpu = Open("cpu", null), scalar = Open("cpu-scalar", null);
        return
        [
            new(cpu.Name, cpu.Device, cpu.Driver, null),
            new(scalar.Name, scalar.Device, scalar.Driver, null),
            IlgpuDevices.Cpu(Environment.ProcessorCount).Status,
            .. CudaDevices.Find().Concat(OpenClDevices.Find()).Select(device => device.Status),
        ];
    }

    public static Backend Open(string name, int? threads)
    {
        if (threads is < 1 or > MostThreads)
        {
            throw new InputException($"expected a whole number from 1 to {MostThreads}", "--threads");
        }

        if (name.Contains(',', StringComparison.Ordinal))
        {
            return OpenSeveral(name.Split(',', StringSplitOptions.TrimEntries), threads);
        }

        int threadCount = threads ?? Environment.ProcessorCount;
        return name.Trim().ToLowerInvariant().Split(':', 2) switch
        {
            ["auto"] => GpuDrivers.MayBePresent ? OpenAuto(threadCount) : Processor(CpuBackend.WidestLanes, threadCount),
            ["all"] => OpenAll(threadCount),
            ["cpu"] => Processor(CpuBackend.WidestLanes, threadCount),
            ["cpu-scalar"] => Processor(lanes: 1, threadCount),
            ["ilgpu-cpu"] => IlgpuDevices.Cpu(threadCount).Open(threadCount),
            ["cuda", .. var index] => Pick(name, CudaDevices.Find(), index).Open(threadCount),
            ["opencl", .. var index] => Pick(name, OpenClDevices.Find(), index).Open(threadCount),
            _ => throw new InputException(Spelling.Unknown("backend", name, Kinds), Option),
        };
    }

    /// <summary>For where <c>auto</c> must stand for one device: its GPU, or else the processor. Other names stay as they are.</summary>
    public static string WithoutSharing(string name) => !name.Trim().Equals("auto", StringComparison.OrdinalIgnoreCase)
        ? name
        : (GpuDrivers.MayBePresent ? EveryDevice().FirstOrDefault(device => device.Status.IsDiscreteGpu)?.Status.Name : null) ?? "cpu";

    private static CpuBackend Processor(int lanes, int threads) =>
        new(lanes, threads) { Caveats = CpuBackend.SlownessWarning is { } handicap ? [handicap] : [] };

    private static BackendPool OpenSeveral(string[] names, int? threads)
    {
        if (names.Contains("all", StringComparer.OrdinalIgnoreCase))
        {
            throw new InputException("'all' cannot be part of a list", Option);
        }

        List<Backend> opened = [];
        try
        {
            foreach (string name in names)
            {
                opened.Add(Open(WithoutSharing(name), threads));
                if (opened.Count(backend => backend.Name == opened[^1].Name) > 1)
                {
                    throw new InputException($"{opened[^1].Name} is named twice", Option);
                }
            }

            return new BackendPool(opened);
        }
        catch
        {
            opened.ForEach(backend => backend.Dispose());
            throw;
        }
    }

    private static Backend OpenAuto(int threads)
    {
        List<string> warnings = [];
        Backend? gpu = OpenWorking(EveryDevice().Where(device => device.Status.IsDiscreteGpu || device.IsBroken), threads, warnings)
            .FirstOrDefault();
        Backend cpu = Processor(CpuBackend.WidestLanes, threads);
        return WithCaveats(gpu is null ? cpu : new BackendPool([gpu, cpu]) { StartsWithoutGpus = true }, warnings);
    }

    private static Backend OpenAll(int threads)
    {
        List<string> warnings = [];
        List<Backend> opened =
        [
            .. OpenWorking(EveryDevice().Where(device => device.Status.IsAvailable || device.IsBroken), threads, warnings),
            Processor(CpuBackend.WidestLanes, threads),
        ];
        return WithCaveats(opened is [Backend only] ? only : new BackendPool(opened), warnings);
    }

    private static Backend WithCaveats(Backend backend, List<string> warnings)
    {
        backend.Caveats = [.. warnings, .. backend.Caveats];
        return backend;
    }

    /// <summary>Opens one device after another, as they are asked for, and passes over those that fail.</summary>
    private static IEnumerable<Backend> OpenWorking(IEnumerable<FoundDevice> devices, int threads, List<string> warnings)
    {
        foreach (FoundDevice device in devices)
        {
            Backend opened;
            try
            {
                opened = device.IsBroken ? throw new DeviceException(device.Status, $"is not available: {device.Status.Problem}")
                    : device.Open(threads);
            }
            catch (DeviceException error)
            {
                warnings.Add($"{error.Message} Going on without it.");
                continue;
            }

            yield return opened;
        }
    }

    /// <summary>NVIDIA's OpenCL runtime offers again, under the same names, the GPUs that CUDA has.</summary>
    private static IEnumerable<FoundDevice> EveryDevice()
    {
        IReadOnlyList<FoundDevice> cuda = CudaDevices.Find();
        foreach (FoundDevice device in cuda)
        {
            yield return device;
        }

        foreach (FoundDevice device in OpenClDevices.Find())
        {
            if (!cuda.Any(gpu => gpu.Status.IsAvailable && gpu.Status.Device == device.Status.Device))
            {
                yield return device;
            }
        }
    }

    /// <summary>Without a number, a discrete GPU goes before any other device.</summary>
    private static FoundDevice Pick(string name, IReadOnlyList<FoundDevice> devices, string[] index)
    {
        int number = devices.Index().FirstOrDefault(entry => entry.Item.Status.IsDiscreteGpu).Index;
        if (index.Length > 0 && !int.TryParse(index[0], NumberStyles.None, CultureInfo.InvariantCulture, out number))
        {
            throw new InputException($"'{name}' needs a device number after the colon, counted from 0", Option);
        }

        string? problem = number < devices.Count ? devices[number].Status.Problem
            : devices[0].Status.Problem ?? $"the devices are {string.Join(", ", devices.Select(device => device.Status.Name))}";
        return problem is null
            ? devices[number]
            : throw new InputException($"{name} is not available: {problem}. 'offshore-om devices' lists what is", Option);
    }
}
