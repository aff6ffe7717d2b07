using System.Drawing;
using OffshoreOM.Results;
using OffshoreOM.Tui.Drawing;
using OffshoreOM.Tui.Panes;
using OffshoreOM.Tui.Widgets;
using Terminal.Gui.ViewBase;

namespace OffshoreOM.Tui.Screens;

/// <summary>
/// The policies of a result: the plot above their table, and beside them the convergence and the selected one. When that one is looked
/// at in detail, only the plot stays beside it.
/// </summary>
internal sealed class OverviewPage : View
{
    private const int DetailWidth = 80;

    private readonly Selection selection;
    private readonly RowTable table = new();
    private readonly FlowView detail = new();
    private readonly View[] overviewOnly;
    private readonly Panel detailPanel;
    private readonly List<PlotMark> marks = [];
    private Presentation? shown;
    private int plane;

    public OverviewPage(Selection selection, Action open)
    {
        (this.selection, CanFocus) = (selection, true);
        int Main(Size room) => room.Width - Math.Clamp(room.Width * 2 / 5, 0, 68);
        int TableRows(Size room) => Math.Min(selection.Rows.Count + 4, room.Height * 2 / 5);
        int Detail(Size room) => room.Width >= DetailWidth * 3 / 2 ? DetailWidth : room.Width;

        this.Place(
            new CanvasView(DrawPlot) { Clicked = SelectNear },
            room => ShowsDetail
                ? new(Detail(room), 0, room.Width - Detail(room), room.Height)
                : new(0, 0, Main(room), room.Height - TableRows(room)));
        overviewOnly =
        [
            this.Place(
                new Panel(table, TableTitle, () => $"{Numbers.Count(selection.Index + 1)} of {Numbers.Count(selection.Rows.Count)}"),
                room => new Rectangle(0, room.Height - TableRows(room), Main(room), TableRows(room))),
            this.Place(new CanvasView(DrawSide), room => new Rectangle(Main(room), 0, room.Width - Main(room), room.Height)),
        ];
        detailPanel = this.Place(
            new Panel(detail, () => selection.Row is { } row ? shown!.NameOf(row) : "") { Visible = false },
            room => new Rectangle(0, 0, Detail(room), room.Height));
        table.InkOf = row => PlotPane.StyleOf(shown!, row) is (not ' ', Ink ink) && row < selection.Rows.Count ? ink : Ink.Plain;
        table.Selected += () => Move(table.Row - selection.Index);
        table.Opened += open;
    }

    public bool ShowsDetail { get; private set; }

    public void Show(Presentation next, bool showsDetail)
    {
        bool keepsPlace = showsDetail == ShowsDetail;
        (shown, ShowsDetail, detailPanel.Visible) = (next, showsDetail, showsDetail);
        Array.ForEach(overviewOnly, view => view.Visible = !showsDetail);
        Fill(keepsPlace);
        (showsDetail ? detail : (View)table).SetFocus();
    }

    public void Move(int rows)
    {
        selection.Move(rows);
        Fill(keepsPlace: true);
    }

    public void NextPlane() => plane++;

    private void Fill(bool keepsPlace)
    {
        (Presentation current, ResultRow row) = (shown!, selection.Row!);
        if (ShowsDetail)
        {
            detail.Show(flow => DetailPane.DrawAll(flow, current, row), keepsPlace);
        }
        else
        {
            Table Rows(int first, int count, int width) => PolicyColumns.Fitted(current, selection, first, count, width);
            table.Show(selection.Rows.Count, Rows, selection.Index);
        }

        SetNeedsLayout();
        SetNeedsDraw();
    }

    private string TableTitle() => !shown!.IsFront ? shown.HasCases ? "Cases × policies" : "Policies"
        : shown.IsEachCase ? "What was found in each case"
        : shown.Objectives.Count > 1 ? $"Front of {Numbers.Count(shown.Rows.Count)}"
        : "Best policy";

    private void DrawPlot(Area area)
    {
        marks.Clear();
        marks.AddRange(PlotPane.Draw(area, shown!, selection, plane));
    }

    /// <summary>A cell is about twice as high as it is wide.</summary>
    private void SelectNear(Point cell)
    {
        const int Reach = 4;
        int Distance(PlotMark mark) => Math.Abs(mark.Cell.X - cell.X) + (2 * Math.Abs(mark.Cell.Y - cell.Y));

        if (marks.MinBy(Distance) is { } nearest && Distance(nearest) <= Reach)
        {
            Move(selection.Rows.FindIndex(row => ReferenceEquals(row, nearest.Row)) - selection.Index);
        }
    }

    private void DrawSide(Area side)
    {
        int curveHeight = DecisionPane.DrawChances(side, shown!, selection.Row!);
        Presentation search =
            shown!.EachCase.FirstOrDefault(part => part.Standings.EveryRow.Any(row => ReferenceEquals(row, selection.Row))) ?? shown;
        if (Convergence.Of(search) is { } curve)
        {
            curveHeight = side.Height < 32 ? 4 : side.Height / 4;
            CurvePane.DrawConvergence(side.Rows(0, curveHeight), curve);
        }

        DetailPane.DrawFitted(side.Rows(curveHeight, side.Height - curveHeight), shown, selection.Row!);
    }
}
