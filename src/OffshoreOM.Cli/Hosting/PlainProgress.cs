using OffshoreOM.Backends;
using OffshoreOM.Running;

namespace OffshoreOM.Cli.Hosting;

/// <summary>Progress on standard error: a line that is rewritten on a terminal, an occasional line in a log, or JSON lines.</summary>
internal sealed class PlainProgress(string study, ProgressStyle style) : IProgress<RunProgress>, IDisposable
{
    /// <summary>It follows the simulation of a large study, and is always shown, since it has no share or time left.</summary>
    public const string WritingStage = "writing the results";

    /// <summary>A run shorter than this shows nothing.</summary>
    private static readonly TimeSpan FirstLine = TimeSpan.FromSeconds(1), LongestSilence = TimeSpan.FromMinutes(1);

    private readonly bool rewrites = style != ProgressStyle.Json && !Console.IsErrorRedirected;
    private TimeSpan nextLine = style == ProgressStyle.Json ? TimeSpan.Zero : FirstLine;
    private Task writing = Task.CompletedTask;
    private int shownWidth;

    /// <summary>Lines are written aside and skipped meanwhile, so a log that nobody reads does not hold the run up.</summary>
    public void Report(RunProgress value)
    {
        if (style != ProgressStyle.None && writing.IsCompleted && (value.Elapsed >= nextLine || value.Stage == WritingStage))
        {
            writing = Task.Factory.StartNew(
                () => Write(value), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        }
    }

    public void Dispose()
    {
        writing.Wait();
        if (shownWidth > 0)
        {
            Output.Status($"\r{new string(' ', shownWidth)}\r");
        }
    }

    private static string Describe(RunProgress value) => value.Stage == WritingStage ? value.Stage
        : $"{value.Stage}, {Numbers.Percent(value.Fraction, 0)}"
            + (value.Lifetimes > 0 ? $", {Numbers.Compact(value.LifetimesPerSecond)} lifetimes/s" : "")
            + (value.Remaining is { } left ? $", {Numbers.Duration(left.TotalSeconds)} left" : "");

    private void Write(RunProgress value)
    {
        if (style == ProgressStyle.Json)
        {
            nextLine = value.Elapsed + FirstLine;
            WriteJson(value);
        }
        else if (rewrites)
        {
            string line = Describe(value);
            Output.Status($"\r{line.PadRight(shownWidth)}");
            shownWidth = line.Length;
        }
        else
        {
            nextLine = value.Elapsed + TimeSpan.FromTicks(Math.Min(2 * value.Elapsed.Ticks, LongestSilence.Ticks));
            Output.Message($"{study}: {Describe(value)}");
        }
    }

    private void WriteJson(RunProgress value) => Output.JsonLine(line =>
    {
        line.WriteString("event", "progress");
        line.WriteString("study", study);
        line.WriteString("stage", value.Stage);
        line.WriteNumber("fraction", Math.Round(value.Fraction, 6));
        line.WriteNumber("lifetimes", value.Lifetimes);
        line.WriteNumber("lifetimes_per_second", Math.Round(value.LifetimesPerSecond));
        line.WriteNumber("elapsed_seconds", Math.Round(value.Elapsed.TotalSeconds, 3));
        if (value.Remaining is { } left)
        {
            line.WriteNumber("remaining_seconds", Math.Round(left.TotalSeconds, 3));
        }

        line.WriteStartArray("devices");
        foreach (DeviceRate device in value.Devices)
        {
            line.WriteStartObject();
            line.WriteString("name", device.Name);
            line.WriteNumber("lifetimes_per_second", Math.Round(device.LifetimesPerSecond));
            line.WriteEndObject();
        }

        line.WriteEndArray();
    });
}
