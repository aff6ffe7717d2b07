using OffshoreOM.Tables;

namespace OffshoreOM.Site.Columns;

/// <summary>
/// Providers whose files give the wind in another unit than m/s without saying so. They are known by their columns' names.
/// </summary>
internal static class ProviderUnits
{
    /// <summary>The names of the wind, the names of which one must stand beside it, its unit, and who writes it so.</summary>
    private static readonly (string[] Winds, string[] Beside, string Unit, string Provider)[] Known =
    [
        (["wdsp"], [], "knots", "Met Éireann's and NOAA's daily summaries"),
        (["sped"], [], "mph", "the Iowa Environmental Mesonet's files"),
        (["wspd"], ["wpgt"], "km/h", "Meteostat's files"),
        (["wind_speed", "mean_wind_speed"], ["met_domain_name", "ob_end_time"], "knots", "the Met Office's MIDAS files"),
    ];

    /// <summary>Null if the table is none of these providers'.</summary>
    public static (Unit Unit, string Provider)? OfWind(FileTable table, TableColumn wind)
    {
        static bool IsAmong(TableColumn column, string[] names) => names.Contains(column.Name, StringComparer.OrdinalIgnoreCase);
        bool HasAny(string[] names) => names.Length == 0 || table.Columns.Any(column => IsAmong(column, names));
        return Array.Find(Known, known => IsAmong(wind, known.Winds) && HasAny(known.Beside)) is (not null, _, var unit, var provider)
            ? (Units.Speed.Named(unit)!, provider)
            : null;
    }
}
