using OffshoreOM.Site.Weather;

namespace OffshoreOM.Site.Power;

/// <summary>What the user has said about a power curve's file. Whatever is left out is read from the file.</summary>
/// <param name="Name">Picks a turbine from a library.</param>
internal sealed record CurveOptions(
    string? WindColumn = null, string? WindUnit = null, string? PowerColumn = null, string? PowerUnit = null, string? Sheet = null,
    string? Name = null)
{
    /// <summary>Scales a curve that is given as shares of rated power, and caps one that is given as power coefficients.</summary>
    public double? RatedPowerMw { get; init; }

    /// <summary>Of several densities, the nearest to this is read.</summary>
    public double AirDensityKgPerM3 { get; init; } = PowerCurve.StandardAirDensityKgPerM3;

    /// <summary>Picks one curve from a table that lists several, such as one for each sea state.</summary>
    public IReadOnlyList<Condition> Where { get; init; } = [];

    /// <summary>Equal for equal options.</summary>
    public string Identity() => FormattableString.Invariant($"{this} {string.Join(' ', Where)}");
}
