namespace OffshoreOM.Importing.Wombat;

internal enum WombatHireMode
{
    Kept,
    Campaign,
    Requests,
    Downtime,
}

/// <summary>All that vessels must share to be one kind in a study. A limit or a speed that does not apply is null.</summary>
/// <param name="Capabilities">Codes, joined by blanks.</param>
internal sealed record VesselTraits(
    string Capabilities, WombatHireMode Hire, double DayRate, double HourlyPay, double Mobilisation, int LeadDays, int CharterDays,
    double Threshold, double DistanceKm, double? SpeedKmh, int TransferMinutes, int ShiftHours, double? MaxWaveM, double? MaxWindMps)
{
    /// <summary>As a list in the study's syntax; null if it may work all year.</summary>
    public string? ClosedMonths { get; init; }

    /// <summary>Null unless it is the study's tug.</summary>
    public TugTraits? Towing { get; init; }
}

/// <param name="Months">Of its campaigns.</param>
internal sealed record WombatVesselKind(string Name, string Title, VesselTraits Traits, int Count, IReadOnlyList<int> Months)
{
    public bool Serves(WombatTask task) => task.IsTowed ? Traits.Towing is not null
        : task.Needs.Split(' ').Intersect(Traits.Capabilities.Split(' ')).Any();
}
