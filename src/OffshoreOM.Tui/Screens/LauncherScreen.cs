using System.Drawing;
using OffshoreOM.Tui.Drawing;
using OffshoreOM.Tui.Panes;
using OffshoreOM.Tui.Widgets;
using Terminal.Gui.Input;

namespace OffshoreOM.Tui.Screens;

/// <summary>Three lists, from which the user puts a command together.</summary>
internal sealed class LauncherScreen : Screen
{
    private const int Study = 0, Task = 1, Backend = 2;

    private static readonly string[] Titles = ["Study", "What to do", "Backend"];

    private readonly IReadOnlyList<LauncherStudy> studies;
    private readonly IReadOnlyList<LauncherItem> backends;
    private readonly RowTable[] lists = [new(), new(), new()];
    private string? message;

    public LauncherScreen(IReadOnlyList<LauncherStudy> studies, IReadOnlyList<LauncherItem> backends)
    {
        (this.studies, this.backends) = (studies, backends);
        int Lower(Size room) => Math.Min(Math.Max(backends.Count, 5) + 2, room.Height * 2 / 5);
        int Upper(Size room) => Math.Min(studies.Count + 2, room.Height - Lower(room) - 4);
        Func<Size, Rectangle>[] frames =
        [
            room => new(0, 1, room.Width, Upper(room)),
            room => new(0, Upper(room) + 1, room.Width / 2, Lower(room)),
            room => new(room.Width / 2, Upper(room) + 1, room.Width - (room.Width / 2), Lower(room)),
        ];
        this.Place(
            new CanvasView(area => StatusLines.TitleBar(area, "OffshoreOM", "Which maintenance strategy, and how sure can you be?")),
            room => new Rectangle(0, 0, room.Width, 1));
        foreach ((int which, RowTable list) in lists.Index())
        {
            this.Place(
                new Panel(list, () => Titles[which], () => $"{list.Row + 1} of {list.RowCount}") { MarksFocus = true }, frames[which]);
            list.InkOf = row => ItemsOf(which).ElementAtOrDefault(row)?.IsAvailable == false ? Ink.Faint : Ink.Plain;
            list.Selected += () => Pick(which);
            list.Opened += () => OnKeyDown(Key.Enter);
            Fill(which, row: 0);
        }

        this.Place(new CanvasView(DrawCommand), room => new Rectangle(0, Upper(room) + Lower(room) + 1, room.Width, 2));
        Initialized += (_, _) => lists[Study].SetFocus();
    }

    /// <summary>The command's arguments; null unless the user pressed Enter.</summary>
    public IReadOnlyList<string>? Chosen { get; private set; }

    private string[] Arguments =>
    [
        Picked(Task).Name,
        Picked(Study).Name,
        .. lists[Backend].Row == 0 || !Picked(Task).NeedsBackend ? [] : new[] { "--backend", Picked(Backend).Name },
    ];

    protected override List<KeyHint> KeyHints() =>
        [new("↑↓", "choose", null), new("Tab", "next list", Key.Tab), new("Enter", "run", Key.Enter), new('q', "quit")];

    protected override void Press(Key key)
    {
        message = null;
        if (LetterOf(key) == 'q' || key == Key.Esc)
        {
            IsClosed = true;
        }
        else if (key == Key.Enter)
        {
            LauncherItem backend = Picked(Backend);
            message = backend.IsAvailable || !Picked(Task).NeedsBackend ? null : $"{backend.Name} cannot be used: {backend.Description}";
            (IsClosed, Chosen) = (message is null, message is null ? Arguments : null);
        }
        else
        {
            int step = key == Key.Tab || key == Key.CursorRight ? 1 : key == Key.Tab.WithShift || key == Key.CursorLeft ? -1 : 0;
            lists[(Array.FindIndex(lists, list => list.HasFocus) + step + lists.Length) % lists.Length].SetFocus();
        }
    }

    private IReadOnlyList<LauncherItem> ItemsOf(int which) =>
        which == Study ? studies : which == Task ? studies[lists[Study].Row].Commands : backends;

    private LauncherItem Picked(int which) => ItemsOf(which)[lists[which].Row];

    private void Pick(int which)
    {
        message = null;
        Fill(which, lists[which].Row);
        if (which == Study)
        {
            Fill(Task, row: 0);
        }

        Redraw();
    }

    private void Fill(int which, int row)
    {
        (int Index, LauncherItem Item)[] items = [.. ItemsOf(which).Index()];
        Table Rows(int first, int count, int width)
        {
            int nameWidth = Math.Max(1, Math.Min(width / 2, items.Max(each => each.Item.Name.Length)));
            string About(LauncherItem item) => item.IsAvailable ? item.Description : $"unavailable: {item.Description}";
            return Table.Of(
                "",
                items[first..(first + count)],
                [
                    new("", each => $"{(each.Index == row ? PlotPane.Selected : ' ')} {SafeText.Shortened(each.Item.Name, nameWidth)}"),
                    new("", each => SafeText.Shortened(About(each.Item), Math.Max(1, width - nameWidth - 6))),
                ]);
        }

        lists[which].Show(items.Length, Rows, row);
    }

    private void DrawCommand(Area area)
    {
        area.Write(area.Write(1, 0, "Enter runs: "), 0, Prose.CommandLine(Arguments), Ink.Strong);
        area.Write(1, 1, message ?? "", Ink.Warning);
    }
}
