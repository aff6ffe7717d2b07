using System.Reflection;
using System.Runtime.CompilerServices;
using OffshoreOM.Kernels.Lanes;
using OffshoreOM.Kernels.Launch;
using OffshoreOM.Kernels.Random;

namespace OffshoreOM.Backends;

/// <summary>A model's kernel, as backends handle it.</summary>
/// <param name="name">Identifies the kernel between processes.</param>
internal abstract class Kernel(string name)
{
    public string Name { get; } = name;

    /// <summary>The method for ILGPU to compile; null for a <see cref="HostKernel{TJob}"/>.</summary>
    public abstract MethodInfo? DeviceMethod { get; }

    /// <summary>Whether a device should give the threads of a warp the same weather.</summary>
    public virtual bool IsWeatherDriven => false;

    /// <summary>What runs this job's replications on the host.</summary>
    public virtual Kernel For(KernelJob job, CancellationToken cancellation) => this;

    /// <summary>The lanes to run a job with, given those of the widest register.</summary>
    public virtual int LanesFor(KernelJob job, int registerLanes) => registerLanes;

    /// <summary>The working memory of a thread on a device, which needs none of what only vectors use.</summary>
    public virtual int DeviceStateWords(KernelJob job) => job.StateWords;

    /// <inheritdoc cref="IKernelBody.Periods"/>
    public virtual int PeriodsOf(KernelJob job) => 1;

    /// <summary>A <see cref="ByWeather.Entry"/> for each of a range of replications, counted from its start.</summary>
    public virtual long[] WeatherEntries(KernelJob job, long first, int replications) =>
        throw new NotSupportedException($"The kernel {Name} is not driven by weather.");

    /// <param name="lanes">1, 4, 8, 16 or 32.</param>
    public abstract void RunOnHost(int lanes, in HostMemory memory, in ReplicationKey key);

    /// <summary>Runs one replication on one lane, as a device would, and passes on its notes.</summary>
    public virtual void Trace(TracedMemory memory, ReplicationKey key, Action<KernelNote> listener) =>
        throw new NotSupportedException($"The kernel {Name} makes no notes.");
}

/// <param name="itemsAcross">How many things a job spreads over the lanes, for a kernel that can use 32.</param>
internal sealed class Kernel<TBody>(string name, Func<KernelJob, int>? itemsAcross = null) : Kernel(name)
    where TBody : struct, IKernelBody
{
    /// <summary>Set where one lane needs less state than a job asks for.</summary>
    public Func<KernelJob, int>? WordsForOneLane { get; init; }

    public override MethodInfo DeviceMethod =>
        typeof(DeviceEntry).GetMethod(nameof(DeviceEntry.Simulate))!.MakeGenericMethod(typeof(TBody));

    public override bool IsWeatherDriven => default(TBody) is IWeatherDriven;

    public override int DeviceStateWords(KernelJob job) => WordsForOneLane?.Invoke(job) ?? job.StateWords;

    public override unsafe int PeriodsOf(KernelJob job)
    {
        fixed (int* parameters = job.Parameters)
        {
            return default(TBody).Periods(new HostMemory(parameters));
        }
    }

    public override unsafe long[] WeatherEntries(KernelJob job, long first, int replications)
    {
        var body = (IWeatherDriven)default(TBody);
        long[] entries = new long[replications];
        fixed (int* parameters = job.Parameters)
        {
            for (int index = 0; index < replications; index++)
            {
                var key = new ReplicationKey(job.Seed, first + job.ReplicationOffset + index);
                entries[index] = ByWeather.Entry(body.WeatherOf(new HostMemory(parameters), key), index);
            }
        }

        return entries;
    }

    // Two registers side by side are faster than one, unless there are few items and the second register of the last pair would be empty.
    public override int LanesFor(KernelJob job, int registerLanes) =>
        registerLanes == 16 && itemsAcross?.Invoke(job) is int items && (items > 128 || (items - 1) % 32 >= 16) ? 32 : registerLanes;

    public override void Trace(TracedMemory memory, ReplicationKey key, Action<KernelNote> listener)
    {
        TracedMemory.Listener = listener;
        try
        {
            default(TBody).Run<Floats1, Ints1, TracedMemory>(memory, key);
        }
        finally
        {
            TracedMemory.Listener = null;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void RunOnHost(int lanes, in HostMemory memory, in ReplicationKey key)
    {
        switch (lanes)
        {
            case 32:
                default(TBody).Run<Floats32, Ints32, HostMemory>(memory, key);
                break;
            case 16:
                default(TBody).Run<Floats16, Ints16, HostMemory>(memory, key);
                break;
            case 8:
                default(TBody).Run<Floats8, Ints8, HostMemory>(memory, key);
                break;
            case 4:
                default(TBody).Run<Floats4, Ints4, HostMemory>(memory, key);
                break;
            default:
                default(TBody).Run<Floats1, Ints1, HostMemory>(memory, key);
                break;
        }
    }
}
