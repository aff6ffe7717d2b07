using OffshoreOM.Models.Logistics;
using OffshoreOM.Models.Logistics.Sections;

namespace OffshoreOM.Reference.Logistics;

/// <summary>The running minutes after which a part's next life fails and warns. They are equal where it gives no warning.</summary>
internal delegate (int Fails, int Warns) LifeSource(PlainPart part);

/// <summary>One life of the logistics model as its manual tells it, with one queue of events and no short cut.</summary>
internal sealed class PlainLogistics(LogisticsStudy study, LogisticsPolicy policy, PlainSea sea, LifeSource nextLife)
{
    private readonly List<PlainAsset> assets = PlainAsset.AllOf(study);
    private readonly List<PlainVessel> vessels =
        [.. study.Vessels.Select(each => new PlainVessel(each.Key, each.Value, study, policy, sea))];
    private readonly List<TaskSection> tasks = [.. study.Tasks];
    private readonly PriorityQueue<Action, (int Minute, Moment, int Asset)> events = new();
    private readonly List<PlainJob> queue = [];
    private int now, month;

    /// <summary>Their order within a minute.</summary>
    private enum Moment
    {
        WorkEnds,
        WorkStarts,
        ResetEnds,
        Due,
    }

    /// <summary>Sums over the life, by name. Times are in minutes.</summary>
    public Dictionary<string, double> Totals { get; } = [];

    public List<PlainVisit> Visits { get; } = [];

    public PlainLogistics Run()
    {
        assets.ForEach(asset => Change(asset, () => asset.Parts.FindAll(part => !part.Task.IsService).ForEach(Renew)));
        int days = 365 * study.Farm.LifeYears;
        for (int day = 0; day < days; day++)
        {
            DateOnly date = new DateOnly(2001, 1, 1).AddDays(day % 365);
            if (date.Day == 1)
            {
                CloseMonth(1440 * day);
                month = date.Month;
            }

            RunUntil((1440 * day) + (60 * study.Shift.StartHour), Moment.Due);
            OpenServices(date, monthsSinceFirst: (12 * (day / 365)) + date.Month - policy.ServiceMonth);
            vessels.ForEach(vessel => vessel.StartDay(date, day, now, queue));
            Dispatch(day, policy.Technicians + (policy.SeasonMonths.Contains(date.Month) ? policy.SeasonTechnicians : 0));
        }

        CloseMonth(1440 * days);
        Add("potential", study.Farm.Turbines * sea.MwhUntil(now));
        Add("backlog", queue.Count(job => job.Kind != WorkKind.Service));
        foreach (PlainVessel vessel in vessels)
        {
            Add($"cost {vessel.Name}", vessel.Cost);
            Add($"hired {vessel.Name}", vessel.HiredDays);
            Add($"sailed {vessel.Name}", vessel.SailedDays);
            Add("charters", vessel.Arrivals);
        }

        return this;
    }

    private static bool Holds(PlainJob job) => (job.Kind == WorkKind.Repair && job.Task.OutputLoss == 1)
        || job.Kind == WorkKind.Preventive || job.Task.StopsForWork?.IsUntilDone == true;

    private void Add(string name, double amount) => Totals[name] = Totals.GetValueOrDefault(name) + amount;

    private void RunUntil(int minute, Moment last)
    {
        while (events.TryPeek(out Action? happen, out var when) && (when.Minute, when.Item2).CompareTo((minute, last)) <= 0)
        {
            events.Dequeue();
            now = when.Minute;
            happen();
        }

        now = minute;
    }

    private void CloseMonth(int minute)
    {
        RunUntil(minute, Moment.WorkEnds);
        assets.FindAll(asset => asset.Kind == AssetKind.Turbine).ForEach(Book);
    }

    /// <summary>Books the time until now, makes the change, and looks for the asset's next warning or failure.</summary>
    private void Change(PlainAsset asset, Action change)
    {
        asset.Downstream.ForEach(Book);
        asset.AgeMinutes += asset.Holders.Count == 0 ? now - asset.AgedUntilMinute : 0;
        asset.AgedUntilMinute = now;
        change();

        int version = ++asset.Version;
        PlainPart? part = asset.Parts.MinBy(part => Math.Min(part.WarnsAtAge, part.FailsAtAge));
        if (asset.Holders.Count == 0 && part is not null
            && Math.Min(part.WarnsAtAge, part.FailsAtAge) - asset.AgeMinutes is < 1 << 26 and var wait)
        {
            At(now + (int)wait, Moment.Due, asset, () => ComeDue(part), isCurrent: () => asset.Version == version);
        }
    }

    private void At(int minute, Moment moment, PlainAsset asset, Action change, Func<bool>? isCurrent = null) => events.Enqueue(
        () =>
        {
            if (isCurrent?.Invoke() != false)
            {
                Change(asset, change);
            }
        },
        (minute, moment, asset.Number));

    private void Book(PlainAsset turbine)
    {
        int minutes = now - turbine.BookedUntilMinute;
        double loss = turbine.Upstream.Append(turbine).Max(asset => asset.Loss);
        Add($"lost {month}", loss * (sea.MwhUntil(now) - sea.MwhUntil(turbine.BookedUntilMinute)));
        turbine.BookedUntilMinute = now;
        if (turbine.Upstream.Prepend(turbine).FirstOrDefault(asset => asset.Holders.Count > 0)?.Holders[0] is { } blamed)
        {
            string reason = blamed.Asset != turbine ? "grid"
                : blamed.Kind != WorkKind.Repair ? "planned"
                : blamed.IsBeingWorkedOn || blamed.Task.IsRemote || blamed.Task.OutputLoss < 1 ? "repair"
                : blamed.Wait;
            Add($"reason {reason}", minutes);
            Add($"task {blamed.Task.Name}", minutes);
            Add($"down {month}", minutes);
        }
    }

    private void Renew(PlainPart part)
    {
        (int fails, int warns) = nextLife(part);
        part.Lives++;
        part.FailsAtAge = (long)part.Asset.AgeMinutes + fails;
        part.WarnsAtAge = warns < fails ? (long)part.Asset.AgeMinutes + warns : long.MaxValue;
    }

    private void ComeDue(PlainPart part)
    {
        int spareMinute = part.Job?.SpareMinute ?? now + (int)Math.Round(1440 * part.Task.LeadDays);
        if (part.WarnsAtAge < part.FailsAtAge)
        {
            part.WarnsAtAge = long.MaxValue;
            Open(part, WorkKind.Preventive, spareMinute);
            return;
        }

        Add("failures", 1);
        part.FailsAtAge = long.MaxValue;
        queue.Remove(part.Job!);
        PlainJob job = Open(part, WorkKind.Repair, spareMinute);
        if (part.Task.OutputLoss == 1)
        {
            part.Asset.Holders.Add(job);
        }

        if (part.Task.IsRemote)
        {
            queue.Remove(job);
            At(now + job.LeftMinutes, Moment.ResetEnds, part.Asset, () => Finish(job));
        }
    }

    private PlainJob Open(PlainPart part, WorkKind kind, int spareMinute)
    {
        double hours = kind == WorkKind.Preventive ? part.Task.Preventive!.Hours : part.Task.Hours;
        part.Job = new PlainJob(part, kind, ((int)kind * tasks.Count) + tasks.IndexOf(part.Task), now, spareMinute)
        {
            LeftMinutes = (int)Math.Round(60 * hours),
        };
        queue.Add(part.Job);
        return part.Job;
    }

    private void OpenServices(DateOnly date, int monthsSinceFirst)
    {
        foreach (PlainPart part in date.Day == 1 && monthsSinceFirst >= 0 ? assets.SelectMany(asset => asset.Parts) : [])
        {
            if (monthsSinceFirst % part.Task.EveryMonths == 0)
            {
                Add("services due", 1);
                _ = part.Job ?? Open(part, WorkKind.Service, now);
            }
        }
    }

    private void Dispatch(int day, int staff)
    {
        int ashore = staff;
        List<PlainJob> waiting = [.. queue];
        waiting.ForEach(job => job.Asset.Downstream.ForEach(Book));
        foreach (bool onlyBegun in policy.FinishStartedFirst ? [true, false] : new[] { false })
        {
            foreach (IGrouping<int, PlainJob> jobs in queue.GroupBy(job => job.Rank).OrderBy(jobs => jobs.Key))
            {
                foreach (PlainVessel vessel in jobs.First().Task.VesselNames.Select(name => vessels.Find(vessel => vessel.Name == name)!))
                {
                    foreach (PlainJob job in jobs.OrderBy(job => (job.OpenedMinute, job.Asset.Number)))
                    {
                        if ((job.IsBegun || !onlyBegun) && job.SpareMinute <= now && job.Asset.VisitedDay < day && vessel.IsThereFor(job)
                            && vessel.TeamFor(job, ref ashore) is { } team)
                        {
                            job.Asset.VisitedDay = day;
                            waiting.Remove(job);
                            Send(job, vessel, team);
                        }
                    }
                }
            }
        }

        waiting.ForEach(job => job.Wait = job.SpareMinute > now ? "parts"
            : !vessels.Exists(vessel => vessel.IsThereFor(job)) ? "vessel"
            : !vessels.Exists(vessel => vessel.IsThereFor(job) && vessel.HasFairWeather) ? "weather"
            : "crew");
        Add("staff days", staff);
        Add("sea days", staff - ashore);
    }

    private void Send(PlainJob job, PlainVessel vessel, PlainTeam team)
    {
        int from = team.FreeMinute, to = Math.Min(from + job.LeftMinutes, team.LeavesMinute);
        team.FreeMinute = to + (2 * vessel.Facts.TransferMinutes);
        Visits.Add(new PlainVisit(job.Task.Name, job.Kind, job.Asset.Number, vessel.Name, team.Number, from, to));
        (job.IsBegun, job.Wait, job.LeftMinutes) = (true, "next_shift", job.LeftMinutes - (to - from));
        queue.RemoveAll(other => other.LeftMinutes == 0);
        if (job.Kind == WorkKind.Preventive)
        {
            Change(job.Asset, () => job.Part.FailsAtAge = long.MaxValue);
        }

        At(from, Moment.WorkStarts, job.Asset, () =>
        {
            job.IsBeingWorkedOn = true;
            if (job.Task.StopsForWork?.Stops != false && !job.Asset.Holders.Contains(job))
            {
                job.Asset.Holders.Add(job);
            }
        });
        At(to, Moment.WorkEnds, job.Asset, () =>
        {
            job.IsBeingWorkedOn = false;
            if (job.LeftMinutes == 0)
            {
                Finish(job);
            }
            else if (!Holds(job))
            {
                Release(job);
            }
        });
    }

    private void Finish(PlainJob job)
    {
        Add($"done {job.Kind}", 1);
        Add($"material {job.Task.Name}", job.Kind == WorkKind.Preventive ? job.Task.Preventive!.MaterialCost : job.Task.MaterialCost);
        Release(job);
        job.Part.Job = null;
        if (job.Kind != WorkKind.Service)
        {
            Renew(job.Part);
        }
    }

    /// <summary>When the blamed job lets go, the blame passes to the most urgent of the others.</summary>
    private static void Release(PlainJob job)
    {
        bool wasBlamed = job.Asset.Holders.IndexOf(job) == 0;
        job.Asset.Holders.Remove(job);
        if (wasBlamed)
        {
            job.Asset.Holders.Sort((one, other) => one.Rank.CompareTo(other.Rank));
        }
    }
}
