using System.Text.RegularExpressions;
using OffshoreOM.Site.Columns;
using OffshoreOM.Site.Tables;
using static System.FormattableString;

namespace OffshoreOM.Site.Power;

/// <summary>What the user has said about a power curve's file. Whatever is left out is read from the file.</summary>
internal sealed record CurveOptions(
    string? WindColumn = null, string? WindUnit = null, string? PowerColumn = null, string? PowerUnit = null, string? Sheet = null);

/// <summary>Reads a power curve from a table.</summary>
internal static partial class CurveReader
{
    public const double MaxWindMps = 60;
    public const double MaxPowerMw = 100;

    private const int MostPoints = 10_000;
    private const double MinPeakMw = 0.02;

    public static Func<string, bool>[] Kinds { get; } =
        [name => Speed(name) > NameMatch.None, name => ColumnNames.Power(name) > NameMatch.None];

    public static TabulatedCurve Read(string path, CurveOptions options)
    {
        Table table = TableFinder.Find(
            path, ColumnChoice.Counter(Kinds, options.WindColumn, options.PowerColumn), options.Sheet, FileSetting.CurveSheet);
        Column wind = Choose(table, options.WindColumn, Speed, "the wind speed", FileSetting.CurveWindColumn, place: 0);
        Column power = Choose(table, options.PowerColumn, ColumnNames.Power, "the power", FileSetting.PowerColumn, place: 1);
        List<string> warnings = [];
        List<(double Speed, double Power, string PowerText, int Line)> rows = ReadRows(table, wind, power, warnings);
        double[] powers = WithThousands([.. rows.Select(row => (row.Power, row.PowerText))]);

        Unit windUnit = options.WindUnit is null
            ? Units.Speed.In(wind.Label) ?? Units.Speed.Named("m/s")!
            : Units.Speed.Given(options.WindUnit, FileSetting.CurveWindUnit, table);
        Unit powerUnit = options.PowerUnit is null
            ? PowerUnit(table, power, powers.Max(), warnings)
            : Units.Power.Given(options.PowerUnit, FileSetting.PowerUnit, table);
        List<CurvePoint> points =
            [.. rows.Select((row, i) => new CurvePoint(row.Speed * windUnit.Factor, powers[i] * powerUnit.Factor, row.Line))];
        if (points.Find(point => point.WindMps is < 0 or > MaxWindMps) is { Line: > 0 } stray)
        {
            throw table.Fault(
                Invariant($"A wind speed of {stray.WindMps:G6} m/s is not plausible. ")
                    + Invariant($"Correct it, or set {FileSetting.CurveWindUnit} to one of {Units.Speed.Choices}."),
                stray.Line);
        }

        if (points.MaxBy(point => point.PowerMw) is { PowerMw: > MaxPowerMw or (> 0 and < MinPeakMw) } peak)
        {
            throw table.Fault(
                Invariant($"Read as {powerUnit.Name}, the curve peaks at {peak.PowerMw:G6} MW, which is not plausible. ")
                    + Invariant($"Set {FileSetting.PowerUnit} to one of {Units.Power.Choices}."),
                peak.Line);
        }

        var source = new CurveSource(path, table.Dialect.Description, wind.Name, windUnit.Name, power.Name, powerUnit.Name, warnings)
        {
            IsWindUnitAssumed = options.WindUnit is null && Units.Speed.In(wind.Label) is null,
        };
        return new TabulatedCurve(points, source);
    }

    private static NameMatch Speed(string name) =>
        name is "v" or "V" or "u" or "U" || Units.Speed.Named(name.Trim('[', ']', '(', ')')) is not null
            ? NameMatch.Possible
            : ColumnNames.WindSpeed(name);

    /// <param name="place">Where the column stands in a table of just two, whose names need not be known.</param>
    private static Column Choose(Table table, string? named, Func<string, NameMatch> match, string quantity, FileSetting setting, int place)
    {
        if (named is not null)
        {
            return table.Named(named, setting);
        }

        return ColumnChoice.Single(table, match, quantity, setting)
            ?? (table.Columns.Count == 2
                && (!table.HasHeader || (place == 1 ? Units.Power : Units.Speed).In(table.Columns[place].Label) is not null)
                ? table.Columns[place]
                : null)
            ?? throw table.Fault($"No column with {quantity} was found among {Table.List(table.Columns)}. Name it with {setting}.");
    }

    private static List<(double, double, string, int)> ReadRows(Table table, Column wind, Column power, List<string> warnings)
    {
        List<(double, double, string, int)> rows = [];
        var skipped = new SkippedRows("without both a speed and a power");
        foreach (RowReader row in table.Rows())
        {
            bool isFootnote = !CellText.TryNumber(row[wind.Index], out _) && !CellText.TryNumber(row[power.Index], out _);
            (double speed, double output) = isFootnote ? (double.NaN, double.NaN) : (table.Number(row, wind), table.Number(row, power));
            if (double.IsNaN(speed + output) || output is -99 or -999 or -9999 or -999.9)
            {
                skipped.Add(row);
                continue;
            }

            table.CheckAlignment(row);
            rows.Add((speed, output, row[power.Index].ToString(), row.Line));
            if (rows.Count > MostPoints)
            {
                throw table.Fault($"The table has more than {MostPoints:N0} rows, which is too many for a power curve.");
            }
        }

        skipped.Report(warnings);
        return rows.Count > 0
            ? rows
            : throw table.Fault(
                $"No row has numbers in both {wind} and {power}. "
                    + $"Name the columns with {FileSetting.CurveWindColumn} and {FileSetting.PowerColumn}.");
    }

    /// <summary>
    /// In 875, 1.257, 1.688 the point groups thousands: every cell with that mark fits, and as decimals they would fall below the
    /// rest.
    /// </summary>
    private static double[] WithThousands((double Value, string Text)[] cells)
    {
        foreach (char mark in ".,")
        {
            ILookup<bool, (double Value, string Text)> byMark =
                cells.ToLookup(cell => cell.Text.Count(character => character is '.' or ',') == 1 && cell.Text.Contains(mark));
            if (byMark[true].Any() && byMark[true].All(cell => OneGroup().IsMatch(cell.Text))
                && byMark[false].Any(cell => cell.Value > 10 * byMark[true].Min(marked => marked.Value))
                && byMark[false].Max(cell => cell.Value) > byMark[true].Max(cell => cell.Value))
            {
                return [.. cells.Select(cell => byMark[true].Contains(cell) ? Math.Round(1000 * cell.Value) : cell.Value)];
            }
        }

        return [.. cells.Select(cell => cell.Value)];
    }

    /// <summary>Turbines span less than a factor of 1000, so the peak shows the unit where the header does not.</summary>
    private static Unit PowerUnit(Table table, Column power, double peak, List<string> warnings)
    {
        if (Units.Power.In(power.Label) is { } stated)
        {
            return stated;
        }

        if (power.Label.Contains('%') || peak is 1 or 100)
        {
            throw table.Fault(
                Invariant($"Column {power} peaks at {peak:G6} and may be a share of rated power. ")
                    + Invariant($"Give the curve in W, kW or MW, and set {FileSetting.PowerUnit} if the header does not say which."));
        }

        Unit unit = Units.Power.Named(peak <= 50 ? "MW" : peak <= 50_000 ? "kW" : "W")!;
        warnings.Add(
            Invariant($"Column {power} states no unit, and its peak of {peak:G7} was read as {unit.Name}. ")
                + Invariant($"Set {FileSetting.PowerUnit} if that is wrong."));
        return unit;
    }

    [GeneratedRegex("^[1-9][0-9]{0,2}[.,][0-9]{3}$")]
    private static partial Regex OneGroup();
}
