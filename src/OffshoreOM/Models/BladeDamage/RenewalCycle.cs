namespace OffshoreOM.Models.BladeDamage;

/// <summary>What happens between two renewals of a rotor: in one cycle, or on average.</summary>
/// <param name="MajorBeforeCall">1 if a major damage came before the crew was called; on average, the chance of that.</param>
/// <param name="MajorWhileWaiting">The same for a major damage between the call and the crew's arrival.</param>
internal readonly record struct RenewalCycle(
    double Days, double DowntimeDays, double MinorDamages, double MajorBeforeCall, double MajorWhileWaiting)
{
    public double Failures => MajorBeforeCall + MajorWhileWaiting;
}

internal readonly record struct CycleCost(double Logistics, double Replacement, double Preventive, double MinorDamage, double Downtime)
{
    public double Total => Logistics + Replacement + Preventive + MinorDamage + Downtime;
}
