using OffshoreOM.Results;
using OffshoreOM.Running;
using OffshoreOM.Tui;
using OffshoreOM.Tui.Screens;
using Terminal.Gui.Input;

namespace OffshoreOM.App.Tests.Screens;

/// <summary>The console while a run reports to it, and the keys that steer the run.</summary>
[Collection(nameof(TestTerminal))]
public sealed class LiveConsoleTests : IDisposable
{
    private static readonly RunProgress Underway = new()
    {
        Stage = "generation 12 of 50",
        Fraction = 0.24,
        Lifetimes = 3_600_000,
        LifetimesPerSecond = 1_250_000,
        Elapsed = TimeSpan.FromSeconds(3),
        Remaining = TimeSpan.FromSeconds(125),
        Snapshot = MadeResults.Snapshot(12),
    };

    private readonly RunControl control = new();
    private readonly RunFeed feed;
    private readonly RunScreen screen;
    private readonly TestTerminal terminal;
    private Func<ResultRow, string> save = row => $"{row.Policy}.yaml";
    private int interruptions;

    public LiveConsoleTests()
    {
        feed =
            new RunFeed("North Sea", "optimize", "cpu") { Control = control, Save = row => save(row), Interrupt = () => interruptions++ };
        screen = new RunScreen(feed);
        terminal = new TestTerminal(screen, interrupt: feed.Interrupt);
        feed.Report(Underway);
    }

    [Fact]
    public void Study_device_progress_rate_time_left_and_keys_are_on_every_page()
    {
        string[] expected =
        [
            "North Sea", "Eight cores", "24 %", "generation 12 of 50", "1.25 M lifetimes/s", "2 min 05 s left", "p pause", "x stop",
            "? help", "q quit",
        ];

        Assert.All(
            [Key.Esc, Key.Enter, Key.Tab, Key.F1], key => Assert.All(expected, text => Assert.Contains(text, terminal.Press(key).Text)));
    }

    [Fact]
    public void Each_worker_is_shown_with_its_rate()
    {
        feed.Report(Underway with { Devices = [new("node-a cuda:0", 41_000_000), new("node-b cpu", 950_000)] });

        Assert.Contains("node-a cuda:0 41 M/s   node-b cpu 950 k/s", terminal.Text);
    }

    [Fact]
    public void The_chosen_policy_stays_chosen_as_the_front_changes()
    {
        Assert.Contains("● p6 ", terminal.Press(Key.CursorDown).Text);

        RunResult later = MadeResults.Snapshot(20);
        feed.Report(Underway with { Snapshot = later with { Front = [.. later.Front.Skip(3)] } });

        Assert.Contains("● p6 ", terminal.Text);
        Assert.Contains("3 of 17", terminal.Text);
    }

    [Fact]
    public void P_pauses_and_resumes()
    {
        Assert.Contains("Paused", terminal.Press(Key.P).Text);
        Assert.True(control.IsPaused);

        Assert.DoesNotContain("Paused", terminal.Press(Key.P).Text);
        Assert.False(control.IsPaused);
    }

    [Fact]
    public void X_stops_the_run_and_the_console_stays_to_show_what_it_kept()
    {
        Assert.Contains("Stopping", terminal.Press(Key.X).Text);
        Assert.True(control.IsStopping);

        feed.Report(MadeResults.Front(12) with { Status = RunStatus.Stopped });

        Assert.Contains("Stopped early", terminal.Text);
        Assert.False(screen.IsClosed);
        terminal.Press(Key.Q);
        Assert.True(screen.IsClosed);
    }

    [Fact]
    public void Q_stops_the_run_and_closes_once_it_has_ended()
    {
        terminal.Press(Key.Q);
        Assert.True(control.IsStopping);
        Assert.False(screen.IsClosed);

        feed.Report(MadeResults.Front(12) with { Status = RunStatus.Stopped });

        Assert.True(screen.IsClosed);
    }

    [Fact]
    public void A_console_that_nobody_touched_closes_with_its_run()
    {
        Assert.False(screen.IsClosed);

        feed.Report(MadeResults.Front(12));

        Assert.True(screen.IsClosed);
    }

    [Fact]
    public void Ctrl_C_interrupts_and_Esc_does_not()
    {
        terminal.Press(Key.Esc, Key.C);
        Assert.Equal(0, interruptions);

        terminal.Press(Key.C.WithCtrl);

        Assert.Equal(1, interruptions);
        Assert.False(control.IsStopping);
    }

    [Fact]
    public void S_saves_the_selected_policy_or_says_why_not()
    {
        Assert.Contains("Saved as p6.yaml", terminal.Press(Key.CursorDown, Key.S).Text);

        save = _ => throw new IOException("the disk is full");

        Assert.Contains("Not saved: the disk is full", terminal.Press(Key.S).Text);
    }

    public void Dispose() => terminal.Dispose();
}
