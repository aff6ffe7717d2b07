using OffshoreOM.Kernels.Lanes;
using OffshoreOM.Kernels.Launch;
using OffshoreOM.Kernels.Logistics;
using OffshoreOM.Kernels.Logistics.Parameters;
using OffshoreOM.Kernels.Logistics.State;
using OffshoreOM.Models.Logistics.Sections;
using OffshoreOM.Results;

namespace OffshoreOM.Models.Logistics.Tracing;

/// <summary>Turns the notes of a lifetime into events: what befalls each asset, and what the fleet does.</summary>
internal sealed class LogisticsTracer(LogisticsStudy study, IReadOnlyList<Work> work, IReadOnlyList<Vessel> vessels, TraceLog log)
{
    private const double MinutesPerDay = Calendar.MinutesPerDay;

    private readonly AssetPlan assets = new(study);
    private readonly LogisticsTally tallies = new(work.Count, vessels.Count);
    private readonly LogisticsHistory history = new(study, vessels);
    private readonly Dictionary<int, (int Cause, int SinceMinute)> outages = [];
    private readonly Hire[] hires = [.. vessels.Select(_ => new Hire())];
    private TracedMemory memory = log.Memory;

    private int LifeDays => study.Farm.LifeYears * Calendar.DaysPerYear;

    /// <summary>The others are sums by month and year, energy, and the reasons for waiting.</summary>
    public static Func<int, bool> OwnedByEvents(int jobTypes, int vesselTypes) => tally =>
        tally is LogisticsTally.Failures or LogisticsTally.ServicesDue or LogisticsTally.StaffDays
        || (tally >= LogisticsTally.Downtime(0) && tally < new LogisticsTally(jobTypes, vesselTypes).CostInYear(0));

    public void Run()
    {
        log.Listen(Hear);
        Array.ForEach([.. outages.Keys.Order()], asset => Blame(asset, JobType.None, LifeDays * Calendar.MinutesPerDay));
        foreach (Vessel vessel in vessels)
        {
            EndHire(vessel, LifeDays);
        }

        log.AddWithFixedCost(
            new TraceEvent(LifeDays, "overhead") { Detail = "the technicians and fixed costs of the whole life" },
            log.Take([LogisticsTally.StaffDays]));
        history.Chart(log);
    }

    private void Hear(KernelNote note)
    {
        TraceEvent Now(string kind) => Of(note.Time, kind, asset: note.First, work[note.Second]);

        switch (note.What)
        {
            case LogisticsNote.Fails:
                log.Add(Now(TraceEvent.Failure), new TallyDelta(LogisticsTally.Failures));
                break;
            case LogisticsNote.Warns:
                log.Add(Now("warning"));
                break;
            case LogisticsNote.ServiceDue:
                log.Add(Now(note.Third == 0 ? "due" : "missed"), new TallyDelta(LogisticsTally.ServicesDue));
                break;
            case LogisticsNote.JobDone:
                string done = work[note.Second].Kind switch
                {
                    WorkKind.Repair => work[note.Second].Task.IsRemote ? "reset" : "repair",
                    WorkKind.Preventive => "preventive",
                    _ => "service",
                };
                log.Add(Now(done), new TallyDelta(LogisticsTally.JobsDone(note.Second)));
                break;
            case LogisticsNote.Visit:
                // A vessel sails, and burns fuel, for the first team that it carries.
                (Hire hire, int team) = (hires[note.Third], note.Fourth);
                bool sails = team == hire.TeamsToday && team < hire.Vessels;
                hire.TeamsToday = Math.Max(hire.TeamsToday, team + 1);
                string crew = $"{vessels[note.Third].Name}, team {team + 1}";
                log.Add(
                    Now("visit") with { Duration = (note.Fifth - note.Time) / MinutesPerDay, Detail = crew },
                    new TallyDelta(tallies.SailedDays(note.Third), sails ? 1 : 0));
                break;
            case LogisticsNote.Blamed:
                Blame(note.First, note.Second, note.Time);
                break;
            default:
                Morning(memory.Today().Day);
                break;
        }
    }

    private TraceEvent Of(int minute, string kind, int asset, Work job) => new(minute / MinutesPerDay, kind)
    {
        Turbine = asset < study.Farm.Turbines ? asset + 1 : null,
        Subject = asset < study.Farm.Turbines ? job.Task.Name : $"{job.Task.Name} on {NameOf(asset, job.Task.Asset)}",
    };

    private string NameOf(int asset, AssetKind kind) =>
        kind switch { AssetKind.ArrayCable => "array cable", AssetKind.Substation => "substation", _ => "export cable" }
        + $" {asset - assets.Range(kind).First + 1}";

    private void Blame(int asset, int cause, int minute)
    {
        if (outages.TryGetValue(asset, out (int Cause, int SinceMinute) open) && open.Cause == cause)
        {
            return;
        }

        if (outages.Remove(asset) && minute > open.SinceMinute)
        {
            (Work job, int minutes, bool isTurbine) = (work[open.Cause], minute - open.SinceMinute, asset < study.Farm.Turbines);
            string reason = isTurbine && job.IsOnPlant ? "cut off"
                : job.Kind switch { WorkKind.Repair => "failure", WorkKind.Preventive => "preventive work", _ => "service" };
            TraceEvent outage =
                Of(open.SinceMinute, TraceEvent.Outage, asset, job) with { Duration = minutes / MinutesPerDay, Detail = reason };
            log.Add(outage, new TallyDelta(LogisticsTally.Downtime(open.Cause), isTurbine ? minutes : 0));
            if (isTurbine)
            {
                history.AddOutage(asset, new ChartSpan(reason, open.SinceMinute / MinutesPerDay, minute / MinutesPerDay));
            }
        }

        if (cause != JobType.None)
        {
            outages[asset] = (cause, minute);
        }
    }

    private void Morning(int day)
    {
        int fair = memory.Table<DayAtSea>(memory.Today().WeatherOffset).Fair;
        foreach (Vessel vessel in vessels)
        {
            (Hire hire, Charter charter) = (hires[vessel.Index], Fleet<Ints1, TracedMemory>.CharterOf(ref memory, vessel.Index));
            if (charter.ArrivesDay > day && charter.ArrivesDay != hire.ArrivesDay)
            {
                log.Add(new TraceEvent(day, "call") { Subject = vessel.Name, Duration = charter.ArrivesDay - day, Detail = "ordered" });
            }

            if (charter.ArrivesDay == day)
            {
                log.Add(new TraceEvent(day, "arrival") { Subject = vessel.Name }, new TallyDelta(tallies.Arrivals(vessel.Index)));
            }

            if (memory.Muster(vessel.Index).Vessels != hire.Vessels)
            {
                EndHire(vessel, day);
                (hire.Vessels, hire.SinceDay) = (memory.Muster(vessel.Index).Vessels, day);
            }

            (hire.ArrivesDay, hire.TeamsToday) = (charter.ArrivesDay, 0);
            history.AddVesselDay(vessel.Index, day, hire.Vessels > 0, charter.ArrivesDay > day, isFair: ((fair >> vessel.Index) & 1) != 0);
        }

        int OpenJobs(bool areServices) =>
            work.Where(job => (job.Kind == WorkKind.Service) == areServices)
                .Sum(job => JobQueue<TracedMemory>.Length(ref memory, job.Index));

        history.AddBacklog(OpenJobs(areServices: false), OpenJobs(areServices: true));
    }

    private void EndHire(Vessel vessel, int day)
    {
        if (hires[vessel.Index] is { Vessels: > 0 } hire)
        {
            (int days, string count) = (day - hire.SinceDay, Numbers.Count(hire.Vessels, "vessel"));
            log.Add(
                new TraceEvent(hire.SinceDay, "hire") { Subject = vessel.Name, Duration = days, Detail = count },
                new TallyDelta(tallies.HiredDays(vessel.Index), (long)hire.Vessels * days));
        }
    }

    /// <summary>One type of vessel, as it was this morning.</summary>
    private sealed class Hire
    {
        public int Vessels { get; set; }

        public int SinceDay { get; set; }

        public int ArrivesDay { get; set; } = -1;

        public int TeamsToday { get; set; }
    }
}
