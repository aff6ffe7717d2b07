using System.Diagnostics;
using System.Globalization;

namespace OffshoreOM.Bench.Gpu;

/// <summary>The stand-in CUDA driver of the tests, and its log.</summary>
internal static class StandInDriver
{
    private const string LogVariable = "CUDA_STANDIN_LOG";

    /// <summary>The log of the driver that this process runs on.</summary>
    public static string OwnLog => Environment.GetEnvironmentVariable(LogVariable)!;

    /// <summary>What goes before a command to run it on the stand-in.</summary>
    /// <param name="settings">Without their prefix, such as "WAVE_MS=5".</param>
    public static string[] Command(string log, params string[] settings) =>
    [
        "env",
        $"{LogVariable}={log}",
        .. settings.Select(setting => $"CUDA_STANDIN_{setting}"),
        Path.GetFullPath(Path.Combine("tests", "cuda-standin", "run")),
    ];

    /// <summary>A driver is chosen when a process starts, so the benchmark starts itself again on one that counts.</summary>
    public static int Profiling(string[] arguments, Func<int> measure)
    {
        if (Environment.GetEnvironmentVariable(LogVariable) is not null)
        {
            return measure();
        }

        string log = Path.GetTempFileName();
        string[] words = [.. Command(log, "PROFILE=1"), "dotnet", typeof(StandInDriver).Assembly.Location, .. arguments];
        using Process again = Process.Start(words[0], words[1..]);
        again.WaitForExit();
        File.Delete(log);
        return again.ExitCode;
    }

    /// <summary>The named numbers of each line of one kind, such as "launch".</summary>
    public static List<Dictionary<string, double>> Read(string log, string kind) =>
    [
        .. File.ReadLines(log).Select(line => line.Split(' ')).Where(words => words[0] == kind).Select(words => words
            .Select(word => word.Split('='))
            .Where(pair => pair is [_, [>= '0' and <= '9', ..]])
            .ToDictionary(pair => pair[0], pair => double.Parse(pair[1], CultureInfo.InvariantCulture))),
    ];
}
