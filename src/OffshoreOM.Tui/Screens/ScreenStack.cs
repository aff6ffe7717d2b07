using System.Diagnostics;
using OffshoreOM.Tui.Drawing;
using Terminal.Gui.App;
using Terminal.Gui.Input;
using Terminal.Gui.ViewBase;

namespace OffshoreOM.Tui.Screens;

/// <summary>A screen or a dialog.</summary>
internal interface IStackedView : IRunnable
{
    bool IsClosed { get; }

    ScreenStack Stack { get; set; }
}

/// <summary>
/// The first screen, and the screens and dialogs that are open above it. They all share one loop, so none blocks another.
/// </summary>
internal sealed class ScreenStack : IDisposable
{
    /// <summary>Each poll wakes a thread, which a long run would notice. A screen that answers every key has more.</summary>
    private const int KeyPollsPerSecond = 15, QuickPollsPerSecond = 40;

    private readonly IApplication app;
    private readonly Screen first;
    private readonly Stack<(IStackedView View, SessionToken Session)> above = [];
    private readonly Stopwatch sinceRefresh = Stopwatch.StartNew();

    /// <param name="interrupt">What Ctrl-C does. The console reads it as a key, so no signal comes.</param>
    public ScreenStack(IApplication app, Screen first, Action? interrupt)
    {
        (this.app, this.first, first.Stack) = (app, first, this);
        app.Keyboard.KeyDown += (_, key) =>
        {
            HasBeenTouched = true;
            if (key == Key.C.WithCtrl)
            {
                interrupt?.Invoke();
                key.Handled = true;
            }
        };
        app.Mouse.MouseEvent += (_, mouse) => HasBeenTouched |= mouse.IsPressed || mouse.IsSingleClicked || mouse.IsWheel;
    }

    /// <summary>Whether the user has pressed any key or button.</summary>
    public bool HasBeenTouched { get; private set; }

    private Screen TopScreen => above.Select(open => open.View).OfType<Screen>().FirstOrDefault() ?? first;

    /// <summary>Takes over the terminal until the screen closes or <paramref name="cancellation"/> asks, and then restores it.</summary>
    public static void Run(Func<Screen> create, Action? interrupt, CancellationToken cancellation)
    {
        Theme.Current = Theme.OfEnvironment();
        using IApplication app = Application.Create().Init();
        using Screen screen = create();
        using var stack = new ScreenStack(app, screen, interrupt);
        app.Driver!.Force16Colors = true;
        app.Iteration += (_, _) =>
        {
            TimeSpan interval = stack.TopScreen.RefreshInterval;
            Application.MaximumIterationsPerSecond = (ushort)(interval == TimeSpan.Zero ? QuickPollsPerSecond : KeyPollsPerSecond);
            stack.Update(refreshes: stack.sinceRefresh.Elapsed >= interval);
            if (screen.IsClosed || cancellation.IsCancellationRequested)
            {
                stack.Dispose();
                app.RequestStop();
            }
        };
        screen.Refresh();
        app.Run(screen);
    }

    public void Open(IStackedView view)
    {
        view.Stack = this;
        above.Push((view, app.Begin(view)!));
        (view as Screen)?.Refresh();
    }

    /// <summary>Takes away what has closed, and lets the top screen take in its news.</summary>
    public void Update(bool refreshes = true)
    {
        while (above.TryPeek(out var top) && top.View.IsClosed)
        {
            CloseTop();
            refreshes = true;
        }

        if (refreshes)
        {
            sinceRefresh.Restart();
            TopScreen.Refresh();
        }
    }

    public void Dispose()
    {
        while (above.Count > 0)
        {
            CloseTop();
        }
    }

    private void CloseTop()
    {
        (IStackedView view, SessionToken session) = above.Pop();
        app.End(session);
        ((View)view).Dispose();
        TopScreen.SetNeedsDraw();
    }
}
