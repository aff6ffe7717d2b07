using System.Drawing;
using OffshoreOM.Tui.Drawing;
using OffshoreOM.Tui.Panes;
using OffshoreOM.Tui.Screens;
using OffshoreOM.Tui.Widgets;
using Terminal.Gui.Input;

namespace OffshoreOM.Tui.Exploring;

/// <summary>A form of settings, and what changing them does: the metrics above it, and the charts beside it.</summary>
internal sealed class ExploreScreen : Screen
{
    private const int NoteRows = 2;

    private readonly IExploration exploration;
    private readonly string leaving;
    private readonly FormView form;
    private readonly RowTable metrics = new() { CanFocus = false, ShowsSelection = false };
    private readonly FlowView help = new();
    private readonly Panel helpPanel;
    private VariantFigures? figures;
    private ExploredResult? latest;
    private long version = -1;
    private int chart;
    private bool isCurrent;

    /// <param name="leaving">What the key that closes the screen is said to do.</param>
    public ExploreScreen(IExploration exploration, string leaving)
    {
        (this.exploration, this.leaving, form) = (exploration, leaving, new FormView(exploration, Redraw));
        int MetricRows(Size room) => Math.Min((figures?.MetricCount ?? 3) + 3, room.Height / 3);
        int Top(Size room) => 1 + MetricRows(room) + PinRows(room);
        int PinRows(Size room) => Math.Min(exploration.Pins.Count, room.Height / 6);
        int FormWidth(Size room) => Math.Clamp(room.Width * 12 / 25, 0, 64);
        Rectangle Lower(Size room, int x, int width) => new(x, Top(room), width, room.Height - Top(room) - NoteRows - 1);

        this.Place(
            new CanvasView(area => StatusLines.TitleBar(area, exploration.Title, exploration.Device)), room => new(0, 0, room.Width, 1));
        this.Place(
            new Panel(metrics, () => "Change from the start, ± its 95 % interval", Status) { CanFocus = false },
            room => new Rectangle(0, 1, room.Width, MetricRows(room)));
        this.Place(new CanvasView(DrawPins), room => new Rectangle(1, 1 + MetricRows(room), room.Width - 2, PinRows(room)));
        this.Place(new Panel(form, () => "Settings", () => form.Footer), room => Lower(room, 0, FormWidth(room)));
        this.Place(
            new CanvasView(DrawCharts) { Clicked = _ => OnKeyDown(Key.Tab) },
            room => Lower(room, FormWidth(room), room.Width - FormWidth(room)));
        this.Place(new CanvasView(DrawNote), room => new Rectangle(1, room.Height - NoteRows - 1, room.Width - 2, NoteRows));
        helpPanel = this.Place(new Panel(help, () => "Help") { Visible = false }, room => new Rectangle(0, 1, room.Width, room.Height - 2));
        help.Show(HelpPage.DrawForExploring);
        form.Update();
        Initialized += (_, _) => form.SetFocus();
    }

    public override TimeSpan RefreshInterval => TimeSpan.Zero;

    protected override bool TakeNews()
    {
        if (version == exploration.Version)
        {
            return false;
        }

        (version, isCurrent) = (exploration.Version, exploration.IsCurrent);
        if (!ReferenceEquals(latest, exploration.Latest))
        {
            latest = exploration.Latest;
            figures = new VariantFigures(latest!);
        }

        form.Update();
        if (figures is { } current)
        {
            metrics.Show(current.MetricCount, (_, _, width) => current.Metrics(exploration.Pins, width), row: 0);
        }

        return true;
    }

    protected override List<KeyHint> KeyHints() => helpPanel.Visible ? [new("↑↓", "scroll", null), new("Esc", "back", Key.Esc)]
        : form.IsEditing ? [new("Enter", "keep", null), new("Esc", "take back", null)]
        :
        [
            new("←→", "step", Key.CursorRight),
            new("Enter", "type", Key.Enter, Priority: 3),
            new('a', "add"),
            new('p', "pin", priority: 2),
            new('v', "variants", priority: 4),
            new('u', "undo", priority: 2),
            new('w', "sweep", priority: 2),
            new('i', "improve", priority: 2),
            new('s', "save"),
            new("Tab", "chart", Key.Tab, Priority: 4),
            new('?', "help", priority: 0),
            new('q', leaving, priority: 0),
        ];

    protected override void Press(Key key)
    {
        char letter =
            key == Key.F1 ? '?' : key == Key.Esc ? 'q' : key == Key.CursorRight ? '+' : key == Key.CursorLeft ? '-' : LetterOf(key);
        if (helpPanel.Visible || letter is '?' or 'h')
        {
            helpPanel.Visible = letter is '?' or 'h' or 'q' ? !helpPanel.Visible : helpPanel.Visible;
            (helpPanel.Visible ? help : (Terminal.Gui.ViewBase.View)form).SetFocus();
        }
        else if (key == Key.Tab)
        {
            chart++;
        }
        else if (!form.IsEditing && !Changes(key, letter))
        {
            Type(letter);
        }
    }

    protected override void Dispose(bool disposing)
    {
        if (disposing)
        {
            exploration.Dispose();
        }

        base.Dispose(disposing);
    }

    /// <summary>The keys that act on the selected field.</summary>
    private bool Changes(Key key, char letter)
    {
        if (form.Selected is not { } field)
        {
            return false;
        }

        Action? change = letter is '+' or '=' or '-' ? () => exploration.Step(field.Path, letter == '-' ? -1 : 1)
            : key == Key.Enter ? () => form.Open(null)
            : char.IsAsciiDigit(letter) || letter is '.' or '[' ? () => form.Open(letter)
            : key == Key.Delete || key == Key.Backspace ? () => exploration.Set(field.Path, field.Start)
            : letter == 'w' ? () => exploration.ToggleSweep(field.Path)
            : null;
        change?.Invoke();
        Refresh();
        return change is not null;
    }

    private void Type(char letter)
    {
        Action? act = letter switch
        {
            'a' or '/' => AskWhatToAdd,
            'p' => exploration.TogglePin,
            'v' => AskForVariant,
            'u' => exploration.Undo,
            'i' => exploration.Improve,
            's' => AskWhereToSave,
            'q' => () => IsClosed = true,
            _ => null,
        };
        act?.Invoke();
    }

    private void AskWhatToAdd() => Stack.Open(new Prompt(
        "Add a value to the form",
        "",
        "Type a part of its name or its meaning.",
        [.. exploration.Others.Select(field => new PromptEntry(field.Path, $"{field.Value} {field.Unit}".Trim(), field.Help))],
        path =>
        {
            exploration.Add(path);
            form.Update(path);
            return null;
        }));

    private void AskForVariant() => Stack.Open(new Prompt(
        "Go back to a variant",
        "",
        "",
        [new("start", "", "The starting point."), .. exploration.Pins.Select(pin => new PromptEntry(pin.Name, pin.Changes, pin.Changes))],
        name =>
        {
            exploration.Recall(name);
            return null;
        }));

    private void AskWhereToSave() => Stack.Open(new Prompt(
        "Save as a study", exploration.FreeFileName, "The file extends the original, and holds only what differs.", [], exploration.Save));

    private string Status() => figures is null || !isCurrent ? "simulating…"
        : Numbers.Count(figures.Now.Replications, figures.Replication) + (figures.IsFinal ? "" : " so far");

    private void DrawPins(Area area)
    {
        foreach ((int row, PinnedVariant pin) in exploration.Pins.Index())
        {
            area.Write(area.Write(0, row, $"{pin.Name}: ", Ink.Strong), row, pin.Changes);
        }
    }

    private void DrawCharts(Area area)
    {
        string? swept = exploration.Fields.FirstOrDefault(field => field.Name == latest?.SweptName)?.Value;
        if (figures is null)
        {
            area.Frame("Results");
        }
        else if (!figures.DrawSweep(area, chart, swept))
        {
            int partRows = Math.Min((area.Height + 1) / 2, 12);
            figures.DrawParts(area.Rows(0, partRows));
            figures.DrawYears(area.Rows(partRows, area.Height - partRows), chart);
        }
    }

    /// <summary>
    /// The cause of a bad value comes before all else. A warning leaves a line to the help, unless a value is being typed.
    /// </summary>
    private void DrawNote(Area area)
    {
        FormField? field = form.Selected;
        FormField? bad = field?.Problem is not null ? field : exploration.Fields.FirstOrDefault(each => each.Problem is not null);
        var flow = new Flow(area);
        if (bad is not null || exploration.Message is not null)
        {
            flow.Paragraph(bad is null ? exploration.Message! : $"{bad.Name}: {bad.Problem}", Ink.Warning);
        }
        else if (!form.IsEditing && isCurrent && figures?.Warnings.FirstOrDefault() is { } warning)
        {
            flow.Line(warning, Ink.Warning);
        }

        string before = field is null || field.Value == field.Start ? "" : $"Was {(field.Start.Length > 0 ? field.Start : "not set")}. ";
        flow.Paragraph(before + field?.Help, Ink.Faint);
    }
}
