using OffshoreOM.Backends;
using OffshoreOM.Cli.Hosting;
using OffshoreOM.Results;
using OffshoreOM.Running;
using OffshoreOM.Studies;
using OffshoreOM.Tui;

namespace OffshoreOM.Cli.Screens;

/// <summary>Runs an analysis on a thread of its own, and opens the console if it takes longer than a moment.</summary>
internal static class ConsoleRun
{
    private static readonly TimeSpan Moment = TimeSpan.FromSeconds(1);

    /// <param name="analysis">It has saved its result when it returns, since the console may stay open for long after that.</param>
    public static void Run(
        Study study, string command, Backend backend, Func<RunOptions, CancellationToken, RunResult> analysis, Interruption interruption)
    {
        var feed = new RunFeed(study.Name, command, $"{backend.Name} · {backend.Device}")
        {
            Control = new RunControl(),
            Save = row => PolicyFile.Save(study, row),
            Explore = row => SelectedPolicy.Explore(study, row),
            Trace = (row, token) => SelectedPolicy.Trace(study, row, token),
            Interrupt = interruption.Cancel,
        };
        using var closing = CancellationTokenSource.CreateLinkedTokenSource(interruption.Token);
        var options = new RunOptions { Progress = feed, TakesSnapshots = true, Control = feed.Control };
        Task run = Task.Factory.StartNew(Analyse, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);

        // The console takes about a moment to open, so it is not for a run that will be over by then.
        bool isOver = Task.WaitAny([run], Moment) == 0 || (feed.Progress?.Remaining < Moment && Task.WaitAny([run], Moment) == 0);
        if (!isOver && !closing.IsCancellationRequested)
        {
            Watch(feed, closing.Token);
        }

        run.GetAwaiter().GetResult();

        void Analyse()
        {
            try
            {
                feed.Report(analysis(options, interruption.Token));
            }
            catch
            {
                closing.Cancel();
                throw;
            }
        }
    }

    private static void Watch(RunFeed feed, CancellationToken closing)
    {
        try
        {
            Output.HoldingMessages(feed.Announce, () => Consoles.Watch(feed, closing));
        }
        catch (Exception error)
        {
            // A fault in drawing must not cost the run.
            Output.Message($"warning: the console failed, and the run goes on without it: {error.Message}");
            feed.Control!.IsPaused = false;
        }
    }
}
