using OffshoreOM.Tui.Drawing;

namespace OffshoreOM.Tui.Panes;

/// <param name="Priority">On a narrow screen, the highest numbers go first.</param>
internal sealed record KeyHint(string Key, string Action, int Priority = 1);

/// <summary>The screen's last row.</summary>
internal static class KeyBar
{
    public static void Draw(Area screen, List<KeyHint> hints)
    {
        while (hints.Count > 1 && hints.Sum(hint => hint.Key.Length + hint.Action.Length + 3) - 1 > screen.Width)
        {
            hints.Remove(hints.MaxBy(hint => hint.Priority)!);
        }

        int x = 1;
        foreach (KeyHint hint in hints)
        {
            x = screen.Write(x, screen.Height - 1, hint.Key, Ink.Marked);
            x = screen.Write(x + 1, screen.Height - 1, hint.Action) + (screen.Width > 100 ? 3 : 2);
        }
    }
}
