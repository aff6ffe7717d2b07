using OffshoreOM.Results;

namespace OffshoreOM.Reports;

/// <summary>The smallest result that takes a report through all the code that a simulation's report needs.</summary>
internal static class Rehearsal
{
    public static RunResult Result => new()
    {
        Command = "",
        Study = "",
        Model = "",
        Currency = "",
        Backend = "",
        Device = "",
        Seed = 0,
        Lifetimes = 1,
        ToolVersion = "",
        InputHashes = new Dictionary<string, string> { ["x"] = "" },
        MetricInfo = [new("x", "x", "x") { IsHeadline = true }, new("y", "y", "y") { IsHeadline = true }],
        Results =
        [
            Row("a", 1),
            Row("b", 2) with { Versus = new Dictionary<string, IReadOnlyDictionary<string, PairedDifference>> { ["a"] = Both(new PairedDifference(1, 1, 0, 2, 1, false)) } },
        ],
    };

    private static ResultRow Row(string policy, double mean) => new()
    {
        Case = "",
        Policy = policy,
        Replications = 1,
        Settings = new() { ["x"] = mean },
        Metrics = Both(MetricSummary.OfMean(mean, 1) with { Sd = 1 }),
        CostSplits = new Dictionary<string, IReadOnlyDictionary<string, double>> { ["x"] = Both(mean) },
        Histograms = Both(new Histogram(0, 1, [1, 2])),
        JointHistogram = new JointHistogram("x", 0, 1, "y", 0, 1, [[1]]),
    };

    private static Dictionary<string, T> Both<T>(T value) => new() { ["x"] = value, ["y"] = value };
}
