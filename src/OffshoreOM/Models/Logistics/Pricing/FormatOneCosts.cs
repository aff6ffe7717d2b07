using OffshoreOM.Backends;
using OffshoreOM.Kernels.Logistics.Parameters;
using OffshoreOM.Models.Logistics.Sections;

namespace OffshoreOM.Models.Logistics.Pricing;

/// <summary>Reads <see cref="LogisticsTally.FormatOneCost"/>, so that a run which version 1.0 began keeps its cost by year.</summary>
internal static class FormatOneCosts
{
    /// <summary>That version counted in the smallest power of ten in which the dearest possible year fitted a tally.</summary>
    public static double UnitsPerCurrency(LogisticsStudy study, JobAccounts accounts)
    {
        double dearestDay =
            accounts.All.Sum(job => job.MaterialCost * study.Farm.Turbines * (job.Task.IsRemote ? Calendar.MinutesPerDay : 1))
            + study.Vessels.Values.Sum(
                vessel => vessel.Mobilisation + (2.0 * LogisticsLimits.Vessels * (vessel.DayRate + vessel.FuelPerDay)));
        double units = 1e12;
        while (dearestDay * (Calendar.DaysPerYear + 1) * units > KernelJob.TallyLimit)
        {
            units /= 10;
        }

        return units;
    }
}
