namespace OffshoreOM.Reference.Validation;

/// <summary>
/// A published value or range, and the gap to it that was measured. There is no tolerance within which a figure counts as
/// reproduced: the gap is shown whatever its size, and it must not move.
/// </summary>
/// <param name="GapPercent">Ours less the published value, in percent of it. For a range, from the nearer end; 0 within it.</param>
/// <param name="MarginPoints">How far the gap may move, in percentage points: about the noise of our sample, or less.</param>
internal sealed record Published(double Low, double High, double GapPercent, double MarginPoints)
{
    public static Published At(double value, double gapPercent, double marginPoints = 0.1) => new(value, value, gapPercent, marginPoints);

    /// <summary>The least and greatest of what several other models found.</summary>
    public static Published Between(double low, double high, double gapPercent, double marginPoints) =>
        new(low, high, gapPercent, marginPoints);

    public static double Gap(double ours, double theirs) => ours == theirs ? 0 : 100 * (ours - theirs) / Math.Abs(theirs);

    public double GapOf(double ours) => Gap(ours, Math.Clamp(ours, Low, High));

    public bool IsMetBy(double ours) => Math.Abs(GapOf(ours) - GapPercent) <= MarginPoints;
}
