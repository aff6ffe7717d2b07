using System.Globalization;
using OffshoreOM.Reference.Validation;
using OffshoreOM.Results;
using OffshoreOM.Studies;

namespace OffshoreOM.Tests.Running;

/// <summary>What the net present value decides, and what a lender is told about the years.</summary>
public sealed class RankingByValueTests : IDisposable
{
    /// <summary>The second policy pays the more at once and the less later, so discounting turns the ranking round.</summary>
    private const string Farm = """
        model: logistics
        electricity_price_per_mwh: 100
        discount_rate: 0.5
        technician_cost_per_year: 50000
        farm: { turbines: 4, life_years: 4, port_distance_km: 20 }
        turbine: { rated_power_mw: 6, cut_in_mps: 3, rated_speed_mps: 12, cut_out_mps: 25, hub_height_m: 100, power_curve: cubic }
        weather: { synthetic: german-bight, years: 2 }
        vessels: { boat: { day_rate: 1500, speed_kmh: 40, seats: 12, max_wave_m: 1.5 } }
        tasks: [{ name: minor, per_year: 4, hours: 6, vessel: boat, technicians: 2 }]
        policies:
          - { name: late, technicians: 4, fleet: { boat: { count: 1 } }, extra_cost_per_year: { 1-3: 0, 4-30: 120000 } }
          - { name: early, technicians: 4, fleet: { boat: { count: 1 } }, extra_cost_per_year: { 1: 100000, 2-30: 0 } }
        run: { replications: 32 }
        """;

    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory();

    public void Dispose() => folder.Delete(recursive: true);

    [Fact]
    public void A_note_says_when_the_net_present_value_would_choose_another_policy()
    {
        (RunResult plain, RunResult byValue) = (Run(), Run("run.rank_by=net_present_value"));

        Assert.Equal(("early", "late"), (plain.Recommended.Policy, byValue.Recommended.Policy));
        Assert.Contains(plain.Notes, note => note.Contains("policy late would be chosen in place of early"));
        Assert.DoesNotContain(byValue.Notes ?? [], note => note.Contains("would be chosen"));
    }

    [Fact]
    public void Lives_of_different_length_are_compared_by_their_net_present_value()
    {
        RunResult result = Run("fixed_cost_per_year={1-4: 0, 5-30: 2e6}", "cases=[{name: short}, {name: long, set: {farm.life_years: 6}}]");

        Assert.True(result.Results[2].Metrics["profit_loss_per_year"].Mean > result.Results[0].Metrics["profit_loss_per_year"].Mean);
        Assert.Equal(new RowName("long", "late"), result.CaseRanking.Best);
        Assert.Contains("compared by net present value. Case long has the highest", Told(result));
        Assert.Equal([4, 4, 6, 6], result.Results.Select(row => row.Years.Count));
    }

    [Fact]
    public void Cases_that_start_in_different_years_are_not_ranked()
    {
        RunResult result = Run("cases=[{name: new}, {name: old, set: {farm.start_year: 3}}]");

        Assert.Null(result.CaseRanking.Best);
        Assert.Contains("so they are not ranked", Told(result));
    }

    [Theory]
    [InlineData(2, true)]
    [InlineData(10, false)]
    public void A_short_record_of_weather_is_said_to_lack_the_variation_between_years(int years, bool isNoted)
    {
        var start = new DateTime(2001, 1, 1);
        string record = Path.Combine(folder.FullName, "sea.csv");
        File.WriteAllLines(record, Enumerable
            .Range(0, (int)(start.AddYears(years) - start).TotalHours)
            .Select(
                hour => string.Create(CultureInfo.InvariantCulture, $"{start.AddHours(hour):s},{5 + (hour % 11)},{0.5 + (hour / 40 % 3)}"))
            .Prepend("time,wind_speed,wave_height"));

        RunResult result = Run("weather=null", $"weather={{file: '{record}', height_m: 100}}");

        Assert.Equal(isNoted, result.Notes?.Any(note => note.Contains("a record of only 2 years")) == true);
    }

    private static string Told(RunResult result) => string.Join(' ', Findings.Of(new Presentation(result)));

    private RunResult Run(params string[] changes)
    {
        string path = Path.Combine(folder.FullName, "farm.yaml");
        File.WriteAllText(path, Farm);
        return Simulated.Run(Study.Load(path, changes));
    }
}
