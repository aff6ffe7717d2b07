namespace OffshoreOM.Models;

/// <summary>
/// A <see cref="Scenario"/> whose replications may all draw on one generated series, whose own chance no standard error then shows.
/// Its study has the key <c>weather.years</c>.
/// </summary>
internal interface ISharedWeather
{
    /// <summary>The years of that series that the lifetimes see. Null if the weather is not generated.</summary>
    double? SharedWeatherYears { get; }
}
