using System.Diagnostics;
using System.Text.RegularExpressions;
using OffshoreOM.Tui.Drawing;
using OffshoreOM.Tui.Screens;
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
    private readonly Screen view;
    private readonly ScreenStack stack;

    public TestTerminal(Screen screen, int width = 80, int height = 24, bool hasColour = true, Action interrupt = null)
    {
        Environment.SetEnvironmentVariable(NoTerminalVariable, "1");
        app = Application.Create(new VirtualTimeProvider()).Init(DriverRegistry.Names.ANSI);
        app.Driver.SetScreenSize(width, height);
        Theme.Current = new Theme(hasColour);
        (view, stack) = (screen, new ScreenStack(app, screen, interrupt));
        app.Begin(view);
    }

    /// <summary>The screen, after what the run has reported.</summary>
    public string Text
    {
        get
        {
            stack.Update();
            app.LayoutAndDraw();
            return app.Driver.ToString().ReplaceLineEndings("\n");
        }
    }

    public string[] Lines => Text.TrimEnd('\n').Split('\n');

    public IEnumerable<Cell> Cells => Text.Length > 0 ? app.Driver.Contents.Cast<Cell>() : [];

    public TestTerminal Press(params Key[] keys)
    {
        foreach (Key key in keys)
        {
            _ = Text;
            app.InjectKey(new Key(key));
        }

        return this;
    }

    public TestTerminal Type(string text) => Press([.. text.Select(letter => new Key(letter))]);

    /// <summary>Clicks the first place that shows the text.</summary>
    public TestTerminal Click(string text)
    {
        (int row, string line) = Lines.Index().First(each => each.Item.Contains(text));
        app.InjectSequence(InputInjectionExtensions.LeftButtonClick(new(line.IndexOf(text, StringComparison.Ordinal), row)));
        return this;
    }

    /// <summary>Returns the first screen that matches, for what another thread works out.</summary>
    public string WaitFor(string pattern)
    {
        string text;
        for (var clock = Stopwatch.StartNew(); !Regex.IsMatch(text = Text, pattern); Thread.Sleep(20))
        {
            Assert.True(clock.Elapsed < TimeSpan.FromSeconds(60), $"The screen never showed {pattern}:\n{text}");
        }

        return text;
    }

    public void Resize(int width, int height) => app.Driver.SetScreenSize(width, height);

    public void Dispose()
    {
        stack.Dispose();
        app.Dispose();
        view.Dispose();
    }
}
