using OffshoreOM.Backends;
using OffshoreOM.Reference.Validation;
using OffshoreOM.Results;
using OffshoreOM.Running;
using OffshoreOM.Studies;

namespace OffshoreOM.Tests.Running;

/// <summary>Inputs without effect in the models other than the opportunistic one, and the cases of very large studies.</summary>
public sealed class IdleInputTests
{
    private const string Harbour = """
        model: logistics
        technician_cost_per_year: 60000
        farm: { turbines: 6, life_years: 2, port_distance_km: 20 }
        turbine: { rated_power_mw: 5, cut_in_mps: 3, rated_speed_mps: 12, cut_out_mps: 25, power_curve: quadratic }
        weather: { synthetic: north-sea, years: 1 }
        vessels:
          boat: { day_rate: 1000, seats: 6, speed_kmh: 30, max_wave_m: 1.8 }
          crane: { day_rate: 50000, lead_days: 20 }
        tasks:
          - { name: fault, per_year: 4, hours: 5, vessel: boat, technicians: 2 }
          - { name: gearbox, life: { distribution: weibull, mean_days: 500, shape: 3 }, hours: 30, vessel: crane }
        policies: [{ name: p, technicians: 4, fleet: { boat: { count: 1 }, crane: { charter_days: 10 } } }]
        run: { replications: 32 }
        """;

    /// <summary>Each note is held against the simulation: the input that it names is changed, and no digit may move.</summary>
    [Theory]
    [InlineData("vessels.barge={day_rate: 10}", "vessels.barge.day_rate=99", "vessels.barge has no effect: no task uses it")]
    [InlineData("vessels.barge={}; policy.fleet.barge={count: 1}", "vessels.barge.max_wave_m=1", "paid for, but no task uses it")]
    [InlineData("vessels.barge={}; tasks.gearbox.vessel=[barge, crane]", "vessels.barge.day_rate=9", "no policy's fleet keeps")]
    [InlineData("vessels.boat.lead_days=30", "vessels.boat={lead_days: 3, mobilisation: 900}", "no policy charters it")]
    [InlineData("farm.port_distance_km=0", "vessels.boat.speed_kmh=2", "speed_kmh has no effect")]
    [InlineData("vessels.boat.speed_kmh=null", "farm.port_distance_km=90", "port_distance_km has no effect")]
    [InlineData("farm.strings=3", "farm.strings=6", "farm.strings has no effect")]
    [InlineData("prediction_error_sd=0.1", "prediction_error_sd=0.4", "prediction_error_sd has no effect")]
    [InlineData("vessels.boat.seats=null; policy.technicians=0", "technician_cost_per_year=1", "no policy has technicians")]
    [InlineData("tasks.gearbox.technicians=3", "tasks.gearbox.technicians=30", "tasks.gearbox.technicians has no effect")]
    [InlineData("tasks.gearbox.preventive={hours: 5}", "tasks.gearbox.preventive.hours=50", "tasks.gearbox.preventive has no effect")]
    [InlineData("tasks.fault.stops_for_work=false", "tasks.fault.stops_for_work=true", "stops_for_work has no effect")]
    [InlineData("policy.replace_above=0.8", "policy.replace_above=0.2", "replace_above has no effect")]
    [InlineData("policy.replace_above=0.8; tasks.gearbox.preventive={hours: 5, detectable: 0}", "policy.replace_above=0.2", "that warns")]
    [InlineData("policy.service_month=5", "policy.service_month=9", "no task is a service")]
    [InlineData("policy.season_months=[6]", "policy.season_months=[1]", "season_months has no effect")]
    [InlineData("policy.fleet.boat.call_at_failures=3", "policy.fleet.boat.call_at_failures=1", "no effect without charter_days")]
    [InlineData("policy.fleet.boat.campaign_months=[3]", "policy.fleet.boat.campaign_months=[8]", "no effect without charter_days")]
    [InlineData("policy.fleet.crane.call_at_worn=3", "policy.fleet.crane.call_at_worn=1", "call_at_worn has no effect")]
    [InlineData("policy.fleet.crane.call_after_days=40", "policy.fleet.crane.call_after_days=2", "the first failure calls at once")]
    [InlineData("vessels.skiff={seats: 1}; policy.fleet.skiff={count: 1}; tasks.fault.vessel=[skiff, boat]", "policy.fleet.skiff.count=5",
        "can take none of its tasks")]
    [InlineData("tasks.gearbox={life: null, every_months: 6}; policy.fleet.crane.call_at_failures=4",
        "policy.fleet.crane.call_at_failures=2", "failures never call crane")]
    public void A_logistics_input_that_can_have_no_effect_is_noted(string overrides, string change, string note) =>
        AssertIdle(Study.Parse(Harbour).With(overrides.Split("; ")), change, note);

    [Theory]
    [InlineData("condition-based", "policies=[{name: p, replace_above: 0.5}]", "policy.replace_above=0.1", "without inspect_every_hours")]
    [InlineData("condition-based", "policies=[{name: p, service_every_hours: 900000}]", "maintenance.service_reduction=0.9",
        "never services")]
    [InlineData("condition-based", "policies=[{name: p}]", "maintenance.inspection_cost=1", "no policy inspects")]
    [InlineData("condition-based", "policies=[{name: p}]; maintenance.max_wave_m=0.001", "maintenance.setup_hours=5",
        "rest of its life, since maintenance.max_wave_m")]
    [InlineData("blade-damage", "damage.major_probability=0", "logistics.expedited={lead_days: 9, cost: 1}", "No damage is major")]
    [InlineData("blade-damage", "damage.major_probability=1", "policy.call_at_minor=1", "Every damage is major")]
    [InlineData("replacement-plan", "policies=[{name: p, strategy: corrective, window_months: 9}]", "policy.window_months=90",
        "makes no plan")]
    public void So_is_one_of_another_model(string example, string overrides, string change, string note) =>
        AssertIdle(Study.Load(example, ["optimize=null", "run.replications=32", .. overrides.Split("; ")]), change, note);

    [Fact]
    public void A_study_whose_inputs_all_count_has_no_note() => Assert.Null(Simulated.Run(Study.Parse(Harbour)).Notes);

    [Fact]
    public void An_input_without_effect_is_noted_once_even_on_a_grid() => Assert.Equal(
        ["vessels.barge has no effect: no task uses it."],
        Simulated.Run(Study.Parse(Harbour).With("vessels.barge={}", "grid={vessels.barge.day_rate: [1, 2]}")).Notes);

    [Fact]
    public void A_policy_that_repeats_another_is_noted() => Assert.Contains(
        "Policy b gives the very numbers of a, so what is set differently there has had no effect.",
        Simulated.Run(Study.Load(
            "blade-damage",
            "run.replications=64",
            "policies=[{name: a, call_at_minor: 50}, {name: c, call_at_minor: 1}, {name: b, call_at_minor: 60}]")).Notes);

    [Fact]
    public void A_search_variable_without_effect_is_noted()
    {
        RunResult result = Simulated.Optimize(Study.Parse(Harbour).With(
            "optimize={objectives: [cost_per_year, lost_mwh_per_year], population: 8, generations: 2, "
            + "variables: {technicians: [2, 6], service_month: [1, 12], fleet.crane.charter_days: [5, 20]}}"));

        Assert.Single(result.Notes, note => note.StartsWith("The values found for service_month mean nothing", StringComparison.Ordinal));
    }

    [Fact]
    public void An_option_that_the_command_passes_over_is_noted()
    {
        using Backend cpu = Backend.Open("cpu");
        Study study = Study.Load("north-sea", "farm.turbines=2", "run={replications: 100, policies: [compromise]}");
        Study varied = Study.Load(
            "north-sea", "farm.turbines=2", "run.replications=100", "sensitivity={samples: 8, inputs: {vessels.ctv.day_rate: [1, 9]}}");

        Assert.Null(Runner.Simulate(study.With("policy.repair_above=0.4"), cpu).Notes);
        Assert.Equal(
            ["simulate makes no use of policies.cost-priority.repair_above."],
            Runner.Simulate(study.With("policies.cost-priority.repair_above=0.4"), cpu).Notes);
        Assert.Contains("compare makes no use of run.precision.", Runner.Compare(study.With("run.precision=1%"), [cpu, cpu]).Notes);
        Assert.Contains("sensitivity makes no use of run.replications.", Runner.Sensitivity(varied, cpu).Notes);
    }

    [Fact]
    public void A_sensitivity_study_says_how_little_weather_it_has_seen()
    {
        using Backend cpu = Backend.Open("cpu");
        Study study = Study.Load(
            "condition-based",
            "farm.life_years=2",
            "sensitivity={samples: 8, replications: 48, inputs: {maintenance.setup_hours: [1, 99]}}");

        Assert.Contains(Runner.Sensitivity(study, cpu).Notes, note => note.Contains("the same 3 series of weather"));
    }

    [Fact]
    public void No_example_has_one_in_all_its_cases() => Assert.All(Examples.Names, name =>
    {
        Study study = Study.Load(name);
        Assert.DoesNotContain(
            study.Warnings.Concat(new CaseDigest(study.Cases).Notes),
            note => note.Contains("no effect") && !note.StartsWith("Case ", StringComparison.Ordinal));
    });

    [Fact]
    public void The_logistics_model_blames_the_limit_that_stops_a_vessel() => Assert.Equal(
        "vessels.boat.max_wind_mps",
        Assert.Single(Assert.Throws<InputException>(() => Study.Parse(Harbour).With("vessels.boat.max_wind_mps=0")).Faults).Key);

    [Fact]
    public void A_late_case_of_a_large_study_keeps_no_scenario_and_gives_the_numbers_that_it_gives_alone()
    {
        Study alone = Study.Load("north-sea", "farm.turbines=1", "run={replications: 2, policies: [compromise]}");
        Study large = alone.With($"grid={{vessels.ctv.day_rate: [{string.Join(", ", Enumerable.Range(1, 1300))}]}}");
        WeakReference held = Hold(large.Cases[1050]);
        IReadOnlyList<ResultRow> rows = Simulated.Run(large).Results;
        GC.Collect();

        Assert.False(held.IsAlive);
        Assert.Equal(Simulated.Run(alone.With("vessels.ctv.day_rate=1051")).Results[0].Metrics, rows[1050].Metrics);
        GC.KeepAlive(large);
    }

    private static void AssertIdle(Study study, string change, string note)
    {
        RunResult result = Simulated.Run(study);
        Assert.Contains(result.Notes, given => given.Contains(note));

        // The delay for weather starts when the crew is ready, even if it never ends.
        IEnumerable<object> Figures(RunResult of) =>
            of.Results[0].Metrics.Where(metric => metric.Key != "weather_delay_days_per_year").Cast<object>();
        Assert.Equal(Figures(result), Figures(Simulated.Run(study.With(change))));
    }

    [System.Runtime.CompilerServices.MethodImpl(System.Runtime.CompilerServices.MethodImplOptions.NoInlining)]
    private static WeakReference Hold(StudyCase studyCase) => new(studyCase.Scenario);
}
