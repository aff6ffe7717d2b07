using OffshoreOM.Backends;
using OffshoreOM.Reference.Validation;
using OffshoreOM.Running;
using OffshoreOM.Studies;
using static System.FormattableString;

namespace OffshoreOM.Bench;

/// <summary>The <c>wombat</c> command: the processor time of a lifetime of projects that were timed in WOMBAT too, on one thread.</summary>
internal static class WombatBench
{
    private const int Lifetimes = 1024, Repeats = 3;

    /// <param name="library">The folder <c>library</c> of WOMBAT's repository.</param>
    public static int Run(string library)
    {
        using Backend backend = Backend.Open("cpu", threads: 1);
        Console.WriteLine("| Project | Milliseconds a lifetime |\n|---|--:|");
        foreach (ImportedFigures.SideBySide project in ImportedFigures.Reruns.DistinctBy(rerun => rerun.Config))
        {
            Study study = ImportedFigures.Import(library, project.Library, project.Config).With($"run.replications={Lifetimes}");
            double Milliseconds()
            {
                TimeSpan before = Environment.CpuUsage.TotalTime;
                Runner.Simulate(study, backend);
                return (Environment.CpuUsage.TotalTime - before).TotalMilliseconds / Lifetimes;
            }

            // The first run compiles the code, and builds the table of weather.
            double[] times = [.. Enumerable.Range(0, Repeats + 1).Select(_ => Milliseconds())];
            Console.WriteLine(Invariant($"| {project.Name} | {times[1..].Min():F1} to {times[1..].Max():F1} |"));
        }

        return 0;
    }
}
