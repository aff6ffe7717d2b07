using OffshoreOM.Tui.Drawing;
using OffshoreOM.Tui.Panes;
using Terminal.Gui.Input;

namespace OffshoreOM.Tui;

/// <summary>Three lists, from which the user puts a command together.</summary>
internal sealed class LauncherScreen(IReadOnlyList<LauncherStudy> studies, IReadOnlyList<LauncherItem> backends, Action interrupt) : IScreen
{
    private static readonly string[] Titles = ["Study", "What to do", "Backend"];

    private readonly int[] picked = new int[Titles.Length];
    private int list;
    private string? message;

    public bool IsClosed { get; private set; }

    /// <summary>The command's arguments; null unless the user pressed Enter.</summary>
    public IReadOnlyList<string>? Chosen { get; private set; }

    private string[] Arguments =>
        [Picked(1).Name, Picked(0).Name, .. picked[2] == 0 || !Picked(1).NeedsBackend ? [] : new[] { "--backend", Picked(2).Name }];

    public bool Refresh() => false;

    public void Draw(Area screen)
    {
        StatusLines.TitleBar(screen, "OffshoreOM", "Which maintenance strategy, and how sure can you be?");
        int lower = Math.Min(Math.Max(backends.Count, 4) + 2, screen.Height * 2 / 5);
        int upper = Math.Min(studies.Count + 2, screen.Height - lower - 4);
        DrawList(screen.Rows(1, upper), 0);
        DrawList(screen.Part(0, upper + 1, screen.Width / 2, lower), 1);
        DrawList(screen.Part(screen.Width / 2, upper + 1, screen.Width, lower), 2);
        screen.Write(screen.Write(1, upper + lower + 1, "Enter runs: "), upper + lower + 1, Prose.CommandLine(Arguments), Ink.Strong);
        screen.Write(1, upper + lower + 2, message ?? "", Ink.Warning);
        KeyBar.Draw(screen, [new("↑↓", "choose"), new("Tab", "next list"), new("Enter", "run"), new("q", "quit")]);
    }

    public void Press(Key key)
    {
        message = null;
        if (key == Key.C.WithCtrl)
        {
            interrupt();
        }
        else if (key == Key.Q || key == Key.Q.WithShift || key == Key.Esc)
        {
            IsClosed = true;
        }
        else if (key == Key.Enter)
        {
            message = Picked(2).IsAvailable || !Picked(1).NeedsBackend ? null : $"{Picked(2).Name} cannot be used: {Picked(2).Description}";
            (IsClosed, Chosen) = (message is null, message is null ? Arguments : null);
        }
        else if (key == Key.CursorDown || key == Key.CursorUp)
        {
            picked[list] = Math.Clamp(picked[list] + (key == Key.CursorDown ? 1 : -1), 0, Offers(list).Count - 1);
            picked[1] = list == 0 ? 0 : picked[1];
        }
        else
        {
            int step = key == Key.Tab || key == Key.CursorRight ? 1
                : key == Key.Tab.WithShift || key == Key.CursorLeft ? Titles.Length - 1
                : 0;
            list = (list + step) % Titles.Length;
        }
    }

    private IReadOnlyList<LauncherItem> Offers(int which) => which == 0 ? studies : which == 1 ? studies[picked[0]].Commands : backends;

    private LauncherItem Picked(int which) => Offers(which)[picked[which]];

    private void DrawList(Area area, int which)
    {
        IReadOnlyList<LauncherItem> offers = Offers(which);
        Area inside = area.Frame(
            which == list ? $"▸ {Titles[which]}" : Titles[which],
            offers.Count > area.Height - 2 ? $"{picked[which] + 1} of {offers.Count}" : "");
        int first = Math.Max(0, picked[which] - inside.Height + 1);
        int nameWidth = Math.Min(inside.Width / 2, offers.Max(offer => offer.Name.Length)) + 2;
        for (int index = first; index < Math.Min(offers.Count, first + inside.Height); index++)
        {
            (LauncherItem offer, Area row, bool isPicked) = (offers[index], inside.Rows(index - first, 1), index == picked[which]);
            Ink ink = isPicked && which == list ? Ink.Inverse : isPicked ? Ink.Marked : offer.IsAvailable ? Ink.Plain : Ink.Faint;
            row.Fill(0, 0, ink == Ink.Inverse ? row.Width : 0, ' ', ink);
            row.Columns(0, nameWidth).Write(0, 0, $"{(isPicked ? PlotPane.Selected : ' ')} {offer.Name}", ink);
            row.Write(
                nameWidth + 2,
                0,
                offer.IsAvailable ? offer.Description : $"unavailable: {offer.Description}",
                ink == Ink.Inverse ? ink : Ink.Faint);
        }
    }
}
