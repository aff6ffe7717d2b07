using System.Globalization;
using System.Text.Json.Nodes;
using MathNet.Numerics.Statistics;
using OffshoreOM.Results;
using OffshoreOM.Tui;
using OffshoreOM.Tui.Screens;
using Terminal.Gui.Input;

namespace OffshoreOM.App.Tests.Commands;

/// <summary>The results by year, from the simulation to the files and the screen.</summary>
[Collection(nameof(Screens.TestTerminal))]
public class YearsTests : ToolTest
{
    private const string Uncertain = "--set \"uncertain_inputs={vessels.boat.day_rate: [500, 5000], inflation: [0.01, 0.05]}\"";

    public YearsTests() => File.WriteAllText(PathOf("farm.yaml"), """
        model: logistics
        electricity_price_per_mwh: { 1-5: 100, 6-30: 50 }
        inflation: 0.1
        technician_cost_per_year: 50000
        warranty: { years: 4, fee_per_year: 900000, covers: [technicians], guarantee: 0.97 }
        farm: { turbines: 6, start_year: 3, life_years: 6, port_distance_km: 20 }
        turbine: { rated_power_mw: 6, cut_in_mps: 3, rated_speed_mps: 12, cut_out_mps: 25, hub_height_m: 100, power_curve: cubic }
        weather: { synthetic: german-bight, years: 4 }
        vessels:
          boat: { day_rate: 1500, fuel_per_day: 333, speed_kmh: 40, seats: 12, transfer_minutes: 10, max_wave_m: 1.5 }
          crane: { day_rate: 50000, mobilisation: 100000, lead_days: 10, shift_hours: 24 }
        tasks:
          - { name: minor, per_year: 8, hours: 6, vessel: boat, technicians: 2, material_cost: 1234 }
          - { name: gear, per_year: 0.2, hours: 48, vessel: crane, material_cost: 100000 }
        policies: [{ name: plain, technicians: 6, fleet: { boat: { count: 1 }, crane: { charter_days: 5 } } }]
        run: { replications: 600 }
        """);

    [Theory]
    [Trait("Flags", "simulate --by-year")]
    [InlineData("")]
    [InlineData(Uncertain)]
    public void The_years_are_those_of_the_single_lifetimes_and_sum_to_the_whole(string change)
    {
        Run($"simulate farm.yaml {change} --backend cpu --samples all.csv --by-year --out run");
        ResultRow row = ResultJson.Read(PathOf("run/result.json")).Results[0];
        List<Dictionary<string, string>> lifetimes = Csv("all.csv");

        Assert.Equal([3, 4, 5, 6], row.Years.Select(year => year.Year));
        Assert.All(row.Years, year => Assert.All(year.Metrics, metric =>
        {
            double[] values = [.. lifetimes.Where(line => line["year"] == $"{year.Year}").Select(line => Number(line[metric.Key]))];
            double grain = (values.Max() - values.Min()) / 100;

            Assert.Equal(600, values.Length);

            // Energy availability is a ratio of sums, in which a windy year counts for more.
            Assert.Equal(values.Average(), metric.Value.Mean, metric.Key == "energy_availability" ? 1e-3 : 1e-9 * values.Max(Math.Abs));
            Assert.All([10, 50, 90], percent =>
                Assert.Equal(
                    values.QuantileCustom(percent / 100.0, QuantileDefinition.Excel), metric.Value.Quantile($"p{percent}"), grain));
        }));
        Assert.All(row.Years, year => Assert.Equal(year.Metrics["cost"].Mean, year.CostByResource.Values.Sum(), 1e-3));
        Assert.All(["cost", "owner_cost", "revenue", "net_mwh"], name =>
            Assert.Equal(row.Metrics[$"{name}_per_year"].Mean, row.Years.Average(year => year.Metrics[name].Mean), 1e-3));
        Assert.True(row.Years.All(year => year.Metrics["availability"].P10 < row.Metrics["availability"].P10));
    }

    [Fact]
    [Trait("Keys", "logistics inflation")]
    public void The_files_have_real_and_nominal_money_and_the_workbook_has_the_lenders_sense()
    {
        Run("simulate farm.yaml --backend cpu --out run");
        RunResult result = ResultJson.Read(PathOf("run/result.json"));
        YearResult last = result.Results[0].Years[^1];
        Dictionary<string, string> cost = Csv("run/years.csv").Single(line => line["year"] == "6" && line["metric"] == "cost");
        Run("report run --xlsx");
        List<object[]> sheet = WorkbookTests.SheetsOf(PathOf("run/report.xlsx"))["Years"];
        double InSheet(string metric, string money) => (double)sheet.Single(cells =>
            cells.Contains(metric) && (money is null || cells.Contains(money))
                && cells.OfType<string>().Any(text => text.StartsWith("P90")))[^1];

        Assert.Equal(result.Results[0].Years[0].Metrics["cost"], result.Results[0].Years[0].Nominal["cost"]);
        Assert.Equal(last.Metrics["revenue"].Mean * 1.331, last.Nominal["revenue"].Mean, 1e-3);
        Assert.Equal((last.Metrics["cost"].P10, last.Nominal["cost"].P90), (Number(cost["p10"]), Number(cost["nominal_p90"])));
        Assert.Equal(["year 3", "year 4", "year 5", "year 6"], sheet[0][^4..]);
        Assert.Equal((last.Nominal["cost"].P90, last.Metrics["net_mwh"].P10), (InSheet("cost", "nominal"), InSheet("net_mwh", null)));

        Assert.Equal([new(4, "warranty ends"), new(5, "fixed price ends")], result.Results[0].MarkedYears);
        Assert.All(["cost", "availability", "cash-flow"], name => Assert.Matches(
            "(?s)warranty ends.*fixed price ends", File.ReadAllText(PathOf($"run/charts/{name}-in-each-year.svg"))));

        var feed = new RunFeed(result.Study, result.Command, result.Device);
        feed.Report(result);
        using var terminal = new Screens.TestTerminal(new RunScreen(feed), 200, 250);
        Assert.Matches("(?s)Cost.* year.*warranty ends.*Availability.* year.*Cash flow.* year", terminal.Press(Key.Enter).Text);
    }

    [Theory]
    [Trait("Category", "Long")]
    [InlineData("")]
    [InlineData(Uncertain)]
    public void The_years_are_the_same_on_any_backend_from_shards_and_after_a_kill(string change)
    {
        // The slow run must outlast the first checkpoint several times over, even on an idle machine.
        string command = $"simulate farm.yaml {change} --replications 49152";
        string whole = Undisturbed(command);
        Run($"{command} --shard 1/2 --backend cpu --threads 3 --out a");
        Run($"{command} --shard 2/2 --backend cpu-scalar --out b");
        Start($"{command} {Slowly} --out run").Until(() => Saved("run") > 0, "a checkpoint with work in it").Kill();

        Assert.Equal(4, JsonNode.Parse(whole)["results"][0]["years"].AsArray().Count);
        Assert.Equal(whole, Run("merge b a --out merged --json").Numbers);
        Assert.Equal(whole, Run("resume run --backend cpu --json").Numbers);
        Assert.Equal(File.ReadAllText(PathOf("undisturbed/years.csv")), File.ReadAllText(PathOf("merged/years.csv")));
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private List<Dictionary<string, string>> Csv(string name)
    {
        string[][] lines = [.. File.ReadLines(PathOf(name)).Select(line => line.Split(','))];
        return [.. lines.Skip(1).Select(cells => lines[0].Zip(cells).ToDictionary())];
    }
}
