using OffshoreOM.Kernels.Launch;
using OffshoreOM.Kernels.Logistics.Parameters;
using OffshoreOM.Results;

namespace OffshoreOM.Models.Logistics.Tracing;

/// <summary>The stocks of a traced life: their purchase, each claim, and each spare's time on the shelf.</summary>
internal sealed class StockTrace
{
    private readonly TracedLife life;

    /// <summary>By failure type: when each spare that no job has claimed is at hand.</summary>
    private readonly Dictionary<int, Queue<int>> unclaimed = [];

    public StockTrace(TracedLife life)
    {
        this.life = life;
        foreach (JobAccount failure in life.Pricing.Accounts.Failures)
        {
            if (life.Policy.Stock.GetValueOrDefault(failure.Task.Name) is > 0 and int spares)
            {
                unclaimed[failure.Index] = new Queue<int>(new int[spares]);
                life.Log.Add(
                    new TraceEvent(0, "stock") { Subject = failure.Task.Name, Detail = $"{spares} bought", Year = life.YearOf(0) },
                    life.Delta(LogisticsTally.SparesBought, failure.Index, spares));
            }
        }
    }

    public void Claim(KernelNote note)
    {
        (int minute, int failure, int atHandMinute) = (note.Time, note.Second, note.Third);
        Shelve(failure, unclaimed[failure].Dequeue(), minute);
        unclaimed[failure].Enqueue(minute + life.Memory.JobType(failure).LeadMinutes);

        bool isOut = atHandMinute > minute;
        TraceEvent claim =
            life.EventOf(minute, isOut ? "stockout" : "spare", note.First, life.Jobs[failure]) with { Year = life.YearOf(minute) };
        life.Log.Add(
            isOut ? claim with { Duration = TracedLife.Days(atHandMinute - minute), Detail = "waits for a spare on order" }
                : claim with { Detail = "taken from the shelf" },
            life.Delta(LogisticsTally.Stockouts, amount: isOut ? 1 : 0));
    }

    public void Close()
    {
        foreach ((int failure, Queue<int> spares) in unclaimed)
        {
            foreach (int atHandMinute in spares)
            {
                Shelve(failure, atHandMinute, life.EndMinute);
            }
        }
    }

    private void Shelve(int failure, int fromMinute, int toMinute)
    {
        string task = life.Jobs[failure].Task.Name;
        foreach ((int from, int to) in life.ByYear(fromMinute, toMinute))
        {
            life.Log.Add(
                life.Spanning(new TraceEvent(0, "shelf") { Subject = task }, from, to),
                life.Delta(LogisticsTally.ShelfMinutes, failure, to - from));
            life.History.AddShelfTime(task, new ChartSpan("on the shelf", TracedLife.Days(from), TracedLife.Days(to)));
        }
    }
}
