using System.Diagnostics;
using System.Globalization;
using OffshoreOM.Reference.Validation;
using OffshoreOM.Studies;

namespace OffshoreOM.Bench;

/// <summary>The ratios by which the processor's speed is judged, each taken within one run.</summary>
internal static class SpeedTargets
{
    /// <param name="yardstick">A program that prints lines such as "north-sea 205000 lifetimes/s", for one core.</param>
    public static int Run(string? yardstick)
    {
        Dictionary<string, double> theirs = yardstick is null ? [] : RatesOf(yardstick);
        foreach (string name in new[] { "north-sea", "north-sea-uncertain" })
        {
            double rate = Rates.Of(AsInYardstick(name), "cpu", threads: 1);
            Console.WriteLine(
                $"{name}, one core: {rate:N0} lifetimes/s"
                    + (theirs.TryGetValue(name, out double other) ? $", {rate / other:F2}× the yardstick's {other:N0}" : ""));
        }

        Study farm = Study.Load("north-sea");
        Console.WriteLine($"Two cores against one: {Rates.Of(farm, "cpu", threads: 2) / Rates.Of(farm, "cpu", threads: 1):F2}×");
        Console.WriteLine(
            "Time per turbine and cycle, 500 turbines against 50: "
                + $"{SecondsPerTurbineCycle(farm.With("farm.turbines=500")) / SecondsPerTurbineCycle(farm):F2}×");
        Study atSea = Study.Parse(
            "{ extends: north-sea-seasons, farm: { decision_interval_days: 60.833 }, policies: [{ name: compromise, repair_above: "
                + "0.569, replace_above: 0.939, dispatch_at_aged: 1 }] }");
        Console.WriteLine(
            $"With a record and access limits: {Rates.Of(atSea, "cpu", threads: 1) / Rates.Of(farm, "cpu", threads: 1):P0} of the speed");
        return 0;
    }

    /// <summary>The yardstick takes the paper's spread of repair quality as a standard deviation.</summary>
    private static Study AsInYardstick(string example) =>
        example == "north-sea-uncertain" ? Study.Load(example, "uncertainty.repair_quality_sd=0.005") : Study.Load(example);

    private static double SecondsPerTurbineCycle(Study study)
    {
        double cyclesPerYear = Simulated.Run(study.With("run.replications=1000")).Results![1].Metrics["cycles_per_year"].Mean;
        int turbines = ((OffshoreOM.Models.Opportunistic.Sections.OpportunisticStudy)study.File).Farm.Turbines;
        return 1 / (Rates.Of(study, "cpu", threads: 1) * turbines * cyclesPerYear);
    }

    private static Dictionary<string, double> RatesOf(string program)
    {
        using Process process = Process.Start(new ProcessStartInfo(program) { RedirectStandardOutput = true })!;
        return process.StandardOutput.ReadToEnd().Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => line.Split(' '))
            .ToDictionary(words => words[0], words => double.Parse(words[1], CultureInfo.InvariantCulture));
    }
}
