namespace OffshoreOM.Kernels.Logistics.State;

/// <summary>
/// A comparison that is worked out without a branch, as a difference that is negative where it holds. Where outcomes are a
/// matter of chance, a processor guesses branches badly. Joined with &amp; and |, several comparisons cost one branch or none.
/// </summary>
/// <remarks>The difference of the two sides must fit 32 bits, as it does for any two values that are not negative.</remarks>
internal readonly struct Inequality
{
    private readonly int difference;

    [MethodImpl(AggressiveInlining)]
    private Inequality(int difference) => this.difference = difference;

    public bool Holds
    {
        [MethodImpl(AggressiveInlining)]
        get => difference < 0;
    }

    /// <summary>1 if it holds, else 0.</summary>
    public int Count
    {
        [MethodImpl(AggressiveInlining)]
        get => difference >>> 31;
    }

    /// <summary>All ones if it holds, else 0.</summary>
    public int Mask
    {
        [MethodImpl(AggressiveInlining)]
        get => difference >> 31;
    }

    [MethodImpl(AggressiveInlining)]
    public static Inequality Less(int left, int right) => new(left - right);

    [MethodImpl(AggressiveInlining)]
    public static Inequality AtMost(int left, int right) => new(left - right - 1);

    [MethodImpl(AggressiveInlining)]
    public static Inequality operator &(Inequality left, Inequality right) => new(left.difference & right.difference);

    [MethodImpl(AggressiveInlining)]
    public static Inequality operator |(Inequality left, Inequality right) => new(left.difference | right.difference);
}
