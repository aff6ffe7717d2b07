using OffshoreOM.Basics;
using OffshoreOM.Site.Columns;
using OffshoreOM.Site.Dates;
using OffshoreOM.Site.Power.Layouts;
using OffshoreOM.Site.Weather;
using OffshoreOM.Site.Weather.Layouts;
using OffshoreOM.Studies;
using OffshoreOM.Tables;

namespace OffshoreOM.Site.Power;

/// <summary>Tells a power curve by the look of its numbers, where names do not.</summary>
internal static class CurveShape
{
    /// <summary>Whether a file of unknown kind looks like a curve rather than weather. It never fails.</summary>
    public static bool IsCurve(DataSource source, string? sheet)
    {
        static T? Tried<T>(Func<T?> read)
        {
            try
            {
                return read();
            }
            catch (InputException)
            {
                return default;
            }
        }

        Func<string[], int> countKnown = ColumnChoice.Counter([.. WeatherColumns.Kinds, name => ColumnNames.Power(name) > NameMatch.None]);
        string head = TextDecoding.Decode(Tried(() => source.Head()) ?? []);
        FileTable? table = Tried(() => TableFinder.Find(source, countKnown, sheet, FileSetting.WeatherSheet));

        // A library may say when each turbine was added, and a data sheet when it was issued.
        if (table is not null && TimeColumns.Find(table, null) is { } time
            && !table.Sample.Any(row => row.Any(cell => CurvesInRows.ListIn(cell)?.Length > 8))
            && (table.Sample.Count < 3 || time.Columns.Any(column => table.SampleOf(column).Distinct().Count() > 1)))
        {
            return false;
        }

        if (table is not null && Tried(() => UndatedYear.Of(table, new WeatherOptions())) is not null)
        {
            return false;
        }

        return head.Contains("<WindTurbineGenerator", StringComparison.OrdinalIgnoreCase) || TurbineYaml.Resembles(head)
            || PowFile.Read(source.Path, head) is not null
            || (table is not null && IsUprightCurve(table))
            || (Tried(() => CurvesInRows.Read(source, new CurveOptions(Sheet: sheet))) is { Table: var turned, Wind: { } wind }
                && turned.Columns.Any(column => column != wind && RisesLikePower(turned, wind, column)));
    }

    /// <summary>The first column whose numbers run steadily up or down through the speeds at which turbines work.</summary>
    public static TableColumn? Speeds(FileTable table) => table.Columns.FirstOrDefault(column => AreSpeeds(table, column));

    /// <summary>Whether the column starts low and rises to a peak that could be a power, or a share of it.</summary>
    public static bool RisesLikePower(FileTable table, TableColumn wind, TableColumn column) => !ColumnNames.IsNotPower(column.Name)
        && BySpeed(table, wind, column) is [var first, _, ..] powers && powers.Max() >= 0.9 && first <= powers.Max() / 2;

    /// <summary>Whether the column stays near its peak in strong wind, as power does. Thrust and coefficients fall away.</summary>
    public static bool StaysHigh(FileTable table, TableColumn wind, TableColumn column) =>
        Array.FindAll(BySpeed(table, wind, column), power => power > 0) is { Length: > 0 } powers
            && powers[powers.Length * 3 / 4] >= 0.8 * powers.Max();

    private static bool IsUprightCurve(FileTable table)
    {
        if (!table.Columns.Any(IsDated)
            && (table.Columns.Any(column => ColumnNames.Power(column.Label) > NameMatch.None)
                || (table.Columns.Count == 2 && !table.HasHeader)))
        {
            return true;
        }

        // Measured wind rises and falls, so speeds that only rise belong to a curve, even one whose power is missing.
        if (!table.Columns.Any(IsDated) && table.Columns.Any(column => CurveColumns.Speed(column.Name) > NameMatch.None
            && ColumnContent.Numbers(table, column) is { Length: >= 4 } speeds && speeds.Min() <= 5 && speeds.Max() >= 12
            && 6 * speeds.Zip(speeds.Skip(1)).Count(step => step.Second <= step.First) < speeds.Length))
        {
            return true;
        }

        if (Speeds(table) is not { } wind)
        {
            return false;
        }

        TableColumn[] others = [.. table.Columns.Where(column => column != wind)];
        return !others.Any(column => ColumnNames.IsWave(column.Name) || ColumnNames.WindSpeed(column.Name) == NameMatch.Usual)
            && others.Any(
                column => ColumnNames.IsNotPower(column.Name) || (RisesLikePower(table, wind, column) && StaysHigh(table, wind, column)));
    }

    private static bool IsDated(TableColumn column) => ColumnNames.IsDate(column.Name) && column.Name.Length > 1;

    private static bool AreSpeeds(FileTable table, TableColumn column)
    {
        double[] speeds = ColumnContent.Numbers(table, column);
        return speeds.Distinct().Count() >= 3 && speeds.Min() is >= 0 and <= 20 && speeds.Max() is >= 8 and <= 4 * CurveReader.MaxWindMps
            && (speeds.SequenceEqual(speeds.Order()) || speeds.SequenceEqual(speeds.OrderDescending()));
    }

    private static double[] BySpeed(FileTable table, TableColumn wind, TableColumn column)
    {
        double Number(string[] row, TableColumn of) =>
            CellText.TryNumber(row.ElementAtOrDefault(of.Index), out double number) ? number : double.NaN;
        (double Value, string Text)[] cells =
        [
            .. table.Sample.Where(row => double.IsFinite(Number(row, wind) + Number(row, column))).OrderBy(row => Number(row, wind))
                .Select(row => (Number(row, column), row[column.Index])),
        ];
        return CurveReader.WithThousands(cells);
    }
}
