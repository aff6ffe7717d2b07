using OffshoreOM.Tui.Screens;
using Terminal.Gui.Input;

namespace OffshoreOM.App.Tests.Screens;

[Collection(nameof(TestTerminal))]
public sealed class LauncherScreenTests : IDisposable
{
    private readonly LauncherScreen screen = new(
        [
            new("north-sea", "A farm", [new("optimize", "search"), new("simulate", "evaluate")]),
            new("my farm.yaml", "Mine", [new("simulate", "evaluate"), new("compare", "check")]),
        ],
        [new("auto", "the fastest"), new("cpu", "Eight cores"), new("cuda", "no driver", IsAvailable: false)]);

    private readonly TestTerminal terminal;

    public LauncherScreenTests() => terminal = new TestTerminal(screen);

    [Fact]
    public void It_puts_a_command_together_and_shows_it_before_it_runs()
    {
        Assert.Contains("offshore-om optimize north-sea ", terminal.Text);

        Assert.Contains(
            "offshore-om simulate \"my farm.yaml\" --backend cpu", terminal.Press(Key.CursorDown, Key.Tab, Key.Tab, Key.CursorDown).Text);

        terminal.Press(Key.Enter);
        Assert.Equal(["simulate", "my farm.yaml", "--backend", "cpu"], screen.Chosen);
    }

    [Fact]
    public void A_missing_backend_is_refused_with_the_reason()
    {
        Assert.Contains("cuda cannot be used: no driver", terminal.Press(Key.CursorLeft, Key.CursorDown, Key.CursorDown, Key.Enter).Text);
        Assert.False(screen.IsClosed);
    }

    [Fact]
    public void The_mouse_chooses_too() =>
        Assert.Contains("offshore-om compare \"my farm.yaml\"", terminal.Click("my farm.yaml").Click("compare").Text);

    [Fact]
    public void Q_leaves_without_a_command()
    {
        terminal.Press(Key.Q);

        Assert.True(screen.IsClosed);
        Assert.Null(screen.Chosen);
    }

    public void Dispose() => terminal.Dispose();
}
