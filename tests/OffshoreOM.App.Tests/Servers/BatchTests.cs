using System.Text.Json.Nodes;

namespace OffshoreOM.App.Tests.Servers;

public class BatchTests : ToolTest
{
    [Fact]
    public void A_study_that_fails_does_not_stop_the_rest()
    {
        File.WriteAllText(PathOf("broken.yaml"), "extends: north-sea\nfarm: { turbines: -1 }\n");

        Run("simulate north-sea broken.yaml blade-damage --replications 300 --out all", exitCode: 2)
            .Says("farm.turbines")
            .Says("broken.yaml: exit code 2 (2 of 3)");

        Assert.Equal([PathOf(Path.Combine("all", "blade-damage", "result.json")), PathOf(Path.Combine("all", "north-sea", "result.json"))],
            Directory.GetFiles(PathOf("all"), "result.json", SearchOption.AllDirectories).Order());
    }

    [Fact]
    public void With_JSON_progress_every_line_of_standard_error_is_JSON_and_names_each_device()
    {
        ToolProcess run = Start("simulate north-sea --replications 1e9 --backend cpu,cpu-scalar --threads 1 --progress json");
        JsonNode[] Reports() =>
        [
            .. run.Errors
                .Split('\n', StringSplitOptions.RemoveEmptyEntries)
                .Select(line => JsonNode.Parse(line))
                .Where(line => (string)line["event"] == "progress"),
        ];

        run.Until(() => Reports().Length >= 2, "two reports");
        JsonNode[] reports = Reports();

        Assert.True((long)reports[1]["lifetimes"] > (long)reports[0]["lifetimes"]);
        Assert.Equal((long)reports[1]["lifetimes"] / 3e9, (double)reports[1]["fraction"], 1e-6);
        Assert.Equal(["cpu", "cpu-scalar"], reports[1]["devices"].AsArray().Select(device => (string)device["name"]));
    }

    [SkippableFact]
    public void A_log_gets_plain_lines_and_a_run_without_a_cluster_loads_no_Orleans()
    {
        Skip.IfNot(OperatingSystem.IsLinux(), "The loaded files are read from /proc.");
        ToolProcess run = Start($"simulate north-sea --replications 1e9 {Slowly}").Says("North Sea 150 MW: ");
        string loaded = File.ReadAllText($"/proc/{run.Id}/maps");

        Assert.DoesNotContain('\u001b', run.Errors);
        Assert.Contains("OffshoreOM.Kernels.dll", loaded, StringComparison.Ordinal);
        Assert.DoesNotContain("Orleans", loaded, StringComparison.Ordinal);
    }
}
