using OffshoreOM.Kernels.Logistics.Parameters;
using OffshoreOM.Models.Logistics.Sections;
using static OffshoreOM.Models.LinearForm;

namespace OffshoreOM.Models.Logistics;

/// <summary>Turns tallies into money. All amounts are of a whole life.</summary>
internal sealed class LogisticsCosts(LogisticsStudy study, IReadOnlyList<Work> work, IReadOnlyList<Vessel> vessels, Money money)
{
    private readonly LogisticsTally tallies = new(work.Count, vessels.Count);

    /// <summary>The shares of the cost that are not vessels.</summary>
    public static IReadOnlyList<string> OtherResources { get; } = ["technicians", "material", "fixed"];

    public LinearForm Material => Sum(work.Select(MaterialOf));

    public LinearForm Vessels => Sum(vessels.Select(CostOf));

    public LinearForm Total => Sum(ByResource.Select(share => share.Amount));

    public IEnumerable<Share> ByResource =>
    [
        .. vessels.Select(vessel => new Share(vessel.Name, CostOf(vessel))),
        .. OtherResources.Zip([Technicians, Material, Fixed], (name, amount) => new Share(name, amount)),
    ];

    public IEnumerable<Share> MaterialByTask =>
        work.GroupBy(item => item.Task.Name).Select(task => new Share(task.Key, Sum(task.Select(MaterialOf))));

    private LinearForm Technicians => Tally(LogisticsTally.StaffDays) * (study.TechnicianCostPerYear / Calendar.DaysPerYear);

    private LinearForm Fixed => Constant(study.FixedCostPerYear * study.Farm.LifeYears);

    /// <summary>Staff and fixed costs are the same in every year.</summary>
    public LinearForm InYear(int year) =>
        (Tally(tallies.CostInYear(year)) / money.UnitsPerCurrency) + ((Technicians + Fixed) / study.Farm.LifeYears);

    private LinearForm MaterialOf(Work item) => Tally(LogisticsTally.JobsDone(item.Index)) * money.Rounded(item.MaterialCost);

    private LinearForm CostOf(Vessel vessel) => Sum(
    [
        Tally(tallies.HiredDays(vessel.Index)) * money.Rounded(vessel.Section.DayRate),
        Tally(tallies.SailedDays(vessel.Index)) * money.Rounded(vessel.Section.FuelPerDay),
        Tally(tallies.Arrivals(vessel.Index)) * money.Rounded(vessel.Section.Mobilisation),
    ]);
}
