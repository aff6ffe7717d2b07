using OffshoreOM.Tui.Drawing;

namespace OffshoreOM.Tui.Panes;

/// <summary>The main page: plot over table at the left, convergence over detail at the right.</summary>
internal static class Overview
{
    public static void Draw(Area body, Presentation shown, Selection selection, int plane)
    {
        int sideWidth = Math.Clamp(body.Width * 2 / 5, 0, 68);
        Area main = body.Columns(0, body.Width - sideWidth);
        Area side = body.Columns(main.Width, sideWidth);

        int tableHeight = Math.Min(selection.Rows.Count + 4, body.Height * 2 / 5);
        PlotPane.Draw(main.Rows(0, body.Height - tableHeight), shown, selection, plane);
        TablePane.Draw(main.Rows(body.Height - tableHeight, tableHeight), shown, selection);

        int curveHeight = DecisionPane.DrawChances(side, shown, selection.Row!);
        Presentation search =
            shown.EachCase.FirstOrDefault(part => part.Standings.EveryRow.Any(row => ReferenceEquals(row, selection.Row))) ?? shown;
        if (Convergence.Of(search) is { } curve)
        {
            curveHeight = body.Height < 32 ? 4 : body.Height / 4;
            CurvePane.DrawConvergence(side.Rows(0, curveHeight), curve);
        }

        DetailPane.DrawFitted(side.Rows(curveHeight, body.Height - curveHeight), shown, selection.Row!);
    }
}
