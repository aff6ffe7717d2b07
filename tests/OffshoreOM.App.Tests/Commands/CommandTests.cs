using System.CommandLine;
using System.CommandLine.Parsing;
using System.Text.Json.Nodes;
using OffshoreOM.Cli;

namespace OffshoreOM.App.Tests.Commands;

public class CommandTests : ToolTest
{
    [Fact]
    public void Simulate_prints_the_contracts_document_and_its_folder_repeats_the_run()
    {
        ToolProcess run = Run(
            "simulate north-sea --replications 300 --seed 5 --set farm.turbines=9 --policy compromise --backend cpu --json --out first");
        JsonNode result = run.Json, row = Assert.Single(result["results"].AsArray());

        Assert.Equal(
            (1, "opportunistic", "cpu", 5, 300),
            ((int)result["format"], (string)result["model"], (string)result["backend"], (int)result["seed"], (int)result["lifetimes"]));
        Assert.Equal(("base", "compromise", 300), ((string)row["case"], (string)row["policy"], (int)row["replications"]));
        Assert.Equal("""{"repair_above":0.569,"replace_above":0.939,"dispatch_at_aged":1}""", row["settings"].ToJsonString());
        Assert.Equal(
            ["mean", "std_error", "sd", "min", "p50", "p85", "p90", "p95", "max", "cvar95", "p5", "p10", "p15", "cvar5", "intervals"],
            row["metrics"]["cost_per_year"].AsObject().Select(entry => entry.Key));
        Assert.Equal(
            [".offshore-om", "report.html", "result.json", "results.csv", "study.yaml"],
            Directory.GetFiles(PathOf("first")).Select(Path.GetFileName).Order());
        Assert.Equal(run.Numbers, Run("simulate first/study.yaml --backend cpu-scalar --threads 3 --json").Numbers);
    }

    [Fact]
    public void An_existing_result_or_study_is_overwritten_only_by_force()
    {
        Run("init north-sea-uncertain farm.yaml");
        Run("simulate farm.yaml --replications 10 --out kept");
        string[] before = Contents("");

        Assert.Contains("--force", Run("simulate dispatch --out kept", 2).Errors);
        Assert.Contains("--force", Run("init dispatch farm.yaml", 2).Errors);
        Run("simulate dispatch --set farm.turbines=0 --out kept --force", 2);
        Assert.Equal(before, Contents(""));
        Assert.Equal("Age-based preventive dispatch", (string)Run("simulate dispatch --out kept --force --json").Json["study"]);
        Assert.StartsWith("# yaml-language-server: $schema=./offshore-om.schema.json", File.ReadAllText(PathOf("farm.yaml")));
        Assert.True(JsonNode.DeepEquals(Run("schema").Json, JsonNode.Parse(File.ReadAllText(PathOf("offshore-om.schema.json")))));
    }

    [Theory]
    [InlineData("simulat north-sea", "did you mean 'simulate'")]
    [InlineData("simulate north-se", "did you mean 'north-sea'")]
    [InlineData("simulate north-sea --replicatons 5", "did you mean '--replications'")]
    [InlineData("simulate north-sea --replications many", "--replications: run.replications: 'many' is not a number")]
    [InlineData("simulate north-sea --policy compromize", "did you mean 'compromise'")]
    [InlineData("simulate north-sea --set farm.turbines", "PATH=VALUE")]
    [InlineData("simulate north-sea --backend cuda:99", "not available")]
    [InlineData("simulate north-sea --threads x", "--threads")]
    [InlineData("simulate north-sea --samples all.txt", ".csv or .parquet")]
    [InlineData("sensitivity north-sea", "sensitivity: is required")]
    [InlineData("optimize north-sea --against nowhere", "holds no result.json")]
    [InlineData("compare north-sea --backends cpu", "two or more")]
    public void Bad_input_exits_with_2_and_one_plain_line_and_leaves_nothing_behind(string commandLine, string message)
    {
        Assert.Contains(message, Assert.Single(Run(commandLine, 2).Errors.Split('\n')));
        Assert.Empty(Directory.GetFileSystemEntries(PathOf("")));
    }

    [Fact]
    public void Every_help_has_an_example_that_parses()
    {
        Assert.All(Tool.Parse([]).RootCommandResult.Command.Subcommands.Cast<ToolCommand>(), command =>
        {
            var help = new StringWriter();
            Tool.Parse([command.Name, "--help"]).Invoke(new InvocationConfiguration { Output = help });

            Assert.Contains($"offshore-om {command.Name} {command.Example}".TrimEnd(), help.ToString());
            Assert.Empty(Tool.Parse([command.Name, .. CommandLineParser.SplitCommandLine(command.Example.Split('>')[0])]).Errors);
        });
    }
}
