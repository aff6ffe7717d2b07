using OffshoreOM.Tui;
using OffshoreOM.Tui.Drawing;
using Terminal.Gui.App;
using Terminal.Gui.Drawing;
using Terminal.Gui.Drivers;
using Terminal.Gui.Input;
using Terminal.Gui.Testing;
using Terminal.Gui.Time;

namespace OffshoreOM.App.Tests.Screens;

/// <summary>The real view in a real Terminal.Gui application, without a terminal.</summary>
internal sealed class TestTerminal : IDisposable
{
    /// <summary>Keeps the driver off the terminal of whoever runs the tests.</summary>
    public const string NoTerminalVariable = "DisableRealDriverIO";

    private readonly IApplication app;
    private readonly ScreenView view;

    public TestTerminal(IScreen screen, int width = 80, int height = 24, bool hasColour = true)
    {
        Environment.SetEnvironmentVariable(NoTerminalVariable, "1");
        app = Application.Create(new VirtualTimeProvider()).Init(DriverRegistry.Names.ANSI);
        app.Driver.SetScreenSize(width, height);
        view = new ScreenView(screen, new Theme(hasColour));
        app.Begin(view);
    }

    /// <summary>The screen, after what the run has reported.</summary>
    public string Text
    {
        get
        {
            view.Refresh();
            app.LayoutAndDraw();
            return app.Driver.ToString().ReplaceLineEndings("\n");
        }
    }

    public string[] Lines => Text.TrimEnd('\n').Split('\n');

    public IEnumerable<Cell> Cells => Text.Length > 0 ? app.Driver.Contents.Cast<Cell>() : [];

    public TestTerminal Press(params Key[] keys)
    {
        view.Refresh();
        Array.ForEach(keys, key => app.InjectKey(key));
        return this;
    }

    public void Resize(int width, int height) => app.Driver.SetScreenSize(width, height);

    public void Dispose()
    {
        app.Dispose();
        view.Dispose();
    }
}
