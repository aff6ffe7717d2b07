using System.Text.Json.Nodes;

namespace OffshoreOM.App.Tests.Commands;

public class TraceCommandTests : ToolTest
{
    [Fact]
    public void A_trace_prints_its_events_and_writes_a_page_and_a_table_that_only_force_replaces()
    {
        const string Command = "trace north-sea --replication worst --replications 50 --policy compromise --out life";
        JsonNode trace = Run($"{Command} --json").Json;

        Assert.Equal(("compromise", "worst"), ((string)trace["policy"], (string)trace["chosen"]["rank"]));
        Assert.Equal(trace["events"].AsArray().Count + 1, File.ReadAllLines(PathOf("life/events.csv")).Length);
        Assert.Contains($"Wear of the gearbox, turbine {trace["turbine"]}", File.ReadAllText(PathOf("life/trace.html")));
        Run(Command, exitCode: 2).Says("--force");

        File.WriteAllText(PathOf("life/events.csv"), "mine");
        Run($"{Command} --force", exitCode: 2).Says("never replaced");
        Assert.Equal("mine", File.ReadAllText(PathOf("life/events.csv")));
    }
}
