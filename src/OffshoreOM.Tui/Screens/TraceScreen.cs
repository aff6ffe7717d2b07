using System.Drawing;
using OffshoreOM.Results;
using OffshoreOM.Tui.Drawing;
using OffshoreOM.Tui.Panes;
using OffshoreOM.Tui.Widgets;
using Terminal.Gui.Input;

namespace OffshoreOM.Tui.Screens;

/// <summary>One lifetime of a policy, event by event.</summary>
internal sealed class TraceScreen : Screen
{
    private readonly CancellationTokenSource closing = new();
    private readonly Task<LifetimeTrace> tracing;
    private readonly SectionsPage sections = new("One lifetime");
    private bool isShown;

    public TraceScreen(Func<CancellationToken, LifetimeTrace> trace)
    {
        CancellationToken token = closing.Token;
        tracing = Task.Run(() => trace(token), token);
        this.Place(new CanvasView(DrawTitle), room => new Rectangle(0, 0, room.Width, 1));
        this.Place(sections, room => new Rectangle(0, 1, room.Width, room.Height - 2));
        sections.Show([new("Findings", null, flow => flow.Paragraph("Tracing…"))]);
        Initialized += (_, _) => sections.FocusList();
    }

    public override TimeSpan RefreshInterval => TimeSpan.FromSeconds(0.1);

    protected override bool TakeNews()
    {
        if (isShown || !tracing.IsCompleted)
        {
            return false;
        }

        isShown = true;
        sections.Show(tracing.Exception?.InnerException is { } error
            ? [new("Findings", null, flow => flow.Paragraph($"Cannot trace: {error.Message}", Ink.Warning))]
            : SectionsOf(tracing.Result));
        return true;
    }

    protected override List<KeyHint> KeyHints() =>
        [new("↑↓", "select", null), new("Enter", "scroll it", Key.Enter), new("Esc", "back", Key.Esc)];

    protected override void Press(Key key) => IsClosed = key == Key.Esc || LetterOf(key) == 'q';

    protected override void Dispose(bool disposing)
    {
        if (disposing && !closing.IsCancellationRequested)
        {
            closing.Cancel();
            closing.Dispose();
        }

        base.Dispose(disposing);
    }

    private static List<PageSection> SectionsOf(LifetimeTrace trace)
    {
        var text = new TraceText(trace);
        void DrawFindings(Flow flow)
        {
            text.Findings().ForEach(sentence => flow.Paragraph(sentence));
            trace.Notes?.ToList().ForEach(note => flow.Paragraph($"Note: {note}", Ink.Warning));
            trace.LaneCharts.ToList().ForEach(chart => LanePane.Draw(flow, chart));
        }

        Table[] tables =
        [
            text.Events(int.MaxValue) with { Caption = "'offshore-om trace' writes all events, and can choose other ones to show." },
            text.Sums(),
            text.Metrics(),
            text.DrawnInputs(),
        ];
        return
        [
            new("Findings", null, DrawFindings),
            .. tables.Where(table => table.RowCount > 0).Select(table => new PageSection(table.Title, table)),
        ];
    }

    private void DrawTitle(Area area) => StatusLines.TitleBar(
        area,
        tracing.IsCompletedSuccessfully ? $"{tracing.Result.Study} · trace" : "trace",
        tracing.IsCompletedSuccessfully ? $"policy {tracing.Result.Policy}, replication {tracing.Result.Replication}" : "");
}
