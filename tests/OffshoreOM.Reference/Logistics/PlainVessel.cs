using OffshoreOM.Models.Logistics;
using OffshoreOM.Models.Logistics.Sections;

namespace OffshoreOM.Reference.Logistics;

/// <summary>What a charter's work asks of it on a morning.</summary>
/// <param name="Jobs">Those that it can serve, and that count.</param>
/// <param name="HasTurbineAway">A turbine that it towed has not been given its return.</param>
internal sealed record PlainDemand(List<PlainJob> Jobs, bool HasTurbineAway, bool HasTurbineReady);

/// <summary>One type of vessel under one policy: its charter, the shift's teams, and a tug's legs.</summary>
internal sealed class PlainVessel(
    string name, VesselSection facts, LogisticsStudy study, LogisticsPolicy policy, PlainSea sea, PlainBooks books)
{
    private readonly HireSection hire = policy.HireOf(name);
    private readonly List<PlainTeam> teams = [];
    private readonly List<int> backFromLegs = [];
    private int? arrivesDay;
    private int daysLeft, daysBeyond, hired, shiftEndMinute;
    private bool overruns, hasWorked;

    public string Name => name;

    public VesselSection Facts => facts;

    /// <summary>Those that are on hire today, and neither closed nor in port.</summary>
    public int Present { get; private set; }

    /// <summary>Those that can work today.</summary>
    public int Count { get; set; }

    public (int Opens, int Closes) Window { get; private set; }

    public bool IsTug => study.Tasks.Any(task => task.Tow?.Vessel == name);

    public bool WorksNights => hire is { Nights: true, IsHired: true } && !IsTug;

    public bool TakesJobs { get; private set; }

    public bool IsOnDuty { get; private set; }

    public int TowMinutes => Math.Max(1, (int)Math.Round(60 * study.QuayDistanceKm / facts.TowSpeedKmh!.Value));

    public bool CanEverServe(TaskSection task) => policy.VesselsFor(task).Contains(name) && (IsTug || (
        (facts.Seats is null
            || task.Technicians <= Math.Min(facts.Seats.Value, Math.Max(policy.MostTechnicians, WorksNights ? policy.NightTechnicians : 0)))
        && (60 * sea.ShiftHours(facts)) - (2 * (sea.TravelMinutes(facts) + facts.TransferMinutes))
            >= Math.Min(60 * task.Hours!.Value, study.Shift.MinWorkMinutesOf(task))));

    public bool IsThereFor(PlainJob job) => Count > 0 && IsOnDuty && (job.WorkedBy.Contains(name) || !overruns) && CanEverServe(job.Task);

    /// <summary>A window that the weather closes early counts only for what is left of it.</summary>
    public bool HasWeatherFor(PlainJob job, int now) =>
        Window.Closes - (2 * facts.TransferMinutes)
        - (Window.Closes + sea.TravelMinutes(facts) < shiftEndMinute ? Math.Max(Window.Opens, now) : Window.Opens)
            >= study.Shift.MinWorkMinutesOf(job.Task);

    public void StartDay(int day, int morning, PlainDemand demand)
    {
        int month = PlainSea.DateOf(day).Month;
        backFromLegs.RemoveAll(minute => minute <= morning);
        hired = hire.IsChartered ? IsCharterHere(day, morning, demand) ? 1 : 0
            : hire.Count + (policy.SeasonMonths.Contains(month) ? hire.SeasonCount : 0);
        Present = facts.ClosedMonths.Contains(month) ? 0
            : Enumerable.Range(0, hired).Count(vessel => (day + vessel + 1) % facts.PortCallEveryDays != 0);
        books.Add($"hired {name}", WorksNights ? 2 * hired : hired);
        books.Pay(name, hired * facts.DayRate, name);
    }

    public void StartShift(int startMinute, bool isNight)
    {
        TakesJobs = !IsTug && (!isNight || WorksNights);
        IsOnDuty = TakesJobs || sea.ShiftHours(facts) > study.Shift.Hours;
        if (TakesJobs)
        {
            teams.Clear();
            (Window, shiftEndMinute) = (sea.Window(facts, startMinute), startMinute + (60 * sea.ShiftHours(facts)));
        }
    }

    public PlainTeam? TeamFor(PlainJob job, int now, ref int ashore)
    {
        int size = facts.Seats is null ? 0 : job.Task.Technicians!.Value, place = (teams.Count / Count) + 1;
        int needed = Math.Min(job.LeftMinutes, study.Shift.MinWorkMinutesOf(job.Task)), margin = place * facts.TransferMinutes;
        int freeMinute = Math.Max(Window.Opens + margin, now + sea.TravelMinutes(facts) + facts.TransferMinutes);
        bool hasRoom = facts.Seats is null
            ? place == 1
            : size <= ashore && teams.Sum(team => team.Size) + size <= Count * facts.Seats && !(place > facts.MaxTeams);
        PlainTeam? found = null;
        teams.ForEach(team => team.FreeMinute = Math.Max(team.FreeMinute, now + facts.TransferMinutes));
        if (hasRoom && Window.Closes - margin - freeMinute >= needed)
        {
            ashore -= size;
            books.Add("sea days", size);
            BurnFuel(days: place == 1 ? 1 : 0);
            teams.Add(found = new PlainTeam(teams.Count, size, Window.Closes - margin) { FreeMinute = freeMinute });
        }
        else if (policy.TeamsMoveOn || facts.Seats is null)
        {
            found = teams.Where(team => team.Size >= size && team.LeavesMinute - team.FreeMinute >= needed).MinBy(team => team.FreeMinute);
        }

        hasWorked |= found is not null;
        return found;
    }

    /// <summary>When a leg could start, or else why it cannot.</summary>
    public (int? Start, string Want) FindLeg(int morning, int minutes) =>
        backFromLegs.Count >= Count ? (null, "vessel")
        : Enumerable.Range(0, 24).Select(hour => (int?)morning + (60 * hour))
            .FirstOrDefault(start => sea.IsWorkable(facts, start!.Value, start.Value + minutes))
            is { } first ? (first, "next_shift")
        : (null, "weather");

    public void TakeLeg(int startMinute, int minutes)
    {
        int busyMinutes = minutes + (int)Math.Round(60 * study.QuayDistanceKm / facts.SpeedKmh ?? 0);
        backFromLegs.Add(startMinute + busyMinutes);
        hasWorked = true;
        BurnFuel(busyMinutes / 1440.0);
    }

    private void BurnFuel(double days)
    {
        books.Add($"sailed {name}", days);
        books.Add("co2", days * facts.Co2TonnesPerDay);
        books.Pay(name, days * facts.FuelPerDay, name);
    }

    private bool IsCharterHere(int day, int morning, PlainDemand demand)
    {
        DateOnly date = PlainSea.DateOf(day);
        bool isOpen = !facts.ClosedMonths.Contains(date.Month), staysOn = false;
        overruns = false;
        if (hired > 0 && daysLeft == 0)
        {
            bool hasWork =
                isOpen && (demand.HasTurbineAway || demand.Jobs.Exists(job => job.Kind != JobKind.Service && job.SpareMinute <= morning));
            bool extends = hasWork && daysBeyond < hire.ExtendDays;
            overruns = !extends && (backFromLegs.Count > 0 || (isOpen && demand.Jobs.Exists(job => job.WorkedBy.Contains(name))));
            staysOn = extends || overruns;
            daysBeyond++;
            books.Add($"idle {name}", staysOn || hasWorked ? 0 : 1);
            books.Add($"leaving {name}", !staysOn && hasWork ? 1 : 0);
        }

        if (date.Day == 1 && isOpen && hire.CampaignMonths.Contains(date.Month))
        {
            (arrivesDay, daysLeft, overruns, daysBeyond) =
                daysLeft > 0 || staysOn ? ((int?)null, hire.CharterDays, false, 0) : (day, 0, false, 0);
        }
        else if (arrivesDay is null && daysLeft == 0 && !staysOn && IsCalled(day, morning, demand))
        {
            arrivesDay = day + facts.LeadDays;
        }

        if (arrivesDay == day)
        {
            (arrivesDay, daysLeft, daysBeyond, hasWorked) = (null, hire.CharterDays, 0, false);
            books.Add("charters", 1);
            books.Pay(name, facts.Mobilisation, name);
        }

        bool isHere = staysOn || daysLeft > 0;
        daysLeft = Math.Max(0, daysLeft - 1);
        return isHere;
    }

    private bool IsCalled(int day, int morning, PlainDemand demand)
    {
        ILookup<JobKind, PlainJob> byKind =
            demand.Jobs.Where(job => job.SpareMinute <= morning + (1440 * facts.LeadDays)).ToLookup(job => job.Kind);
        int arrivalMonth = PlainSea.DateOf(day + facts.LeadDays).Month;
        bool isNeeded = byKind[JobKind.Repair].Count() >= hire.FailuresThatCall
            || (hire.FailuresThatCall is not null && byKind[JobKind.Service].Any())
            || byKind[JobKind.Preventive].Count() >= hire.CallAtWorn?.Value
            || byKind[JobKind.Repair].Any(job => morning - job.OpenedMinute >= 1440 * hire.CallAfterDays?.Value);
        return !facts.ClosedMonths.Contains(arrivalMonth)
            && (demand.HasTurbineReady || (isNeeded && hire.CallMonths?.Contains(arrivalMonth) != false));
    }
}

internal sealed record PlainTeam(int Number, int Size, int LeavesMinute)
{
    public int FreeMinute { get; set; }
}

/// <param name="Asset">Among those of its kind.</param>
internal sealed record PlainVisit(string Task, JobKind Kind, int Asset, string Vessel, int Team, int FromMinute, int ToMinute);

internal sealed record PlainLeg(string Task, int Turbine, bool IsReturn, int FromMinute, int ToMinute);
