using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using OffshoreOM.Results;

namespace OffshoreOM.App.Tests.Screens;

/// <summary>Results of every shape, with round numbers that tests can look for.</summary>
internal static class MadeResults
{
    public const string Cost = "cost_per_year";
    public const string Loss = "lost_mwh_per_year";
    public const string Profit = "profit_loss_per_year";

    public static readonly Dictionary<string, Func<RunResult>> Shapes = new()
    {
        ["policies"] = Policies,
        ["one policy"] = () => Policies() with { Results = [Row("alone", 3_161_000, 4834)] },
        ["grid"] = () => Grid(4, 3),
        ["large grid"] = () => Grid(50, 40),
        ["front"] = () => Front(30),
        ["one-point front"] = () => Front(1),
        ["one objective"] = () => Front(1, objectives: 1),
        ["three objectives"] = () => Front(30, objectives: 3),
        ["equal points"] = () => Front(3) with { Front = [Row("a", 0, 0, noise: 0), Row("b", 0, 0, noise: 0)], StudyPolicies = null },
        ["against"] =
            () => Front(30) with { Against = new EarlierFront("Calm seas", [Behind(Row("old", 3_220_000, 4900), 0.0125)], 0.0125, 0.4) },
        ["snapshot"] = () => Snapshot(12),
        ["empty snapshot"] = () => Head("optimize") with { Status = RunStatus.Running, Front = [] },
        ["nothing allowed"] = () => Front(3) with
        {
            Front = [],
            Closest = Row("closest", 3_160_000, 4800) with { Unmet = [Cost] },
            StudyPolicies = [Row("careful", 3_176_000, 4745) with { Unmet = [Cost] }],
            Search = Front(3).Search with { Constraints = [new Constraint(Cost, "mean", IsMinimum: false, 3e6)] },
        },
        ["decision"] = () => Policies() with
        {
            Uncertainty = new(16, [new("gearbox.shape", "uniform(min 2, max 4)"), new("vessels.rate", "9 draws of day_rate")]),
            Decisions =
            [
                new(
                    Policies().Results[0].Case,
                    Cost,
                    Draws: 312,
                    [new("thrifty", 0.72, 7600, new(90_000, 120_000, 0.36)), new("careful", 0.28, 22_600, new(60_000, 120_000, 0.2))],
                    new(
                        "EUR/year",
                        7600,
                        500,
                        [new("gearbox.shape", 7000, 400, ["thrifty", "careful"]), new("vessels.rate", 0, 0, ["thrifty"])])),
            ],
        },
        ["sensitivity"] = Sensitivity,
        ["comparison"] = () => Comparison(agree: true),
        ["plan"] = Plan,
    };

    public static IEnumerable<object[]> ShapeNames => Shapes.Keys.Select(shape => new object[] { shape });

    /// <summary>A result in which every name that a study can choose ends in <paramref name="suffix"/>.</summary>
    public static RunResult WithNames(string shape, string suffix)
    {
        string json = JsonSerializer.Serialize(Shapes[shape](), JsonWriting.Default.RunResult);
        string escaped = JsonEncodedText.Encode(suffix).Value;
        json = Regex.Replace(
            json, @"North Sea|Calm seas|thrifty|careful|gearbox|vessels|turbines|EUR|Eight cores|=10\d", name => name.Value + escaped);
        return JsonSerializer.Deserialize(json, JsonReading.Default.RunResult);
    }

    public static RunResult Policies()
    {
        ResultRow second = Row("careful", 3_176_000, 4761) with
        {
            Versus = Versus("thrifty", Difference(15_000, 2_000, 3_161_000), Difference(-73, 80, 4834)),
        };
        return Head("simulate") with { Results = [Row("thrifty", 3_161_000, 4834), second] };
    }

    public static RunResult Grid(int sizes, int prices) => Head("simulate") with
    {
        Grid =
        [
            new("farm.turbines", [.. Enumerable.Range(1, sizes).Select(size => $"{10 * size}")]),
            new("price", [.. Enumerable.Range(0, prices).Select(price => $"{100 + price}")]),
        ],
        Results = [.. Enumerable.Range(0, sizes * prices).Select(index =>
        {
            (int size, int price) = Math.DivRem(index, prices);
            double change = (size * 600_000) + (price * 1000);
            return Row("careful", 600_000 + change, 1000 * (size + 1)) with
            {
                Case = $"farm.turbines={10 * (size + 1)}, price={100 + price}",
                GridValues = [$"{10 * (size + 1)}", $"{100 + price}"],
                ChangeFromFirstCase = index == 0
                    ? null
                    : Headline(Difference(change, 1500, 600_000), Difference(1000 * size, 5 * size, 1000)),
            };
        })],
    };

    public static RunResult Front(int points, int objectives = 2) => Head("optimize") with
    {
        Front = [.. Enumerable.Range(0, points).Select(index => Row(
            $"p{index + 1}", 3_159_000 + (60 * index * index), 4740 + (160 * Math.Pow(0.85, index)), 0.59 - (0.002 * index)) with
        {
            Marks = index == 0 ? ["cheapest"] : index == points - 1 ? ["least-loss"] : index == points / 3 ? ["knee"] : null,
        })],
        StudyPolicies = [Behind(Row("thrifty", 3_165_000, 4834), 0.0012), Behind(Row("careful", 3_176_000, 4745), -0.001)],
        Search = new SearchSummary
        {
            Objectives =
                [.. new[] { Cost, Loss, Profit }.Take(objectives).Select(metric => new Objective(metric, "mean", IsMaximised: false))],
            Sampling = "fixed",
            Variables = ["repair_above", "dispatch_at_aged"],
            Generations =
            [
                .. Enumerable.Range(1, 20).Select(number => new GenerationSummary(
                    number, 0.9 - (0.5 / number), [3_159_000 + (50_000 / number), 4740, 3_780_000], points, 300_000 * number)),
            ],
            Dominated =
            [
                .. Enumerable.Range(0, 25).Select(index =>
                    new double[] { 3_170_000 + (index * 7919 % 40 * 1000), 4800 + (index * 37 % 100), 3_800_000 }[..objectives]),
            ],
        },
    };

    /// <summary>As a search reports it: the objectives, and nothing else.</summary>
    public static RunResult Snapshot(int points) => Front(points) with
    {
        Status = RunStatus.Running,
        StudyPolicies = null,
        Front = [.. Front(points).Front.Select(row => row with
        {
            Metrics = new[] { Cost, Loss }.ToDictionary(metric => metric, metric => MetricSummary.OfMean(row.Metrics[metric].Mean)),
            CostSplits = null,
            Histograms = null,
            JointHistogram = null,
        })],
    };

    public static RunResult Sensitivity() => Head("sensitivity") with
    {
        Sensitivity = new SensitivityResult("careful", 512, 64, [new MetricSensitivity(
            Cost,
            [
                new("components.gearbox.life.scale_days", "2000 to 2800", new(0.58, 0.5, 0.66), new(0.62, 0.55, 0.69)),
                new("vessels.heavy_lift.day_rate", "40000 to 60000", new(-0.01, -0.05, 0.03), new(0.21, 0.17, 0.25)),
            ],
            NoiseShare: 0.031,
            Summary(3_176_000, 1),
            Bell(3_176_000))]),
    };

    public static RunResult Comparison(bool agree)
    {
        var first = new BackendAgreement
        {
            Backend = "cpu",
            Device = "Eight cores",
            Driver = ".NET 10",
            LifetimesPerSecond = 1_000_000,
            CompileSeconds = 0,
            IdenticalShare = 1,
            LargestDifference = 0,
            LargestMeanShift = 0,
            MeansAgree = true,
            Verdict = "reference",
        };
        BackendAgreement second = first with
        {
            Backend = "opencl",
            Device = "Made-up GPU",
            Driver = "driver 5.1",
            LifetimesPerSecond = 12_500_000,
            Verdict = "identical",
        };
        BackendAgreement wrong = second with
        {
            IdenticalShare = 0.999999,
            LargestDifference = 0.25,
            LargestDifferenceMetric = Cost,
            LargestMeanShift = 9,
            MeansAgree = false,
            Verdict = "different",
        };
        return Head("compare") with { Comparison = new BackendComparison(agree, [first, agree ? second : wrong]) };
    }

    public static RunResult Plan() => Head("plan") with
    {
        Lifetimes = 0,
        Findings = ["Replace the gearbox in month 54."],
        Curves = [new("Cost by month of the visit", "Month", "EUR/month", [40, 47, 54, 61], [4900, 4760, 4712.5, 4800], MarkedX: 54)],
        Timelines = [new("Replacements", "Month", 0, 120, [new("gearbox", [54, 108]), new("rotor", [])])],
        Notes = ["Ages are as of today."],
    };

    public static ResultRow Row(string policy, double cost, double loss, double repairAbove = 0.571, double noise = 1) => new()
    {
        Case = "base",
        Policy = policy,
        Replications = 5000,
        Settings = new JsonObject { ["repair_above"] = repairAbove, ["dispatch_at_aged"] = 1 },
        Metrics = new Dictionary<string, MetricSummary>
        {
            [Cost] = Summary(cost, noise),
            [Loss] = Summary(loss, noise),
            [Profit] = Summary(cost + (128 * loss), noise),
            ["availability"] = Summary(0.993, noise / 100),
        },
        CostSplits = new Dictionary<string, IReadOnlyDictionary<string, double>>
        {
            ["resource"] = new Dictionary<string, double>
            {
                ["material"] = 0.3 * cost,
                ["vessels"] = 0.6 * cost,
                ["technicians"] = 0.1 * cost,
                ["visits"] = 0,
            },
        },
        Histograms = new Dictionary<string, Histogram> { [Cost] = Bell(cost), [Loss] = Bell(loss) },
        JointHistogram = new JointHistogram(Cost, 0.9 * cost, 0.1 * cost, Loss, 0.9 * loss, 0.1 * loss, [[3000, 500], [0, 1500]]),
    };

    private static RunResult Head(string command) => new()
    {
        Command = command,
        Study = "North Sea",
        Model = "made-up",
        Currency = "EUR",
        Backend = "cpu",
        Device = "Eight cores",
        Seed = 77,
        Lifetimes = 10_000,
        SimulationSeconds = 0.05,
        ElapsedSeconds = 0.1,
        ToolVersion = "9.8.7",
        InputHashes = new Dictionary<string, string> { ["study.yaml"] = "ab12cd34" },
        MetricInfo =
        [
            new(Cost, "Cost", "EUR/year") { IsHeadline = true, BestMark = "cheapest" },
            new(Loss, "Lost energy", "MWh/year") { IsHeadline = true, BestMark = "least-loss" },
            new(Profit, "Loss of profit", "EUR/year"),
            new("availability", "Availability", "") { IsTabled = true, HigherIsBetter = true },
        ],
    };

    private static MetricSummary Summary(double mean, double noise) =>
        new(mean, noise * mean / 1400, noise * mean / 20, 0.8 * mean, mean, 1.05 * mean, 1.1 * mean, 1.15 * mean, 1.2 * mean, 1.17 * mean);

    private static Histogram Bell(double mean) =>
        new(0.8 * mean, mean / 100, [.. Enumerable.Range(-20, 40).Select(bin => (long)(400 * Math.Exp(-bin * bin / 50.0)))]);

    private static ResultRow Behind(ResultRow row, double share) =>
        row with { BehindFront = new FrontGap("p1", share, new Dictionary<string, double>()) };

    private static PairedDifference Difference(double mean, double halfWidth, double other) =>
        new(mean, halfWidth / 1.96, mean - halfWidth, mean + halfWidth, mean / other, Math.Abs(mean) <= halfWidth);

    private static Dictionary<string, PairedDifference> Headline(PairedDifference cost, PairedDifference loss) =>
        new() { [Cost] = cost, [Loss] = loss };

    private static Dictionary<string, IReadOnlyDictionary<string, PairedDifference>> Versus(
        string other, PairedDifference cost, PairedDifference loss) =>
        new() { [other] = Headline(cost, loss) };
}
