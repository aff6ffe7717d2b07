using OffshoreOM.Models.ConditionBased;
using OffshoreOM.Results;
using OffshoreOM.Studies;
using static OffshoreOM.Reference.Validation.Target;

namespace OffshoreOM.Reference.Validation;

internal static class ConditionBasedFigures
{
    private const string Model = "condition-based";
    private const string Cost = "cost_per_year", Energy = "lost_mwh_per_year", Downtime = "downtime_days_per_year";
    private const int Years = 20;

    private const string ServiceAlone =
        "Services alone are slightly cheaper here than the integrated strategy at threshold 0.5, where the paper has them dearer. "
            + "The cause is not known. With tuned thresholds the integrated strategy is the cheapest in both.";

    private const string CalmHours =
        "In the paper, lost energy falls faster than downtime. "
            + "Nothing in its model moves planned work into calm hours, so here the two fall together.";

    private const string FlatOptimum =
        "The optimum is flat: the published thresholds cost only about 1 % more than the best found, so its place is poorly defined.";

    private const string LongSetUp =
        "The paper's failure rates imply 56.5 failures and 5430 kGBP, and its repair times a loss of 90 GWh at most. "
            + "Its 4080 kGBP and 290 GWh fit together only if the turbine stands for about 28 % of its life, "
            + "which is why the example has 960 hours of set-up.";

    private static readonly Simulated QuickSetUp =
        new(Model, "maintenance.setup_hours=24", "run.policies=[run-to-failure]", "run.replications=2048");
    private static readonly Simulated Deterministic =
        new(() => MadeRecord.Example(Years, TestWeather, "maintenance.repair_times=fixed", "run.replications=1"));
    private static readonly Lazy<string> BestThresholds = new(Optimise);

    public static Simulated Example { get; } = new(Model);

    public static IEnumerable<FigureTable> Tables =>
    [
        new(Model, "The paper's totals",
            "Dao, Kazemtabrizi, Crabtree and Tavner (2021). Totals over 20 years, from the example study: "
                + "4000 lives under 250 synthetic series. The paper omits four inputs, which were fitted to these figures, so agreement "
                + "shows that the model is plausible and does not confirm it. Its costs for the three planned strategies are derived "
                + "from its percentages. It charges 20 services, where 19 fall within the life. Reductions are in percent.",
            [
                new("Run to failure: cost, kGBP", () => Total(Example, "run-to-failure", Cost))
                {
                    Published = WithinPercent(2, 4080),
                    Reference = WithinPercent(1, 4116),
                },
                new(
                    "Run to failure: lost energy, GWh",
                    () => Total(Example, "run-to-failure", Energy))
                    {
                        Published = WithinPercent(3, 290),
                        Reference = WithinPercent(3, 292.5),
                    },
                new("Time-based: cost", () => Total(Example, "time-based", Cost))
                {
                    Published = NotReproduced(4043),
                    Reference = WithinPercent(1, 3818),
                    KnownDifference = ServiceAlone,
                },
                new("Condition-based: cost", () =>
                    Total(Example, "condition-based", Cost)) { Published = WithinPercent(2, 4006), Reference = WithinPercent(1, 3989) },
                new("Integrated: cost", () => Total(Example, "integrated", Cost))
                {
                    Published = WithinPercent(2, 3868),
                    Reference = WithinPercent(1, 3849),
                },
                new(
                    "Condition-based: cost of failures",
                    () => FailureCost(Example, "condition-based"))
                    {
                        Published = WithinPercent(10, 2150),
                        Reference = WithinPercent(3, 1979),
                    },
                new("Integrated: cost of failures", () => FailureCost(Example, "integrated"))
                {
                    Published = WithinPercent(5, 1726),
                    Reference = WithinPercent(3, 1702),
                },
                new(
                    "Integrated at the published thresholds: cost",
                    () => Total(Example, "tuned", Cost)) { Published = WithinPercent(2.5, 3606), Reference = WithinPercent(1, 3654) },
                new("Best thresholds of a short search (reference: about 0.35; 0.19; 0.19; 0.13)", Thresholds)
                {
                    Published = NotReproduced(0.46, 0.33, 0.19, 0.24),
                    KnownDifference = FlatOptimum,
                },
                new(
                    "Their cost",
                    () => Total(new Simulated(Model, "run.policies=[tuned]", $"policies.tuned={BestThresholds.Value}"), "tuned", Cost))
                {
                    Published = WithinPercent(2, 3606),
                    Reference = WithinPercent(1, 3621),
                },
                Reduction("run-to-failure", Cost, Within(2, 5.20), 6.5),
                Reduction("run-to-failure", Downtime, Within(4, 49.11), 51.7),
                Reduction("run-to-failure", Energy, Within(10, 57.66), 49.6, CalmHours),
                Reduction("time-based", Cost, NotReproduced(4.33), -0.8, ServiceAlone),
                Reduction("time-based", Downtime, Within(8, 36.71), 42.7),
                Reduction("time-based", Energy, Within(8, 46.37), 40.0, CalmHours),
                Reduction("condition-based", Cost, Within(1, 3.45), 3.5),
                Reduction("condition-based", Downtime, Within(9, 21.20), 13.8),
                Reduction("condition-based", Energy, NotReproduced(32.54), 13.7, CalmHours),
                new(
                    "Run to failure with 24 hours of set-up, 2048 lives: cost",
                    () => Total(QuickSetUp, "run-to-failure", Cost)) { Reference = WithinPercent(1, 5630), KnownDifference = LongSetUp },
                new(
                    "The same: failures; lost energy",
                    () => [Years * QuickSetUp.Mean("run-to-failure", "failures_per_year"), Total(QuickSetUp, "run-to-failure", Energy)])
                {
                    Reference = WithinPercent(3, 59.8, 85),
                },
            ]),
        new(Model, "One life in weather without chance",
            "Waves are 2.1 + 0.6s + 1.1u m and wind 10 + 2s + 5u m/s, with s = cos(2π(t − 360)/8760) and u = sin(2πt/127) in hour t. "
                + "Work takes its mean time. Each row has the cost and the cost of failures in kGBP, failures, preventive replacements, "
                + "downtime in hours and lost energy in GWh.",
            [
                OneLife("run-to-failure", 4280.0, 4280, 45, 0, 50_733, 327.095),
                OneLife("time-based", 4060.5, 3690, 39, 0, 44_526, 283.698),
                OneLife("condition-based", 4109.6, 2050, 24, 32, 28_384, 188.976),
                OneLife("integrated", 3789.0, 1390, 17, 31, 21_120, 139.166),
                OneLife("tuned", 3503.0, 460, 6, 49, 10_059, 68.593),
            ]),
        new(Model, "Against hourly steps",
            "The paper integrates the damage by Euler's method, an hour at a time. "
                + "That makes a part last a few hours longer than the exact solution, which the kernel uses.",
            [
                new("Hours to failure in constant 2.15 m waves, by component: kernel", KernelHours)
                {
                    Reference = Exactly(17_199, 13_422, 8814, 12_461),
                },
                new("The same: Euler steps", EulerHours) { Reference = Exactly(17_203, 13_426, 8817, 12_465) },
                new(
                    "Euler's mean cost over the kernel's, 256 lives: run to failure",
                    () => EulerOverKernel("run-to-failure")) { Reference = WithinPercent(1, 0.9983) },
                new("The same: integrated", () => EulerOverKernel("integrated")) { Reference = WithinPercent(1, 0.9997) },
            ]),
    ];

    private static (double WaveM, double WindMps) TestWeather(int hour)
    {
        double season = Math.Cos(2 * Math.PI * (hour - 360) / 8760), storm = Math.Sin(2 * Math.PI * hour / 127);
        return (2.1 + 0.6 * season + 1.1 * storm, 10 + 2 * season + 5 * storm);
    }

    /// <summary>In thousands.</summary>
    private static double Total(Simulated run, string policy, string metric) => run.Mean(policy, metric) * Years / 1000;

    private static double FailureCost(Simulated run, string policy) => run[policy].CostSplits!["action"]["failure"] * Years / 1000;

    private static Figure Reduction(string against, string metric, Target published, double reference, string? difference = null) =>
        new($"Integrated against {against}: less {metric switch { Cost => "cost", Energy => "lost energy", _ => "downtime" }}",
            () => 100 * (1 - Example.Mean("integrated", metric) / Example.Mean(against, metric)))
        { Published = published, Reference = Within(2, reference), KnownDifference = difference };

    private static Figure OneLife(string policy, params double[] reference) => new(policy, () =>
    [
        Total(Deterministic, policy, Cost), FailureCost(Deterministic, policy), Years * Deterministic.Mean(policy, "failures_per_year"),
        Years * Deterministic.Mean(policy, "preventive_replacements_per_year"),
        Years * 24 * Deterministic.Mean(policy, Downtime),
        Total(Deterministic, policy, Energy),
    ])
    { Reference = Within(0.01, reference) };

    /// <summary>The settings of the best policy, as JSON.</summary>
    private static string Optimise()
    {
        RunResult result = Simulated.Optimize(Study.Load(Model, "run.replications=512", "optimize={population: 20, generations: 15}"));
        return result.Front![0].Settings.ToJsonString();
    }

    private static double[] Thresholds() =>
        [.. System.Text.Json.Nodes.JsonNode.Parse(BestThresholds.Value)!["replace_above"]!.AsObject()
            .Select(entry => Math.Round((double)entry.Value!, 2))];

    /// <summary>With one ageing part and a set-up that never ends, the turbine runs until that part first fails.</summary>
    private static double[] KernelHours()
    {
        string[] names = ["blades", "drivetrain", "generator", "electrical"];
        string Alone(string name) =>
            $"{{name: {name}, set: "
                + $"{{{string.Join(", ", names.Except([name]).Select(other => $"components.{other}.degradation.coefficient: 1e-30"))}}}}}";
        Study study = MadeRecord.Example(
            1, hour => (2.15, TestWeather(hour).WindMps),
            "farm.life_years=3",
            "maintenance.setup_hours=100000",
            "run={replications: 1, policies: [run-to-failure]}",
            $"cases=[{string.Join(", ", names.Select(Alone))}]");
        return [.. Simulated.Run(study).Results!.Select(row => Math.Round(3 * 8760 * row.Metrics["availability"].Mean))];
    }

    private static double[] EulerHours()
    {
        var study = (ConditionBasedStudy)Study.Load(Model).File;
        var plain = new PlainTurbine(study, study.Policies[0], isEuler: true);
        return [.. study.Components.Select(component =>
        {
            double hours = 0;
            for (double damage = study.Maintenance.InitialDamage; damage < 1; hours++) { damage =
                plain.Grow(damage, component.Degradation, 2.15); } return hours;
        })];
    }

    /// <summary>Under the same weather series, with work times of its own.</summary>
    private static double EulerOverKernel(string policy)
    {
        Study study = Study.Load(Model, "run.replications=256", $"run.policies=[{policy}]");
        var plain = new PlainTurbine((ConditionBasedStudy)study.File, (ConditionPolicy)study.BaseCase.Policies[0].Section, isEuler: true);
        var random = new Random(1);
        double stepped = Enumerable.Range(0, 16).Select(series => PlainSeries.Of(study, series))
            .SelectMany(weather => Enumerable.Repeat(weather, 16))
            .Average(weather => plain.Live(weather, (_, _, _) => -Math.Log(1 - random.NextDouble())).Cost);
        return stepped / (Years * Simulated.Run(study).Results![0].Metrics[Cost].Mean);
    }
}
