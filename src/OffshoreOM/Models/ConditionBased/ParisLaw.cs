namespace OffshoreOM.Models.ConditionBased;

/// <summary>
/// Damage that grows as dD/dt = C₀ (H √(πD))^m and fails at D = 1. The law separates, so a part is described by its
/// margin: the sum of C₀ (H √π)^m over the hours that it has left. Waves then only ever subtract.
/// </summary>
internal readonly record struct ParisLaw(double Exponent)
{
    private double K => Exponent / 2 - 1;

    /// <summary>(D^−k − 1) / k, which tends to −ln D as m tends to 2.</summary>
    public double Margin(double damage) => Math.Abs(K) < 1e-8 ? -Math.Log(damage) : (Math.Pow(damage, -K) - 1) / K;

    /// <summary>The inverse of <see cref="Margin"/>. Where m is below 2, a large margin is no damage at all.</summary>
    public double Damage(double margin) => margin <= 0 ? 1
        : Math.Abs(K) < 1e-8 ? Math.Exp(-margin)
        : Math.Pow(Math.Max(0, 1 + (K * margin)), -1 / K);

    /// <summary>What an hour of waves takes from the margin, over C₀.</summary>
    public double Load(double waveM) => Math.Pow(waveM * Math.Sqrt(Math.PI), Exponent);

    /// <summary>Multiplying the damage by <paramref name="kept"/> turns a margin R into Factor × R + Offset.</summary>
    public (double Factor, double Offset) Service(double kept) => (Math.Pow(kept, -K), Margin(kept));
}
