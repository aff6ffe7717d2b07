using OffshoreOM.Kernels.Launch;
using OffshoreOM.Kernels.Logistics.State;

namespace OffshoreOM.Kernels.Logistics.Parameters;

/// <summary>Records that lie one after another in a job's parameters.</summary>
internal struct ParameterList<T>
    where T : unmanaged
{
    public int Offset;
    public int Count;

    [MethodImpl(AggressiveInlining)]
    public readonly ref readonly T At<TMemory>(ref TMemory memory, int index)
        where TMemory : struct, IReplicationMemory => ref memory.Parameter<T>(Offset + (index * Words.Of<T>()));
}
