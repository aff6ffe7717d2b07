using System.Globalization;
using System.Text.RegularExpressions;

namespace OffshoreOM.Fitting.Records;

/// <summary>The part of one component that is in place on a turbine when the log ends.</summary>
/// <param name="AgeDays">Null if it has failed, and has not been replaced yet.</param>
internal sealed record InstalledPart(string Component, ObservedTurbine Turbine, double? AgeDays);

/// <summary>The state of a farm when its log ends, from which a simulation can go on.</summary>
internal sealed partial record FleetAges(TurbinePopulation Fleet, IReadOnlyList<InstalledPart> Parts)
{
    private const double MinutesPerYear = 365.25 * LogDates.MinutesPerDay;

    /// <summary>The last day of the log, in minutes since the year 1.</summary>
    public int Until => Fleet.Turbines.Max(turbine => turbine.Window.Until);

    /// <summary>The year of operation that begins nearest to the log's end, counted from the mean date of commissioning.</summary>
    public int StartYear => 1 + (int)Math.Round(
        Fleet.Turbines.Sum(turbine => (double)turbine.Count * (Until - turbine.Window.Commissioned)) / Fleet.Count / MinutesPerYear);

    /// <summary>Whether each name ends in its own number from 1 to the size of the fleet, as T07 does.</summary>
    public bool KeepsNumbers => Named.Select(turbine => NumberIn(turbine.Name!)).Where(number => number >= 1 && number <= Fleet.Count)
        .Distinct().Count() == Named.Count();

    private IEnumerable<ObservedTurbine> Named => Fleet.Turbines.Where(turbine => turbine.Name is not null);

    /// <summary>
    /// The numbers that a study knows each turbine by: those in the names, or else the order of the names. Turbines that the log
    /// never names take the numbers that are left.
    /// </summary>
    public Dictionary<ObservedTurbine, int[]> TurbineNumbers()
    {
        bool keepsNumbers = KeepsNumbers;
        Dictionary<ObservedTurbine, int[]> numbers = Named
            .OrderBy(turbine => Digits().Replace(turbine.Name!, digits => digits.Value.PadLeft(20, '0')), StringComparer.OrdinalIgnoreCase)
            .Select((turbine, index) => (turbine, new[] { keepsNumbers ? NumberIn(turbine.Name!) : index + 1 })).ToDictionary();
        foreach (ObservedTurbine others in Fleet.Turbines.Where(turbine => turbine.Name is null))
        {
            numbers[others] = [.. Enumerable.Range(1, Fleet.Count).Except(numbers.Values.Select(own => own[0]))];
        }

        return numbers;
    }

    private static int NumberIn(string name) =>
        int.TryParse(Digits().Matches(name).LastOrDefault()?.Value, CultureInfo.InvariantCulture, out int number) ? number : 0;

    [GeneratedRegex("[0-9]+")]
    private static partial Regex Digits();
}
