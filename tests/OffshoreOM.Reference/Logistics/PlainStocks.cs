using OffshoreOM.Models.Logistics.Sections;

namespace OffshoreOM.Reference.Logistics;

/// <summary>The spares that no job has claimed, by task, each with the minute from which it is at hand.</summary>
internal sealed class PlainStocks
{
    private readonly LogisticsStudy study;
    private readonly PlainBooks books;
    private readonly Dictionary<TaskSection, List<int>> unclaimed;

    public PlainStocks(LogisticsStudy study, LogisticsPolicy policy, PlainBooks books)
    {
        (this.study, this.books) = (study, books);
        unclaimed = study.Tasks.ToDictionary(
            task => task, task => Enumerable.Repeat(0, policy.Stock.GetValueOrDefault(task.Name)).ToList());
        books.Pay("stock", unclaimed.Sum(stock => stock.Value.Count * stock.Key.MaterialCost));
    }

    /// <summary>Orders a spare, and returns when the job will have one.</summary>
    public int Order(TaskSection task, int now)
    {
        List<int> spares = unclaimed[task];
        spares.Add(now + (int)Math.Round(1440 * task.LeadDays));
        int earliest = spares.Min();
        spares.Remove(earliest);
        Hold(task, earliest, now);
        books.Add("stockouts", spares.Count > 0 && earliest > now ? 1 : 0);
        return earliest;
    }

    public void Close(int endMinute)
    {
        foreach ((TaskSection task, List<int> spares) in unclaimed)
        {
            spares.ForEach(minute => Hold(task, minute, endMinute));
        }
    }

    private void Hold(TaskSection task, int fromMinute, int toMinute)
    {
        for (int year = fromMinute / 525_600; year * 525_600 < toMinute && fromMinute < toMinute; year++)
        {
            int minutes = Math.Min(toMinute, (year + 1) * 525_600) - Math.Max(fromMinute, year * 525_600);
            books.Pay("stock", minutes * study.HoldingCostShare * task.MaterialCost / 525_600, year: year);
        }
    }
}
