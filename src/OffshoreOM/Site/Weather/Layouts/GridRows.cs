using OffshoreOM.Site.Columns;
using OffshoreOM.Site.Dates;
using OffshoreOM.Tables;

namespace OffshoreOM.Site.Weather.Layouts;

/// <summary>
/// A table with a position in each row may hold a grid or several stations, side by side or one after another. This keeps the rows of
/// the point or station nearest to the site.
/// </summary>
internal sealed class GridRows
{
    private const int MostPoints = 1_000_000;

    private readonly WeatherFileTable whole;
    private readonly TableColumn latitude, longitude;
    private readonly TableColumn? station;
    private readonly OrderedDictionary<StationPoint, (bool HasWind, bool HasWaves)> contents = [];
    private readonly TimeColumns time;

    private GridRows(WeatherFileTable whole, TableColumn latitude, TableColumn longitude)
    {
        (this.whole, this.latitude, this.longitude) = (whole, latitude, longitude);
        FileTable table = whole.Table;
        station = table.Columns.Where(column => ColumnNames.IsStation(column.Name) && !ColumnNames.IsHeight(column.Name))
            .MaxBy(column => table.SampleOf(column).Distinct().Count() > 1);
        time = TimeColumns.Find(table, whole.Options.TimeColumn)!;
        (int wind, int wave) = whole.Options.Site is null ? (-1, -1)
            : (whole.Wind(hubHeightM: null)?.First.Index ?? -1,
                whole.Options.WaveColumn is { } named && table.Called(named).Length == 0 ? -1 : whole.Wave()?.Index ?? -1);
        foreach (RowReader row in table.Rows().Where(row => CellText.HasDigit(row[time.Columns[0].Index])))
        {
            StationPoint point = PointOf(row);
            (bool hasWind, bool hasWaves) = contents.GetValueOrDefault(point);
            contents[point] = contents.Count < MostPoints
                ? (hasWind || ColumnContent.IsValue(row[wind]), hasWaves || ColumnContent.IsValue(row[wave]))
                : throw table.Fault($"The table has over {MostPoints:N0} positions.");
        }
    }

    /// <summary>One table; or two, where the nearest points with wind and with waves are not the same.</summary>
    public static IEnumerable<WeatherFileTable> AtSite(WeatherFileTable whole)
    {
        TableColumn? Find(Func<string, bool> isNamed) => whole.Table.Columns.FirstOrDefault(column => isNamed(column.Name));
        return (Find(ColumnNames.IsLatitude), Find(ColumnNames.IsLongitude)) is ({ } latitude, { } longitude)
            ? new GridRows(whole, latitude, longitude).AtSite()
            : [whole];
    }

    private WeatherFileTable[] AtSite()
    {
        var points = new StationPoints(contents.Keys);
        if (whole.Options.Site is not { } site || !points.HasPositions)
        {
            return [whole with { Warnings = [.. whole.Warnings, .. points.WarningOfSpread()] }];
        }

        StationPoint[] near = points.ByDistance(site, whole.Table.Path);
        HashSet<StationPoint> StationAt(StationPoint point) =>
            points.StationAt(point, () => whole.Table.Rows().Select(row => (PointOf(row), time.Text(row))));
        WeatherFileTable At(StationPoint point)
        {
            HashSet<StationPoint> kept = StationAt(point);
            var cell = new GridCell(point.Position, site.DistanceKm(point.Position), IsNearest: kept.Contains(near[0]));
            FileTable rows = kept.Count == points.Count ? whole.Table : RowsAt(kept);
            return whole with
            {
                Table = rows with { Columns = [.. rows.Columns.Select(column => column with { Cell = cell })] },
                Warnings = [.. whole.Warnings, .. points.WarningOfOthers(kept)],
                WasMisread = kept.Count < points.Count,
            };
        }

        StationPoint? Nearest(Func<(bool HasWind, bool HasWaves), bool> has) =>
            near.Where(point => has(contents[point])).Cast<StationPoint?>().FirstOrDefault();
        (StationPoint? wind, StationPoint? waves) = (Nearest(point => point.HasWind), Nearest(point => point.HasWaves));
        return wind is null || waves is null || StationAt(wind.Value).Contains(waves.Value)
            ? [At(wind ?? waves ?? near[0])]
            : [At(wind.Value) with { Options = whole.Options with { WaveColumn = WeatherOptions.NoColumn } },
                At(waves.Value) with { SkipsWind = true }];
    }

    private FileTable RowsAt(HashSet<StationPoint> kept)
    {
        FileTable table = whole.Table;
        bool IsKept(RowReader row) => kept.Contains(PointOf(row));
        return table with
        {
            Dialect = table.Dialect with { Open = () => new FilteredRows(table.Dialect.Open(), IsKept) },
            Sample = [.. table.Rows().Where(IsKept).Take(FileTable.SampleRows).Select(row => row.ToArray())],
        };
    }

    private StationPoint PointOf(RowReader row) => new(
        CellText.TryNumber(row[latitude.Index], out double north) && CellText.TryNumber(row[longitude.Index], out double east)
            ? new Position(north, east)
            : StationPoints.Unknown,
        station is null ? "" : row[station.Index].ToString());
}
