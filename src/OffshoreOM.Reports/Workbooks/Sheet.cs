using System.Text.Json.Nodes;

namespace OffshoreOM.Reports.Workbooks;

/// <summary>One table under one row of headings, as filters and pivot tables need it.</summary>
/// <param name="Rows">A cell is a number, text, a truth value or null.</param>
internal sealed record Sheet(string Name, IReadOnlyList<string> Headings, IEnumerable<object?[]> Rows)
{
    /// <summary>Leaves out the columns that have nothing to say.</summary>
    public static Sheet Of<TRow>(string name, IEnumerable<TRow> rows, params IEnumerable<SheetField<TRow>> fields)
    {
        TRow[] all = [.. rows];
        SheetField<TRow>[] filled = [.. fields.Where(field => all.Any(row => field.Cell(row) is not (null or "" or double.NaN)))];
        return new Sheet(
            name,
            [.. filled.Select(field => field.Unit is null ? field.Name : $"{field.Name} ({UnitOf(field.Unit)})")],
            all.Select(row => Array.ConvertAll(filled, field => field.Cell(row))));
    }

    /// <summary>A result leaves the unit of a share empty.</summary>
    public static string UnitOf(string unit) => unit.Length == 0 ? "share" : unit;

    /// <summary>A policy's settings, each under its dotted path.</summary>
    public static IEnumerable<SheetField<TRow>> Settings<TRow>(IEnumerable<TRow> rows, Func<TRow, JsonObject> settingsOf)
    {
        static IEnumerable<(string Path, JsonNode? Value)> Leaves(JsonObject map) => map.SelectMany(entry => entry.Value is JsonObject inner
            ? Leaves(inner).Select(leaf => ($"{entry.Key}.{leaf.Path}", leaf.Value))
            : [(entry.Key, entry.Value)]);

        static object? CellOf(JsonNode? node) => node switch
        {
            JsonArray list => string.Join(' ', list),
            JsonValue value when value.TryGetValue(out double number) => number,
            JsonValue value when value.TryGetValue(out bool isOn) => isOn,
            _ => node?.ToString(),
        };

        return rows.SelectMany(row => Leaves(settingsOf(row))).Select(leaf => leaf.Path).Distinct()
            .Select(
                path => new SheetField<TRow>(path, row => CellOf(Leaves(settingsOf(row)).FirstOrDefault(leaf => leaf.Path == path).Value)));
    }
}

/// <summary>The recipe for a column of a <see cref="Sheet"/>.</summary>
/// <param name="Unit">Empty for a share; null for a name, a count, or a key that carries its own.</param>
internal sealed record SheetField<TRow>(string Name, Func<TRow, object?> Cell, string? Unit = null);
