using OffshoreOM.Analyses.Exploring;
using OffshoreOM.Backends;
using OffshoreOM.Cli.Commands;
using OffshoreOM.Cli.Screens;
using OffshoreOM.Results;
using OffshoreOM.Running;
using OffshoreOM.Studies;
using OffshoreOM.Tui;
using OffshoreOM.Tui.Exploring;
using OffshoreOM.Tui.Screens;
using Terminal.Gui.Drawing;
using Terminal.Gui.Input;

namespace OffshoreOM.App.Tests.Screens;

/// <summary>The explore screen on real simulations.</summary>
[Collection(nameof(TestTerminal))]
public sealed class ExploreTests : ToolTest
{
    private const string Done = @"\d (lifetime|renewal cycle)s ┘";

    private const string Farm = """
        model: logistics
        electricity_price_per_mwh: 90
        technician_cost_per_year: 80000
        farm: { turbines: 6, life_years: 2, port_distance_km: 30 }
        turbine: { rated_power_mw: 8, cut_in_mps: 3, rated_speed_mps: 13, cut_out_mps: 25 }
        weather: { synthetic: german-bight, years: 1 }
        vessels: { boat: { day_rate: 1750, speed_kmh: 37, seats: 12, max_wave_m: 1.5 } }
        tasks: [{ name: fault, per_year: 8, hours: 5, vessel: boat, technicians: 2 }]
        policies: [{ name: own, technicians: 8, fleet: { boat: { count: 2 } } },
            { name: lean, technicians: 2, fleet: { boat: { count: 1 } } }]
        cases: [{ name: near }, { name: far, set: { farm.port_distance_km: 60, policy.teams_move_on: false } }]
        run: { replications: 4 }
        """;

    private Exploration exploration;

    private string FarmFile
    {
        get
        {
            File.WriteAllText(PathOf("farm.yaml"), Farm);
            return PathOf("farm.yaml");
        }
    }

    [Fact]
    public void A_step_is_simulated_as_a_paired_difference_and_can_be_undone()
    {
        using TestTerminal terminal = Open(Study.Load(FarmFile));

        Assert.Matches(@"(?s)Cost, €m a year .* \+0\.080* +worse.*Why turbines stand still.*\* technicians +9",
            Settled(terminal.Press(Key.CursorRight)));
        Assert.Contains("Was 8. Technicians on shift", terminal.Text);
        Assert.DoesNotMatch(@"worse|\* technicians", Settled(terminal.Press(Key.U)));
    }

    [Fact]
    public void A_bad_value_shows_its_cause_stays_in_the_form_and_holds_up_no_other()
    {
        using TestTerminal terminal = Open(Study.Load(FarmFile));
        terminal.Press(Key.Enter).Type("-3").Press(Key.Enter).WaitFor("technicians: .*from 0 to 10000");

        Assert.Matches(@"(?s)Cost, €m a year .* -0\.63\d.*! technicians +-3", Settled(terminal.Press(Key.CursorDown, Key.CursorLeft)));
        Assert.Equal("Put the bad value right first.", exploration.Save(PathOf("bad.yaml")));
        Assert.DoesNotContain("! ", Settled(terminal.Press(Key.CursorUp, Key.Delete)));
    }

    [Fact]
    public void Esc_takes_back_all_that_was_typed()
    {
        using TestTerminal terminal = Open(Study.Load(FarmFile));

        terminal.Type("12");
        Assert.Equal("12", exploration.Fields[0].Value);
        terminal.Press(Key.Esc);
        Assert.Equal("8", exploration.Fields[0].Value);
    }

    [Fact]
    public void A_number_of_the_study_is_found_by_name_pinned_swept_and_recalled()
    {
        using TestTerminal terminal = Open(Study.Load(FarmFile));

        Assert.Contains("vessels.boat.max_wave_m  1.5 m", terminal.Press(Key.A).Type("boat wave").Text);
        Assert.Matches(
            @"(?s)Change +Pin 1.*Lost energy.* -\d+.* ± .* -\d+.* ± .*Pin 1: vessels.boat.max_wave_m 1.6",
            Settled(terminal.Press(Key.Enter, Key.CursorRight, Key.P, Key.CursorRight)));
        terminal.Press(Key.W).WaitFor("(?s)Change in cost plus lost revenue.*●.*max_wave_m →");
        Assert.Equal([1.3, 1.4, 1.5, 1.6, 1.7, 1.8, 1.9, 2, 2.1], exploration.Latest.Swept.Values.Order());
        Assert.Matches(@"max_wave_m +1\.6", terminal.Press(Key.V, Key.CursorDown, Key.Enter).Lines.Single(line => line.Contains("│* ")));
    }

    [Fact]
    public void The_local_search_starts_from_here_even_without_a_search_in_the_study()
    {
        using TestTerminal terminal = Open(Study.Load(FarmFile));

        terminal.Press(Key.I).WaitFor("The local search moved to fleet.boat.count 1");
        Assert.Matches("Cost plus lost revenue.*better", Settled(terminal));
    }

    [Theory]
    [Trait("Flags", "explore --case --policy --set")]
    [InlineData("farm", "far", "run.policies=[lean]", "policy.technicians=4; tasks.fault.hours=9; vessels.boat.max_wave_m=2")]
    [InlineData("farm", null, "uncertain_inputs={tasks.fault.hours: [2, 9], vessels.boat.day_rate: [1, 9000]}", "tasks.fault.hours=3")]
    [InlineData("north-sea", null, "farm.turbines=3", "policy.repair_above=0.3; vessels.ctv.day_rate=1")]
    [InlineData("condition-based", null, "farm.life_years=2", "policy.service_every_hours=3000")]
    [InlineData("blade-damage", null, "blades=2", "policy.call_at_minor=2; damage.shape=3")]
    [InlineData("replacement-plan", null, "life_months=60", "visit_cost=1")]
    public void In_every_model_the_saved_study_extends_the_original_and_gives_the_same_numbers(
        string study, string? caseName, string option, string changes)
    {
        using TestTerminal terminal =
            Open(Study.Load(study == "farm" ? FarmFile : study, "run.replications=4", option), caseName, hasColour: false);
        foreach (string[] change in changes.Split("; ").Select(change => change.Split('=')))
        {
            exploration.Add(change[0]);
            exploration.Set(change[0], change[1]);
        }

        Settled(terminal);
        terminal.Press(Key.S, Key.A.WithCtrl).Type(PathOf("saved")).Press(Key.Enter).WaitFor("Saved as");
        using Backend cpu = Backend.Open("cpu");
        ResultRow again = Assert.Single(Runner.Simulate(Study.Load(PathOf("saved.yaml")), cpu).Results);
        string[] lines = File.ReadAllLines(PathOf("saved.yaml"));

        Assert.Equal(
            exploration.Latest.Result.Results[1].Metrics.Select(metric => (metric.Key, metric.Value.Mean, metric.Value.StdError)),
            again.Metrics.Select(metric => (metric.Key, metric.Value.Mean, metric.Value.StdError)));
        Assert.Equal($"extends: {(study == "farm" ? "farm.yaml" : study)}", lines[0]);
        Assert.InRange(lines.Length, 3, 25);
        Assert.Contains("exists already", exploration.Save(PathOf("saved.yaml")));
        Assert.DoesNotContain(
            terminal.Cells, cell => cell.Attribute.Value.Foreground != Color.None || cell.Attribute.Value.Background != Color.None);
    }

    [Fact]
    public void The_command_takes_its_case_and_policy_from_the_options_and_needs_a_terminal()
    {
        Run($"explore \"{FarmFile}\" --case faar", exitCode: 2).Says("did you mean 'far'");
        Run($"explore \"{FarmFile}\" --case far --policy lean --set farm.turbines=2", exitCode: 2).Says("needs a terminal");
    }

    [Fact]
    public void One_key_explores_a_policy_of_a_result_and_another_traces_it()
    {
        Study study = Study.Load(FarmFile);
        using Backend cpu = Backend.Open("cpu");
        var feed = new RunFeed(study.Name, "simulate", "cpu")
        {
            Explore = row => SelectedPolicy.Explore(study, row),
            Trace = (row, token) => SelectedPolicy.Trace(study, row, token),
        };
        feed.Report(Runner.Simulate(study, cpu));
        using var terminal = new TestTerminal(new RunScreen(feed));

        Assert.Matches("(?s)explore from far · lean.*technicians +2.*teams_move_on +false", terminal.Press(Key.End, Key.E).WaitFor(Done));
        Assert.Contains("policy lean", terminal.Press(Key.Q, Key.T).WaitFor("The events add up"));
        Assert.Contains("Cases × policies", terminal.Press(Key.Esc).Text);
    }

    [Fact]
    public void Every_page_survives_any_size()
    {
        using TestTerminal terminal = Open(Study.Load(FarmFile));
        Settled(terminal.Press(Key.CursorRight, Key.P));
        foreach ((int width, int height) in new[] { (1, 1), (7, 3), (21, 9), (133, 6), (9, 60), (200, 50) })
        {
            terminal.Resize(width, height);
            foreach (Key key in new[] { Key.Tab, Key.Enter, Key.Esc, Key.A, Key.Esc, Key.F1, Key.Esc })
            {
                Assert.DoesNotMatch("NaN|Infinity", terminal.Press(key).Text);
            }
        }
    }

    [Theory]
    [InlineData("policy.technicians", "8", "9")]
    [InlineData("policy.teams_move_on", "true", "false")]
    [InlineData("policy.replace_above", "", "0.9")]
    [InlineData("policy.fleet.boat.charter_days", "0", "1")]
    [InlineData("vessels.boat.day_rate", "1750", "1850")]
    [InlineData("shift.hours", "12", "13")]
    [InlineData("tasks.fault.asset", "turbine", "array_cable")]
    public void A_value_or_its_default_comes_from_the_schema_with_a_round_step(string path, string value, string stepped)
    {
        StudyKnob knob = ExploreCommand.StartOf(Study.Load(FarmFile), null).Knobs.Single(each => each.Path == path);

        Assert.Equal((value, stepped), (knob.Value, knob.Stepped(knob.Value, 1)));
    }

    private static string Settled(TestTerminal terminal) => terminal.WaitFor(Done);

    private TestTerminal Open(Study study, string caseName = null, bool hasColour = true)
    {
        exploration = new Exploration(ExploreCommand.StartOf(study, caseName), Backend.Open("cpu", threads: 1));
        return new TestTerminal(new ExploreScreen(exploration, "quit"), hasColour: hasColour);
    }
}
