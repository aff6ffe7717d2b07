using OffshoreOM.Kernels.Logistics.Parameters;
using OffshoreOM.Models.Logistics.Packing;
using OffshoreOM.Models.Logistics.Sections;
using OffshoreOM.Models.Logistics.Weather;
using OffshoreOM.Site;

namespace OffshoreOM.Models.Logistics.Pricing;

/// <summary>Turns the tallies of output into energy, and into what it is worth. Years are simulated years, from 0.</summary>
internal sealed class EnergyValue(LogisticsStudy study, TallyLayout tallies, PowerCurve curve, ScaledPrices? market)
{
    /// <summary>The energy of one unit of the tallies, after wakes and wires.</summary>
    public double MwhPerUnit { get; } =
        curve.MaxPowerMw * (1 - study.Farm.EnergyLoss) / Calendar.MinutesPerHour / (1 << WeatherLayout.PowerBits);

    public bool HasPrice => study.ElectricityPricePerMwh is not null || market is not null;

    public LinearForm PotentialMwh => tallies.Of(LogisticsTally.PotentialEnergy) * (MwhPerUnit * study.Farm.Turbines);

    public LinearForm LostMwh => LinearForm.Sum(Enumerable.Range(0, Calendar.MonthsPerYear).Select(LostMwhInMonth));

    /// <summary>With one price for all years, the sums of the whole life serve.</summary>
    public LinearForm LostRevenue => OnePrice is { } price ? LostMwh * price : LinearForm.Sum(Years.Select(LostRevenueIn));

    public LinearForm Revenue => OnePrice is { } price ? (PotentialMwh - LostMwh) * price : LinearForm.Sum(Years.Select(RevenueIn));

    private double? OnePrice => market is null && study.ElectricityPricePerMwh is { IsConstant: true } price ? price.Most : null;

    private IEnumerable<int> Years => Enumerable.Range(0, study.Farm.SimulatedYears);

    public LinearForm LostMwhInMonth(int month) => tallies.Of(LogisticsTally.LostInMonth, month) * MwhPerUnit;

    public LinearForm PotentialMwhIn(int year) => tallies.InYear(LogisticsTally.PotentialEnergy, year) * (MwhPerUnit * study.Farm.Turbines);

    public LinearForm NetMwhIn(int year) =>
        LinearForm.Joined(tallies.Of(LogisticsTally.LostInYear, year) * -MwhPerUnit, PotentialMwhIn(year));

    public LinearForm LostRevenueIn(int year) => LinearForm.Joined(
        tallies.Of(LogisticsTally.LostInYear, year) * PerEnergyUnit(year),
        tallies.InYear(LogisticsTally.LostValue, year) * PerValueUnit(year));

    public LinearForm RevenueIn(int year) => LinearForm.Joined(
        tallies.Of(LogisticsTally.LostInYear, year) * -PerEnergyUnit(year),
        tallies.InYear(LogisticsTally.PotentialEnergy, year) * (PerEnergyUnit(year) * study.Farm.Turbines),
        tallies.InYear(LogisticsTally.PotentialValue, year) * (PerValueUnit(year) * study.Farm.Turbines),
        tallies.InYear(LogisticsTally.LostValue, year) * -PerValueUnit(year));

    /// <summary>What a unit of energy earns at the fixed price.</summary>
    public double PerEnergyUnit(int year) => MwhPerUnit * (study.ElectricityPricePerMwh?.In(study.Farm.StartYear + year) ?? 0);

    /// <summary>What a unit of market value earns, at the share that is sold on the market.</summary>
    public double PerValueUnit(int year) =>
        market is null ? 0 : MwhPerUnit * market.UnitPricePerMwh * (study.Market!.Share?.In(study.Farm.StartYear + year) ?? 1);
}
