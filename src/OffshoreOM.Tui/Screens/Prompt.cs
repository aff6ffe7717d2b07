using System.Drawing;
using OffshoreOM.Tui.Drawing;
using OffshoreOM.Tui.Widgets;
using Terminal.Gui.Drawing;
using Terminal.Gui.Input;
using Terminal.Gui.ViewBase;
using Terminal.Gui.Views;

namespace OffshoreOM.Tui.Screens;

/// <summary>A dialog that asks for a line of text. With choices, the text narrows them down, and the answer is one of them.</summary>
internal sealed class Prompt : Dialog, IStackedView
{
    private const int MostWidth = 76, MostChoicesInView = 10, NoteRows = 2;

    private readonly TextField entry = new();
    private readonly RowTable list = new() { CanFocus = false };
    private readonly IReadOnlyList<PromptEntry> choices;
    private readonly Func<string, string?> accept;
    private List<PromptEntry> matching = [];
    private string? refusal;

    /// <param name="accept">Gets the text or the chosen name. Returns why that will not do, and the dialog then stays open.</param>
    public Prompt(string title, string text, string note, IReadOnlyList<PromptEntry> choices, Func<string, string?> accept)
    {
        (this.choices, this.accept, entry.Text) = (choices, accept, text);
        int listRows = Math.Min(choices.Count, MostChoicesInView);
        (Title, BorderStyle, ShadowStyle, Arrangement) = (title, LineStyle.Single, null, ViewArrangement.Overlapped);
        Width = Dim.Func(_ => Math.Min(MostWidth, App?.Screen.Width ?? MostWidth));
        Height = Dim.Func(_ => Math.Min(listRows + NoteRows + 4, App?.Screen.Height ?? int.MaxValue));
        SetScheme(Theme.Current.Scheme);
        this.Place(entry, room => new Rectangle(1, 0, room.Width - 2, 1));
        this.Place(list, room => new Rectangle(1, 1, room.Width - 2, room.Height - NoteRows - 2));
        this.Place(
            new CanvasView(area => new Flow(area).Paragraph(refusal ?? Chosen?.Help ?? note, refusal is null ? Ink.Faint : Ink.Warning)),
            room => new Rectangle(1, room.Height - NoteRows, room.Width - 2, NoteRows));
        entry.TextChanged += (_, _) => Narrow();
        entry.KeyDown += (_, key) => key.Handled = Handles(key);
        list.Selected += SetNeedsDraw;
        list.Opened += Answer;
        Initialized += (_, _) =>
        {
            Narrow();
            entry.SetFocus();
        };
    }

    public bool IsClosed { get; private set; }

    public ScreenStack Stack { get; set; } = null!;

    private PromptEntry? Chosen => matching.ElementAtOrDefault(list.Row);

    protected override bool OnKeyDown(Key key) => Handles(key) || key != Key.Z.WithCtrl;

    private bool Handles(Key key)
    {
        int rows = key == Key.CursorDown ? 1 : key == Key.CursorUp ? -1
            : key == Key.PageDown ? MostChoicesInView : key == Key.PageUp ? -MostChoicesInView : 0;
        list.Row += rows;
        IsClosed |= key == Key.Esc;
        if (key == Key.Enter)
        {
            Answer();
        }

        return rows != 0 || key == Key.Esc || key == Key.Enter;
    }

    private void Answer()
    {
        refusal = choices.Count == 0 ? accept(entry.Text.Trim()) : Chosen is { } chosen ? accept(chosen.Name) : "Nothing has that name.";
        IsClosed = refusal is null;
        SetNeedsDraw();
    }

    /// <summary>Every word must be in the name or in the help. Those that have them all in their name come first.</summary>
    private void Narrow()
    {
        string[] words = entry.Text.Split([' ', '.', '_'], StringSplitOptions.RemoveEmptyEntries);
        bool HasAll(string text) => words.All(word => text.Contains(word, StringComparison.OrdinalIgnoreCase));

        matching = [.. choices.Where(choice => HasAll($"{choice.Name} {choice.Help}")).OrderBy(choice => !HasAll(choice.Name))];
        refusal = null;
        list.Show(Table.Of("", matching, [new("", choice => choice.Name), new("", choice => choice.Value)]));
        SetNeedsDraw();
    }
}

internal sealed record PromptEntry(string Name, string Value, string Help);
