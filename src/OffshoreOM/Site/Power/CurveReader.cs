using OffshoreOM.Basics;
using OffshoreOM.Site.Columns;
using OffshoreOM.Site.Power.Layouts;
using OffshoreOM.Studies;
using OffshoreOM.Tables;
using static System.FormattableString;

namespace OffshoreOM.Site.Power;

/// <summary>Reads a power curve. A reader for each layout makes the file into a table, which is then read by one set of rules.</summary>
internal static class CurveReader
{
    public const double MaxWindMps = 60;
    public const double MaxPowerMw = 100;

    private const int MostPoints = 10_000;
    private const double MinPeakMw = 0.02;

    private const int MostTextBytes = 4 << 20;

    private static readonly Func<string, bool>[] Kinds =
        [name => CurveColumns.Speed(name) > NameMatch.None, name => ColumnNames.Power(name) > NameMatch.None];

    public static TabulatedCurve Read(DataSource file, CurveOptions options) => Read(Layout(file, options), options);

    public static TabulatedCurve Read(CurveTable layout, CurveOptions options)
    {
        List<string> warnings = [];
        var columns = new CurveColumns(layout, options, warnings);
        (FileTable table, TableColumn wind, TableColumn power) = (columns.Table, columns.Wind, columns.Power);
        List<(double Speed, double Power, string PowerText, int Line)> rows =
            ReadRows(table, wind, power, layout.IsLibrary ? [] : warnings);
        double[] powers = WithThousands([.. rows.Select(row => (row.Power, row.PowerText))]);

        Unit? statedWindUnit = options.WindUnit is null
            ? Units.Speed.In(wind.Label) ?? Units.Speed.In(wind.Comment)
            : Units.Speed.Given(options.WindUnit, FileSetting.CurveWindUnit, table);
        Unit windUnit = statedWindUnit ?? Units.Speed.Named("m/s")!;
        Unit powerUnit = options.PowerUnit is null
            ? PowerUnit(table, power, powers.Max(), options.RatedPowerMw, warnings)
            : Units.Power.Given(options.PowerUnit, FileSetting.PowerUnit, table);
        List<CurvePoint> points =
            [.. rows.Select((row, i) => new CurvePoint(row.Speed * windUnit.Factor, powers[i] * powerUnit.Factor, row.Line))];
        bool isCapped = layout.IsUncapped && Cap(points, options.RatedPowerMw, warnings);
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

        var source = new CurveSource(table.Path, table.Dialect.Description, wind.Name, windUnit.Name, power.Name, powerUnit.Name, warnings)
        {
            IsWindUnitAssumed = statedWindUnit is null,
            UsesAirDensity = columns.UsesAirDensity,
            WasMisread = isCapped,
        };
        return new TabulatedCurve(points, source, layout.Running.CutInMps, layout.Running.CutOutMps);
    }

    /// <summary>
    /// Power coefficients are rounded and leave out losses, so the power made from them overshoots the rating. The curve is cut off at the
    /// rating, with a new point wherever a straight line between two points crosses it.
    /// </summary>
    private static bool Cap(List<CurvePoint> points, double? ratedPowerMw, List<string> warnings)
    {
        const double RoundingShare = 0.005;
        double peakMw = points.Max(point => point.PowerMw);
        if (ratedPowerMw is not { } ratedMw)
        {
            warnings.Add(Invariant($"The power coefficients give up to {peakMw:G4} MW, and the file states no rated power. ")
                + $"Set {FileSetting.RatedPower} to cap the curve.");
            return false;
        }

        if (peakMw <= ratedMw * (1 + RoundingShare))
        {
            return false;
        }

        warnings.Add(Invariant($"The power coefficients give up to {peakMw:G4} MW, which is capped at the rated {ratedMw:G4} MW."));
        IEnumerable<CurvePoint> crossings =
            from line in points.Zip(points.Skip(1))
            where (line.First.PowerMw - ratedMw) * (line.Second.PowerMw - ratedMw) < 0
            let share = (ratedMw - line.First.PowerMw) / (line.Second.PowerMw - line.First.PowerMw)
            select new CurvePoint(line.First.WindMps + (share * (line.Second.WindMps - line.First.WindMps)), ratedMw, line.First.Line);
        CurvePoint[] capped = [.. points.Select(point => point with { PowerMw = Math.Min(point.PowerMw, ratedMw) }).Concat(crossings)
            .OrderBy(point => point.WindMps)];
        points.Clear();
        points.AddRange(capped);
        return true;
    }

    /// <summary>Asks the reader of each format in turn.</summary>
    private static CurveTable Layout(DataSource file, CurveOptions options)
    {
        string text = TextDecoding.Decode(file.Head(MostTextBytes));
        if (((TurbineYaml.Resembles(text) ? TurbineYaml.Read(file.Path, text) : null) ?? PowFile.Read(file.Path, text)) is { } listed)
        {
            return listed;
        }

        FileTable table;
        try
        {
            table = TableFinder.Find(
                file, ColumnChoice.Counter(Kinds, options.WindColumn, options.PowerColumn), options.Sheet, FileSetting.CurveSheet);
        }
        catch (InputException) when (CurvesInRows.Read(file, options) is not null)
        {
            return CurvesInRows.Read(file, options)!;
        }

        bool HasSpeeds(TableColumn column) =>
            (CurveColumns.Speed(column.Name) > NameMatch.None || table.Called(options.WindColumn ?? "").Contains(column))
                && ColumnContent.Numbers(table, column).Any(speed => speed > 2);
        bool isUpright = table.Columns.Any(HasSpeeds)
            && !table.Sample.Any(row => row.Count(cell => CurvesInRows.ListIn(cell) is not null) > 1);
        return (isUpright ? null : CurvesInRows.Read(file, options)) ?? new CurveTable(table);
    }

    private static List<(double, double, string, int)> ReadRows(FileTable table, TableColumn wind, TableColumn power, List<string> warnings)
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
    public static double[] WithThousands((double Value, string Text)[] cells)
    {
        foreach (char mark in ".,")
        {
            ILookup<bool, (double Value, string Text)> byMark =
                cells.ToLookup(cell => cell.Text.Count(character => character is '.' or ',') == 1 && cell.Text.Contains(mark));
            if (byMark[true].Any() && byMark[true].All(cell => DecimalMarks.HasTwoReadings(cell.Text) && cell.Value < 1000)
                && byMark[false].Any(cell => cell.Value > 10 * byMark[true].Min(marked => marked.Value))
                && byMark[false].Max(cell => cell.Value) > byMark[true].Max(cell => cell.Value))
            {
                return [.. cells.Select(cell => byMark[true].Contains(cell) ? Math.Round(1000 * cell.Value) : cell.Value)];
            }
        }

        return [.. cells.Select(cell => cell.Value)];
    }

    /// <summary>Turbines span less than a factor of 1000, so the peak shows the unit where the header does not.</summary>
    private static Unit PowerUnit(FileTable table, TableColumn power, double peak, double? ratedPowerMw, List<string> warnings)
    {
        if ((Units.Power.In(CurveColumns.WithoutRating(power.Label)) ?? Units.Power.In(CurveColumns.WithoutRating(power.Comment)))
            is { } stated)
        {
            return stated;
        }

        // A peak near 1 or 100 suggests shares of rated power. But a small turbine may peak there in MW or kW, so the header or the study
        // must support it.
        double whole = peak > 2 ? 100 : 1, slack = ColumnNames.IsShare(power.Label) ? 0.25 : ratedPowerMw is null ? 0 : 0.02;
        if (power.Label.Contains('%') || Math.Abs((peak / whole) - 1) <= slack)
        {
            double ratedMw = ratedPowerMw ?? throw table.Fault(
                Invariant($"Column {power} peaks at {peak:G6} and may be a share of rated power. ")
                    + Invariant($"Set {FileSetting.RatedPower} to scale it, or {FileSetting.PowerUnit} if it is in W, kW or MW."));
            warnings.Add(
                Invariant($"Column {power} peaks at {peak:G6}, and was read as a share of the rated {ratedMw:G4} MW. ")
                    + Invariant($"Set {FileSetting.RatedPower} or {FileSetting.PowerUnit} if that is wrong."));
            return new Unit(whole == 1 ? "shares of rated power" : "% of rated power", ratedMw / whole, "");
        }

        Unit unit = Units.Power.Named(peak <= 50 ? "MW" : peak <= 50_000 ? "kW" : "W")!;
        warnings.Add(
            Invariant($"Column {power} states no unit, and its peak of {peak:G7} was read as {unit.Name}. ")
                + Invariant($"Set {FileSetting.PowerUnit} if that is wrong."));
        return unit;
    }
}
