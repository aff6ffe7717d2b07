using System.Diagnostics;
using System.Globalization;
using System.Text.RegularExpressions;
using OffshoreOM.Backends;
using OffshoreOM.Kernels.Logistics.Parameters;
using OffshoreOM.Models;
using OffshoreOM.Models.Logistics.Sections;
using OffshoreOM.Reference.Logistics;
using OffshoreOM.Studies;
using Calendar = OffshoreOM.Kernels.Logistics.Parameters.Calendar;

namespace OffshoreOM.Bench;

/// <summary>
/// The <c>logistics</c> command: the kernel on one core beside a plain event queue, and how its time grows with the jobs.
/// Times are processor time, and the best of several, since other work only ever slows one.
/// </summary>
internal static partial class LogisticsBench
{
    private const int Timings = 4;

    /// <param name="weather">A record whose wind is taken to be at hub height. Without one, the examples' generated weather serves.</param>
    /// <param name="rival">
    /// A program that is given a study, a count of lifetimes and that record, and prints each policy's lifetimes_per_second.
    /// </param>
    public static int Run(string? weather, string? rival)
    {
        using Backend backend = Backend.Open("cpu", threads: 1);
        Console.WriteLine(
            $"{backend.Device}\n\n| Example | Policy | Lifetimes a second | Plain version | Rival | Against the rival | State, kB |");
        Console.WriteLine("|---|---|---|---|---|---|---|");
        foreach (string example in new[] { "reference-farm", "gigawatt", "floating", "bid", "mid-life" })
        {
            Study study = Study.Load(example);
            var file = (LogisticsStudy)study.File;
            study = weather is null
                ? study
                : study.With($"weather={{synthetic: null, file: '{weather}', height_m: {file.Turbine.HubHeightM}}}");
            var sea = new PlainSea(study);
            KernelJob[] jobs = [.. file.Policies.Select(policy => study.BaseCase.Scenario.Pack(policy, seed: 1, replication: 0))];
            (double[] ours, double[] theirs) = (new double[jobs.Length], new double[jobs.Length]);
            for (int timing = 0; timing < Timings; timing++)
            {
                ours = [.. ours.Zip(jobs, (best, job) => Math.Max(best, Rate(backend, job)))];
                theirs = rival is null ? theirs : [.. theirs.Zip(RivalRates(rival, example, weather!), Math.Max)];
            }

            foreach ((int index, LogisticsPolicy policy) in file.Policies.Index())
            {
                double plain = Rate(1, () => new PlainLogistics(file, policy, sea, new PlainLives(new Random(1), file, policy)).Run());
                string against = rival is null ? " | " : $"{theirs[index]:F0} | {ours[index] / theirs[index]:F1}";
                Console.WriteLine(
                    $"| {example} | {policy.Name} | {ours[index]:F0} | {plain:F1} | {against} "
                        + $"| {4e-3 * jobs[index].Kernel.DeviceStateWords(jobs[index]):F0} |");
            }
        }

        Growth(backend);
        QueueForABerth(backend);
        CostOfMoney(backend);
        return 0;
    }

    private static void Growth(Backend backend)
    {
        Console.WriteLine("\n| reference-farm | Backlog at the end | ns a failure |\n|---|---|---|");
        (string Name, int Turbines, int Technicians, int Vessels)[] farms =
            [
                ("80 turbines", 80, 20, 3), ("500 turbines", 500, 125, 19), ("2000 turbines", 2000, 500, 75),
                ("2000, short of crews", 2000, 60, 9),
            ];
        foreach ((string name, int turbines, int technicians, int vessels) in farms)
        {
            StudyCase farm = Study.Load(
                "reference-farm",
                $"farm.turbines={turbines}",
                $"policies.failures-first={{technicians: {technicians}, fleet: {{ctv: {{count: {vessels}}}}}}}").BaseCase;
            PrintTimePerFailure(backend, name, JobOf(farm, policy: 1));
        }
    }

    private static void QueueForABerth(Backend backend)
    {
        Console.WriteLine("\n| floating, with one berth | Backlog at the end | ns a failure |\n|---|---|---|");
        foreach (int times in new[] { 1, 10, 50 })
        {
            StudyCase farm = Study.Load(
                "floating",
                $"farm.turbines={34 * times}",
                $"policies.tow={{technicians: {20 * times}, fleet: {{ctv: {{count: {2 * times}}}}}}}").BaseCase;
            PrintTimePerFailure(backend, $"{34 * times} turbines", JobOf(farm, policy: 0));
        }
    }

    /// <summary>What the tallies by year and a year of made-up hourly prices add to the kernel's time.</summary>
    private static void CostOfMoney(Backend backend)
    {
        string prices = Path.Combine(Path.GetTempPath(), $"offshore-om-prices-{Environment.ProcessId}.csv");
        IEnumerable<string> rows = Enumerable.Range(0, Calendar.HoursPerYear)
            .Select(hour => $"{new DateTime(2021, 1, 1).AddHours(hour):s},{40 + (hour % Calendar.HoursPerDay)}");
        File.WriteAllLines(prices, rows.Prepend("time,price"));
        Console.WriteLine("\n| Example | Tallies by year add | Hourly prices add |\n|---|---|---|");
        foreach (string example in new[] { "reference-farm", "bid", "mid-life" })
        {
            StudyCase farm = Study.Load(example).BaseCase;
            KernelJob job = JobOf(farm, policy: 0), withoutYears = ((IYearlyResults)farm.Scenario).Trimmed(job, metrics: []);
            KernelJob withPrices = JobOf(Study.Load(example, $"market={{file: '{prices}', share: 0.5}}").BaseCase, policy: 0);
            Console.WriteLine(
                $"| {example} | {AddedTime(backend, withoutYears, job):P1} | {AddedTime(backend, job, withPrices):P1} |");
        }

        File.Delete(prices);
    }

    /// <summary>The median over pairs that are timed one after the other, so that the machine's drift cancels.</summary>
    private static double AddedTime(Backend backend, KernelJob without, KernelJob with) =>
        Enumerable.Range(0, 7).Select(_ => Rate(backend, without) / Rate(backend, with)).Order().ElementAt(3) - 1;

    private static KernelJob JobOf(StudyCase farm, int policy) =>
        farm.Scenario.Pack(farm.Policies[policy].Section, seed: 1, replication: 0);

    private static void PrintTimePerFailure(Backend backend, string name, KernelJob job)
    {
        long[] life = backend.Run(Batch.Sample(job));
        double rate = Enumerable.Range(0, Timings).Max(_ => Rate(backend, job));
        Console.WriteLine($"| {name} | {life[(int)LogisticsTally.BacklogAtEnd]} | {1e9 / rate / life[(int)LogisticsTally.Failures]:F0} |");
    }

    private static double Rate(Backend backend, KernelJob job) => Rate(16, () => backend.Run(new Batch([job], 0, 16)));

    private static double Rate(int lifetimes, Action run)
    {
        run();
        TimeSpan before = Environment.CpuUsage.TotalTime;
        int runs = 0;
        for (; (Environment.CpuUsage.TotalTime - before).TotalSeconds < 0.3; runs++)
        {
            run();
        }

        return runs * lifetimes / (Environment.CpuUsage.TotalTime - before).TotalSeconds;
    }

    private static IEnumerable<double> RivalRates(string rival, string example, string weather)
    {
        using Process process = Process.Start(new ProcessStartInfo(rival, [Path.Combine("examples", $"{example}.yaml"), "30", weather])
        {
            RedirectStandardOutput = true,
        })!;
        return RatePattern().Matches(process.StandardOutput.ReadToEnd())
            .Select(match => double.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture));
    }

    [GeneratedRegex(@"lifetimes_per_second\s+(\S+)")]
    private static partial Regex RatePattern();
}
