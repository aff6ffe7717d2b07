using System.Globalization;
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
            .. IlgpuDevices.Cuda().Concat(IlgpuDevices.OpenCl()).Select(device => device.Status),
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
            ["auto"] => (GpuDrivers.MayBePresent ? FirstGpu() : null) ?? new CpuBackend(CpuBackend.WidestLanes, threadCount),
            ["all"] => OpenSeveral(EveryDevice(), threads),
            ["cpu"] => new CpuBackend(CpuBackend.WidestLanes, threadCount),
            ["cpu-scalar"] => new CpuBackend(lanes: 1, threadCount),
            ["ilgpu-cpu"] => IlgpuDevices.Cpu(threadCount).Open(),
            ["cuda", .. var index] => Pick(name, IlgpuDevices.Cuda(), index),
            ["opencl", .. var index] => Pick(name, IlgpuDevices.OpenCl(), index),
            _ => throw new InputException(Spelling.Unknown("backend", name, Kinds), Option),
        };
    }

    private static Backend OpenSeveral(string[] names, int? threads)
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
                opened.Add(Open(name, threads));
                if (opened.Count(backend => backend.Name == opened[^1].Name) > 1)
                {
                    throw new InputException($"{opened[^1].Name} is named twice", Option);
                }
            }

            return opened is [Backend only] ? only : new BackendPool(opened);
        }
        catch
        {
            opened.ForEach(backend => backend.Dispose());
            throw;
        }
    }

    /// <summary>NVIDIA's OpenCL runtime offers again, under the same names, the GPUs that CUDA has.</summary>
    private static string[] EveryDevice()
    {
        static BackendStatus[] Usable(IReadOnlyList<FoundDevice> devices) =>
            [.. devices.Select(device => device.Status).Where(status => status.IsAvailable)];

        BackendStatus[] cuda = Usable(IlgpuDevices.Cuda());
        IEnumerable<BackendStatus> openCl = Usable(IlgpuDevices.OpenCl()).Where(status => !cuda.Any(gpu => gpu.Device == status.Device));
        return [.. cuda.Concat(openCl).Select(status => status.Name), "cpu"];
    }

    private static Backend? FirstGpu() =>
        (IlgpuDevices.Cuda().FirstOrDefault(IsUsableGpu) ?? IlgpuDevices.OpenCl().FirstOrDefault(IsUsableGpu))?.Open();

    private static bool IsUsableGpu(FoundDevice device) => device.Status is { IsGpu: true, IsAvailable: true };

    private static Backend Pick(string name, IReadOnlyList<FoundDevice> devices, string[] index)
    {
        int number = 0;
        if (index.Length > 0 && !int.TryParse(index[0], NumberStyles.None, CultureInfo.InvariantCulture, out number))
        {
            throw new InputException($"'{name}' needs a device number after the colon, counted from 0", Option);
        }

        string? problem = number < devices.Count ? devices[number].Status.Problem
            : devices[0].Status.Problem ?? $"the devices are {string.Join(", ", devices.Select(device => device.Status.Name))}";
        return problem is null
            ? devices[number].Open()
            : throw new InputException($"{name} is not available: {problem}. 'offshore-om devices' lists what is", Option);
    }
}
