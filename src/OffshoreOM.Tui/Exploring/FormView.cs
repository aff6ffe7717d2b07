using System.Drawing;
using OffshoreOM.Tui.Drawing;
using OffshoreOM.Tui.Widgets;
using Terminal.Gui.Input;
using Terminal.Gui.ViewBase;
using Terminal.Gui.Views;

namespace OffshoreOM.Tui.Exploring;

/// <summary>
/// A row for each value, with a text field that opens over the one that is typed. Every letter changes the value at once.
/// </summary>
internal sealed class FormView : View
{
    private const int ValueWidth = 10;

    private readonly IExploration exploration;
    private readonly RowTable rows = new();
    private readonly TextField editor = new() { Visible = false };
    private IReadOnlyList<FormField> fields = [];
    private bool hasTyped, isOpening;
    private int valueColumn;

    public FormView(IExploration exploration, Action changed)
    {
        (this.exploration, CanFocus) = (exploration, true);
        this.Place(rows, room => new Rectangle(Point.Empty, room));
        this.Place(editor, room => new Rectangle(valueColumn, rows.SelectedLine, room.Width - valueColumn, 1));
        rows.InkOf = row => fields.ElementAtOrDefault(row) switch
        {
            { Problem: not null } => Ink.Warning,
            { } field when field.Value != field.Start => Ink.Marked,
            _ => Ink.Plain,
        };
        rows.Selected += () =>
        {
            Close();
            changed();
        };
        rows.Opened += () => Open(null);
        editor.TextChanged += (_, _) =>
        {
            if (IsEditing && !isOpening)
            {
                exploration.Set(Selected!.Path, editor.Text, amends: hasTyped);
                hasTyped = true;
            }
        };
        editor.KeyDown += (_, key) =>
        {
            key.Handled = EndsEditing(key);
            changed();
        };
    }

    public FormField? Selected => fields.ElementAtOrDefault(rows.Row);

    public bool IsEditing => editor.Visible;

    public string Footer => $"{rows.Row + 1} of {fields.Count}";

    /// <param name="path">The field to select; by default the selection stays.</param>
    public void Update(string? path = null)
    {
        fields = exploration.Fields;
        rows.Show(fields.Count, Rows, path is null ? rows.Row : fields.ToList().FindIndex(field => field.Path == path));
    }

    /// <param name="firstLetter">Replaces the value. Without one, the whole value is selected.</param>
    public void Open(char? firstLetter)
    {
        if (Selected is not { } field)
        {
            return;
        }

        (isOpening, hasTyped, editor.Visible, editor.Text) = (true, false, true, field.Value);
        editor.SetFocus();
        editor.SelectAll();
        isOpening = false;
        if (firstLetter is { } letter)
        {
            editor.NewKeyDownEvent(new Key(letter));
        }

        SetNeedsLayout();
    }

    /// <summary>Enter keeps what was typed, even if it is not allowed, so that nothing is lost. Esc takes it back.</summary>
    private bool EndsEditing(Key key)
    {
        int down = key == Key.CursorDown || key == Key.Tab ? 1 : key == Key.CursorUp || key == Key.Tab.WithShift ? -1 : 0;
        if (key != Key.Enter && key != Key.Esc && down == 0)
        {
            return false;
        }

        if (key == Key.Esc && hasTyped)
        {
            exploration.Undo();
        }

        Close();
        rows.Row += down;
        return true;
    }

    private void Close()
    {
        if (IsEditing)
        {
            editor.Visible = false;
            rows.SetFocus();
            SetNeedsDraw();
        }
    }

    /// <summary>A long name loses its start, which its neighbours share.</summary>
    private Table Rows(int first, int count, int width)
    {
        int unitWidth = width >= 56 ? Math.Min(10, fields.Max(field => field.Unit.Length)) : 0;
        int valueWidth = Math.Min(ValueWidth + (width >= 56 ? 4 : 0), Math.Max(6, fields.Max(field => field.Value.Length)));
        int nameWidth = Math.Max(2, width - valueWidth - (unitWidth > 0 ? unitWidth + 2 : 0) - 6);
        string NameOf(FormField field) =>
            (field.Name.Length > nameWidth ? $"…{field.Name[^(nameWidth - 1)..]}" : field.Name).PadRight(nameWidth);
        static char MarkOf(FormField field) => field.Problem is not null ? '!' : field.Value != field.Start ? '*' : ' ';

        valueColumn = nameWidth + 4;
        return Table.Of(
            "",
            [.. fields.Skip(first).Take(count)],
            [
                new("", field => $"{MarkOf(field)} {NameOf(field)}"),
                new("", field => SafeText.Shortened(field.Value.Length > 0 ? field.Value : "-", valueWidth)),
                new("", field => unitWidth > 0 ? SafeText.Shortened(field.Unit, unitWidth) : ""),
            ]);
    }
}
