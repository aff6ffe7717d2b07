namespace OffshoreOM.Reference.Validation;

/// <summary>A number that the same method must give, and how closely.</summary>
internal sealed record Target(double Value, double Tolerance)
{
    public static Target Within(double tolerance, double value) => new(value, tolerance);

    public static Target WithinPercent(double percent, double value) => new(value, Math.Abs(value) * percent / 100);

    public static Target Exactly(double value) => new(value, 0);

    public bool IsMetBy(double ours) => Math.Abs(ours - Value) <= Tolerance;
}
