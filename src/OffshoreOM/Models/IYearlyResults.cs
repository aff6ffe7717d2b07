using OffshoreOM.Backends;
using OffshoreOM.Results;

namespace OffshoreOM.Models;

/// <summary>
/// A scenario that can tell its years apart. The jobs that it packs count all that <see cref="Years"/> needs, unless they have been
/// <see cref="Trimmed"/>.
/// </summary>
internal interface IYearlyResults
{
    /// <summary>The study's key for <see cref="Inflation"/>. Where it is drawn, nominal money is no fixed multiple of real money.</summary>
    const string InflationKey = "inflation";

    /// <summary>The simulated years in order, all with the same metrics and resources. Build them only when they are asked for.</summary>
    IReadOnlyList<YearForms> Years { get; }

    /// <summary>The share by which nominal money grows in a year, from the second simulated year on.</summary>
    double Inflation { get; }

    /// <summary>The years after which something changes, such as the last of a warranty.</summary>
    IReadOnlyList<MarkedYear> MarkedYears { get; }

    /// <summary>The length of the weather record that all lifetimes share; null where the weather is generated.</summary>
    int? WeatherRecordYears { get; }

    /// <summary>The same job without the tallies that these metrics do not need. Those that remain keep their places.</summary>
    KernelJob Trimmed(KernelJob job, IReadOnlyCollection<string> metrics);
}

/// <summary>How a lifetime's tallies become the figures of one year, in real money.</summary>
/// <param name="Year">The year of operation, from 1 at commissioning.</param>
/// <param name="Metrics">Described by <see cref="YearlyMetrics"/>. One that the study cannot give, such as revenue, is left out.</param>
/// <param name="CostByResource">They are linear in the tallies, and sum to the year's cost.</param>
internal sealed record YearForms(int Year, IReadOnlyList<Metric> Metrics, IReadOnlyList<Share> CostByResource);

/// <summary>The figures of a single year, which mean the same in every model.</summary>
internal static class YearlyMetrics
{
    public const string OwnerCostName = "owner_cost", RevenueName = "revenue";

    private static readonly string[] MoneyNames = [.. All("money").Where(info => info.Unit == "money").Select(info => info.Name)];

    public static MetricInfo Availability => new("availability", "Availability", "") { HigherIsBetter = true };

    /// <summary>A ratio: the year's net energy per its potential energy.</summary>
    public static MetricInfo EnergyAvailability => new("energy_availability", "Energy availability", "") { HigherIsBetter = true };

    public static MetricInfo NetEnergy => new("net_mwh", "Net energy", "MWh") { HigherIsBetter = true };

    public static MetricInfo Cost(string currency) => new("cost", "Cost", currency);

    public static MetricInfo OwnerCost(string currency) => new(OwnerCostName, "Owner's cost", currency);

    public static MetricInfo Revenue(string currency) => new(RevenueName, "Revenue", currency) { HigherIsBetter = true };

    /// <summary>Revenue less the owner's cost. A model does not give it; the run adds it wherever a year has those two.</summary>
    public static MetricInfo CashFlow(string currency) => new("cash_flow", "Cash flow", currency) { HigherIsBetter = true };

    public static IReadOnlyList<MetricInfo> All(string currency) =>
        [Cost(currency), OwnerCost(currency), Availability, EnergyAvailability, NetEnergy, Revenue(currency), CashFlow(currency)];

    public static bool IsMoney(string name) => MoneyNames.Contains(name);
}
