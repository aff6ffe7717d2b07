using OffshoreOM.Models.Logistics;
using OffshoreOM.Models.Logistics.Sections;

namespace OffshoreOM.Reference.Logistics;

/// <summary>The order of what happens within one minute.</summary>
internal enum PlainMoment
{
    WorkEnds,
    WorkStarts,
    TowStarts,
    ResetEnds,
    Due,
}

/// <summary>The assets with their parts and open jobs, moved on by one queue of events.</summary>
internal sealed class PlainFarmState(LogisticsStudy study, LogisticsPolicy policy, PlainSea sea, IPlainLives lives, PlainBooks books)
{
    private readonly List<TaskSection> tasks = [.. study.Tasks];
    private readonly PriorityQueue<Action, (int Minute, PlainMoment, int Asset)> events = new();

    public List<PlainAsset> Assets { get; } = PlainAsset.AllOf(study);

    public PlainStocks Stocks { get; } = new(study, policy, books);

    /// <summary>The jobs that have work left to give out.</summary>
    public List<PlainJob> Queue { get; } = [];

    public int Now { get; private set; }

    /// <summary>From 1.</summary>
    public int Month { get; set; } = 1;

    /// <summary>When the blamed job lets go, the blame passes to the most urgent of the others.</summary>
    public static void Release(PlainAsset asset, PlainJob job)
    {
        bool wasBlamed = asset.Holders.IndexOf(job) == 0;
        asset.Holders.Remove(job);
        if (wasBlamed)
        {
            asset.Holders.Sort((one, other) => (!one.IsAwaited, one.Rank).CompareTo((!other.IsAwaited, other.Rank)));
        }
    }

    public void Commission()
    {
        foreach (PlainAsset asset in Assets)
        {
            Change(asset, () =>
            {
                foreach (PlainPart part in asset.Parts.Where(part => !part.Task.IsService).OrderBy(part => part.Task.IsRemote))
                {
                    Install(part, lives.First(part));
                    if (study.Farm.Ages?.Rows.Any(
                        row => row.Turbine == asset.Number + 1 && row.Task == part.Task.Name && row.AgeDays is null) == true)
                    {
                        Fail(part, spareMinute: 0);
                    }
                }
            });
        }
    }

    public void RunUntil(int minute, PlainMoment last)
    {
        while (events.TryPeek(out Action? happen, out var when) && (when.Minute, when.Item2).CompareTo((minute, last)) <= 0)
        {
            events.Dequeue();
            Now = when.Minute;
            happen();
        }

        Now = minute;
    }

    /// <summary>Books the time until now, makes the change, and looks for the asset's next warning or failure.</summary>
    public void Change(PlainAsset asset, Action change)
    {
        asset.Downstream.ForEach(Book);
        asset.AgeMinutes += asset.Holders.Count == 0 ? Now - asset.AgedUntilMinute : 0;
        asset.AgedUntilMinute = Now;
        change();

        int version = ++asset.Version;
        PlainPart? part = asset.Parts.MinBy(part => Math.Min(part.WarnsAtAge, part.FailsAtAge));
        if (asset.Holders.Count == 0 && part is not null
            && Math.Min(part.WarnsAtAge, part.FailsAtAge) - asset.AgeMinutes is < 1 << 26 and var wait)
        {
            At(Now + (int)wait, PlainMoment.Due, asset, () => ComeDue(part), isCurrent: () => asset.Version == version);
        }
    }

    public void At(int minute, PlainMoment moment, PlainAsset asset, Action change, Func<bool>? isCurrent = null) => events.Enqueue(
        () =>
        {
            if (isCurrent?.Invoke() != false)
            {
                Change(asset, change);
            }
        },
        (minute, moment, asset.Number));

    public void Book(PlainAsset turbine)
    {
        (int since, turbine.BookedUntilMinute) = (turbine.BookedUntilMinute, Now);
        if (since == Now)
        {
            return;
        }

        double loss = turbine.Upstream.Append(turbine).Max(asset => asset.Loss), lostMwh = loss * (sea.MwhUntil(Now) - sea.MwhUntil(since));
        books.Add($"lost {Month}", lostMwh);
        books.Add("lost", lostMwh);
        books.Add("lost revenue", loss * (sea.RevenueUntil(Now) - sea.RevenueUntil(since)));
        if (turbine.Upstream.Prepend(turbine).FirstOrDefault(asset => asset.Holders.Count > 0)?.Holders[0] is { } blamed)
        {
            string reason = blamed.Asset != turbine ? "grid"
                : blamed.IsTowed ? blamed.Wait
                : blamed.Kind != JobKind.Repair ? "planned"
                : blamed.IsBeingWorkedOn || !blamed.IsAwaited ? "repair"
                : blamed.Wait;
            Array.ForEach([$"reason {reason}", $"task {blamed.Task.Name}", $"down {Month}", "down"], name => books.Add(name, Now - since));
        }
    }

    /// <summary>Gives a new life to every part in service whose failure rate changes now.</summary>
    public void ChangeRates()
    {
        int year = study.Farm.StartYear + books.Year;
        foreach (PlainPart part in
            Assets.SelectMany(asset => asset.Parts).Where(part => part.Task.PerYear?.In(year) != part.Task.PerYear?.In(year - 1)))
        {
            (part.Lives, part.RateSinceYear) = (0, books.Year);
            if (part.Job is null)
            {
                Change(part.Asset, () => Install(part, lives.Next(part)));
            }
        }
    }

    public PlainJob Open(PlainPart part, JobKind kind, int spareMinute)
    {
        double? hours = kind == JobKind.Preventive ? part.Task.Preventive!.Hours : part.Task.Hours;
        part.Job = new PlainJob(part, kind, ((int)kind * tasks.Count) + tasks.IndexOf(part.Task), Now, spareMinute)
        {
            LeftMinutes = (int)Math.Round(60 * (hours ?? 1)),
            IsTowed = policy.Tows(part.Task),
        };
        Queue.Add(part.Job);
        return part.Job;
    }

    public void Finish(PlainJob job)
    {
        double material = job.Kind == JobKind.Preventive ? job.Task.Preventive!.MaterialCost : job.Task.MaterialCost;
        books.Add($"done {job.Kind}", 1);
        books.Add($"material {job.Task.Name}", material);
        books.Pay("material", material, job.Task.Name);
        Release(job.Asset, job);
        job.Part.Job = null;
        if (job.Kind != JobKind.Service)
        {
            Install(job.Part, lives.Next(job.Part));
        }
    }

    private static void Install(PlainPart part, (int Fails, int Warns) life)
    {
        part.Lives++;
        part.FailsAtAge = (long)part.Asset.AgeMinutes + life.Fails;
        part.WarnsAtAge = life.Warns < life.Fails ? (long)part.Asset.AgeMinutes + life.Warns : long.MaxValue;
    }

    private void ComeDue(PlainPart part)
    {
        if (part.WarnsAtAge >= part.FailsAtAge)
        {
            books.Add("failures", 1);
            Fail(part, part.Job?.SpareMinute ?? Stocks.Order(part.Task, Now));
            return;
        }

        part.WarnsAtAge = long.MaxValue;
        if (!(study.Farm.StartYear + books.Year > policy.ReplaceUntilYear))
        {
            Open(part, JobKind.Preventive, Stocks.Order(part.Task, Now));
        }
    }

    private void Fail(PlainPart part, int spareMinute)
    {
        part.FailsAtAge = part.WarnsAtAge = long.MaxValue;
        Queue.Remove(part.Job!);
        PlainJob job = Open(part, JobKind.Repair, spareMinute);
        if (part.Task.OutputLoss == 1)
        {
            part.Asset.Holders.Add(job);
        }

        if (part.Task.IsRemote)
        {
            Queue.Remove(job);
            At(Now + job.LeftMinutes, PlainMoment.ResetEnds, part.Asset, () => Finish(job));
        }
    }
}
