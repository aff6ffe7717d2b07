using System.CommandLine;
using OffshoreOM.Cli.Hosting;
using OffshoreOM.Cli.Screens;
using OffshoreOM.Results;
using OffshoreOM.Tui;

namespace OffshoreOM.Cli.Commands;

internal sealed class ViewCommand : ToolCommand
{
    private readonly Argument<string> directory;
    private readonly OutputOptions output;

    public ViewCommand()
        : base("view", "Opens a finished or running result in the console, or prints it where there is none.", "results/overnight")
    {
        directory = Added(new Argument<string>("DIR") { Description = "The run's results folder." });
        output = new OutputOptions(this);
    }

    protected override int Execute(ParseResult parsed)
    {
        OutputStyle display = output.Read(parsed);
        string path = parsed.GetRequiredValue(directory);
        SavedRun run = SavedRun.Read(path).Checked();
        RunResult result = display.MayOpenConsole ? Browse(path, run) : run.Result;
        using var host = new RunHost(display);
        host.Print(result);
        return ExitCode.Done;
    }

    /// <summary>Returns the result as it stood when the console closed.</summary>
    private static RunResult Browse(string path, SavedRun run)
    {
        using var interruption = new Interruption();
        var feed = new RunFeed(run.Result.Study, run.Result.Command, run.Result.Device)
        {
            Save = row => PolicyFile.Save(run.LoadStudy(), row),
            Explore = row => SelectedPolicy.Explore(run.LoadStudy(), row),
            Trace = (row, token) => SelectedPolicy.Trace(run.LoadStudy(), row, token),
            Interrupt = interruption.Cancel,
        };
        feed.Report(run.Result);
        using (new FolderWatcher(path, feed))
        {
            Consoles.Watch(feed, interruption.Token);
        }

        interruption.Token.ThrowIfCancellationRequested();
        return feed.Result!;
    }
}
