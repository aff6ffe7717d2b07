using OffshoreOM.Tables;

namespace OffshoreOM.Site;

/// <summary>
/// When the sun is up at a site. Its place in the sky follows the Astronomical Almanac's short formulas, which are good to about 0.01° in
/// this century, and so give sunrise to within a minute outside the polar regions.
/// </summary>
internal static class Daylight
{
    /// <summary>At sunrise the sun's centre is this far below the horizon, because of its radius and of refraction.</summary>
    private const double SunriseElevationDegrees = -0.833;

    private static readonly DateTime Epoch = new(2000, 1, 1, 12, 0, 0);

    /// <summary>Whether the whole of the hour that starts at this moment lies between sunrise and sunset.</summary>
    public static bool FillsHour(Position site, DateTime utc) =>
        IsSunUp(site, utc) && IsSunUp(site, utc.AddMinutes(30)) && IsSunUp(site, utc.AddHours(1));

    public static bool IsSunUp(Position site, DateTime utc)
    {
        static double Sin(double degrees) => double.SinPi(degrees / 180);
        static double Cos(double degrees) => double.CosPi(degrees / 180);

        double days = (utc - Epoch).TotalDays;
        double meanAnomaly = 357.528 + (0.9856003 * days);
        double eclipticLongitude = 280.460 + (0.9856474 * days) + (1.915 * Sin(meanAnomaly)) + (0.020 * Sin(2 * meanAnomaly));
        double obliquity = 23.439 - (4e-7 * days);
        double siderealTime = 280.46061837 + (360.98564736629 * days) + site.Longitude;

        // The sine of the elevation is the dot product of the directions to the sun and to the zenith, in equatorial coordinates.
        double towardsMeridian =
            (Cos(siderealTime) * Cos(eclipticLongitude)) + (Sin(siderealTime) * Cos(obliquity) * Sin(eclipticLongitude));
        double sinElevation = (Sin(site.Latitude) * Sin(obliquity) * Sin(eclipticLongitude)) + (Cos(site.Latitude) * towardsMeridian);
        return sinElevation > Sin(SunriseElevationDegrees);
    }
}
