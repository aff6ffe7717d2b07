using System.Net;
using System.Net.Sockets;
using System.Text.Json.Nodes;

namespace OffshoreOM.Bench;

/// <summary>The <c>cluster</c> command: how one-thread workers on loopback scale, and what their coordinator spends.</summary>
internal sealed class ClusterBench(DirectoryInfo folder)
{
    private const double Target = 1.7;

    /// <summary>Until then, each process is still compiling Orleans in the background.</summary>
    private const double WarmUpLifetimes = 1e6;
    private const double MeasuredSeconds = 6;
    private const int Generations = 2000;
    private const string OneThread = "--backend cpu --threads 1";

    /// <summary>Each outlasts its measurement, and is then killed.</summary>
    private static readonly (string Name, string Command)[] Runs =
    [
        ("simulate", "simulate north-sea --replications 1e9"),
        ("optimize", "optimize north-sea --set optimize.sampling=fixed --set optimize.generations=10000"),
    ];

    /// <summary>A generation is one batch of 60 jobs, which have next to nothing to simulate.</summary>
    private static readonly string EmptyBatches =
        $"optimize north-sea --set optimize.sampling=fixed --set optimize.generations={Generations} --replications 2 --set "
            + "farm.turbines=10 --set farm.life_years=1";

    /// <summary>Returns the exit code: 1 if two workers miss their target.</summary>
    public static int Run()
    {
        DirectoryInfo folder = Directory.CreateTempSubdirectory("offshore-om-");
        try
        {
            var bench = new ClusterBench(folder);
            double least = bench.Scaling();
            bench.CostPerBatch();
            return least >= Target ? 0 : 1;
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static int FreePort()
    {
        using var socket = new Socket(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp);
        socket.Bind(new IPEndPoint(IPAddress.Loopback, 0));
        return ((IPEndPoint)socket.LocalEndPoint!).Port;
    }

    private static Throughput Measure(ToolRun run, int workers)
    {
        JsonNode Await(Func<JsonNode, bool> isReached) =>
            Enumerable.Repeat(run, int.MaxValue).Select(tool => tool.NextProgress()).First(isReached);
        JsonNode After(JsonNode start, string name, double gain) => Await(report => (double)report[name]! >= (double)start[name]! + gain);

        JsonNode first =
            After(Await(report => report["devices"]!.AsArray().Count == workers), "lifetimes", workers == 0 ? 0 : WarmUpLifetimes);
        TimeSpan spentBefore = run.ProcessorTime;
        JsonNode last = After(first, "elapsed_seconds", MeasuredSeconds);
        double Gain(string name) => (double)last[name]! - (double)first[name]!;

        return new Throughput(
            Gain("lifetimes") / Gain("elapsed_seconds"), (run.ProcessorTime - spentBefore).TotalMicroseconds / Gain("lifetimes"));
    }

    private double Scaling()
    {
        Console.WriteLine($"Lifetimes a second, on {Environment.ProcessorCount} cores.\n");
        Console.WriteLine(
            "| Command | No cluster | One worker | Two workers | Ratio | Coordinator, µs a lifetime |\n|---|---|---|---|---|---|");
        double least = double.PositiveInfinity;
        foreach ((string name, string command) in Runs)
        {
            Throughput[] by =
            [
                .. Enumerable.Range(0, 3).Select(workers => With(workers, $"{command} --progress json", "", run => Measure(run, workers))),
            ];
            double ratio = by[2].LifetimesPerSecond / by[1].LifetimesPerSecond;
            Console.WriteLine(
                $"| {name} | {string.Join(" | ", by.Select(one => $"{one.LifetimesPerSecond:N0}"))} | {ratio:F2} | "
                    + $"{by[2].OwnMicroseconds:F2} |");
            least = Math.Min(least, ratio);
        }

        return least;
    }

    private void CostPerBatch()
    {
        double Milliseconds(int workers, string tls) =>
            With(
                workers,
                $"{EmptyBatches} --json",
                tls,
                run => 1000 * (double)JsonNode.Parse(run.Finish())!["simulation_seconds"]! / Generations);

        using (var certificates = new ToolRun(folder, "certificates tls"))
        {
            certificates.Finish();
        }

        double direct = Milliseconds(workers: 0, "");
        Console.WriteLine(
            $"\nA worker adds {Milliseconds(1, "") - direct:F2} ms to a batch of 60 jobs, "
                + $"or {Milliseconds(1, "--tls tls") - direct:F2} ms with TLS.");
    }

    /// <param name="workers">0 runs the command on one thread of its own.</param>
    private T With<T>(int workers, string command, string tls, Func<ToolRun, T> measure)
    {
        int port = FreePort();
        ToolRun[] processes =
        [
            new(folder, $"{command} {tls} {(workers == 0 ? OneThread : $"--listen {port}")}"),
            .. Enumerable.Range(0, workers).Select(_ => new ToolRun(folder, $"worker --join {port} {tls} {OneThread}")),
        ];
        try
        {
            return measure(processes[0]);
        }
        finally
        {
            Array.ForEach(processes, process => process.Dispose());
        }
    }

    /// <param name="OwnMicroseconds">Processor time of the run's own process, for each lifetime.</param>
    private sealed record Throughput(double LifetimesPerSecond, double OwnMicroseconds);
}
