using OffshoreOM.Site.Columns;
using OffshoreOM.Site.Dates;
using OffshoreOM.Tables;

namespace OffshoreOM.Site.Weather.Layouts;

/// <summary>A grid that was exported as a table has a row for each time and point. This keeps the rows of the site's point.</summary>
internal static class GridRows
{
    private const int MostPoints = 1_000_000;

    /// <summary>The table itself if no site is given, or it has no positions.</summary>
    public static IEnumerable<WeatherFileTable> AtSite(WeatherFileTable whole)
    {
        FileTable table = whole.Table;
        TableColumn? Find(Func<string, bool> isNamed) => table.Columns.FirstOrDefault(column => isNamed(column.Name));
        if (whole.Options.Site is not { } site || Find(ColumnNames.IsLatitude) is not { } latitude
            || Find(ColumnNames.IsLongitude) is not { } longitude)
        {
            return [whole];
        }

        (List<GridRowPoint> points, bool isGrid) = Points(whole, latitude, longitude);
        if (points.Count == 0)
        {
            return [whole];
        }

        points = [.. points.OrderBy(point => site.DistanceKm(point.Position))];
        string extent = GridCell.Extent(points.Select(point => point.Position.Latitude), points.Select(point => point.Position.Longitude));
        double cellKm = points.Count > 1 ? points[0].Position.DistanceKm(points[1].Position) : 0;
        if (GridCell.Objection(site, points[0].Position, cellKm, extent) is { } objection)
        {
            throw table.Fault(objection);
        }

        // A buoy that swings on its mooring has many positions too, but only one at a time.
        WeatherFileTable At(GridRowPoint point)
        {
            FileTable rows = isGrid
                ? table.Where((latitude, CellText.Of(point.Position.Latitude)), (longitude, CellText.Of(point.Position.Longitude)))
                : table;
            var cell = new GridCell(point.Position, site.DistanceKm(point.Position), IsNearest: point == points[0]);
            return whole with { Table = rows with { Columns = [.. table.Columns.Select(column => column with { Cell = cell })] } };
        }

        (GridRowPoint? wind, GridRowPoint? waves) =
            isGrid ? (points.Find(point => point.HasWind), points.Find(point => point.HasWaves)) : (null, null);
        return wind is null || waves is null || wind == waves
            ? [At(wind ?? waves ?? points[0])]
            : [At(wind) with { Options = whole.Options with { WaveColumn = WeatherOptions.NoColumn } },
                At(waves) with { SkipsWind = true }];
    }

    private static (List<GridRowPoint> Points, bool IsGrid) Points(WeatherFileTable whole, TableColumn latitude, TableColumn longitude)
    {
        FileTable table = whole.Table;
        TimeColumns time = TimeColumns.Find(table, whole.Options.TimeColumn)!;
        (int wind, int wave) = (whole.Wind(hubHeightM: null)?.First.Index ?? -1, whole.Wave()?.Index ?? -1);
        OrderedDictionary<Position, GridRowPoint> points = [];
        Dictionary<string, int> pointsByFirstTime = [];
        foreach (RowReader row in table.Rows())
        {
            if (!CellText.TryNumber(row[latitude.Index], out double north) || !CellText.TryNumber(row[longitude.Index], out double east)
                || new Position(north, east) is not { IsValid: true } position)
            {
                continue;
            }

            if (!points.TryGetValue(position, out GridRowPoint? point))
            {
                point = points[position] = points.Count < MostPoints ? new GridRowPoint(position)
                    : throw table.Fault($"The table has over {MostPoints:N0} positions.");
                pointsByFirstTime[time.Text(row)] = pointsByFirstTime.GetValueOrDefault(time.Text(row)) + 1;
            }

            point.HasWind = point.HasWind || ColumnContent.IsValue(row[wind]);
            point.HasWaves = point.HasWaves || ColumnContent.IsValue(row[wave]);
        }

        return ([.. points.Values], pointsByFirstTime.Values.Any(count => count > 1));
    }

    private sealed class GridRowPoint(Position position)
    {
        public Position Position => position;

        public bool HasWind { get; set; }

        public bool HasWaves { get; set; }
    }
}
