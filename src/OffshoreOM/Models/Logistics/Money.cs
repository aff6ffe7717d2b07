using OffshoreOM.Backends;
using OffshoreOM.Kernels.Launch;
using OffshoreOM.Kernels.Logistics.Parameters;
using OffshoreOM.Models.Logistics.Sections;

namespace OffshoreOM.Models.Logistics;

/// <summary>
/// The kernel sums each year's cost in whole units: the smallest power of ten in which the dearest possible year fits a
/// tally. For a real farm that is a hundredth of a cent or less.
/// </summary>
internal sealed class Money
{
    public Money(LogisticsStudy study, IReadOnlyList<Work> work)
    {
        // An asset gets one visit a day, but remote resets may follow one another.
        double dearestDay = work.Sum(item => item.MaterialCost * study.Farm.Turbines * (item.Task.IsRemote ? Calendar.MinutesPerDay : 1))
            + study.Vessels.Values.Sum(
                vessel => vessel.Mobilisation + (2.0 * LogisticsLimits.Vessels * (vessel.DayRate + vessel.FuelPerDay)));
        for (UnitsPerCurrency = 1e12; dearestDay * (Calendar.DaysPerYear + 1) * UnitsPerCurrency > KernelJob.TallyLimit;)
        {
            UnitsPerCurrency /= 10;
        }
    }

    public double UnitsPerCurrency { get; }

    public SplitInt64 Units(double amount) => new((long)Math.Round(amount * UnitsPerCurrency));

    /// <summary>As the kernel counts it, so that every way of splitting the cost has the same total.</summary>
    public double Rounded(double amount) => Units(amount).Value() / UnitsPerCurrency;
}
