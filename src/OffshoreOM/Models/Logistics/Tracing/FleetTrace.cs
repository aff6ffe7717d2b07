using OffshoreOM.Kernels.Launch;
using OffshoreOM.Kernels.Logistics;
using OffshoreOM.Kernels.Logistics.Parameters;
using OffshoreOM.Kernels.Logistics.State;
using OffshoreOM.Results;

namespace OffshoreOM.Models.Logistics.Tracing;

/// <summary>What the vessels of a traced life do and cost, and the overheads of each year. Hire is booked month by month.</summary>
internal sealed class FleetTrace(TracedLife life, IReadOnlyList<Vessel> vessels)
{
    private readonly TracedVessel[] fleet = [.. vessels.Select(_ => new TracedVessel())];
    private bool isNight;

    public void StartShift(RoundKind kind)
    {
        isNight = kind == RoundKind.Evening;
        Array.ForEach(fleet, vessel => vessel.Teams = 0);
        if (isNight)
        {
            return;
        }

        int day = life.Memory.Shift().Day;
        if (day > 0 && day % Calendar.DaysPerYear == 0)
        {
            AddOverhead(endDay: day);
        }

        foreach (Vessel vessel in vessels)
        {
            FollowCharter(vessel, day);
            FollowHire(vessel, day);
        }

        int OpenJobs(bool areServices) => life.Jobs.Index().Where(job => (job.Item.Kind == JobKind.Service) == areServices)
            .Sum(job => JobQueue<TracedMemory>.Length(ref life.Memory, job.Index));

        life.History.AddBacklog(OpenJobs(areServices: false), OpenJobs(areServices: true));
    }

    /// <summary>A vessel sails, and burns fuel, for the first team that it carries in a shift.</summary>
    public void Visit(TraceEvent visit, int vessel, int team)
    {
        bool sails = team == fleet[vessel].Teams && team < life.Memory.VesselGroup(vessel).Vessels;
        fleet[vessel].Teams = Math.Max(fleet[vessel].Teams, team + 1);
        life.Log.Add(
            visit with { Detail = $"{vessels[vessel].Name}, {(isNight ? "night " : "")}team {team + 1}" },
            life.Delta(LogisticsTally.SailedShifts, vessel, sails ? 1 : 0));
        life.History.AddWork(vessel, new ChartSpan(isNight ? "night shift" : "day shift", visit.Time, visit.Time + visit.Duration!.Value));
    }

    public void Leg(TraceEvent leg, KernelNote note)
    {
        Vessel tug = vessels[life.Memory.JobType(note.Second).Tow.Tug];
        var span = new ChartSpan("under tow", leg.Time, leg.Time + leg.Duration!.Value);
        life.Log.Add(
            leg with { Detail = $"{tug.Name}, {(note.What == LogisticsNote.TowedIn ? "to port" : "back to the farm")}" },
            life.Delta(LogisticsTally.TowingMinutes, tug.Index, note.Third - note.Time + tug.EmptyTripMinutes));
        life.History.AddWork(tug.Index, span);
        life.History.AddTowPhase(note.First, span);
    }

    public void Close()
    {
        int endDay = life.EndMinute / Calendar.MinutesPerDay;
        AddOverhead(endDay);
        foreach (Vessel vessel in vessels)
        {
            EndHire(vessel, endDay);
        }
    }

    private void FollowCharter(Vessel vessel, int day)
    {
        int arrivesDay = life.Memory.Charter(vessel.Index).ArrivesDay;
        TraceEvent Today(string kind) => life.EventOf(day * Calendar.MinutesPerDay, kind) with { Subject = vessel.Name };
        if (arrivesDay > day && arrivesDay != fleet[vessel.Index].ArrivesDay)
        {
            life.Log.Add(Today("call") with { Duration = arrivesDay - day, Detail = "ordered" });
        }

        if (arrivesDay == day)
        {
            life.Log.Add(Today("arrival"), life.Delta(LogisticsTally.Arrivals, vessel.Index));
        }

        fleet[vessel.Index].ArrivesDay = arrivesDay;
    }

    private void FollowHire(Vessel vessel, int day)
    {
        (TracedVessel traced, VesselGroupState group) = (fleet[vessel.Index], life.Memory.VesselGroup(vessel.Index));
        if (group.Hired != traced.Hired || Calendar.MonthOf(day, out _) != Calendar.MonthOf(traced.SinceDay, out _))
        {
            EndHire(vessel, day);
            (traced.Hired, traced.SinceDay) = (group.Hired, day);
        }

        // A tug has no window, so a day counts as rough for it unless all its hours are calm.
        int offset = life.Memory.Shift().WeatherOffset + WeatherLayout.WordOf(vessel.Index);
        bool isFair = vessel.IsTug
            ? life.Memory.Table<int>(offset) == BitSet.Of(Calendar.HoursPerDay) - 1
            : life.Memory.Table<Window>(offset).Minutes >= Sections.WholeMinutes.Of(life.Study.Shift.MinWorkHours);
        string? presence =
            group.Vessels > 0 ? "at the farm" : group.Hired > 0 ? "paid, but absent" : traced.ArrivesDay > day ? "on order" : null;
        life.History.AddVesselDay(vessel.Index, day, presence, isFair);
    }

    private void EndHire(Vessel vessel, int day)
    {
        if (fleet[vessel.Index] is { Hired: > 0 } hire)
        {
            life.Log.Add(
                OfDays(new TraceEvent(0, "hire") { Subject = vessel.Name, Detail = Numbers.Count(hire.Hired, "vessel") },
                    hire.SinceDay, day),
                life.Delta(LogisticsTally.HiredDays, vessel.Index, (long)hire.Hired * (day - hire.SinceDay)));
        }
    }

    /// <summary>For the year that has just ended.</summary>
    private void AddOverhead(int endDay)
    {
        (LogisticsTally Tally, int Entry)[] paid =
        [
            (LogisticsTally.StaffDays, 0), (LogisticsTally.NightStaffDays, 0),
            (LogisticsTally.OffDutyDays, 0), (LogisticsTally.OffDutyDays, 1),
            (LogisticsTally.ExtraCostWhole, 0), (LogisticsTally.ExtraCostBillionths, 0),
        ];
        TraceEvent overhead =
            OfDays(new TraceEvent(0, "overhead") { Detail = "the year's technicians, and its fixed and extra costs" },
                endDay - Calendar.DaysPerYear, endDay);
        life.Log.Add(
            overhead with { Cost = life.Study.FixedCostPerYear.In(overhead.Year) },
            life.Log.Take(paid.Select(each => life.Pricing.Tallies.IndexOf(each.Tally, each.Entry))));
    }

    private TraceEvent OfDays(TraceEvent happening, int fromDay, int toDay) =>
        life.Spanning(happening, fromDay * Calendar.MinutesPerDay, toDay * Calendar.MinutesPerDay);

    /// <summary>One type of vessel, as the latest shift found it.</summary>
    private sealed class TracedVessel
    {
        public int Hired { get; set; }

        public int SinceDay { get; set; }

        public int ArrivesDay { get; set; } = -1;

        public int Teams { get; set; }
    }
}
