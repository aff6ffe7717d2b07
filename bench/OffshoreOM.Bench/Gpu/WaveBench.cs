using OffshoreOM.Studies;

namespace OffshoreOM.Bench.Gpu;

/// <summary>The waves that the tool takes for a million lifetimes, on the stand-in driver's model of time.</summary>
internal static class WaveBench
{
    private const int Lifetimes = 1_000_000, WaveThreads = 65_536;
    private const double MostRatio = 1.5;

    private static readonly int[] WaveMilliseconds = [5, 60, 500];
    private static readonly string[] Examples = ["north-sea", "north-sea-uncertain", "blade-damage", "reference-farm", "condition-based"];

    public static int Run(string[] examples)
    {
        int fewest = (Lifetimes + WaveThreads - 1) / WaveThreads, most = 0;
        Console.WriteLine($"The fewest is {fewest}.\n| Study | {string.Join(" | ", WaveMilliseconds.Select(ms => $"{ms} ms a wave"))} |");
        Console.WriteLine($"|---|{string.Concat(WaveMilliseconds.Select(_ => "--:|"))}");
        foreach (string example in examples.Length > 0 ? examples : Examples)
        {
            int[] waves = Array.ConvertAll(WaveMilliseconds, milliseconds => WavesOf(example, milliseconds));
            Console.WriteLine($"| {example} | {string.Join(" | ", waves)} |");
            most = Math.Max(most, waves.Max());
        }

        return most <= MostRatio * fewest ? 0 : 1;
    }

    private static int WavesOf(string example, int waveMilliseconds)
    {
        DirectoryInfo folder = Directory.CreateTempSubdirectory();
        string log = Path.Combine(folder.FullName, "driver.log");
        int rows = Study.Load(example).Cases.Sum(studyCase => studyCase.Policies.Count);
        using (var tool = new ToolRun(
            folder,
            $"simulate {(File.Exists(example) ? Path.GetFullPath(example) : example)} --replications {Lifetimes / rows} --backend cuda",
            StandInDriver.Command(log, $"WAVE_MS={waveMilliseconds}")))
        {
            tool.Finish();
        }

        int waves = (int)StandInDriver.Read(log, "launch").Where(launch => launch["periods"] > 0 && launch["first_period"] == 0)
            .Sum(launch => launch["waves"]);
        folder.Delete(recursive: true);
        return waves;
    }
}
