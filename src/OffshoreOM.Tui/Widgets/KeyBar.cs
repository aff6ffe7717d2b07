using Terminal.Gui.Drawing;
using Terminal.Gui.Input;
using Terminal.Gui.ViewBase;
using Terminal.Gui.Views;

namespace OffshoreOM.Tui.Widgets;

/// <param name="Presses">What a click on it stands for; null for a hint that names several keys.</param>
/// <param name="Priority">On a narrow screen, the highest numbers are left out first.</param>
internal sealed record KeyHint(string Label, string Action, Key? Presses, int Priority = 1)
{
    public KeyHint(char letter, string action, int priority = 1)
        : this($"{letter}", action, new Key(letter), priority)
    {
    }

    public int Width => Label.Length + Action.Length + 3;
}

/// <summary>The screen's last row, with a shortcut for each key that can be clicked as well.</summary>
internal sealed class KeyBar : Bar
{
    private readonly Action<Key> press;
    private List<KeyHint> shown = [];

    public KeyBar(Action<Key> press)
    {
        (this.press, Orientation, CanFocus) = (press, Orientation.Horizontal, false);
        (Y, Width, Height) = (Pos.AnchorEnd(1), Dim.Fill(), 1);
    }

    public void Show(List<KeyHint> hints, int width)
    {
        while (hints.Count > 1 && hints.Sum(hint => hint.Width) > width)
        {
            hints.Remove(hints.MaxBy(hint => hint.Priority)!);
        }

        if (hints.SequenceEqual(shown))
        {
            return;
        }

        shown = hints;
        foreach (View old in RemoveAll())
        {
            old.Dispose();
        }

        hints.ForEach(hint => Add(ShortcutOf(hint)));
    }

    /// <summary>The screen handles the keys itself, so the shortcut is bound to none.</summary>
    private Shortcut ShortcutOf(KeyHint hint)
    {
        var shortcut = new Shortcut(Key.Empty, hint.Action, hint.Presses is { } key ? () => press(key) : null)
        {
            CanFocus = false,
            MouseHighlightStates = MouseState.None,
        };
        shortcut.KeyView.Text = hint.Label;
        shortcut.AlignmentModes = AlignmentModes.EndToStart;
        shortcut.Add(shortcut.KeyView);
        shortcut.KeyView.Margin.Thickness = new Thickness(1, 0, 0, 0);
        return shortcut;
    }
}
