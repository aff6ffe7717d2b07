using OffshoreOM.Backends;
using OffshoreOM.Kernels.Logistics.Parameters;

namespace OffshoreOM.Models.Logistics.Packing;

/// <summary>Writes lists and sets as the logistics kernel reads them.</summary>
internal static class ParameterLists
{
    public static ParameterList<T> AppendList<T>(this ParameterWriter writer, ReadOnlySpan<T> entries)
        where T : unmanaged => new() { Offset = writer.Append(entries), Count = entries.Length };

    /// <param name="months">From 1 for January.</param>
    public static int SetOfMonths(IEnumerable<int> months) => months.Aggregate(0, (set, month) => set | BitSet.Of(month - 1));

    public static int SetOf(IEnumerable<Vessel> vessels) => vessels.Aggregate(0, (set, vessel) => set | BitSet.Of(vessel.Index));
}
