using OffshoreOM.Backends;
using OffshoreOM.Models.Logistics.Sections;
using OffshoreOM.Reference.Validation;
using OffshoreOM.Results;
using OffshoreOM.Running;
using OffshoreOM.Studies;

namespace OffshoreOM.Tests.Logistics;

/// <summary>The keys of operations as a user meets them: refusals, notes, words, and the analyses that must know them.</summary>
public class OperationsStudyTests(GeneratedFarms farms) : IClassFixture<GeneratedFarms>
{
    private Study Small => farms.Basis.With(
        "farm={turbines: 8, life_years: 3, port_distance_km: 30}",
        "electricity_price_per_mwh=90",
        "vessels={boat: {seats: 12, speed_kmh: 40}, crane: {lead_days: 20, shift_hours: 24, day_rate: 9000}, "
            + "tug: {tow_speed_kmh: 6, speed_kmh: 15, max_wave_m: 1.5}}",
        "tasks=[{name: minor, per_year: 6, hours: 5, vessel: boat, technicians: 2}, "
            + "{name: gear, life: {distribution: weibull, scale_days: 700, shape: 2}, hours: 30, vessel: crane, lead_days: 15, "
            + "material_cost: 1e5, "
            + "preventive: {hours: 10, warning_days: 90}, tow: {vessel: tug, hours: 40}}]",
        "policies.p={technicians: 6, fleet: {boat: {count: 1}, crane: {charter_days: 5, extend_days: 30}, "
            + "tug: {charter_days: 5, extend_days: 60}}}",
        "run.replications=32");

    [Theory]
    [InlineData("tasks.minor.per_year={1-1: 3, 3-3: 4}", "tasks.minor.per_year: has no value for year 2")]
    [InlineData("tasks.minor.per_year={1-2: 3, 2-3: 4}", "gives year 2 twice")]
    [InlineData("tasks.minor.per_year={2: 3}", "has no value for year 1")]
    [InlineData("fixed_cost_per_year={1-2: 3}", "fixed_cost_per_year: has no value for year 3")]
    [InlineData("electricity_price_per_mwh={early: 3}", "expected a year of operation")]
    [InlineData("policy.extra_cost_per_year={1: -3}", "extra_cost_per_year.1: -3 is not allowed")]
    [InlineData("tasks.minor={per_year: {1: 3, 2: 4}, preventive: {hours: 1}}", "cannot go with a per_year that changes")]
    [InlineData("farm.start_year=4", "farm.start_year: is after the farm's last year")]
    [InlineData("tasks.minor.first_year=2", "applies only to a service")]
    [InlineData("tasks.minor.hours=null", "tasks.minor.hours: is required")]
    [InlineData("shift.hours=13; policy.night_technicians=2", "night_technicians: needs a shift.hours of 12 or less")]
    [InlineData("policy.fleet.crane.nights=true", "own shift of 24 h runs into the night")]
    [InlineData("vessels.ship={}; vessels.boat.mother=ship", "is a daughter craft and can never sail, since the fleet has no ship")]
    [InlineData("vessels.boat.mother=boat", "is itself a daughter craft")]
    [InlineData("vessels.boat.mother=crain", "crane")]
    [InlineData("policy.stock.gaer=1", "stock.gaer")]
    [InlineData("policy.monitor.minor=true", "needs tasks.minor.preventive.warning_days")]
    [InlineData("policy.tow.minor=true", "needs tasks.minor.tow")]
    [InlineData("tasks.gear.vessel=null; policy.tow.gear=false", "cannot be false")]
    [InlineData("tasks.gear.asset=substation", "tasks.gear.tow: applies only to a turbine")]
    [InlineData("tasks.gear.tow.vessel=boat", "needs vessels.boat.tow_speed_kmh")]
    [InlineData("tasks.minor.vessel=[boat, tug]", "serves no other kind of task")]
    [InlineData("farm.port_distance_km=0", "port.distance_km: is required for a tow")]
    [InlineData("policy.tow.gear=true; policy.fleet.tug=null", "neither keeps nor charters tug")]
    [InlineData("policy.tow.gear=true; tasks.gear.tow.reconnect_hours=5000", "a leg of the tow needs 5005 h within the limits of tug")]
    [InlineData("vessels.crane.limits={tp: {max: 7}}; tasks.gear.min_work_hours=24", "a visit needs 24 h within the limits of crane")]
    [InlineData("vessels.crane.closed_months=[1, 2]; policy.fleet.crane.call_months=[2]", "closed in every month in which it could come")]
    [InlineData("vessels.port={}", "is the name of another share of the cost")]
    [InlineData("warranty={years: 1, covers: [baot]}", "warranty.covers")]
    [InlineData("warranty={years: 1, excludes: [storm]}", "warranty.excludes")]
    [InlineData("electricity_price_per_mwh=null; warranty={years: 1, guarantee: 0.9}", "needs electricity_price_per_mwh or a market")]
    [InlineData("market.file=PRICES", "market.share: is required beside electricity_price_per_mwh")]
    public void What_can_never_be_done_is_refused_with_its_cause(string changes, string cause) =>
        Assert.Contains(
            cause, Assert.Throws<InputException>(() => Small.With(changes.Replace("PRICES", farms.PricesFile).Split("; "))).Message);

    [Theory]
    [InlineData("9,gear,100", "there is no turbine 9: the farm has 8")]
    [InlineData("1,gaer,100", "gear")]
    public void A_row_of_ages_that_the_farm_lacks_is_refused_with_its_line(string row, string cause)
    {
        string ages = farms.Write($"{Guid.NewGuid()}.csv", ["turbine,task,age_days", "2,gear,failed", row]);
        Fault fault = Assert.Single(Assert.Throws<InputException>(() => Small.With($"farm.ages='{ages}'")).Faults);

        Assert.Equal(3, fault.Line);
        Assert.Contains(cause, fault.Message);
    }

    [Theory]
    [InlineData("{1-2: 7}", new[] { 7.0, 7, 4 })]
    [InlineData("{1-1: 7, 2-9: 8}", new[] { 7.0, 8, 8 })]
    [InlineData("{1-9: 5}", new[] { 5.0, 5, 5 })]
    [InlineData("2", new[] { 2.0, 2, 2 })]
    public void A_schedule_with_other_periods_replaces_the_one_beneath_it(string over, double[] byYear)
    {
        var file = (LogisticsStudy)Small.With("fixed_cost_per_year={1-2: 3, 3-9: 4}", $"fixed_cost_per_year={over}").File;

        Assert.Equal(byYear, file.Farm.Years.Select(file.FixedCostPerYear.In));
    }

    [Theory]
    [InlineData("policy.fleet.crane={charter_days: 1, extend_days: 0}; tasks.gear.life.scale_days=200", "more fleet.crane.extend_days")]
    [InlineData("policy.fleet.crane={campaign_months: [1, 2, 3]}", "of the charters of crane did no work")]
    [InlineData("policy.fleet.boat.count=9", "boat is hardly used")]
    [InlineData("policy.monitor.gear=true; policy.fleet.crane.call_at_worn=1", "Try an earlier replace_until_year")]
    [InlineData("vessels.skiff={seats: 4, max_wave_m: 1, speed_kmh: 50}; policy.fleet.skiff.count=1; tasks.minor.vessel=[skiff, boat]",
        "vessel_order")]
    [InlineData("vessels.boat.speed_kmh=null", "Give it a speed_kmh, or a mother")]
    [InlineData("policy.night_technicians=3", "are paid but never work")]
    [InlineData("policy.fleet.boat.nights=true", "has no effect without night_technicians")]
    [InlineData("holding_cost_share=0.1", "no policy keeps a stock")]
    public void What_an_expert_would_notice_is_noted_with_the_key_that_helps(string changes, string note)
    {
        static string NotesOf(Study study) => string.Join('\n', new Presentation(Simulated.Run(study)).Notes);

        Assert.DoesNotContain(note, NotesOf(Small));
        Assert.Contains(note, NotesOf(Small.With(changes.Split("; "))));
    }

    [Fact]
    public void Services_that_the_end_of_life_cut_short_are_not_warned_of()
    {
        Study study =
            Small.With("tasks=[{name: service, every_months: 12, hours: 900, vessel: boat, technicians: 1}]", "policy.technicians=8");
        ResultRow late = Simulated.Run(study.With("policy.service_month=11")).Results[0];
        ResultRow starved = Simulated.Run(study.With("policy.service_month=11", "policy.technicians=1")).Results[0];

        Assert.Equal(2.0 / 3, late.Metrics["service_completion"].Mean, 1e-9);
        Assert.Null(late.Warnings);
        Assert.Contains(starved.Warnings, warning => warning.Contains("of services are done"));
    }

    [Fact]
    public void The_policy_in_words_tells_every_choice()
    {
        string words = Simulated.Run(Small.With(
            "policies.p={night_technicians: 2, people_per_position: 2, dispatch_every_hours: 3, vessel_order: longest_window, "
                + "replace_until_year: 2, stock: {gear: 2}, monitor: {gear: true}, tow: {gear: true}, "
                + "fleet: {boat: {nights: true}, tug: {call_months: [4, 5, 6]}}}")).Results[0].InWords;

        Assert.All(
            [
                "2 technicians at night", "2 people for each position", "work nights with boat", "tow to port for gear", "2 for gear",
                "monitor gear",
                "after year 2", "every 3 hours", "longest window first", "April to June", "up to 60 days longer",
            ],
            phrase => Assert.Contains(phrase, words));
    }

    [Fact]
    public void Grids_uncertain_inputs_and_sensitivity_reach_schedules_stocks_and_tows()
    {
        Study study = Small.With("tasks.minor.per_year={1-2: 6, 3: 2}");
        IReadOnlyList<ResultRow> grid =
            Simulated.Run(study.With("grid={policy.tow.gear: [false, true], policy.stock.gear: [0, 1]}")).Results;
        ResultRow drawn = Simulated.Run(
            study.With("uncertain_inputs={tasks.minor.per_year.3: [30, 40], policy.extra_cost_per_year: [1e6, 1.001e6]}")).Results[0];
        using Backend backend = Backend.Open("cpu");
        RunResult drivers = Runner.Sensitivity(
            study.With(
                "policy.tow.gear=true",
                "sensitivity={samples: 16, replications: 4, metrics: [net_present_value], inputs: {port.berth_per_day: [0, 1], "
                    + "tasks.gear.tow.cost: [0, 1e7]}}"),
            backend);

        Assert.Equal(
            [(false, false), (false, true), (true, false), (true, true)],
            grid.Select(row => (row.Metrics["tows_per_year"].Mean > 0, row.Metrics["stock_cost_per_year"].Mean > 0)));
        Assert.InRange(drawn.Metrics["failures_per_year"].Mean / grid[0].Metrics["failures_per_year"].Mean, 2.5, 3.5);
        Assert.InRange(drawn.Metrics["cost_per_year"].Mean - grid[0].Metrics["cost_per_year"].Mean, 0.9e6, 1.1e6);
        Assert.Equal("tasks.gear.tow.cost", drivers.Sensitivity.Metrics[0].Inputs[0].Path);
    }

    [Fact]
    public void A_search_varies_the_new_choices_and_passes_over_a_daughter_craft_without_its_mother()
    {
        using Backend backend = Backend.Open("cpu");
        RunResult result = Runner.Optimize(
            Small.With(
                "vessels={ship: {seats: 20, day_rate: 9000}, skiff: {seats: 8, mother: ship}}",
                "tasks.minor.vessel=[skiff, boat]",
                "run.replications=8",
                "optimize={objectives: [net_present_value, worst_year_availability], population: 12, generations: 3, variables: "
                    + "{tow.gear: [0, 1], monitor.gear: [0, 1], stock.gear: [0, 2], fleet.ship.count: [0, 1], fleet.skiff.count: [0, 1]}}"),
            backend);
        string[] front = [.. result.Front.Select(row => row.InWords)];

        Assert.Contains(front, words => words.Contains("in stock"));
        Assert.DoesNotContain(front, words => words.Contains("skiff") && !words.Contains("ship"));
    }

    [Theory]
    [InlineData("tasks.gear.lead_days=20", null)]
    [InlineData("tasks.gear.lead_days=21", "before its spare")]
    [InlineData("uncertain_inputs={vessels.crane.lead_days: [10, 30]}", "before its spare")]
    [InlineData("tasks.minor.vessel=[boat, crane]", "that other vessels had begun")]
    public void Saved_work_of_version_one_is_distrusted_where_a_correction_touches_it(string change, string? fault)
    {
        Study study = Small.With(change);
        _ = study.BaseCase.Scenario;

        Assert.Equal(fault is null ? 0 : 1, study.Inputs.Corrections.Count);
        Assert.All(study.Inputs.Corrections.Keys, correction => Assert.Contains(fault, correction));
    }

    [Fact]
    public void A_tow_is_drawn_in_place_of_its_outage()
    {
        using Backend backend = Backend.Open("cpu", threads: 1);
        var study = Study.Load("floating", "farm={turbines: 4, life_years: 3}", "tasks.drive-train.life.scale_days=400");
        LaneChart outages = Runner.Trace(study, backend, new TraceRequest { Year = 2 }).LaneCharts[1];

        Assert.Contains(outages.Lanes.SelectMany(lane => lane.Spans), span => span.Kind == "under tow");
        Assert.Contains(outages.Lanes.SelectMany(lane => lane.Spans), span => span.Kind == "at the quay");
        Assert.All(outages.Lanes, lane =>
        {
            ChartSpan[] spans = [.. lane.Spans.OrderBy(span => span.From).ThenBy(span => span.To)];
            Assert.All(spans.Zip(spans.Skip(1)), pair => Assert.True(pair.First.To <= pair.Second.From));
        });
    }

    [Fact]
    public void A_trace_grouped_by_year_gives_each_year_s_figures() => Assert.All(GeneratedFarms.Seeds.Take(32), seed =>
    {
        Study study = farms.Draw(seed);
        var life = new LoggedLife(study);
        using Backend backend = Backend.Open("cpu", threads: 1);
        ILookup<int, TraceEvent> events = Runner.Trace(study, backend, new TraceRequest()).Events.ToLookup(each => each.Year);

        Assert.Equal(life.File.Farm.Years, events.Select(year => year.Key).Order());
        foreach ((int index, int year) in life.File.Farm.Years.Index())
        {
            double lostMwh = life.Tally(OffshoreOM.Kernels.Logistics.Parameters.LogisticsTally.LostInYear, index)
                * life.Scenario.Pricing.Value.MwhPerUnit;
            Assert.Equal(life.InYear(index, "cost"), events[year].Sum(each => each.Cost ?? 0), 1e-4);
            Assert.Equal(lostMwh, events[year].Sum(each => each.LostMwh ?? 0), 1e-3);
            Assert.Equal((1 - life.InYear(index, "availability")) * 365 * life.File.Farm.Turbines,
                events[year].Sum(each => each.DowntimeDays ?? 0), 1e-6);
        }
    });
}
