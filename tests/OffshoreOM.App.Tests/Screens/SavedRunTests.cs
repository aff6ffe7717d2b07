using System.Diagnostics;
using System.Text;
using OffshoreOM.Cli;
using OffshoreOM.Results;
using OffshoreOM.Running;
using OffshoreOM.Tui;

namespace OffshoreOM.App.Tests.Screens;

/// <summary><c>view</c> and <c>report</c>, without a terminal.</summary>
public sealed class SavedRunTests : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("offshore-om-saved-");

    [Fact]
    public void Report_rebuilds_the_very_page_that_the_run_wrote_and_view_prints_the_same_tables()
    {
        string printed = Run(0, "simulate", "north-sea", "--backend", "cpu", "--replications", "256", "--out", "run");
        string written = File.ReadAllText(PathOf("run/report.html"));
        File.Delete(PathOf("run/report.html"));
        Directory.Delete(PathOf("run/charts"), recursive: true);

        Run(0, "report", "run");

        Assert.Equal(written, File.ReadAllText(PathOf("run/report.html")));
        Assert.True(File.Exists(PathOf("run/charts/joint.svg")));
        Assert.StartsWith(Run(0, "view", "run"), printed);
    }

    [Fact]
    public void Report_overlays_runs_and_overwrites_no_other_report()
    {
        Save("a/result.json", MadeResults.Front(5));
        Save("b/snapshot.json", MadeResults.Snapshot(9));

        Run(0, "report", "a", "b", "--out", "both");

        Assert.True(File.Exists(PathOf("both/charts/overlay.svg")));
        Assert.Contains("already exists", Run(2, "report", "a", "--out", "both"));
    }

    [Theory]
    [InlineData("\"results\": [", "\"results\": [null,", "holds a damaged result")]
    [InlineData("\"policy\": \"thrifty\",", "", "cannot be read as a result")]
    public void A_damaged_result_is_refused(string before, string after, string message)
    {
        Save("run/result.json", MadeResults.Policies());
        File.WriteAllText(PathOf("run/result.json"), File.ReadAllText(PathOf("run/result.json")).Replace(before, after));

        Assert.Contains(message, Run(2, "view", "run"));
    }

    [Fact]
    public void A_result_that_PowerShell_saved_as_UTF_16_is_read()
    {
        Save("result.json", MadeResults.Policies() with { Study = "Nordsøen" });
        File.WriteAllText(PathOf("result.json"), File.ReadAllText(PathOf("result.json")), Encoding.Unicode);

        Assert.Equal("Nordsøen", SavedRun.Read(PathOf("result.json")).Result.Study);
    }

    [Fact]
    public void A_watcher_follows_a_run_from_its_snapshot_to_its_result()
    {
        Save("run/snapshot.json", MadeResults.Snapshot(9) with { ElapsedSeconds = 10, Progress = new SnapshotProgress("generation 5 of 20", 0.25, []) });
        var feed = new RunFeed("North Sea", "optimize", "cpu");
        using var watcher = new FolderWatcher(PathOf("run"), feed);
        Assert.Equal(("generation 5 of 20", TimeSpan.FromSeconds(30)), (feed.Progress.Stage, feed.Progress.Remaining));

        File.SetLastWriteTimeUtc(PathOf("run/snapshot.json"), DateTime.UtcNow.AddHours(-2));
        Assert.True(SpinWait.SpinUntil(() => feed.Progress.Stage == "no news for 2 h 00 min", TimeSpan.FromMinutes(1)));

        Save("run/result.json", MadeResults.Front(9));
        Assert.True(SpinWait.SpinUntil(() => feed.IsOver, TimeSpan.FromMinutes(1)));
    }

    public void Dispose() => folder.Delete(recursive: true);

    private string PathOf(string name) => Path.Combine(folder.FullName, name);

    private void Save(string name, RunResult result) => AtomicFile.Write(PathOf(name), stream => ResultJson.Write(result, stream));

    /// <summary>Returns standard output, then standard error.</summary>
    private string Run(int exitCode, params string[] arguments)
    {
        using var tool = Process.Start(new ProcessStartInfo("dotnet", [typeof(ViewCommand).Assembly.Location, .. arguments])
        {
            WorkingDirectory = folder.FullName,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
        });
        string output = tool.StandardOutput.ReadToEnd() + tool.StandardError.ReadToEnd();
        tool.WaitForExit();
        Assert.True(tool.ExitCode == exitCode, output);
        return output;
    }
}
