using System.Security.Cryptography;
using System.Text.Json.Nodes;
using OffshoreOM.Reports;
using OffshoreOM.Reports.Tables;
using OffshoreOM.Results;
using OffshoreOM.Statistics;
using OffshoreOM.Storage;
using OffshoreOM.Syntax;

namespace OffshoreOM.Cli.Hosting;

/// <summary>
/// Compiling the code that follows a simulation takes longer than a short run does. While the study is read,
/// another core takes a made-up result through that code, and writes it nowhere.
/// </summary>
internal static class JitWarmup
{
    /// <summary>Goes by the first argument alone, so as to start before the command line is parsed.</summary>
    public static void StartFor(IReadOnlyList<string> arguments)
    {
        if (Environment.ProcessorCount > 1 && arguments is ["simulate" or "optimize" or "sensitivity" or "compare" or "plan", ..])
        {
            new Thread(Run) { IsBackground = true, Name = nameof(JitWarmup) }.Start();
        }
    }

    // In the order in which a run needs them.
    private static void Run()
    {
        var header = new CheckpointHeader("", "") { InputHashes = OfBothMetrics(Convert.ToHexStringLower(SHA256.HashData([]))) };
        new Checkpoint(header, new Dictionary<string, byte[]>()).WriteTo(Stream.Null);
        string yaml = YamlWriter.Write(NodeJson.FromJson(new JsonObject { ["x"] = new JsonArray("x") }, default));
        Parallel.For(0, 1, _ => { });

        RunResult result = Result(Row(), header.InputHashes);
        HtmlReport.Render([result], [yaml]);
        ResultJson.Write(result, Stream.Null);
        foreach ((_, Action<TextWriter> write) in ResultCsv.Tables(result))
        {
            write(TextWriter.Null);
        }
    }

    private static ResultRow Row()
    {
        double[] values = new double[Observations.ChunkSize];
        for (int index = 0; index < values.Length; index++)
        {
            values[index] = index;
        }

        var metric = new MetricAccumulator(Clustering.None, isRatio: false);
        var joint = new JointDistribution();
        metric.Add(new Observations(values), values);
        joint.Add(values, values);
        PairedDifference difference = PairedMoments.Between(metric.Moments, metric.Moments, metric.Moments);
        return new ResultRow
        {
            Case = "",
            Policy = "b",
            Replications = values.Length,
            Settings = new() { ["x"] = 1.0 },
            Metrics = OfBothMetrics(metric.Summarise()),
            CostSplits = new Dictionary<string, IReadOnlyDictionary<string, double>> { ["x"] = OfBothMetrics(1.0) },
            Versus = new Dictionary<string, IReadOnlyDictionary<string, PairedDifference>> { ["a"] = OfBothMetrics(difference) },
            Histograms = OfBothMetrics(metric.Distribution.ToHistogram()),
            JointHistogram = joint.ToHistogram("x", "y"),
        };
    }

    private static RunResult Result(ResultRow row, IReadOnlyDictionary<string, string> hashes) => new()
    {
        Command = "",
        Study = "",
        Model = "",
        Currency = "",
        Backend = "",
        Device = "",
        Seed = 0,
        Lifetimes = row.Replications,
        ToolVersion = "",
        InputHashes = hashes,
        MetricInfo = [new("x", "x", "x") { IsHeadline = true }, new("y", "y", "y") { IsHeadline = true }],
        Results = [row with { Policy = "a", Versus = null }, row],
    };

    private static Dictionary<string, T> OfBothMetrics<T>(T value) => new() { ["x"] = value, ["y"] = value };
}
