using OffshoreOM.Results;
using OffshoreOM.Tui;
using OffshoreOM.Tui.Screens;
using Terminal.Gui.Drawing;
using Terminal.Gui.Input;

namespace OffshoreOM.App.Tests.Screens;

/// <summary>What the console shows of a result, and how the keys move through it.</summary>
[Collection(nameof(TestTerminal))]
public sealed class ConsoleTests
{
    [Theory]
    [InlineData(80, 24)]
    [InlineData(200, 50)]
    public void The_front_its_convergence_its_table_and_the_selected_policy_are_all_in_view(int width, int height)
    {
        using TestTerminal terminal = Open(MadeResults.Front(30), width, height);

        string[] expected =
        [
            "North Sea · optimize", "Eight cores", "↑ Lost energy, MWh a year", "Cost, €m a year →", "cheapest", "least-loss", "thrifty",
            "careful", "Hypervolume: 0.875",
            "Front of 30", "p11 (knee)", "repair_above", "€3.1650 ± 0.0044 m a year", "worst", "3.798", "vessels", "60 %", "▅", "? help",
            "q quit",
        ];
        Assert.All(expected, text => Assert.Contains(text, terminal.Text));
        Assert.Contains(terminal.Cells, cell => IsBraille(cell) && cell.Attribute.Value.Style == TextStyle.Faint);
        Assert.Contains(terminal.Cells, cell => IsBraille(cell) && cell.Attribute.Value.Style == TextStyle.None);
    }

    [Fact]
    public void A_large_terminal_shows_more_rows_and_columns()
    {
        using TestTerminal terminal = Open(MadeResults.Front(30));
        Assert.DoesNotMatch(@"p11 +0\.5\d\d", terminal.Text);

        terminal.Resize(200, 50);

        Assert.Matches(@"p11 +0\.5\d\d", terminal.Text);
        Assert.Equal(50, terminal.Lines.Length);
        Assert.Contains("q quit", terminal.Lines[^1]);
    }

    [Fact]
    public void Arrow_keys_move_the_highlight_in_plot_table_and_detail_together()
    {
        using TestTerminal terminal = Open(MadeResults.Front(30), 200, 50);
        (int row, int column) = HighlightInPlot(terminal);

        terminal.Press(Key.CursorDown, Key.CursorDown, Key.CursorRight, Key.CursorDown, Key.CursorUp);
        terminal.Press([.. Enumerable.Repeat(Key.CursorDown, 10)]);

        Assert.Matches(@"● p24 +0\.544", terminal.Text);
        Assert.Contains("┌ p24 ", terminal.Text);
        Assert.True(HighlightInPlot(terminal).Row > row && HighlightInPlot(terminal).Column > column, terminal.Text);
    }

    [Fact]
    public void A_click_selects_a_point_of_the_front_or_a_row_and_presses_a_key_of_the_bar()
    {
        using TestTerminal terminal = Open(MadeResults.Front(30), 200, 50);

        Assert.Contains("┌ p1 (cheapest)", terminal.Click("◆ cheapest").Text);
        Assert.Contains("┌ p4 ", terminal.Click("  p4 ").Text);
        Assert.Contains("Findings and tables", terminal.Click("tables").Text);
    }

    [Fact]
    public void A_wide_table_scrolls_sideways()
    {
        using TestTerminal terminal = Open(MadeResults.Front(30), 50, 24);

        Assert.DoesNotContain("cheapest", terminal.Press(Key.Tab, Key.CursorDown, Key.Enter).Text);
        Assert.Contains("cheapest", terminal.Press([.. Enumerable.Repeat(Key.CursorRight, 12)]).Text);
    }

    [Fact]
    public void The_last_of_thousands_of_rows_is_one_key_away()
    {
        using TestTerminal terminal = Open(MadeResults.Grid(50, 40));

        Assert.Contains("2,000 of 2,000", terminal.Press(Key.End, Key.CursorDown).Text);
        Assert.Contains("┌ 500, 139 ", terminal.Text);
    }

    [Fact]
    public void Three_objectives_are_shown_two_at_a_time()
    {
        using TestTerminal terminal = Open(MadeResults.Front(30, objectives: 3));

        Assert.Contains("↑ Cost plus lost revenue, €m a year", terminal.Press(Key.A).Text);
        Assert.Contains("Lost energy, MWh a year →", terminal.Press(Key.A).Text);
    }

    [Fact]
    public void Help_detail_and_tables_open_scroll_and_close()
    {
        using TestTerminal terminal = Open(MadeResults.Front(30));

        Assert.Contains("Stop the run, and keep what it has found", terminal.Press(new Key('?')).Text);
        Assert.Contains("Availability", terminal.Press(Key.Esc, Key.Enter).Text);
        Assert.Contains("technicians", terminal.Press(Key.End).Text);
        Assert.Contains("The best balance is policy p11", terminal.Press(Key.Tab).Text);
        Assert.Contains("P90 is the level that 90 %", terminal.Press(Key.End).Text);
        Assert.Contains("Front of 30", terminal.Press(Key.Esc, Key.Esc).Text);
    }

    [Theory]
    [InlineData("sensitivity", @"scale_days █+ +0\.58 +0\.62 +0\.55 to 0\.69")]
    [InlineData("comparison", @"opencl █+ +12\.5 M +identical")]
    [InlineData("plan", "gearbox │·+◆ 54")]
    public void A_result_without_policies_has_its_own_charts(string shape, string pattern)
    {
        using TestTerminal terminal = Open(MadeResults.Shapes[shape]());

        Assert.Matches(pattern, terminal.Text);
    }

    [Fact]
    public void A_decision_is_drawn_beside_the_policies_and_above_the_tables()
    {
        using TestTerminal terminal = Open(MadeResults.Shapes["decision"](), height: 50);

        Assert.Matches("thrifty █+.* 72 %", terminal.Text);
        Assert.Matches("gearbox.shape █+.* 0.0070", terminal.Press(Key.Tab).Text);
        Assert.Matches("Expected regret, €m a year.*\\n.*thrifty █+.* 0.0076.*\\n.*careful █+.* 0.0226", terminal.Text);
    }

    [Fact]
    public void Without_colour_no_cell_has_any_and_the_picture_is_the_same()
    {
        static bool HasColour(Cell cell) => cell.Attribute.Value.Foreground != Color.None || cell.Attribute.Value.Background != Color.None;
        string coloured;
        using (TestTerminal terminal = Open(MadeResults.Front(30)))
        {
            coloured = terminal.Text;
            Assert.Contains(terminal.Cells, HasColour);
        }

        using TestTerminal plain = Open(MadeResults.Front(30), hasColour: false);

        Assert.Equal(coloured, plain.Text);
        Assert.DoesNotContain(plain.Cells, HasColour);
    }

    [Theory]
    [MemberData(nameof(MadeResults.ShapeNames), MemberType = typeof(MadeResults))]
    public void Every_page_of_every_result_survives_any_size_and_any_name(string shape)
    {
        using TestTerminal terminal = Open(MadeResults.WithNames(shape, " \e[2J風車e\u0301🌊"));
        foreach ((int width, int height) in new[] { (1, 1), (7, 3), (21, 9), (40, 12), (133, 6), (9, 60), (120, 36), (80, 24) })
        {
            terminal.Resize(width, height);
            foreach (Key key in new[] { Key.CursorDown, Key.Enter, Key.Tab, Key.CursorRight, Key.End, Key.F1, Key.Esc })
            {
                Assert.DoesNotMatch("\e|NaN|Infinity", terminal.Press(key).Text);
            }
        }

        Assert.Contains("North Sea [2J風車", terminal.Lines[0]);
        Assert.All(terminal.Lines, line => Assert.Equal(80, TableLayout.WidthOf(line)));
    }

    private static TestTerminal Open(RunResult result, int width = 80, int height = 24, bool hasColour = true)
    {
        var feed = new RunFeed(result.Study, result.Command, result.Device);
        feed.Report(result);
        return new TestTerminal(new RunScreen(feed), width, height, hasColour);
    }

    private static bool IsBraille(Cell cell) => cell.Grapheme is [> '\u2800' and <= '\u28FF'];

    private static (int Row, int Column) HighlightInPlot(TestTerminal terminal) =>
        terminal.Lines.Select((line, row) => (Row: row, Column: line.IndexOf('●'))).First(place => place.Column >= 0);
}
