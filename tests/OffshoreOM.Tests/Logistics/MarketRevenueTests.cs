using OffshoreOM.Backends;
using OffshoreOM.Results;
using OffshoreOM.Running;
using OffshoreOM.Studies;
using OffshoreOM.Tests.Site;

namespace OffshoreOM.Tests.Logistics;

/// <summary>
/// The wind blows only from 06:00 to 07:00 UTC, and each hour's price is ten times its number, so revenue shows the hour.
/// </summary>
public sealed class MarketRevenueTests : SiteFiles
{
    [Theory]
    [InlineData("where: { area: A }, price_column: high", "", 60)]
    [InlineData("where: { area: B }, price_column: high", "", 61)]
    [InlineData("where: { area: A }, price_column: low", "", 0)]
    [InlineData("where: { area: A }, price_column: high, time_zone: 'UTC+02:00'", "", 80)]
    [InlineData("where: { area: A }, price_column: high, exchange_rate: 0.5", "", 30)]
    [InlineData("where: { area: A }, price_column: high, share: 0.25", "electricity_price_per_mwh: 100", 115)]
    [InlineData("where: { area: A }, price_column: high, share: { 1: 0, 2: 1 }", "electricity_price_per_mwh: { 1: 100, 2: 0 }", 80)]
    [Trait("Keys", "logistics market.file market.where market.price_column market.time_zone market.exchange_rate market.share")]
    public void Energy_is_worth_the_price_of_its_own_hour(string market, string fixedPrice, double valuePerMwh)
    {
        string weather = Write(Csv("2021-01-01", "2022-01-01", time => time.Hour == 6 ? "15,1" : "0,1"));
        string prices = Write(Csv(
            "2021-01-01", "2022-01-01", time =>
                $"A,{10 * time.Hour},-5\n{time:s},B,{(10 * time.Hour) + 1},-5", header: "time,area,high,low"));
        var study = Study.Parse($$"""
            model: logistics
            {{fixedPrice}}
            market: { file: '{{prices}}', {{market}} }
            farm: { turbines: 2, life_years: 2 }
            turbine: { rated_power_mw: 3, cut_in_mps: 3, rated_speed_mps: 12, cut_out_mps: 25, power_curve: cubic }
            weather: { file: '{{weather}}' }
            tasks: [{ name: reset, per_year: 0.000001, hours: 1 }]
            policies: [{ name: one, technicians: 2 }]
            run: { replications: 2 }
            """);
        using Backend cpu = Backend.Open("cpu");
        RunResult result = Runner.Simulate(study, cpu);

        Assert.Equal(valuePerMwh, result.Results[0].Metrics["revenue_per_year"].Mean / (2 * 3 * 365), 0.01);
        Assert.Contains(result.Notes, note => note.Contains("they follow the wind"));
    }
}
