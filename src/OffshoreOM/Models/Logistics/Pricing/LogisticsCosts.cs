using OffshoreOM.Binding;
using OffshoreOM.Kernels.Logistics.Parameters;
using OffshoreOM.Models.Logistics.Packing;
using OffshoreOM.Models.Logistics.Sections;

namespace OffshoreOM.Models.Logistics.Pricing;

internal enum CostKind
{
    Vessel,
    Technicians,
    Material,
    Fixed,
    Port,
    Stock,
    Extra,
}

/// <summary>One line of the price list: what a unit of one tally costs.</summary>
/// <param name="Subject">The vessel or task, or the technicians, as a warranty would name it.</param>
internal readonly record struct PricedTally(CostKind Kind, string Subject, LogisticsTally Tally, int Entry, double Price);

/// <summary>The one place where counts become costs, for the whole life and for each year.</summary>
internal sealed class LogisticsCosts
{
    private readonly LogisticsStudy study;
    private readonly TallyLayout tallies;
    private readonly List<PricedTally> prices = [];

    public LogisticsCosts(LogisticsStudy study, JobAccounts accounts, IReadOnlyList<Vessel> vessels, TallyLayout tallies)
    {
        (this.study, this.tallies) = (study, tallies);
        foreach ((int index, string name, VesselSection vessel, _, _) in vessels)
        {
            Price(CostKind.Vessel, name, LogisticsTally.HiredDays, index, vessel.DayRate);
            Price(CostKind.Vessel, name, LogisticsTally.SailedShifts, index, vessel.FuelPerDay);
            Price(CostKind.Vessel, name, LogisticsTally.TowingMinutes, index, vessel.FuelPerDay / Calendar.MinutesPerDay);
            Price(CostKind.Vessel, name, LogisticsTally.Arrivals, index, vessel.Mobilisation);
        }

        double byDay = study.TechnicianCostPerYear / Calendar.DaysPerYear, byNight = byDay * study.Shift.NightPay;
        Price(CostKind.Technicians, WarrantySection.Technicians, LogisticsTally.StaffDays, 0, byDay);
        Price(CostKind.Technicians, WarrantySection.Technicians, LogisticsTally.NightStaffDays, 0, byNight);
        Price(CostKind.Technicians, WarrantySection.Technicians, LogisticsTally.OffDutyDays, 0, byDay / StaffPlan.Millionths);
        Price(CostKind.Technicians, WarrantySection.Technicians, LogisticsTally.OffDutyDays, 1, byNight / StaffPlan.Millionths);
        foreach (JobAccount job in accounts.All)
        {
            Price(CostKind.Material, job.Task.Name, LogisticsTally.JobsDone, job.Index, job.MaterialCost);
            Price(CostKind.Port, job.Task.Name, LogisticsTally.JobsDone, job.Index, job.IsTowed ? job.Task.Tow!.Cost : 0);
        }

        foreach ((int index, _, TaskSection task, _) in accounts.Failures)
        {
            Price(CostKind.Port, task.Name, LogisticsTally.BerthDays, index, task.Tow is null ? 0 : study.Port.BerthPerDay);
            Price(CostKind.Stock, "", LogisticsTally.SparesBought, index, task.MaterialCost);
            Price(CostKind.Stock, "", LogisticsTally.ShelfMinutes, index,
                task.MaterialCost * study.HoldingCostShare / Calendar.MinutesPerYear);
        }

        Price(CostKind.Extra, "", LogisticsTally.ExtraCostWhole, 0, 1);
        Price(CostKind.Extra, "", LogisticsTally.ExtraCostBillionths, 0, 1.0 / ExtraCost.Billionths);
    }

    /// <summary>The names of all the shares of the cost that are not vessels.</summary>
    public static IReadOnlyList<string> ReservedNames { get; } = [.. Enum.GetValues<CostKind>().Skip(1).Select(NameOf)];

    private int Years => study.Farm.SimulatedYears;

    /// <summary>
    /// The shares of the cost that are not vessels. A study has those of towing, stocks and extra costs only if it uses them.
    /// </summary>
    public static IEnumerable<(string Name, CostKind Kind)> OtherResources(LogisticsStudy study) =>
        Enum.GetValues<CostKind>().Where(kind => kind switch
        {
            CostKind.Vessel => false,
            CostKind.Port => study.HasTows,
            CostKind.Stock => study.Policies.Any(policy => policy.Stock.Count > 0) || study.Searches("stock"),
            CostKind.Extra =>
                study.Policies.Any(policy => !ReferenceEquals(policy.ExtraCostPerYear, Schedule.Zero))
                || study.Searches("extra_cost_per_year"),
            _ => true,
        }).Select(kind => (NameOf(kind), kind));

    public LinearForm Total => OfLife(_ => true, withFixed: true);

    public LinearForm Of(CostKind kind) => OfLife(line => line.Kind == kind, withFixed: kind == CostKind.Fixed);

    public LinearForm MaterialOf(TaskSection task) =>
        OfLife(line => line.Kind == CostKind.Material && line.Subject == task.Name, withFixed: false);

    /// <param name="year">A simulated year, from 0, or null for the whole life.</param>
    public IEnumerable<Share> ByResource(int? year = null)
    {
        LinearForm Amount(Func<PricedTally, bool> counts, bool withFixed) =>
            year is { } only ? OverYears(each => each == only ? 1 : 0, counts, withFixed, only, only + 1) : OfLife(counts, withFixed);

        // What has no share of its own, such as a stock that only one draw of the inputs keeps, still counts among the fixed costs.
        (string Name, CostKind Kind)[] others = [.. OtherResources(study)];
        CostKind ShownAs(CostKind kind) => kind == CostKind.Vessel || others.Any(other => other.Kind == kind) ? kind : CostKind.Fixed;
        return
        [
            .. study.Vessels.Keys.Select(
                name => new Share(name, Amount(line => line.Kind == CostKind.Vessel && line.Subject == name, false))),
            .. others.Select(
                other => new Share(other.Name, Amount(line => ShownAs(line.Kind) == other.Kind, other.Kind == CostKind.Fixed))),
        ];
    }

    /// <summary>The sum of the costs of a span of simulated years, each times its weight.</summary>
    public LinearForm OverYears(Func<int, double> weightOf, int first, int end) =>
        OverYears(weightOf, _ => true, withFixed: true, first, end);

    /// <summary>The same for what the warranty covers, whether or not it holds in those years.</summary>
    public LinearForm CoveredOverYears(Func<int, double> weightOf, int first, int end) =>
        OverYears(weightOf, line => study.Warranty!.Covers.Contains(line.Subject), withFixed: false, first, end);

    private static string NameOf(CostKind kind) => SectionType.SnakeCase(kind.ToString());

    private void Price(CostKind kind, string subject, LogisticsTally tally, int entry, double price)
    {
        if (price != 0 && tallies.Keeps(tally))
        {
            prices.Add(new PricedTally(kind, subject, tally, entry, price));
        }
    }

    private LinearForm OfLife(Func<PricedTally, bool> counts, bool withFixed)
    {
        double[] weights = new double[tallies.OfWholeLife];
        foreach (PricedTally line in prices.Where(counts))
        {
            weights[tallies.IndexOf(line.Tally, line.Entry)] += line.Price;
        }

        return LinearForm.Dense(0, weights, withFixed ? study.Farm.Years.Sum(study.FixedCostPerYear.In) : 0);
    }

    /// <summary>Stocks are bought in the first year. The other tallies that are not kept by year are the same in every year.</summary>
    private LinearForm OverYears(Func<int, double> weightOf, Func<PricedTally, bool> counts, bool withFixed, int first, int end)
    {
        int firstRow = tallies.OfWholeLife + (first * tallies.PerYear);
        (double[] ofLife, double[] ofRows) = (new double[tallies.OfWholeLife], new double[(end - first) * tallies.PerYear]);
        PricedTally[] lines = [.. prices.Where(counts)];
        double fixedCost = 0;
        for (int year = first; year < end; year++)
        {
            double weight = weightOf(year);
            fixedCost += withFixed ? weight * study.FixedCostPerYear.In(study.Farm.StartYear + year) : 0;
            foreach (PricedTally line in lines)
            {
                if (tallies.KeepsByYear(line.Tally))
                {
                    ofRows[tallies.IndexInYear(line.Tally, year, line.Entry) - firstRow] += weight * line.Price;
                }
                else
                {
                    double share = line.Tally != LogisticsTally.SparesBought ? 1.0 / Years : year == 0 ? 1 : 0;
                    ofLife[tallies.IndexOf(line.Tally, line.Entry)] += weight * share * line.Price;
                }
            }
        }

        return LinearForm.Joined(LinearForm.Dense(0, ofLife, fixedCost), LinearForm.Dense(firstRow, ofRows));
    }
}
