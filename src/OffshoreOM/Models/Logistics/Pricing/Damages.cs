using OffshoreOM.Backends;
using OffshoreOM.Kernels.Launch;
using OffshoreOM.Kernels.Logistics.Parameters;
using OffshoreOM.Models.Logistics.Packing;
using OffshoreOM.Models.Logistics.Sections;

namespace OffshoreOM.Models.Logistics.Pricing;

/// <summary>
/// The damages of a warranty. It chooses the units in which the kernel holds each year against the guarantee, and prices what
/// the kernel finds to be compensated. The units hold the result to about nine digits of a year's revenue.
/// </summary>
internal sealed class Damages
{
    private readonly LogisticsStudy study;
    private readonly TallyLayout tallies;
    private readonly EnergyValue value;
    private readonly DowntimeReasons reasons;
    private readonly long farmMinutes;
    private readonly int minuteBits;

    /// <summary>What one step of an <see cref="OutputWeights"/> is worth, for one turbine.</summary>
    private readonly double weightPrice;

    public Damages(LogisticsStudy study, TallyLayout tallies, EnergyValue value, DowntimeReasons reasons)
    {
        (this.study, this.tallies, this.value, this.reasons) = (study, tallies, value, reasons);
        WarrantedYears = Math.Clamp((study.Warranty?.Years ?? 0) - study.Farm.StartYear + 1, 0, study.Farm.SimulatedYears);
        farmMinutes = (long)study.Farm.Turbines * Calendar.MinutesPerYear;
        minuteBits = 30 - (int)long.Log2(farmMinutes);
        double dearest = Enumerable.Range(0, WarrantedYears).Select(year => Math.Max(value.PerEnergyUnit(year), value.PerValueUnit(year)))
            .DefaultIfEmpty().Max();
        weightPrice = Math.ScaleB(dearest, -WarrantyTerms.WeightBits);
    }

    /// <summary>The simulated years in which the warranty holds, from the first.</summary>
    public int WarrantedYears { get; }

    public LinearForm Total => tallies.Of(LogisticsTally.CompensatedOutput) * UnitPrice;

    private double UnitPrice =>
        Math.ScaleB(weightPrice * study.Farm.Turbines / farmMinutes, WarrantyTerms.OutputShift + WarrantyTerms.DamagesShift - minuteBits);

    /// <param name="year">A simulated year, from 0.</param>
    public LinearForm In(int year) => tallies.InYear(LogisticsTally.CompensatedOutput, year) * UnitPrice;

    public WarrantyTerms Pack(ParameterWriter writer)
    {
        if (study.Warranty is not { Guarantee: > 0 } warranty || weightPrice == 0)
        {
            return default;
        }

        int Weight(double price) => (int)Math.Round(price / weightPrice);
        OutputWeights WeightsOf(int year) =>
            new() { Energy = Weight(value.PerEnergyUnit(year)), MarketValue = Weight(value.PerValueUnit(year)) };
        SignedTally Signed(DowntimeTerm term) => new() { Index = tallies.IndexInYear(term.Tally, 0, term.Entry), Sign = term.Sign };
        return new WarrantyTerms
        {
            Weights = writer.AppendList<OutputWeights>([.. Enumerable.Range(0, WarrantedYears).Select(WeightsOf)]),
            MinuteBits = minuteBits,
            AllowedDowntime = (int)Math.Round((1 - warranty.Guarantee) * (farmMinutes << minuteBits)),
            Exclusions = writer.AppendList<SignedTally>([.. warranty.Excludes.Distinct().SelectMany(reasons.TermsOf).Select(Signed)]),
            Cap = new SplitInt64(
                (long)Math.Round(Math.Min(warranty.DamagesCapPerYear / UnitPrice ?? KernelJob.TallyLimit, KernelJob.TallyLimit))),
        };
    }
}
