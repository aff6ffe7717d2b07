using OffshoreOM.Models.Logistics.Sections;

namespace OffshoreOM.Reference.Logistics;

/// <summary>Sums by name, for the whole life and for each simulated year. Times are in minutes.</summary>
internal sealed class PlainBooks(LogisticsStudy study)
{
    private readonly Dictionary<(string, int), double> sums = [];

    /// <summary>The simulated year, from 0.</summary>
    public int Year { get; set; }

    public double this[string name] => Enumerable.Range(0, study.Farm.SimulatedYears).Sum(year => this[name, year]);

    public double this[string name, int year] => sums.GetValueOrDefault((name, year));

    public void Add(string name, double amount, int? year = null) => sums[(name, year ?? Year)] = this[name, year ?? Year] + amount;

    /// <param name="subject">The name by which a warranty would cover it.</param>
    public void Pay(string resource, double amount, string subject = "", int? year = null)
    {
        Add($"cost {resource}", amount, year);
        Add("cost", amount, year);
        Add("covered", study.Warranty?.Covers.Contains(subject) == true ? amount : 0, year);
    }

    public double AvailabilityIn(int year) => 1 - (this["down", year] / (525_600.0 * study.Farm.Turbines));

    public double DamagesIn(int year)
    {
        if (study.Warranty is not { } warranty || study.Farm.StartYear + year > warranty.Years)
        {
            return 0;
        }

        double excluded =
            warranty.Excludes.Distinct().Sum(reason => this[$"reason {Binding.SectionType.SnakeCase(reason.ToString())}", year]);
        double shortfall = warranty.Guarantee - AvailabilityIn(year) - (excluded / (525_600.0 * study.Farm.Turbines));
        return Math.Min(Math.Max(0, shortfall) * this["potential revenue", year], warranty.DamagesCapPerYear ?? double.MaxValue);
    }

    public double OwnerCostIn(int year) => this["cost", year]
        + (study.Farm.StartYear + year <= study.Warranty?.Years ? study.Warranty.FeePerYear - this["covered", year] - DamagesIn(year) : 0);
}
