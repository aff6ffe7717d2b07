namespace OffshoreOM.Models.BladeDamage;

/// <summary>
/// A rotor under the model of Shafiee, Patriksson and Strömberg (2013). Damages arrive as a Poisson process with
/// cumulative intensity blades × (rate × days)^shape, and a crew's arrival renews every blade.
/// </summary>
internal sealed record Rotor
{
    public required int Blades { get; init; }

    public required double RatePerDay { get; init; }

    public required double Shape { get; init; }

    /// <summary>The chance that a damage stops the turbine.</summary>
    public required double MajorProbability { get; init; }

    /// <summary>The crew that is called after the chosen number of minor damages.</summary>
    public required BladeCrew Ordinary { get; init; }

    /// <summary>The crew that is called when a major damage comes first.</summary>
    public required BladeCrew Expedited { get; init; }

    /// <summary>The cost of replacing the one blade that has major damage.</summary>
    public required double ReplacementCost { get; init; }

    /// <summary>The cost of renewing each other blade.</summary>
    public required double PreventiveCost { get; init; }

    public required double MinorDamageCost { get; init; }

    public required double DowntimeCostPerDay { get; init; }

    public MinorCount MinorCount { get; init; }

    /// <summary>What the chosen count adds for each minor damage that led to a call.</summary>
    public double OvercountPerMinor => MinorCount == MinorCount.Published ? MajorProbability : 0;

    /// <summary>The day of a cycle by which <paramref name="damages"/> damages are expected.</summary>
    public double DayOf(double damages) => Math.Pow(damages / Blades, 1 / Shape) / RatePerDay;

    /// <summary>Prices a cycle. Cost is linear in what happened, so this serves one simulated cycle and the mean cycle alike.</summary>
    public CycleCost Price(in RenewalCycle cycle) => new(
        Logistics: Ordinary.Cost * (1 - cycle.MajorBeforeCall) + Expedited.Cost * cycle.MajorBeforeCall,
        Replacement: ReplacementCost * cycle.Failures,
        Preventive: PreventiveCost * (Blades - cycle.Failures),
        MinorDamage: MinorDamageCost * cycle.MinorDamages,
        Downtime: DowntimeCostPerDay * cycle.DowntimeDays);
}

internal readonly record struct BladeCrew(double LeadDays, double Cost);

internal enum MinorCount
{
    Exact,

    /// <summary>The paper's count, which is too high by N·p·qᴺ a cycle. It serves to reproduce the paper's tables.</summary>
    Published,
}
