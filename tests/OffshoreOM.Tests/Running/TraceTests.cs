using System.Globalization;
using OffshoreOM.Backends;
using OffshoreOM.Results;
using OffshoreOM.Running;
using OffshoreOM.Studies;
using OffshoreOM.Syntax;
using OffshoreOM.Tests.Logistics;

namespace OffshoreOM.Tests.Running;

/// <summary>A trace is held against the file of samples, which has every replication that a simulation counts.</summary>
public sealed class TraceTests(GeneratedFarms farms) : FolderTest, IClassFixture<GeneratedFarms>
{
    private const string SmallFarm = "farm.turbines=12;farm.life_years=3";

    private static readonly Dictionary<string, (string Example, string Overrides)> Studies = new()
    {
        ["opportunistic"] = ("north-sea", "run.policies=[compromise]"),
        ["impacts"] = ("dispatch", "run.policies=[MABO]"),
        ["random repairs and errors"] = ("north-sea-uncertain", "run.policies=[compromise];farm.turbines=20"),
        ["vessels in generated weather"] = ("north-sea-seasons", "run.policies=[summer-only];weather.years=5"),
        ["drawn farm"] =
            ("north-sea", "run.policies=[compromise];uncertain_inputs={farm.turbines: [20, 60], vessels.ctv.day_rate: [1, 9000]}"),
        ["own vessels and costs"] =
            ("north-sea-uncertain", "run.policies=[compromise];components.pitch={vessel: ctv, major: {cost_exponent: 1}}"),
        ["own intervals"] =
            ("condition-based", "run.policies=[tuned];farm.life_years=4;policies.tuned.inspect_every_hours={blades: 500, others: 973}"),
        ["plan in steps"] = ("replacement-plan", "run.policies=[run-to-failure];life_months=120;steps_per_month=3"),
        ["condition-based"] = ("condition-based", "run.policies=[integrated];farm={turbines: 3, life_years: 4}"),
        ["drawn set-up"] =
            ("condition-based", "run.policies=[time-based];farm.life_years=4;uncertain_inputs={maintenance.setup_hours: [1, 900]}"),
        ["blade"] = ("blade-damage", "policy.call_at_minor=1;logistics.ordinary.lead_days=9"),
        ["plan"] = ("replacement-plan", "run.policies=[rolling];life_months=120"),
        ["logistics"] = ("reference-farm", $"run.policies=[reference];{SmallFarm}"),
        ["drawn logistics"] =
            ("reference-farm", $"run.policies=[reference];{SmallFarm};uncertain_inputs={{vessels.ctv.max_wave_m: [1, 2]}}"),
    };

    public static TheoryData<string> Names => [.. Studies.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void The_events_add_up_to_the_very_replication_that_a_simulation_counts(string name)
    {
        Study study = Load(name, replications: 70);
        List<Dictionary<string, double>> samples = Samples(study);
        using var cpu = Backend.Open("cpu", threads: 1);
        foreach (int replication in (int[])[0, 37, 69])
        {
            LifetimeTrace trace = Runner.Trace(study, cpu, new TraceRequest { Replication = replication });
            Dictionary<string, double> counted = samples[replication];

            Assert.All(trace.Metrics, metric => AssertClose(counted[metric.Key], metric.Value));
            Assert.Equal(trace.Events.OrderBy(each => each.Time), trace.Events);
            Assert.Equal(name.StartsWith("drawn", StringComparison.Ordinal), trace.DrawnInputs is { Count: > 0 });
            Assert.All(SumsOfEvents(trace, study), sum => AssertClose(counted[sum.Metric], sum.Value));
        }
    }

    [Fact]
    public void Worst_and_median_are_those_of_the_samples_and_follow_the_metric_s_direction()
    {
        Study study = Load("drawn farm", replications: 301);
        List<Dictionary<string, double>> samples = Samples(study);
        using var cpu = Backend.Open("cpu", threads: 1);
        long Found(TraceRank rank, string? metric = null) => Runner.Trace(study, cpu, new() { Rank = rank, Metric = metric }).Replication;
        int[] Ranked(string metric) => [.. Enumerable.Range(0, 301).OrderBy(replication => samples[replication][metric])];

        Assert.Equal(Ranked("cost_per_year")[^1], Found(TraceRank.Worst));
        Assert.Equal(Ranked("cost_per_year")[150], Found(TraceRank.Median));
        Assert.Equal(Ranked("availability")[0], Found(TraceRank.Worst, "availability"));
    }

    [Fact]
    public void Parts_are_treated_as_the_thresholds_say_and_their_lines_pass_through_the_events()
    {
        using var cpu = Backend.Open("cpu", threads: 1);
        LifetimeTrace trace = Runner.Trace(Load("opportunistic", 1), cpu, new() { Turbine = 7 });
        ILookup<string, TraceEvent> events = trace.Events.ToLookup(each => each.Kind);

        Assert.All(["repair", "preventive", "corrective"], kind => Assert.NotEmpty(events[kind]));
        Assert.All(events["repair"], each => Assert.InRange(each.Wear.Value, 0.569, 0.939));
        Assert.All(events["preventive"], each => Assert.InRange(each.Wear.Value, 0.939, 1));
        Assert.All(events["corrective"], each => Assert.Equal(1, each.Wear));
        Assert.All(trace.Events.Where(each => each is { Turbine: 7, Wear: not null }), each =>
        {
            ChartLine line = trace.LineCharts.Single(chart => chart.Title == $"Wear of the {each.Subject}, turbine 7").Lines[0];
            Assert.Contains(
                line.X.Zip(line.Y), point => double.Hypot(point.First - (each.Time / 365), point.Second - each.Wear.Value) < 1e-3);
        });
    }

    [Fact]
    public void Damage_starts_as_given_and_is_replaced_only_beyond_its_threshold()
    {
        using var cpu = Backend.Open("cpu", threads: 1);
        LifetimeTrace trace = Runner.Trace(Study.Load("condition-based", "run.policies=[condition-based]"), cpu);

        Assert.All(trace.LineCharts, chart => Assert.Equal(0.002, chart.Lines[0].Y[0], 1e-6));
        Assert.Contains(trace.Events, each => each.Kind == "preventive");
        Assert.All(trace.Events.Where(each => each.Kind == "preventive"), each => Assert.InRange(each.Wear.Value, 0.5, 1));
    }

    [Fact]
    public void Farms_with_cables_warnings_and_charters_add_up_too()
    {
        using var cpu = Backend.Open("cpu", threads: 1);
        HashSet<string> seen = [];
        for (int seed = 0; seed < 25; seed++)
        {
            LifetimeTrace trace = Runner.Trace(farms.Draw(seed), cpu);

            AssertClose(trace.Total.Cost, trace.Events.Sum(each => each.Cost ?? 0));
            AssertClose(
                trace.Total.DowntimeDays.Value,
                trace.Events.Where(each => each is { Kind: "outage", Turbine: not null }).Sum(each => each.DowntimeDays.Value));
            seen.UnionWith(trace.Events.SelectMany(each => new[] { each.Kind, each.Detail }));
        }

        Assert.Superset(new HashSet<string> { "warning", "preventive", "reset", "missed", "call", "cut off" }, seen);
    }

    [Theory]
    [InlineData("north-sea", "--turbine", 0, 51, null, null)]
    [InlineData("blade-damage", "--turbine", 0, 1, null, null)]
    [InlineData("north-sea", "--replication", -1, null, null, null)]
    [InlineData("north-sea", "--by", 0, null, "availability", null)]
    [InlineData("north-sea", "--case", 0, null, null, "bass")]
    public void What_the_study_does_not_have_is_refused(
        string example, string option, long number, int? turbine, string? metric, string? name)
    {
        using var cpu = Backend.Open("cpu", threads: 1);
        var request = new TraceRequest { Replication = number, Turbine = turbine, Metric = metric, Case = name };

        Assert.StartsWith(option, Assert.Throws<InputException>(() => Runner.Trace(Study.Load(example), cpu, request)).ToolMessage);
    }

    private static Study Load(string name, int replications) =>
        Study.Load(Studies[name].Example, [.. Studies[name].Overrides.Split(';'), $"run.replications={replications}"]);

    private static void AssertClose(double expected, double actual) =>
        Assert.Equal(expected, actual, 1e-6 * Math.Max(1, Math.Abs(expected)));

    /// <summary>Metrics as a reader would work them out from the table of events.</summary>
    private static (string Metric, double Value)[] SumsOfEvents(LifetimeTrace trace, Study study)
    {
        double years = DottedPath.Find(study.Cases[0].Root, "farm.life_years").Value is ScalarNode given
            ? double.Parse(given.Text, CultureInfo.InvariantCulture)
            : 10;
        double Count(string kind) => trace.Events.Count(each => each.Kind == kind);
        double Visits(string kind) => trace.Events.Where(each => each.Kind == kind).DistinctBy(each => (each.Turbine, each.Time)).Count();
        double cost = trace.Events.Sum(each => each.Cost ?? 0), downtime = trace.Events.Sum(each => each.DowntimeDays ?? 0);
        (string Metric, double Value)[] sums =
        [
            ("cost_per_year", cost / years),
            ("downtime_days_per_year", downtime / years),
            ("failures_per_year", Count("failure") / years),
            ("preventive_replacements_per_year", Count("preventive") / years),
            ("major_repairs_per_year", Count("repair") / years),
            ("cycles_per_year", Count("cycle") / years),
            ("services_per_year", Visits("service") / years),
            ("inspections_per_year", Visits("inspection") / years),
            ("charters_per_year", Count("arrival") / years),
            ("visits_per_year", Count("visit") / years),
            ("cost_per_cycle", cost),
            ("downtime_days_per_cycle", downtime),
            ("minor_damages_per_cycle", Count("damage")),
            (trace.Total.LostMwh is null ? "" : "lost_mwh_per_year", trace.Events.Sum(each => each.LostMwh ?? 0) / years),
        ];
        (string, double)[] held = [.. sums.Where(sum => trace.Metrics.ContainsKey(sum.Metric))];
        Assert.InRange(held.Length, 3, sums.Length);
        return held;
    }

    private List<Dictionary<string, double>> Samples(Study study)
    {
        using var cpu = Backend.Open("cpu");
        Runner.Simulate(study, cpu, new RunOptions { SamplesFile = PathOf("samples.csv") });
        string[][] lines = [.. File.ReadLines(PathOf("samples.csv")).Select(line => line.Split(',')[2..])];
        return [.. lines.Skip(1).Select(cells =>
            lines[0].Zip(cells.Select(cell => double.Parse(cell, CultureInfo.InvariantCulture))).ToDictionary())];
    }
}
