namespace OffshoreOM.Kernels.Logistics.State;

/// <summary>What can happen to an asset, in the order that holds within one minute.</summary>
internal enum EventKind
{
    /// <summary>A team leaves, or a towed turbine is connected again.</summary>
    WorkEnds,
    WorkStarts,

    /// <summary>A turbine's disconnection starts, or the gap that it leaves in its string.</summary>
    TowStarts,
    ResetEnds,

    /// <summary>A part warns or fails.</summary>
    Due,
}

/// <summary>An event as one word, which sorts by minute and then by kind.</summary>
internal static class Event
{
    public const int Never = int.MaxValue;
    public const int KindBits = 4;
    public const int LastMinute = (int.MaxValue >> KindBits) - 1;

    [MethodImpl(AggressiveInlining)]
    public static int At(int minute, EventKind kind) => (minute << KindBits) + (int)kind;

    /// <summary>Later than all that happens in this minute.</summary>
    [MethodImpl(AggressiveInlining)]
    public static int After(int minute) => (minute + 1) << KindBits;

    [MethodImpl(AggressiveInlining)]
    public static int MinuteOf(int key) => key >> KindBits;

    [MethodImpl(AggressiveInlining)]
    public static EventKind KindOf(int key) => (EventKind)(key & ((1 << KindBits) - 1));
}

/// <summary>The age at which a part next warns or fails, and its type of failure, as one word that sorts by both.</summary>
internal static class DueKey
{
    public const int MostTypes = 1 << TypeBits;

    /// <summary>Nearly 64 years of running, in minutes.</summary>
    public const int NeverAge = (2 * HalfAges) - 1;

    public const int Never = int.MaxValue;

    private const int TypeBits = 7;

    /// <summary>Ages are centred on zero, which puts the sign bit to use.</summary>
    private const int HalfAges = 1 << (31 - TypeBits);

    [MethodImpl(AggressiveInlining)]
    public static int Of(int age, int type) => ((age - HalfAges) << TypeBits) + type;

    [MethodImpl(AggressiveInlining)]
    public static int AgeOf(int key) => (key >> TypeBits) + HalfAges;

    [MethodImpl(AggressiveInlining)]
    public static int TypeOf(int key) => key & (MostTypes - 1);

    /// <summary>Without a branch. Keys may be negative, so their difference needs 64 bits.</summary>
    [MethodImpl(AggressiveInlining)]
    public static int Earlier(int left, int right)
    {
        long excess = (long)left - right;
        return right + (int)(excess & (excess >> 63));
    }
}
