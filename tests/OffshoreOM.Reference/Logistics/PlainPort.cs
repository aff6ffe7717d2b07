using OffshoreOM.Models.Logistics.Sections;

namespace OffshoreOM.Reference.Logistics;

/// <summary>The turbines that are towed to port and back.</summary>
internal sealed class PlainPort(LogisticsStudy study, PlainFarmState farm, List<PlainVessel> vessels, PlainBooks books)
{
    /// <summary>Those that hold a berth, in the order in which they left.</summary>
    private readonly List<(PlainJob Job, int ArrivesMinute, int ReadyMinute)> away = [];
    private readonly HashSet<PlainAsset> underTow = [];
    private int morning;

    public List<PlainLeg> Legs { get; } = [];

    private bool HasFreeBerth => away.Count < study.Port.Berths;

    /// <summary>From the morning that it is given its tow until it is back.</summary>
    public bool IsUnderTow(PlainAsset turbine) => underTow.Contains(turbine);

    public PlainDemand DemandFor(PlainVessel vessel) => new(
        farm.Queue.FindAll(job => vessel.CanEverServe(job.Task) && !job.Asset.IsAway && (!job.IsTowed || HasFreeBerth)),
        away.Exists(tow => TugOf(tow.Job) == vessel),
        away.Exists(tow => TugOf(tow.Job) == vessel && tow.ReadyMinute <= farm.Now));

    public void Arrange()
    {
        morning = farm.Now;
        away.RemoveAll(tow => tow.ReadyMinute <= morning && TryReturn(tow.Job));
        foreach (PlainJob job in
            farm.Queue.Where(job => job.IsTowed).OrderBy(job => (job.Rank, job.OpenedMinute, job.Asset.Number)).ToList())
        {
            if (HasFreeBerth && job.SpareMinute <= morning && job.Asset.FreeMinute <= morning
                && Find(job, isReturn: false).Start is { } start)
            {
                Leave(job, start);
            }
        }

        away.FindAll(tow => tow.ArrivesMinute <= morning).ForEach(tow => books.Pay("port", study.Port.BerthPerDay, tow.Job.Task.Name));
    }

    public string WhyNotLeaving(PlainJob job) => HasFreeBerth ? Find(job, isReturn: false).Want : "berth";

    public void ExplainWaitsAtQuay() =>
        away.FindAll(tow => tow.ReadyMinute <= farm.Now).ForEach(tow => Becomes(tow.Job, Find(tow.Job, isReturn: true).Want));

    private PlainVessel TugOf(PlainJob job) => vessels.Single(vessel => vessel.Name == job.Task.Tow!.Vessel);

    private int LegMinutes(PlainJob job, bool isReturn) =>
        TugOf(job).TowMinutes + (int)Math.Round(60 * (isReturn ? job.Task.Tow!.ReconnectHours : job.Task.Tow!.DisconnectHours));

    private (int? Start, string Want) Find(PlainJob job, bool isReturn) => TugOf(job).FindLeg(morning, LegMinutes(job, isReturn));

    private void Becomes(PlainJob job, string phase)
    {
        farm.Book(job.Asset);
        job.Wait = phase;
    }

    /// <summary>Returns when it ends.</summary>
    private int StartLeg(PlainJob job, int start, bool isReturn)
    {
        int end = start + LegMinutes(job, isReturn);
        TugOf(job).TakeLeg(start, end - start);
        Legs.Add(new PlainLeg(job.Task.Name, job.Asset.Number, isReturn, start, end));
        Becomes(job, "next_shift");
        farm.At(start, PlainMoment.TowStarts, job.Asset, () => job.Wait = "tow");
        return end;
    }

    private void Leave(PlainJob job, int start)
    {
        (PlainAsset turbine, TowSection tow) = (job.Asset, job.Task.Tow!);
        int arrives = StartLeg(job, start, isReturn: false);
        int workStarts = morning + (1440 * (int)Math.Ceiling((arrives - morning) / 1440.0));
        int ready = workStarts + (1440 * (int)Math.Ceiling(tow.Hours / study.Port.ShiftHours));
        away.Add((job, arrives, ready));
        underTow.Add(turbine);
        farm.Queue.Remove(job);
        turbine.FreeMinute = int.MaxValue;
        farm.Change(turbine, () => job.Part.FailsAtAge = long.MaxValue);
        farm.At(start, PlainMoment.TowStarts, turbine, () =>
        {
            turbine.Holders.Remove(job);
            turbine.Holders.Insert(0, job);
            farm.Change(turbine.Gap!, () => turbine.Gap!.Holders.AddRange(tow.CutsString ? [job] : []));
        });
        farm.At(arrives, PlainMoment.WorkEnds, turbine, () => job.Wait = "next_shift");
        farm.At(workStarts, PlainMoment.WorkStarts, turbine, () => job.Wait = "repair");
    }

    private bool TryReturn(PlainJob job)
    {
        if (Find(job, isReturn: true).Start is not { } start)
        {
            return false;
        }

        PlainAsset turbine = job.Asset;
        turbine.FreeMinute = StartLeg(job, start, isReturn: true);
        farm.At(turbine.FreeMinute, PlainMoment.WorkEnds, turbine, () =>
        {
            books.Add("tows", 1);
            books.Pay("port", job.Task.Tow!.Cost, job.Task.Name);
            underTow.Remove(turbine);
            farm.Change(turbine.Gap!, turbine.Gap!.Holders.Clear);
            farm.Finish(job);
        });
        return true;
    }
}
