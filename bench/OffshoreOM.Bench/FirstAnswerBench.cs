using System.Collections.Immutable;
using System.Diagnostics;
using OffshoreOM.Analyses.Exploring;
using OffshoreOM.Backends;
using OffshoreOM.Studies;

namespace OffshoreOM.Bench;

/// <summary>The <c>first-answer</c> command: how long <c>explore</c> takes from a changed value to its first figures.</summary>
internal static class FirstAnswerBench
{
    private const int Changes = 7;

    /// <param name="paths">The values to step, such as <c>policy.technicians</c>.</param>
    public static int Run(string name, string[] paths)
    {
        using Backend backend = Backend.Open();
        Study study = Study.Load(name);
        var start = new WhatIf(study, study.BaseCase, study.BaseCase.Policies[^1].Node);
        Answer(start, ImmutableSortedDictionary<string, string>.Empty, backend);

        Console.WriteLine("| Study | Changed value | Seconds, median | Processor seconds, median |\n|---|---|---|---|");
        foreach (StudyKnob knob in paths.Select(path => start.Knobs.First(knob => knob.Path == path)))
        {
            string value = knob.Value;
            List<(double Clock, double Processor)> times = [];
            while (times.Count < Changes)
            {
                value = knob.Stepped(value, 1);
                times.Add(Answer(start, ImmutableSortedDictionary<string, string>.Empty.Add(knob.Path, value), backend));
            }

            double Median(Func<(double Clock, double Processor), double> of) => times.Select(of).Order().ElementAt(Changes / 2);
            Console.WriteLine($"| {name} | {knob.Name} | {Median(time => time.Clock):F2} | {Median(time => time.Processor):F2} |");
        }

        return 0;
    }

    private static (double Clock, double Processor) Answer(WhatIf start, ImmutableSortedDictionary<string, string> variant, Backend backend)
    {
        using var answered = new CancellationTokenSource();
        (long began, TimeSpan used) = (Stopwatch.GetTimestamp(), Environment.CpuUsage.TotalTime);
        try
        {
            start.Simulate([start.Read("now", variant)], urgent: 1, backend, _ => answered.Cancel(), answered.Token);
        }
        catch (OperationCanceledException)
        {
            // The first answer is all that is timed.
        }

        return (Stopwatch.GetElapsedTime(began).TotalSeconds, (Environment.CpuUsage.TotalTime - used).TotalSeconds);
    }
}
