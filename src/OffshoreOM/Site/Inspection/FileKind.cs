using OffshoreOM.Site.Columns;
using OffshoreOM.Site.Dates;
using OffshoreOM.Site.Power;
using OffshoreOM.Site.Tables;
using OffshoreOM.Site.Weather;

namespace OffshoreOM.Site.Inspection;

/// <summary>Tells a power curve from a weather record where no study says which a file is.</summary>
internal static class FileKind
{
    public static bool IsPowerCurve(string path, WeatherOptions weather, CurveOptions curve)
    {
        if (DataFile.IsXml(path) || curve.PowerColumn is not null || curve.PowerUnit is not null)
        {
            return true;
        }

        if (weather.TimeColumn is not null)
        {
            return false;
        }

        Func<string[], int> countKnown =
            ColumnChoice.Counter([.. WeatherColumns.Kinds, name => ColumnNames.Power(name) > NameMatch.None], weather.WindColumn);
        Table table = TableFinder.Find(path, countKnown, weather.Sheet, FileSetting.WeatherSheet);
        if (TimeColumns.Find(table, null) is not null
            || table.Columns.Any(column => ColumnNames.IsDate(column.Name) && column.Name.Length > 1))
        {
            return false;
        }

        return table.Columns.Any(column => ColumnNames.Power(column.Label) > NameMatch.None)
            || (table.Columns.Count == 2 && !table.HasHeader);
    }
}
