using System.Globalization;
using OffshoreOM.Analyses.Search;
using OffshoreOM.Analyses.Search.Local;
using OffshoreOM.Optimization;
using OffshoreOM.Reference.Validation;
using OffshoreOM.Results;
using OffshoreOM.Studies;

namespace OffshoreOM.Tests.Running;

public sealed class LocalSearchTests
{
    /// <summary>One generation of four is next to no search, so whatever is found is the local search's.</summary>
    private static readonly Study Farm = Study.Parse("""
        model: logistics
        electricity_price_per_mwh: 90
        technician_cost_per_year: 80000
        farm: { turbines: 10, life_years: 1, port_distance_km: 30 }
        turbine: { rated_power_mw: 8, cut_in_mps: 3, rated_speed_mps: 13, cut_out_mps: 25 }
        weather: { synthetic: german-bight, years: 1 }
        vessels:
          boat: { day_rate: 1750, speed_kmh: 37, seats: 12, max_wave_m: 1.5 }
          skiff: { day_rate: 900, speed_kmh: 37, seats: 4, max_wave_m: 1 }
        tasks:
          - { name: fault, per_year: 8, hours: 5, vessel: [boat, skiff], technicians: 2 }
          - { name: service, every_months: 12, hours: 60, vessel: boat, technicians: 3 }
        policies: [{ name: own, technicians: 20, service_month: 5, fleet: { boat: { count: 3 }, skiff: { count: 2, season_count: 2 } } }]
        optimize:
          objectives: [cost_per_year, energy_availability]
          variables: { technicians: [3, 20], fleet.boat.count: [1, 3], fleet.skiff.count: [0, 2], fleet.skiff.season_count: [0, 2] }
          population: 4
          generations: 1
          guided: true
        run: { replications: 32 }
        """);

    private static readonly Lazy<RunResult> Found = new(() => Simulated.Optimize(Farm));

    [Fact]
    public void It_finds_the_best_of_all_fleets_and_keeps_no_idle_boat()
    {
        ResultRow best = Found.Value.AsSearch().Recommended;
        IReadOnlyList<ResultRow> all = Simulated.Run(Farm.With(
            "run={seed: 9, replications: 256}",
            "policies.own.fleet.skiff={count: 0, season_count: 0}",
            "grid={policy.technicians: [3, 4, 5, 6, 7, 8], policy.fleet.boat.count: [1, 2]}")).Results;
        static double Loss(ResultRow row) => row.Metrics["profit_loss_per_year"].Mean;

        Assert.Equal([1, 0, 0], new[] { "boat.count", "skiff.count", "skiff.season_count" }.Select(key => Setting(best, $"fleet.{key}")));
        Assert.Equal(1, Loss(all.First(row => Setting(row, "technicians") == Setting(best, "technicians"))) / all.Min(Loss), 0.01);
    }

    [Fact]
    public void A_step_costs_what_it_must_and_none_is_said_to_gain()
    {
        LocalSearchSummary local = Found.Value.Search.LocalSearch;
        PolicyStep hire = local.Steps.Single(step => step.Variable == "technicians" && step.To > step.From);
        var shown = new Presentation(Found.Value);

        Assert.Equal(Found.Value.Recommended.Policy, local.Policy);
        Assert.Equal(80_000, hire.Changes["cost_per_year"].Mean, 1e-3);
        Assert.DoesNotContain(local.Steps, step => step.Variable == "fleet.boat.count" && step.To < 1);
        Assert.Contains(Findings.Of(shown), sentence => sentence.Contains($"No single step of a setting improves {local.Policy}"));
        Assert.Contains(ResultText.Tables(shown), table => table.Title == $"One step from policy {local.Policy}");
    }

    [Fact]
    public void A_step_that_gains_is_named_unless_it_breaks_a_constraint()
    {
        var gain = new PairedDifference(-5000, 100, -5200, -4800, -0.01, WithinNoise: false);
        var step = new PolicyStep("technicians", 5, 4, new Dictionary<string, PairedDifference> { ["profit_loss_per_year"] = gain });
        static string Told(PolicyStep only) => string.Join(' ', Findings.Of(new Presentation(Found.Value with
        {
            Search = Found.Value.Search with
            {
                GenerationsAllowed = 9,
                LocalSearch =
                Found.Value.Search.LocalSearch with { Steps = [only] }
            },
        })));

        Assert.Contains("still gains: technicians from 5 to 4 changes cost plus lost revenue by -€", Told(step));
        Assert.DoesNotMatch("settled|No single step", Told(step));
        Assert.Contains("No single step", Told(step with { Unmet = ["service_completion"] }));
    }

    [Theory]
    [InlineData("cost_per_year")]
    [InlineData("cost_per_year.p90")]
    public void It_stops_at_a_constraint(string objective)
    {
        RunResult result = Simulated.Optimize(Farm.With(
            $"optimize={{objectives: [{objective}], constraints: {{cost_per_year: {{min: 1.4e6}}}}}}",
            "optimize.variables={fleet.boat.count: [1, 1], fleet.skiff.count: [0, 0], fleet.skiff.season_count: [0, 0]}"));

        // The boat costs 638,750 a year, so nine technicians fall short of the limit and ten pass it.
        Assert.Equal(10, Setting(result.AsSearch().Recommended, "technicians"));
        Assert.Equal(["cost_per_year"], result.Search.LocalSearch.Steps.Single(step => step.To == 9).Unmet);
    }

    /// <summary>With this seed, the best policy of the local search just misses the limit on services in the final check.</summary>
    [Fact]
    [Trait("Category", "Long")]
    public void A_policy_at_a_limit_has_a_fallback_that_is_nearly_as_good()
    {
        ResultRow best = Simulated.Optimize(Study.Load(
            "reference-farm",
            "farm={turbines: 40, life_years: 2}",
            "weather.years=2",
            "run={replications: 256, seed: 9, policies: [failures-first]}")).AsSearch().Recommended;

        Assert.InRange(Setting(best, "technicians") + Setting(best, "season_technicians"), 10, 11);
        Assert.Equal(10, Setting(best, "fleet.heavy_lift.call_at_failures"));
    }

    [Fact]
    public void A_search_that_is_not_guided_has_none() =>
        Assert.Null(Simulated.Optimize(Farm.With("optimize.guided=false")).Search.LocalSearch);

    [Fact]
    public void A_policy_of_the_study_is_a_start_with_the_defaults_of_what_it_leaves_out()
    {
        var plan = new SearchPlan(Farm.With("optimize.variables={season_technicians: [0, 6], teams_move_on: [0, 1]}"));

        Assert.Equal([20, 3, 2, 2, 0, 1], plan.Nearest(plan.From).Genes);
    }

    [Fact]
    public void Renewed_weather_starts_with_the_usual_pool_and_then_changes_with_every_chunk()
    {
        var plan = new SearchPlan(Farm);
        var usual = plan.TrialOf(plan.From);
        var renewing = usual with { RenewsWeather = true };

        Assert.Equal(usual.Pack(256).Table.Words, renewing.Pack(255).Table.Words);
        Assert.NotEqual(usual.Pack(256).Table.Words, renewing.Pack(256).Table.Words);
    }

    [Theory]
    [InlineData(8, 48, true, 1)]
    [InlineData(100, 9000, true, 500)]
    [InlineData(0.6, 0.99, false, 0.02)]
    public void A_step_is_a_round_amount(double low, double high, bool isWhole, double step) =>
        Assert.Equal(step, Neighbourhood.StepOf(new Bound(low, high, isWhole)), 12);

    private static double Setting(ResultRow row, string path) => double.Parse(row.Settings[path].ToString(), CultureInfo.InvariantCulture);
}
