using System.Collections.ObjectModel;
using System.Drawing;
using OffshoreOM.Tui.Drawing;
using Terminal.Gui.Input;
using Terminal.Gui.ViewBase;
using Terminal.Gui.Views;

namespace OffshoreOM.Tui.Widgets;

/// <summary>A table, or else text and charts.</summary>
internal sealed record PageSection(string Title, Table? Table, Action<Flow>? Draw = null);

/// <summary>A list of sections, and the chosen one beside it or, on a narrow screen, below it.</summary>
internal sealed class SectionsPage : View
{
    private const int LeastWidthSideBySide = 120, ListWidth = 40, NarrowListRows = 5;

    private readonly ListView list = new() { KeystrokeNavigator = null };
    private readonly RowTable table = new(scrollsSideways: true);
    private readonly FlowView flow = new();
    private readonly CanvasView caption;
    private IReadOnlyList<PageSection> sections = [];

    public SectionsPage(string title)
    {
        CanFocus = true;
        var content = new View { CanFocus = true };
        this.Place(
            new Panel(list, () => title, () => $"{list.SelectedItem + 1} of {sections.Count}") { MarksFocus = true },
            room => IsWide(room) ? new(0, 0, ListWidth, room.Height) : new(0, 0, room.Width, ListRows(room)));
        this.Place(
            new Panel(content, () => Chosen?.Title ?? "", Footer) { MarksFocus = true },
            room => IsWide(room)
                ? new(ListWidth, 0, room.Width - ListWidth, room.Height)
                : new(0, ListRows(room), room.Width, room.Height - ListRows(room)));
        content.Place(flow, room => new Rectangle(Point.Empty, room));
        content.Place(table, room => new Rectangle(0, 0, room.Width, room.Height - CaptionRows(room)));
        caption = content.Place(
            new CanvasView(area => new Flow(area).Paragraph(Chosen?.Table?.Caption ?? "", Ink.Faint)),
            room => new Rectangle(0, room.Height - CaptionRows(room), room.Width, CaptionRows(room)));
        list.KeyBindings.Remove(Key.Enter);
        list.KeyBindings.Remove(Key.Space);
        list.ValueChanged += (_, _) => ShowChosen(keepsPlace: false);
        table.Selected += SetNeedsDraw;
    }

    /// <summary>The keys scroll the section, and not the list.</summary>
    public bool IsReading => table.HasFocus || flow.HasFocus;

    private PageSection? Chosen => sections.ElementAtOrDefault(list.SelectedItem ?? 0);

    /// <summary>The chosen section stays chosen, since a run in progress shows the same ones again and again.</summary>
    public void Show(IReadOnlyList<PageSection> next)
    {
        bool areSame = next.Select(section => section.Title).SequenceEqual(sections.Select(section => section.Title));
        int index = Math.Max(0, next.ToList().FindIndex(section => section.Title == Chosen?.Title));
        sections = next;
        if (!areSame)
        {
            list.SetSource(new ObservableCollection<string>(next.Select(section => SafeText.ForTerminal(section.Title))));
            list.SelectedItem = index;
        }

        ShowChosen(keepsPlace: areSame);
    }

    public void FocusList() => list.SetFocus();

    protected override bool OnKeyDown(Key key)
    {
        bool entersSection = !IsReading && (key == Key.Enter || key == Key.CursorRight);
        bool leavesSection = IsReading && (key == Key.Esc || key == Key.Enter || key == Key.CursorLeft);
        if (entersSection || leavesSection)
        {
            (leavesSection ? list : table.Visible ? table : (View)flow).SetFocus();
        }

        return entersSection || leavesSection;
    }

    private static bool IsWide(Size room) => room.Width >= LeastWidthSideBySide;

    private int ListRows(Size room) => Math.Min(Math.Min(sections.Count + 2, Math.Max(NarrowListRows, room.Height / 5)), room.Height / 3);

    private int CaptionRows(Size room) =>
        Chosen?.Table?.Caption is { } text ? Math.Min(Prose.Wrap(text, Math.Clamp(room.Width, 1, 120)).Count, room.Height / 3) : 0;

    private string Footer() =>
        table.Visible && table.HasFocus ? $"row {table.Row + 1} of {Numbers.Count(table.RowCount)}, ←→ for more columns" : "";

    private void ShowChosen(bool keepsPlace)
    {
        table.Visible = caption.Visible = Chosen?.Table is not null;
        flow.Visible = !table.Visible;
        if (Chosen?.Table is { } rows)
        {
            table.Show(rows, keepsPlace ? table.Row : 0);
        }
        else
        {
            flow.Show(Chosen?.Draw ?? (_ => { }), keepsPlace);
        }

        SetNeedsLayout();
        SetNeedsDraw();
    }
}
