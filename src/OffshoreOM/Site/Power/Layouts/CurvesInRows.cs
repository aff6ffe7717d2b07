using System.Text.RegularExpressions;
using OffshoreOM.Site.Columns;
using OffshoreOM.Studies;
using OffshoreOM.Tables;

namespace OffshoreOM.Site.Power.Layouts;

/// <summary>
/// Tables with a row for each curve: under a row of speeds, or with the speeds and powers each packed into a cell, as in the libraries
/// of the System Advisor Model and the Open Energy Database.
/// </summary>
internal static partial class CurvesInRows
{
    private const int MostRows = 20_000, MostTitleRows = 50, FewestPoints = 4;

    /// <summary>Null if the file is laid out otherwise.</summary>
    public static CurveTable? Read(DataSource source, CurveOptions options)
    {
        foreach (Dialect dialect in TableFinder.Dialects(source, options.Sheet, FileSetting.CurveSheet))
        {
            List<ListedRow> rows = RowsOf(source.Path, dialect);
            if ((Packed(source.Path, dialect, rows) ?? UnderSpeeds(source.Path, dialect, rows)) is { } table)
            {
                return table;
            }
        }

        return null;
    }

    /// <summary>The numbers of a cell such as "0|1|2|3" or "[0, 1, 2, 3]"; null for any other cell.</summary>
    public static string[]? ListIn(string? cell) =>
        cell?.Split(['|', ',', ';', ' ', '[', ']'], StringSplitOptions.RemoveEmptyEntries) is { Length: >= FewestPoints } items
            && items.All(item => CellText.TryNumber(item, out _)) ? items : null;

    private static List<ListedRow> RowsOf(string path, Dialect dialect)
    {
        try
        {
            IEnumerable<RowReader> rows = new FileTable(path, dialect, false, [], [], 0, []).Rows().Where(row => row.Width() > 1);
            return [.. rows.Take(MostRows).Select(row => new ListedRow(row.Line, row.ToArray()))];
        }
        catch (InputException)
        {
            // Another dialect may suit the file.
            return [];
        }
    }

    private static CurveTable? Packed(string path, Dialect dialect, List<ListedRow> rows)
    {
        bool HasLists(ListedRow row) => row.Cells.Count(cell => ListIn(cell) is not null) >= 2;
        ListedRow? header = rows.Take(MostTitleRows).TakeWhile(row => !HasLists(row))
            .FirstOrDefault(row => row.Cells.Any(cell => ColumnNames.Power(cell!) == NameMatch.Usual));
        if (header is null)
        {
            return null;
        }

        ListedRow[] turbines = [.. rows.Where(HasLists)];
        int Find(Func<string, bool> isNamed) => Enumerable.Range(0, header.Cells.Count)
            .FirstOrDefault(
                index => isNamed(header.Cells[index]!) && turbines.Any(row => ListIn(row.Cells.ElementAtOrDefault(index)) is not null), -1);
        int wind = Find(SpeedName().IsMatch);
        int power = Find(name => ColumnNames.Power(name) == NameMatch.Usual && !SpeedName().IsMatch(name));
        int name = NameColumn(header.Cells);
        ListedCurve[] curves =
        [
            .. from row in turbines
               let speeds = ListIn(row.Cells.ElementAtOrDefault(wind))
               let powers = ListIn(row.Cells.ElementAtOrDefault(power))
               where speeds is not null && speeds.Length == powers?.Length
               select new ListedCurve(row.Cells.ElementAtOrDefault(name) ?? "", row.Line, speeds, powers),
        ];
        return curves.Length == 0 ? null : CurveTable.Of(
            path,
            $"{dialect.Description}, a row per turbine",
            Units.Speed.In(header.Cells[wind]!)?.Name ?? "",
            Units.Power.In(header.Cells[power]!)?.Name ?? "",
            curves);
    }

    private static CurveTable? UnderSpeeds(string path, Dialect dialect, List<ListedRow> rows)
    {
        foreach ((int place, ListedRow header) in rows.Take(MostTitleRows).Index())
        {
            (int first, double[] speeds) = Speeds(header.Cells);
            if (speeds.Length == 0)
            {
                continue;
            }

            // Between blanks, titles have different numbers of words, so the numbers are counted from the end.
            int Start(ListedRow row) => dialect.Separation == Separation.Spaces ? Math.Max(0, row.Cells.Count - speeds.Length) : first;
            string Title(ListedRow row) => dialect.Separation == Separation.Spaces
                ? string.Join(' ', row.Cells.Take(Start(row)))
                : row.Cells.Take(first).ElementAtOrDefault(NameColumn(header.Cells.Take(first))) ?? "";
            ListedRow[] curves = [.. rows.Skip(place + 1)
                .Where(row => row.Cells.Skip(Start(row)).Count(cell => CellText.TryNumber(cell, out _)) >= FewestPoints)];

            // The first row of an upright table may rise too, but that table is longer than it is wide, and starts each row with a speed.
            if (curves.Length == 0 || (first == 0 && curves.Length >= speeds.Length)
                || curves.Any(row =>
                    first > 0 && CellText.TryNumber(Title(row), out double number) && number > 2 && !ColumnNames.IsTurbine(Title(header))))
            {
                return null;
            }

            TableColumn[] columns =
            [
                new(0, Title(header) is { Length: > 0 } title ? title : "1", Units.Speed.In(header.Cells[first]!)?.Name ?? ""),
                .. curves.Select((row, index) => new TableColumn(
                    index + 1, Title(row) is { Length: > 0 } own ? own : $"{index + 2}", Units.Power.In(header.Cells[first]!)?.Name ?? "")),
            ];
            ListedRow[] points =
            [
                .. speeds.Select((speed, index) => new ListedRow(
                    header.Line,
                    [
                        double.IsNaN(speed) ? header.Cells[first + index] : CellText.Of(speed),
                        .. curves.Select(row => row.Cells.ElementAtOrDefault(Start(row) + index)),
                    ])),
            ];
            return new CurveTable(FileTable.Of(path, $"{dialect.Description}, in rows", columns, points))
            {
                Wind = columns[0],
                IsLibrary = ColumnNames.IsTurbine(Title(header)),
            };
        }

        return null;
    }

    /// <summary>The longest run of rising speeds in a row. A mistyped or missing one is NaN, and does not end the run.</summary>
    private static (int First, double[] Speeds) Speeds(IReadOnlyList<string?> cells)
    {
        double[] numbers = [.. cells.Select(cell => SpeedIn(cell!))];
        int[] places = [.. Enumerable.Range(0, numbers.Length).Where(place => double.IsFinite(numbers[place]))];
        int[] best = [];
        for (int start = 0, end = 1; start < places.Length; start = end++)
        {
            while (end < places.Length && numbers[places[end]] >= numbers[places[end - 1]])
            {
                end++;
            }

            best = end - start > best.Length ? places[start..end] : best;
        }

        if (best.Length < FewestPoints || numbers[best[0]] > 20 || numbers[best[^1]] is < 8 or > 4 * CurveReader.MaxWindMps)
        {
            return (0, []);
        }

        bool IsMistyped(int place) =>
            place > 0 && place < cells.Count && double.IsNaN(numbers[place]) && cells[place] is [var first, ..] && char.IsDigit(first);
        int from = IsMistyped(best[0] - 1) ? best[0] - 1 : best[0], to = IsMistyped(best[^1] + 1) ? best[^1] + 1 : best[^1];
        return (from, numbers[from..(to + 1)]);
    }

    /// <summary>A number alone in its cell, or as in "kW at 3 m/s"; else NaN.</summary>
    private static double SpeedIn(string cell) => CellText.TryNumber(cell, out double number)
        || (!CellText.IsBlank(cell) && Number().Matches(Units.Speed.Strip(cell)) is [var only]
            && CellText.TryNumber(only.ValueSpan, out number))
        ? number
        : double.NaN;

    private static int NameColumn(IEnumerable<string?> names) => names.Index().Where(name => ColumnNames.IsTurbine(name.Item!))
        .OrderBy(name => !name.Item!.Contains("type", StringComparison.OrdinalIgnoreCase))
        .ThenBy(name => name.Item!.EndsWith("id", StringComparison.OrdinalIgnoreCase))
        .FirstOrDefault().Index;

    [GeneratedRegex("[0-9]+([.,][0-9]+)?")]
    private static partial Regex Number();

    [GeneratedRegex(@"speed|velocit|^(ws|v)\b", RegexOptions.IgnoreCase)]
    private static partial Regex SpeedName();
}
