using System.Text.RegularExpressions;

namespace OffshoreOM.Tables;

/// <param name="factor">Carries a value to m/s, m or MW.</param>
/// <param name="spellings">A pattern for the ways in which headers write the unit.</param>
internal sealed class Unit(string name, double factor, string spellings)
{
    public string Name => name;

    public double Factor => factor;

    /// <summary>Matches the unit where it is not part of a longer word.</summary>
    public Regex Pattern => field ??= new($@"(?<!\p{{L}})({spellings})(?!\p{{L}})", RegexOptions.IgnoreCase);
}

/// <summary>The units in which one quantity is read.</summary>
/// <param name="all">A unit whose spelling holds another's comes before it.</param>
internal sealed class Units(params Unit[] all)
{
    private const string Per = @"( *[_.·⋅*×]? *(/|per|p)?[ _]*)";
    private const string Inverse = @"((\*\*|\^)?[{(]?[-−]1[})]?|⁻¹)?";
    private const string MetresPerSecond = $"m(eters?|etres?)?{Per}s(ecs?|ek|econds?)?{Inverse}";

    public static Units Speed { get; } = new(
        new Unit("0.1 m/s", 0.1, $"((?<![0-9])0[.,_]1|1/10|tenths?( of( an?)?)?)[ _*x]*{MetresPerSecond}|dm/s"),
        new Unit("cm/s", 0.01, $"(cm|centimet(er|re)s?){Per}s(ecs?|econds?)?{Inverse}"),
        new Unit("km/h", 1 / 3.6, $"(km|kilomet(er|re)s?){Per}(h|hr|hour|u|t){Inverse}|kph"),
        new Unit("knots", 1852.0 / 3600, "knots?|kn|kts?|knoten|knopen|knop|noeuds|sknt"),
        new Unit("mph", 0.44704, $"mph|mp/h|mi(les?)?{Per}(h|hr|hour){Inverse}"),
        new Unit("ft/s", 0.3048, $"(ft|feet|foot){Per}s(ecs?|econds?)?{Inverse}|fps"),
        new Unit("m/s", 1, MetresPerSecond));

    public static Units Length { get; } = new(
        new Unit("cm", 0.01, "cm|centimet(er|re)s?"),
        new Unit("mm", 0.001, "mm|millimet(er|re)s?"),
        new Unit("0.1 m", 0.1, "0[.,]1 ?m|dm"),
        new Unit("ft", 0.3048, "ft|feet|foot"),
        new Unit("m", 1, "m|met(er|re)s?"));

    public static Units Power { get; } = new(
        new Unit("MW", 1, "m[ _]?we?|megawatts?"),
        new Unit("kW", 1e-3, "k[ _]?we?|kilowatts?"),
        new Unit("W", 1e-6, "w|watts?"));

    public string Choices => string.Join(", ", all.Select(unit => unit.Name));

    /// <summary>The unit that a header or a line of metadata mentions.</summary>
    public Unit? In(string text)
    {
        // Parts PowerKW and windSpeedKnots, but not kW.
        string parted = Regex.Replace(text, @"(?<=\p{Ll}{3})(?=\p{Lu})", " ");
        return Array.Find(all, unit => unit.Pattern.IsMatch(parted));
    }

    /// <summary>The unit that the text is, with nothing else beside it.</summary>
    public Unit? Named(string text) =>
        Array.Find(all, unit => unit.Pattern.Match(text.Trim()) is { Success: true } match && match.Length == text.Trim().Length);

    /// <summary>The unit that the user set for a file.</summary>
    public Unit Given(string text, FileSetting setting, FileTable table) =>
        Named(text) ?? throw table.Fault($"{CellText.Quote(text)} is not a known unit. Set {setting} to one of {Choices}.");

    public string Strip(string text) => all.Aggregate(text, (rest, unit) => unit.Pattern.Replace(rest, " "));
}
