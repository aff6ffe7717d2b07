namespace OffshoreOM.Reference.Validation;

/// <summary>Numbers to match and how closely. With no tolerance they are shown, and known not to be reproduced.</summary>
internal sealed record Target(double[] Values, double? Tolerance, bool IsPercent = false)
{
    public static Target Within(double tolerance, params double[] values) => new(values, tolerance);

    public static Target WithinPercent(double percent, params double[] values) => new(values, percent, IsPercent: true);

    public static Target Exactly(params double[] values) => new(values, 0);

    public static Target NotReproduced(params double[] values) => new(values, null);

    /// <summary>The least and greatest of what other models found. It is shown with our distance from it, and not checked.</summary>
    public static Target Between(double low, double high) => new([low, high], null) { IsRange = true };

    public bool IsRange { get; private init; }

    /// <summary>How far a value lies above a range, or below it; 0 within it.</summary>
    public double Beyond(double ours) => ours - Math.Clamp(ours, Values[0], Values[^1]);

    public bool IsMetBy(double[] ours) =>
        Tolerance is not { } tolerance
        || (ours.Length == Values.Length && Values.Zip(ours).All(pair =>
            Math.Abs(pair.Second - pair.First) <= (IsPercent ? Math.Abs(pair.First) * tolerance / 100 : tolerance)));
}
