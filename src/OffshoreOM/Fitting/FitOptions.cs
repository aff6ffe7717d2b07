using System.Globalization;
using System.Text.Json;
using OffshoreOM.Basics;

namespace OffshoreOM.Fitting;

/// <summary>
/// How failure records are read and fitted. Most options come in two forms: a typed one, and the text that the flag of <c>fit</c>
/// with the same name takes. Give either.
/// </summary>
public sealed class FitOptions
{
    /// <summary>The turbines that an event log covers, those without events included.</summary>
    public int? Turbines { get; init; }

    /// <summary>When the turbines started.</summary>
    public DateOnly? CommissionedOn { get; init; }

    /// <summary>The first day on which a failure would have been logged.</summary>
    public DateOnly? FirstLoggedDay { get; init; }

    /// <summary>The last day on which a failure would have been logged.</summary>
    public DateOnly? LastLoggedDay { get; init; }

    /// <summary>The path of a table with a row for each turbine, and those of the three dates that differ.</summary>
    public string? Fleet { get; init; }

    /// <summary>Conditions that a row must all meet, such as "remarks~replaced" or "duration>24:00".</summary>
    public IReadOnlyList<string> Where { get; init; } = [];

    /// <summary>Fixes the Weibull shape of every component that <see cref="FixedShapes"/> does not name.</summary>
    public double? FixedShape { get; init; }

    /// <summary>Fixed Weibull shapes, by component.</summary>
    public IReadOnlyDictionary<string, double> FixedShapes { get; init; } = new Dictionary<string, double>();

    /// <summary>The name, or the number from 1, of each column whose header does not tell what it holds.</summary>
    public IReadOnlyDictionary<RecordField, string> ColumnNames { get; init; } = new Dictionary<RecordField, string>();

    /// <summary>For each component, the values of the component column that belong to it, such as alarm codes. * is any text.</summary>
    public IReadOnlyDictionary<string, IReadOnlyList<string>> ComponentCodes { get; init; } =
        new Dictionary<string, IReadOnlyList<string>>();

    /// <summary>The outcomes in a life table that are failures. All others are then survivors.</summary>
    public IReadOnlyList<string> Failed { get; init; } = [];

    /// <summary>The unit of a life table's ages, where its header does not say.</summary>
    public LifeUnit? AgeUnit { get; init; }

    /// <summary>The order of the dates, where they do not show it.</summary>
    public DateFieldOrder? DateOrder { get; init; }

    /// <summary>The decimal mark, where the numbers do not show it.</summary>
    public DecimalSeparator? DecimalSeparator { get; init; }

    /// <summary>The workbook's sheet, where several hold records.</summary>
    public string? Sheet { get; init; }

    /// <summary><see cref="CommissionedOn"/> as text, such as "2015-06-01".</summary>
    public string? Commissioned { get => field ?? Text(CommissionedOn); init; }

    /// <summary><see cref="FirstLoggedDay"/> as text.</summary>
    public string? From { get => field ?? Text(FirstLoggedDay); init; }

    /// <summary><see cref="LastLoggedDay"/> as text.</summary>
    public string? Until { get => field ?? Text(LastLoggedDay); init; }

    /// <summary>The fixed shapes as text: "2.5" for every component, or "gearbox=2.5" for one.</summary>
    public IReadOnlyList<string> Shape
    {
        get =>
        [
            .. field, .. FixedShape is { } shape ? [NumberText.Exact(shape)] : Array.Empty<string>(),
            .. FixedShapes.Select(entry => $"{entry.Key}={NumberText.Exact(entry.Value)}"),
        ];
        init;
    } = [];

    /// <summary><see cref="ColumnNames"/> as text, such as "turbine=Asset".</summary>
    public IReadOnlyList<string> Column
    {
        get => [.. field, .. ColumnNames.Select(entry => $"{Text(entry.Key)}={entry.Value}")];
        init;
    } = [];

    /// <summary><see cref="AgeUnit"/> as text, such as "hours".</summary>
    public string? Unit { get => field ?? Text(AgeUnit); init; }

    /// <summary><see cref="DateOrder"/> as text: day-first, month-first or year-first.</summary>
    public string? DateFormat { get => field ?? Text(DateOrder); init; }

    /// <summary><see cref="DecimalSeparator"/> as text: point or comma.</summary>
    public string? DecimalMark { get => field ?? Text(DecimalSeparator); init; }

    /// <summary><see cref="ComponentCodes"/> as text, such as "gearbox=1700|1825".</summary>
    public IReadOnlyList<string> Component
    {
        get => [.. field, .. ComponentCodes.Select(entry => $"{entry.Key}={string.Join('|', entry.Value)}")];
        init;
    } = [];

    /// <summary>The words of a command line that gives these options.</summary>
    internal IEnumerable<string> AsFlags()
    {
        (string Flag, IEnumerable<string?> Values)[] all =
        [
            ("--turbines", [Turbines is { } turbines ? NumberText.Exact(turbines) : null]), ("--commissioned", [Commissioned]),
            ("--from", [From]), ("--until", [Until]), ("--fleet", [Fleet]), ("--where", Where), ("--shape", Shape), ("--column", Column),
            ("--component", Component), ("--failed", Failed), ("--unit", [Unit]), ("--date-format", [DateFormat]),
            ("--decimal-mark", [DecimalMark]), ("--sheet", [Sheet]),
        ];
        return all.SelectMany(entry => entry.Values.OfType<string>().SelectMany(value => new[] { entry.Flag, value }));
    }

    private static string? Text(DateOnly? date) => date?.ToString("O", CultureInfo.InvariantCulture);

    private static string? Text(Enum? value) =>
        value is null ? null : JsonNamingPolicy.KebabCaseLower.ConvertName(value.ToString());
}
