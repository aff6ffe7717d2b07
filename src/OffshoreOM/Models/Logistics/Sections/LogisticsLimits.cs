using OffshoreOM.Basics;
using OffshoreOM.Kernels.Logistics.Parameters;
using OffshoreOM.Kernels.Logistics.State;

namespace OffshoreOM.Models.Logistics.Sections;

internal static class LogisticsLimits
{
    /// <summary>Random counters have 11 bits for the asset, and a month's lost energy just fits 63.</summary>
    public const int Turbines = 2000;

    public const int Tasks = DueKey.MostTypes;
    public const int VesselTypes = VesselType.Most;

    /// <summary>A part's age, in minutes, has 25 bits.</summary>
    public const int Years = 60;

    /// <summary>Of each generated series.</summary>
    public const int WeatherYears = 100;

    /// <summary>Random counters have 19 bits for a part's lives.</summary>
    public const double ShortestMeanLifeDays = StudyLimits.ShortestMeanLifeDays;

    public const int Vessels = 1000;
    public const int Technicians = 10_000;
    public const int Days = 3650;
    public const double Hours = 24.0 * Days;
    public const int Stock = 10_000;
    public const int KnownAges = 100_000;

    /// <summary>The days off duty of the largest staff over the longest life, in millionths, just fit a tally.</summary>
    public const double PeoplePerPosition = 5;

    /// <summary>The extra costs of the longest life fit a tally.</summary>
    public const double ExtraCostPerYear = 1e13;

    /// <summary>A night shift is as long as the day's, and ends by the next morning.</summary>
    public const int LongestShiftWithNights = 12;

    /// <summary>It rounds to a minute.</summary>
    public const double ShortestHours = 0.01;
}
