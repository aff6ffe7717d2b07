using OffshoreOM.Backends;
using OffshoreOM.Reports;
using OffshoreOM.Results;
using OffshoreOM.Running;
using OffshoreOM.Studies;
using OffshoreOM.Tui;
using OffshoreOM.Tui.Screens;
using Terminal.Gui.Input;

namespace OffshoreOM.App.Tests.Screens;

/// <summary>Sweeps, grids of three axes, searches of every case, and overlays, from real results.</summary>
[Collection(nameof(TestTerminal))]
public sealed class CaseViewTests
{
    [Fact]
    public void A_swept_number_has_a_line_for_each_policy_in_order_of_that_number()
    {
        RunResult result = Simulate("grid={farm.turbines: [30, 10, 20]}");
        Sweep cost = new Presentation(result).Sweeps[0];
        using TestTerminal terminal = Open(result);

        Assert.Equal(["cost-priority", "compromise", "production-priority"], cost.Lines.Select(line => line.Name));
        Assert.Equal([10.0, 20, 30], cost.Lines[1].Points.Select(point => point.At.X));
        Assert.All(cost.Lines[1].Points, point => Assert.Equal(
            (point.Row.Metrics["cost_per_year"].Mean * 1e-6, point.Row.Metrics["cost_per_year"].HalfWidth95 * 1e-6),
            (point.At.Y, point.At.HalfWidthY)));
        Assert.Contains("Cost by farm.turbines", Charts("sweep", result)[0]);
        Assert.Matches(@"(?s)↑ Cost, €m a year.*farm\.turbines →", terminal.Text);
        Assert.Contains("↑ Lost energy", terminal.Press(Key.A).Text);
    }

    [Fact]
    public void Three_axes_have_a_heat_map_for_each_value_of_the_third()
    {
        RunResult result = Simulate(
            "run.policies=[compromise]", "grid={farm.turbines: [10, 20], farm.life_years: [5, 9], vessels.ctv.day_rate: [100, 200, 300]}");
        string[] ofCost = [.. Charts("heat-map", result).Where(chart => chart.Contains("Cost, ", StringComparison.Ordinal))];

        Assert.All(["100", "200", "300"], (rate, index) => Assert.Contains($"vessels.ctv.day_rate={rate}", ofCost[index]));
        Assert.Equal(3, ofCost.Length);
    }

    [Fact]
    public void A_search_of_every_case_names_each_optimum_and_draws_it_against_the_swept_number()
    {
        using var cpu = Backend.Open("cpu", threads: 1);
        RunResult result = Runner.OptimizeEachCase(Study.Load("blade-damage-cases", "cases=null"), cpu);
        using var text = new StringWriter();
        TextReport.Write(result, text);
        using TestTerminal terminal = Open(result);

        Assert.Matches(@"0\.1 +front-1 +19 +19,426", text.ToString());
        Assert.Contains("call_at_minor lies between 3 and 19", text.ToString());
        Assert.Contains("Chosen call_at_minor by damage.major_probability", Charts("sweep", result)[1]);
        Assert.Contains("damage.major_probability →", terminal.Text);
    }

    [Fact]
    public void A_report_draws_the_inputs_and_the_running_mean_and_an_overlay_the_densities_of_its_runs()
    {
        RunResult small = Simulate("name=Small", "farm.turbines=10"), large = Simulate("name=Large", "farm.turbines=20");

        Assert.Collection(Charts("input", small), lives => Assert.Contains("gearbox", lives), wind => Assert.Contains("Wind speed", wind));
        Assert.Contains("production-priority", Assert.Single(Charts("running-mean", small)));
        Assert.Matches("(?s)Small.*Large", Charts("overlay-density", small, large)[0]);
    }

    private static RunResult Simulate(params string[] overrides)
    {
        using var cpu = Backend.Open("cpu", threads: 1);
        return Runner.Simulate(Study.Load("north-sea", ["run.replications=40", .. overrides]), cpu);
    }

    private static string[] Charts(string name, params RunResult[] runs) =>
        [.. HtmlReport.Render(runs, []).Where(file => file.RelativePath.StartsWith($"charts/{name}", StringComparison.Ordinal))
            .Select(file => file.Content)];

    private static TestTerminal Open(RunResult result)
    {
        var feed = new RunFeed(result.Study, result.Command, result.Device);
        feed.Report(result);
        return new TestTerminal(new RunScreen(feed), 120, 40);
    }
}
