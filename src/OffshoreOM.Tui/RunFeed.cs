using OffshoreOM.Results;
using OffshoreOM.Running;
using OffshoreOM.Tui.Exploring;

namespace OffshoreOM.Tui;

/// <summary>
/// What the console is told of a run, from any thread, and what it may do to it. Reporting only stores a reference,
/// and nothing here loads Terminal.Gui.
/// </summary>
internal sealed class RunFeed(string study, string command, string device) : IProgress<RunProgress>
{
    private volatile RunProgress? progress;
    private volatile RunResult? result;
    private volatile string? announcement;

    public string Study => study;

    public string Command => command;

    public string Device => device;

    /// <summary>Null for a run that belongs to another process, or is over.</summary>
    public RunControl? Control { get; init; }

    /// <summary>Writes a row's case and policy as a study file, and returns its path.</summary>
    public Func<ResultRow, string>? Save { get; init; }

    /// <summary>Starts an exploration from a row.</summary>
    public Func<ResultRow, IExploration>? Explore { get; init; }

    /// <summary>Traces a lifetime of a row. It is called on a thread of its own.</summary>
    public Func<ResultRow, CancellationToken, LifetimeTrace>? Trace { get; init; }

    /// <summary>What Ctrl-C does. The console reads it as a key, so no signal comes.</summary>
    public Action? Interrupt { get; init; }

    public RunProgress? Progress => progress;

    /// <summary>The latest snapshot, or the final result.</summary>
    public RunResult? Result => result;

    /// <summary>The latest message from the run, such as that a device failed.</summary>
    public string? Announcement => announcement;

    public bool IsOver => result is { Status: not RunStatus.Running };

    public void Report(RunProgress value)
    {
        progress = value;
        result = value.Snapshot ?? result;
    }

    public void Report(RunResult value) => result = value;

    public void Announce(string message) => announcement = message;
}
