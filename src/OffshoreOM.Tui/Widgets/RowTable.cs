using System.Drawing;
using OffshoreOM.Tui.Drawing;
using Terminal.Gui.Input;
using Terminal.Gui.ViewBase;
using Terminal.Gui.Views;

namespace OffshoreOM.Tui.Widgets;

/// <summary>
/// A table of which one row is selected, by key or mouse. The toolkit's table has one line of headings, and ours have their units in
/// a second, so they are drawn above it.
/// </summary>
internal sealed class RowTable : View
{
    /// <summary>A result may have thousands of rows, so only so many on each side of those in view are put into words.</summary>
    private const int RowsAhead = 150;

    private readonly TableView view = new() { FullRowSelect = true, MultiSelect = false, CollectionNavigator = null, MaxCellWidth = 1000 };
    private readonly Source source = new();
    private readonly CanvasView headings;
    private Func<int, int, int, Table>? rowsFrom;
    private int laidOutWidth = -1;
    private bool isFilling;

    /// <param name="scrollsSideways">Otherwise the left and right keys are left to the screen.</param>
    public RowTable(bool scrollsSideways = false)
    {
        CanFocus = true;
        view.Style = new TableStyle
        {
            ShowHeaders = false,
            AlwaysShowHeaders = true,
            ShowHorizontalHeaderOverline = false,
            ShowHorizontalHeaderUnderline = false,
            ShowVerticalCellLines = false,
            ShowVerticalHeaderLines = false,
            ShowVerticalCellLineForFirstColumn = false,
            ShowVerticalCellLineForLastColumn = false,
            RowColorGetter = row => Theme.Current.SchemeOf(InkOf(row.RowIndex), ShowsSelection),
        };
        foreach (Key key in (Key[])[Key.Enter, Key.Space, Key.CursorLeft, Key.CursorRight])
        {
            view.KeyBindings.Remove(key);
        }

        view.KeyBindings.ReplaceCommands(Key.Home, Command.Start);
        view.KeyBindings.ReplaceCommands(Key.End, Command.End);
        headings = this.Place(new CanvasView(DrawHeadings), room => new Rectangle(0, 0, room.Width, HeadingRows));
        this.Place(view, room => new Rectangle(0, HeadingRows, room.Width, room.Height - HeadingRows));
        view.ValueChanged += (_, _) =>
        {
            if (!isFilling)
            {
                Selected?.Invoke();
            }
        };
        view.Accepting += (_, accepting) =>
        {
            accepting.Handled = true;
            Opened?.Invoke();
        };
        view.ViewportChanged += (_, _) => FollowViewport();
        view.KeyDown += (_, key) => key.Handled = scrollsSideways && ScrollsSideways(key);
    }

    /// <summary>The user has moved the selection.</summary>
    public event Action? Selected;

    /// <summary>The user has double-clicked the selected row.</summary>
    public event Action? Opened;

    public Func<int, Ink> InkOf { get; set; } = _ => Ink.Plain;

    /// <summary>False for a table that is only read.</summary>
    public bool ShowsSelection { get; init; } = true;

    public int Row
    {
        get => view.Value?.SelectedCell.Y ?? 0;
        set
        {
            if (source.Rows > 0)
            {
                view.SetSelection(view.Value?.SelectedCell.X ?? 0, Math.Clamp(value, 0, source.Rows - 1), extendExistingSelection: false);
                view.Update();
            }
        }
    }

    public int RowCount => source.Rows;

    /// <summary>Where the selected row is, counted from the top of this view.</summary>
    public int SelectedLine => HeadingRows + Row - view.Viewport.Y;

    private int HeadingRows => source.Header.Count;

    public void Show(Table table, int row = 0) => Show(table.RowCount, (first, count, _) => Slice(table, first, count), row);

    /// <param name="rows">Makes the table of some rows: the first, their number, and the width that there is for them.</param>
    public void Show(int count, Func<int, int, int, Table> rows, int row)
    {
        (rowsFrom, source.Rows, isFilling) = (rows, count, true);
        Lay(row);
        if (view.Table is null || view.Value is null)
        {
            view.Table = source;
        }

        view.RefreshContentSize();
        Row = row;
        isFilling = false;
        SetNeedsLayout();
        SetNeedsDraw();
    }

    private static Table Slice(Table table, int first, int count) => table with
    {
        RowCount = count,
        Columns = [.. table.Columns.Select(column => column with { Cells = [.. column.Cells.Skip(first).Take(count)] })],
    };

    private void FollowViewport()
    {
        int top = view.Viewport.Y, end = Math.Min(source.Rows, top + view.Viewport.Height);
        if (!isFilling && rowsFrom is not null && (laidOutWidth != view.Viewport.Width || !source.Holds(top, end)))
        {
            isFilling = true;
            Lay(top);
            view.RefreshContentSize();
            view.Update();
            isFilling = false;
        }

        headings.SetNeedsDraw();
    }

    /// <summary>By whole columns. The table keeps its cursor in view, so that moves along.</summary>
    private bool ScrollsSideways(Key key)
    {
        bool hasMore = view.Viewport.Right < view.GetContentSize().Width;
        int columns = key == Key.CursorRight && hasMore ? 1 : key == Key.CursorLeft && view.Viewport.X > 0 ? -1 : 0;
        if (columns != 0)
        {
            int column = Math.Clamp((view.Value?.SelectedCell.X ?? 0) + columns, 0, source.Columns - 1);
            view.SetSelection(column, Row, extendExistingSelection: false);
            view.ColumnOffset = column;
        }

        return columns != 0;
    }

    private void Lay(int around)
    {
        laidOutWidth = view.Viewport.Width;
        int first = Math.Clamp(around - RowsAhead, 0, Math.Max(0, source.Rows - 1));
        source.Fill(rowsFrom!(first, Math.Min(source.Rows - first, 3 * RowsAhead), laidOutWidth), first);
    }

    private void DrawHeadings(Area area)
    {
        foreach ((int line, string text) in source.Header.Index())
        {
            area.Write(-view.Viewport.X, line, text, line == 0 ? Ink.Strong : Ink.Faint);
        }
    }

    /// <summary>Cells come padded, so that numbers line up on their ± signs as they do in print.</summary>
    private sealed class Source : ITableSource
    {
        private TableLayout? layout;
        private int first, count;

        public string[] ColumnNames { get; private set; } = [];

        public int Columns => ColumnNames.Length;

        public int Rows { get; set; }

        public List<string> Header { get; private set; } = [];

        public object this[int row, int col] => Holds(row, row + 1) ? layout!.Cell(row - first, col) + " " : "";

        public bool Holds(int from, int end) => from >= first && end <= first + count;

        public void Fill(Table rows, int firstRow)
        {
            (layout, first, count) = (new TableLayout(rows), firstRow, rows.RowCount);
            ColumnNames = [.. rows.Columns.Select(_ => "")];
            Header = layout.Header() is [""] ? [] : layout.Header();
        }
    }
}
