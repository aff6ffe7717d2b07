using System.Diagnostics;
using System.Text.Json.Nodes;
using OffshoreOM.Results;

namespace OffshoreOM.App.Tests.Plan;

public sealed class PlanCommandTests : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("plan ü ");

    public void Dispose() => folder.Delete(recursive: true);

    [Fact]
    public void The_plan_is_printed_stored_and_drawn()
    {
        (int code, string output, _) = Plan("replacement-plan", "--json", "--out", "out", "--export-lp", "next.lp");
        JsonNode shown = JsonNode.Parse(output);

        Assert.Equal((0, 1, 54), (code, (int)shown["format"], (int)shown["next_month"]));
        Assert.Equal(5009.5, (double)shown["cost_per_month"], 0.05);
        Assert.Equal(("gearbox", 54), ((string)shown["components"][0]["name"], (int)shown["components"][0]["month"]));
        Assert.Equal(54, ResultJson.Read(Path.Combine(folder.FullName, "out", "result.json")).Plans[0].NextMonth);
        Assert.Contains("bearing", File.ReadAllText(Assert.Single(folder.GetFiles("*timeline*.svg", SearchOption.AllDirectories)).FullName));
        Assert.Contains("x_4_54", File.ReadAllText(Path.Combine(folder.FullName, "next.lp")));
    }

    [Fact]
    public void A_month_outside_the_window_is_null()
    {
        JsonObject shown = JsonNode.Parse(Plan("replacement-plan", "--json", "--set", "window_months=12").Output).AsObject();

        Assert.True(shown.TryGetPropertyValue("next_month", out JsonNode next) && next is null);
        Assert.True(shown["components"][0].AsObject().TryGetPropertyValue("month", out JsonNode month) && month is null);
    }

    [Theory]
    [InlineData("did you mean 'gearbox'", "replacement-plan", "--failed", "gerbox")]
    [InlineData("cannot go with --failed", "replacement-plan", "--failed", "rotor", "--whole-life")]
    [InlineData("makes no plan", "blade-damage")]
    [InlineData("--force", "replacement-plan", "--export-lp", "mine.lp")]
    public void A_refusal_says_why_and_changes_nothing(string message, params string[] arguments)
    {
        File.WriteAllText(Path.Combine(folder.FullName, "mine.lp"), "kept");

        (int code, string output, string errors) = Plan(arguments);

        Assert.Equal((2, ""), (code, output));
        Assert.Contains(message, errors);
        Assert.Equal("kept", File.ReadAllText(Assert.Single(folder.GetFiles("*", SearchOption.AllDirectories)).FullName));
    }

    private (int Code, string Output, string Errors) Plan(params string[] arguments)
    {
        using var tool = Process.Start(new ProcessStartInfo("dotnet", [Path.Combine(AppContext.BaseDirectory, "offshore-om.dll"), "plan", .. arguments])
        {
            WorkingDirectory = folder.FullName,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        });
        (string output, string errors) = (tool.StandardOutput.ReadToEnd(), tool.StandardError.ReadToEnd());
        tool.WaitForExit();
        return (tool.ExitCode, output, errors);
    }
}
