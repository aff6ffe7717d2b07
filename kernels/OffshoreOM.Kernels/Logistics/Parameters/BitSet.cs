using System.Numerics;

namespace OffshoreOM.Kernels.Logistics.Parameters;

/// <summary>Sets of months, vessel types, job types or turbines, as a bit for each member, with the first lowest.</summary>
internal static class BitSet
{
    [MethodImpl(AggressiveInlining)]
    public static int Of(int member) => 1 << member;

    [MethodImpl(AggressiveInlining)]
    public static bool Has(int set, int member) => ((set >> member) & 1) != 0;

    [MethodImpl(AggressiveInlining)]
    public static int First(int set) => BitOperations.TrailingZeroCount(set);

    [MethodImpl(AggressiveInlining)]
    public static int First(long set) => BitOperations.TrailingZeroCount(set);

    [MethodImpl(AggressiveInlining)]
    public static int WithoutFirst(int set) => set & (set - 1);

    [MethodImpl(AggressiveInlining)]
    public static long WithoutFirst(long set) => set & (set - 1);
}
