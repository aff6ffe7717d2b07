using System.Text;
using OffshoreOM.App.Tests.Screens;
using OffshoreOM.Cli.Screens;
using OffshoreOM.Results;
using OffshoreOM.Storage;
using OffshoreOM.Tui;

namespace OffshoreOM.App.Tests.Commands;

/// <summary><c>view</c> and <c>report</c>, without a terminal.</summary>
public class SavedRunTests : ToolTest
{
    [Fact]
    public void Report_rebuilds_the_very_page_that_the_run_wrote_and_view_prints_the_same_tables()
    {
        string printed = Run("simulate north-sea --backend cpu --replications 256 --out run").Printed;
        string written = File.ReadAllText(PathOf("run/report.html"));
        File.Delete(PathOf("run/report.html"));
        Directory.Delete(PathOf("run/charts"), recursive: true);

        Run("report run");

        Assert.Equal(written, File.ReadAllText(PathOf("run/report.html")));
        Assert.True(File.Exists(PathOf("run/charts/joint.svg")));
        Assert.Equal(printed, Run("view run").Printed);
    }

    [Fact]
    public void Report_overlays_runs_and_overwrites_no_other_report()
    {
        Save("a/result.json", MadeResults.Front(5));
        Save("b/snapshot.json", MadeResults.Snapshot(9));

        Run("report a b --out both");

        Assert.True(File.Exists(PathOf("both/charts/overlay.svg")));
        Assert.Contains("already exists", Run("report a --out both", exitCode: 2).Errors);
    }

    [Theory]
    [InlineData("\"results\": [", "\"cases\": [], \"results\": [", "holds a damaged result")]
    [InlineData("\"results\": [", "\"results\": [null,", "holds a damaged result")]
    [InlineData("\"policy\": \"thrifty\",", "", "cannot be read as a result")]
    public void A_damaged_result_is_refused(string before, string after, string message)
    {
        Save("run/result.json", MadeResults.Policies());
        File.WriteAllText(PathOf("run/result.json"), File.ReadAllText(PathOf("run/result.json")).Replace(before, after));

        Assert.Contains(message, Run("view run", exitCode: 2).Errors);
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
        Save(
            "run/snapshot.json",
            MadeResults.Snapshot(9) with { ElapsedSeconds = 10, Progress = new SnapshotProgress("generation 5 of 20", 0.25, []) });
        var feed = new RunFeed("North Sea", "optimize", "cpu");
        using var watcher = new FolderWatcher(PathOf("run"), feed);
        Assert.Equal(("generation 5 of 20", TimeSpan.FromSeconds(30)), (feed.Progress.Stage, feed.Progress.Remaining));

        File.SetLastWriteTimeUtc(PathOf("run/snapshot.json"), DateTime.UtcNow.AddHours(-2));
        Assert.True(SpinWait.SpinUntil(() => feed.Progress.Stage == "no news for 2 h 00 min", TimeSpan.FromMinutes(1)));

        Save("run/result.json", MadeResults.Front(9));
        Assert.True(SpinWait.SpinUntil(() => feed.IsOver, TimeSpan.FromMinutes(1)));
    }

    private void Save(string name, RunResult result) => AtomicFile.Write(PathOf(name), stream => ResultJson.Write(result, stream));
}
