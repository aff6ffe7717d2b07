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

    /// <summary>What runs this job's replications on the host.</summary>
    public virtual Kernel For(Job job, CancellationToken cancellation) => this;

    /// <param name="lanes">1, 4, 8 or 16.</param>
    public abstract void RunOnHost(int lanes, in HostMemory memory, in ReplicationKey key);
}

internal sealed class Kernel<TBody>(string name) : Kernel(name)
    where TBody : struct, IKernelBody
{
    public override MethodInfo DeviceMethod => typeof(DeviceEntry).GetMethod(nameof(DeviceEntry.Simulate))!.MakeGenericMethod(typeof(TBody));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void RunOnHost(int lanes, in HostMemory memory, in ReplicationKey key)
    {
        switch (lanes)
        {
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
