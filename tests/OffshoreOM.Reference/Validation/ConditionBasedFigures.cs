using System.Text.Json.Nodes;
using OffshoreOM.Models.ConditionBased;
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

    private static readonly Source Paper = new(
        Model,
        "Dao et al. (2021), with four inputs fitted",
        "Total costs are close because of the fit. The worst gaps are in differences between strategies, and in a flat optimum.");

    private static readonly string[] Components = ["blades", "drivetrain", "generator", "electrical"];
    private static readonly Simulated QuickSetUp =
        new(Model, "maintenance.setup_hours=24", "run.policies=[run-to-failure]", "run.replications=2048");
    private static readonly Simulated Deterministic =
        new(() => MadeRecord.Example(Years, TestWeather, "maintenance.repair_times=fixed", "run.replications=1"));
    private static readonly Lazy<JsonObject> BestPolicy = new(Optimise);
    private static readonly Simulated Best =
        new(() => Study.Load(Model, "run.policies=[tuned]", $"policies.tuned={BestPolicy.Value.ToJsonString()}"));

    public static Simulated Example { get; } = new(Model);

    public static IEnumerable<FigureTable> Tables =>
    [
        new(Paper, "Dao 2021: four strategies",
            "Totals over 20 years in kGBP and GWh, from the example's 4000 lives. The paper omits four inputs, which were fitted to these "
                + "figures, so agreement does not confirm the model. Its costs of the three planned strategies are derived from its "
                + "percentages. It charges 20 services, where 19 fall within the life.",
            [
                Amount("Run to failure: cost", () => Total(Example, "run-to-failure", Cost), (4080, 0.97), WithinPercent(1, 4116)),
                Amount("Run to failure: lost energy", () => Total(Example, "run-to-failure", Energy), (290, 0.95), WithinPercent(3, 292.5))
                    with { Decimals = 0 },
                Amount("Time-based: cost", () => Total(Example, "time-based", Cost), (4043, -5.47), WithinPercent(1, 3818))
                    with { Note = ServiceAlone },
                Amount("Condition-based: cost", () => Total(Example, "condition-based", Cost), (4006, -0.48), WithinPercent(1, 3989)),
                Amount("Condition-based: failures", () => FailureCost(Example, "condition-based"), (2150, -8.41), WithinPercent(3, 1979)),
                Amount("Integrated: cost", () => Total(Example, "integrated", Cost), (3868, -0.52), WithinPercent(1, 3849)),
                Amount("Integrated: failures", () => FailureCost(Example, "integrated"), (1726, -1.79), WithinPercent(3, 1702)),
                Amount("At the published thresholds: cost", () => Total(Example, "tuned", Cost), (3606, 1.38), WithinPercent(1, 3654)),
                Amount("At those of a short search: cost", () => Total(Best, "tuned", Cost), (3606, 0.85), WithinPercent(1, 3621))
                    with { IfIgnored = () => Total(Example, "integrated", Cost) },
                Threshold("blades", (0.46, -15.9)),
                Threshold("drivetrain", (0.33, -20.42)),
                Threshold("generator", (0.19, -12.05)),
                Threshold("electrical", (0.24, -21.01)),
                Reduction("run-to-failure", Cost, (5.20, 26.91), 6.5),
                Reduction("run-to-failure", Downtime, (49.11, 5.63), 51.7),
                Reduction("run-to-failure", Energy, (57.66, -13.71), 49.6, CalmHours),
                Reduction("time-based", Cost, (4.33, -115.65), -0.8, ServiceAlone),
                Reduction("time-based", Downtime, (36.71, 17.02), 42.7),
                Reduction("time-based", Energy, (46.37, -13.24), 40.0, CalmHours),
                Reduction("condition-based", Cost, (3.45, 1.15), 3.5),
                Reduction("condition-based", Downtime, (21.20, -35.06), 13.8),
                Reduction("condition-based", Energy, (32.54, -58.03), 13.7, CalmHours),
                WithQuickSetUp("cost", () => Total(QuickSetUp, "run-to-failure", Cost), WithinPercent(1, 5630)) with { Decimals = -1 },
                WithQuickSetUp("failures", () => Years * QuickSetUp.Mean("run-to-failure", "failures_per_year"), WithinPercent(3, 59.8)),
                WithQuickSetUp("lost energy", () => Total(QuickSetUp, "run-to-failure", Energy), WithinPercent(3, 85)),
            ]),
        new(Paper, "One life in weather without chance",
            "Costs, counts, downtime and energy of five strategies under sinusoidal waves and wind, with fixed work times.",
            [
                .. OneLife("run-to-failure", 4280.0, 4280, 45, 0, 50_733, 327.095),
                .. OneLife("time-based", 4060.5, 3690, 39, 0, 44_526, 283.698),
                .. OneLife("condition-based", 4109.6, 2050, 24, 32, 28_384, 188.976),
                .. OneLife("integrated", 3789.0, 1390, 17, 31, 21_120, 139.166),
                .. OneLife("tuned", 3503.0, 460, 6, 49, 10_059, 68.593),
            ]) { IsSummarised = true },
        new(Paper, "Against hourly steps",
            "Hours to failure and mean costs, by the paper's Euler steps and by the exact solution. Euler's parts last 3 or 4 hours more.",
            [
                .. Figure.Several("Kernel's hours", KernelHours, [Exactly(17_199), Exactly(13_422), Exactly(8814), Exactly(12_461)]),
                .. Figure.Several("Euler's hours", EulerHours, [Exactly(17_203), Exactly(13_426), Exactly(8817), Exactly(12_465)]),
                new("Euler over kernel, run to failure", () => EulerOverKernel("run-to-failure")) { Reference = WithinPercent(1, 0.9983) },
                new("Euler over kernel, integrated", () => EulerOverKernel("integrated")) { Reference = WithinPercent(1, 0.9997) },
            ]) { IsSummarised = true },
    ];

    private static (double WaveM, double WindMps) TestWeather(int hour)
    {
        double season = Math.Cos(2 * Math.PI * (hour - 360) / 8760), storm = Math.Sin(2 * Math.PI * hour / 127);
        return (2.1 + 0.6 * season + 1.1 * storm, 10 + 2 * season + 5 * storm);
    }

    /// <summary>In thousands.</summary>
    private static double Total(Simulated run, string policy, string metric) => run.Mean(policy, metric) * Years / 1000;

    private static double FailureCost(Simulated run, string policy) => run[policy].CostSplits!["action"]["failure"] * Years / 1000;

    private static Figure Amount(string quantity, Func<double> ours, (double Value, double Gap) published, Target reference) =>
        new(quantity, ours)
        {
            Published = Published.At(published.Value, published.Gap, marginPoints: 0.3),
            Reference = reference,
            Decimals = -1,
        };

    private static Figure Threshold(string component, (double Value, double Gap) published) =>
        new($"Threshold of that search: {component}", () => (double)BestPolicy.Value["replace_above"]![component]!)
        {
            Published = Published.At(published.Value, published.Gap, marginPoints: 5),
            IfIgnored = () => 0.5,
            Decimals = 2,
            Note = FlatOptimum,
        };

    private static Figure Reduction(
        string against, string metric, (double Value, double Gap) published, double reference, string? note = null) =>
        new($"Integrated against {against}: % less {metric switch { Cost => "cost", Energy => "lost energy", _ => "downtime" }}",
            () => 100 * (1 - Example.Mean("integrated", metric) / Example.Mean(against, metric)))
        {
            Published = Published.At(published.Value, published.Gap, marginPoints: 1),
            Reference = Within(0.5, reference),
            Decimals = 1,
            Note = note,
        };

    private static Figure WithQuickSetUp(string quantity, Func<double> ours, Target reference) =>
        new($"Run to failure with 24 hours of set-up: {quantity}", ours) { Reference = reference, Note = LongSetUp };

    private static IEnumerable<Figure> OneLife(string policy, params double[] reference) => Figure.Several(
        policy,
        () =>
        [
            Total(Deterministic, policy, Cost),
            FailureCost(Deterministic, policy),
            Years * Deterministic.Mean(policy, "failures_per_year"),
            Years * Deterministic.Mean(policy, "preventive_replacements_per_year"),
            Years * 24 * Deterministic.Mean(policy, Downtime),
            Total(Deterministic, policy, Energy),
        ],
        reference.Select(value => Within(0.01, value)));

    private static JsonObject Optimise() =>
        Simulated.Optimize(Study.Load(Model, "run.replications=512", "optimize={population: 20, generations: 15}")).Front![0].Settings;

    /// <summary>With one ageing part and a set-up that never ends, the turbine runs until that part first fails.</summary>
    private static double[] KernelHours()
    {
        static string Ageless(string name) => $"components.{name}.degradation.coefficient: 1e-30";
        static string Alone(string name) =>
            $"{{name: {name}, set: "
                + $"{{{string.Join(", ", Components.Except([name]).Select(Ageless))}}}}}";
        Study study = MadeRecord.Example(
            1, hour => (2.15, TestWeather(hour).WindMps),
            "farm.life_years=3",
            "maintenance.setup_hours=100000",
            "run={replications: 1, policies: [run-to-failure]}",
            $"cases=[{string.Join(", ", Components.Select(Alone))}]");
        return [.. Simulated.Run(study).Results!.Select(row => Math.Round(3 * 8760 * row.Metrics["availability"].Mean))];
    }

    private static double[] EulerHours()
    {
        var study = (ConditionBasedStudy)Study.Load(Model).File;
        var plain = new PlainTurbine(study, study.Policies[0], isEuler: true);
        return [.. study.Components.Select(component =>
        {
            double hours = 0;
            for (double damage = study.InitialDamageOf(component); damage < 1; hours++)
            {
                damage = plain.Grow(damage, component.Degradation, 2.15);
            }

            return hours;
        })];
    }

    /// <summary>Under the same weather series, with work times of its own.</summary>
    private static double EulerOverKernel(string policy)
    {
        Study study = Study.Load(Model, "run.replications=256", $"run.policies=[{policy}]");
        var plain = new PlainTurbine((ConditionBasedStudy)study.File, (ConditionPolicy)study.BaseCase.Policies[0].Section, isEuler: true);
        var random = new Random(1);
        double stepped = Enumerable.Range(0, 16).Select(series => PlainSeries.Of(study, series))
            .SelectMany(weather => Enumerable.Repeat(weather, 8))
            .Average(weather => plain.Live(weather, (_, _, _) => -Math.Log(1 - random.NextDouble())).Cost);
        return stepped / (Years * Simulated.Run(study).Results![0].Metrics[Cost].Mean);
    }
}
