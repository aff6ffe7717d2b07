using System.Text.Json.Nodes;
using OffshoreOM.Results;

namespace OffshoreOM.App.Tests.Commands;

public class PlanCommandTests : ToolTest
{
    [Fact]
    public void The_plan_is_printed_stored_and_drawn()
    {
        JsonNode shown = Run("plan replacement-plan --json --out out --export-lp next.lp").Json;

        Assert.Equal((1, 54), ((int)shown["format"], (int)shown["next_month"]));
        Assert.Equal(5009.5, (double)shown["cost_per_month"], 0.05);
        Assert.Equal(("gearbox", 54), ((string)shown["components"][0]["name"], (int)shown["components"][0]["month"]));
        Assert.Equal(54, ResultJson.Read(PathOf("out/result.json")).Plans[0].NextMonth);
        Assert.Contains("bearing", File.ReadAllText(PathOf("out/charts/timeline.svg")));
        Assert.Contains("x_4_54", File.ReadAllText(PathOf("next.lp")));
        Assert.True(JsonNode.DeepEquals(shown, Run("view out --json").Json));
    }

    [Fact]
    public void A_month_outside_the_window_is_null()
    {
        JsonObject shown = Run("plan replacement-plan --json --set window_months=12").Json.AsObject();

        Assert.True(shown.TryGetPropertyValue("next_month", out JsonNode next) && next is null);
        Assert.True(shown["components"][0].AsObject().TryGetPropertyValue("month", out JsonNode month) && month is null);
    }

    [Fact]
    public void The_rolling_plan_stands_beside_the_whole_life_plan()
    {
        string printed = Run("plan replacement-plan --compare --set life_months=130 --set visit_cost=10000 --out out").Printed;

        Assert.Matches(@"Component +Next replacement +Rolling +Whole life", printed);
        Assert.Matches(@"gearbox +52 +52[ ,]", printed);
        Assert.Matches(@"Cost, USD/month +5063\.8 ", printed);
        Assert.Contains("Cost of replacing gearbox alone", File.ReadAllText(PathOf("out/report.html")));
    }

    [Theory]
    [InlineData("replacement-plan --failed rotor --compare", "cannot go with --failed")]
    [InlineData("replacement-plan --compare --export-lp new.lp", "cannot go with --compare")]
    [InlineData("replacement-plan --failed gerbox", "did you mean 'gearbox'")]
    [InlineData("replacement-plan --failed rotor --whole-life", "cannot go with --failed")]
    [InlineData("blade-damage", "makes no plan")]
    [InlineData("replacement-plan --export-lp mine.lp", "--force")]
    public void A_refusal_says_why_and_changes_nothing(string arguments, string message)
    {
        File.WriteAllText(PathOf("mine.lp"), "kept");
        string[] before = Contents("");

        Assert.Empty(Run($"plan {arguments}", exitCode: 2).Says(message).Printed);
        Assert.Equal(before, Contents(""));
    }
}
