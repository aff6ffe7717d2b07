using OffshoreOM.Studies;
using static System.FormattableString;

namespace OffshoreOM.Tests.Logistics;

/// <summary>
/// Two turbines at a steady 5 MW, with no chance in it. A service of 876 hours, done round the clock, stops each for a tenth of
/// every year. So a year has 87,600 MWh of potential energy and 78,840 of net energy.
/// </summary>
public class MoneyByHandTests(GeneratedFarms farms) : IClassFixture<GeneratedFarms>
{
    private const double PotentialMwh = 87_600, NetMwh = 78_840;

    /// <summary>The boat 365,000; two technicians 146,000; material 20,000; fixed 100,000.</summary>
    private const double Cost = 631_000;

    private Study Steady => farms.Basis.With(
        $"weather.file='{farms.Write("steady.csv", Hourly("time,wind speed (m/s)", _ => 15))}'",
        "farm={turbines: 2, life_years: 3}",
        "shift={start_hour: 0}",
        "vessels={boat: {seats: 4, shift_hours: 24, day_rate: 1000}}",
        "tasks=[{name: service, every_months: 12, hours: 876, vessel: boat, technicians: 1, material_cost: 10000}]",
        "policies.p={technicians: 2, fleet: {boat: {count: 1}}}",
        "fixed_cost_per_year=100000",
        "electricity_price_per_mwh={1-2: 100, 3: 40}",
        "discount_rate=0.1",
        "capital_cost=5e6");

    [Theory]
    [InlineData("guarantee: 0.96", 0.06 * PotentialMwh * 100)]
    [InlineData("guarantee: 0.96, damages_cap_per_year: 123456", 123_456)]
    [InlineData("guarantee: 0.96, excludes: [weather]", 0.06 * PotentialMwh * 100)]
    [InlineData("guarantee: 0.96, excludes: [planned]", 0)]
    [InlineData("guarantee: 0.85", 0)]
    public void Damages_present_value_and_lcoe_are_those_worked_by_hand(string terms, double damages)
    {
        var life = new LoggedLife(Steady.With($"warranty={{years: 2, fee_per_year: 500000, covers: [boat, service], {terms}}}"));
        double warranted = Cost - 385_000 + 500_000 - damages;
        double Present(params double[] byYear) => byYear.Select((amount, year) => amount / Math.Pow(1.1, year + 0.5)).Sum();
        double presentCost = 5e6 + Present(warranted, warranted, Cost);

        Assert.Equal(Cost, life.Metric("cost_per_year"), 1e-6);
        Assert.Equal(0.9, life.Metric("worst_year_availability"), 1e-12);
        Assert.Equal(2 * damages / 3, life.Metric("damages_per_year"), 0.05);
        Assert.Equal(((2 * warranted) + Cost) / 3, life.Metric("owner_cost_per_year"), 0.05);
        Assert.Equal(NetMwh * 80, life.Metric("revenue_per_year"), 1e-6);
        Assert.Equal(Cost + ((PotentialMwh - NetMwh) * 80), life.Metric("profit_loss_per_year"), 1e-6);
        Assert.Equal(Present(NetMwh * 100, NetMwh * 100, NetMwh * 40) - presentCost, life.Metric("net_present_value"), 0.1);
        Assert.Equal(presentCost / Present(NetMwh, NetMwh, NetMwh), life.Metric("lcoe_per_mwh"), 1e-6);
    }

    [Fact]
    public void The_market_adds_its_share_of_each_hour_s_price_and_a_negative_price_earns_nothing()
    {
        // The services lose the first 876 hours. Every second hour of those has a price of 300, and of the rest one of 50.
        string prices =
            farms.Write("alternating.csv", Hourly("time (UTC),price (EUR/MWh)", hour => hour % 2 == 0 ? -20 : hour < 876 ? 300 : 50));
        var life = new LoggedLife(Steady.With($"market={{file: '{prices}', share: {{1: 0, 2: 0.5, 3: 1}}}}"));
        const double OnMarket = NetMwh / 2 * 50;

        Assert.Equal(NetMwh * 100, life.InYear(0, "revenue"), 1e-6);
        Assert.Equal((NetMwh * 100) + (OnMarket / 2), life.InYear(1, "revenue"), 1.0);
        Assert.Equal((NetMwh * 40) + OnMarket, life.InYear(2, "revenue"), 1.0);
        Assert.Equal(Cost + ((PotentialMwh - NetMwh) * (80 + (0.5 * 150))), life.Metric("profit_loss_per_year"), 1.0);
    }

    [Fact]
    public void A_farm_in_mid_life_is_discounted_to_its_start_and_keeps_the_years_of_operation()
    {
        var life = new LoggedLife(Steady.With("farm.start_year=3", "warranty={years: 2, fee_per_year: 500000}", "capital_cost=0"));

        Assert.Equal([3], life.Scenario.Years.Select(year => year.Year));
        Assert.Equal(((NetMwh * 40) - Cost) / Math.Sqrt(1.1), life.Metric("net_present_value"), 1e-6);
    }

    [Fact]
    public void The_ends_of_the_warranty_and_of_the_fixed_price_are_marked() => Assert.Equal(
        [(1, "warranty ends"), (2, "fixed price ends")],
        new LoggedLife(Steady.With("warranty.years=1")).Scenario.MarkedYears.Select(mark => (mark.Year, mark.Label)));

    private static IEnumerable<string> Hourly(string header, Func<int, double> valueOf) =>
        Enumerable.Range(0, 8760).Select(hour => Invariant($"{new DateTime(2001, 1, 1).AddHours(hour):s},{valueOf(hour)}")).Prepend(header);
}
