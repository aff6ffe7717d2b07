using OffshoreOM.Models.Logistics;
using OffshoreOM.Models.Logistics.Sections;

namespace OffshoreOM.Reference.Logistics;

/// <summary>One type of vessel under one policy: its charter, and today's teams.</summary>
internal sealed class PlainVessel(string name, VesselSection facts, LogisticsStudy study, LogisticsPolicy policy, PlainSea sea)
{
    private readonly HireSection hire = policy.HireOf(name);
    private readonly List<PlainTeam> teams = [];
    private int? arrivesDay;
    private int daysLeft;
    private bool overruns;
    private (int Opens, int Closes) window;

    public string Name => name;

    public VesselSection Facts => facts;

    public int Count { get; private set; }

    public int HiredDays { get; private set; }

    public int SailedDays { get; private set; }

    public int Arrivals { get; private set; }

    public double Cost => (HiredDays * facts.DayRate) + (SailedDays * facts.FuelPerDay) + (Arrivals * facts.Mobilisation);

    public bool HasFairWeather => window.Closes - window.Opens - (2 * facts.TransferMinutes) >= study.Shift.MinWorkMinutes;

    public bool CanEverServe(TaskSection task) => task.VesselNames.Contains(name)
        && (facts.Seats is null || task.Technicians <= Math.Min(facts.Seats.Value, policy.Technicians + policy.SeasonTechnicians))
        && (60 * sea.ShiftHours(facts)) - (2 * (sea.TravelMinutes(facts) + facts.TransferMinutes))
            >= Math.Min(60 * task.Hours, study.Shift.MinWorkMinutes);

    public bool IsThereFor(PlainJob job) => Count > 0 && (job.IsBegun || !overruns) && CanEverServe(job.Task);

    public void StartDay(DateOnly date, int day, int morning, List<PlainJob> open)
    {
        teams.Clear();
        window = sea.Window(facts, day);
        Count = hire.IsChartered ? IsCharterHere(date, day, morning, open.FindAll(job => CanEverServe(job.Task))) ? 1 : 0
            : hire.Count + (policy.SeasonMonths.Contains(date.Month) ? hire.SeasonCount : 0);
        HiredDays += Count;
    }

    public PlainTeam? TeamFor(PlainJob job, ref int ashore)
    {
        int size = facts.Seats is null ? 0 : job.Task.Technicians!.Value, place = (teams.Count / Count) + 1;
        int needed = Math.Min(job.LeftMinutes, study.Shift.MinWorkMinutes), margin = place * facts.TransferMinutes;
        bool hasRoom = facts.Seats is null
            ? place == 1
            : size <= ashore && teams.Sum(team => team.Size) + size <= Count * facts.Seats && !(place > facts.MaxTeams);
        if (hasRoom && window.Closes - window.Opens - (2 * margin) >= needed)
        {
            ashore -= size;
            SailedDays += place == 1 ? 1 : 0;
            teams.Add(new PlainTeam(teams.Count, size, window.Closes - margin) { FreeMinute = window.Opens + margin });
            return teams[^1];
        }

        return policy.TeamsMoveOn || facts.Seats is null
            ? teams.Where(team => team.Size >= size && team.LeavesMinute - team.FreeMinute >= needed).MinBy(team => team.FreeMinute)
            : null;
    }

    private bool IsCharterHere(DateOnly date, int day, int morning, List<PlainJob> jobs)
    {
        bool wasHere = Count > 0;
        overruns = wasHere && daysLeft == 0 && jobs.Exists(job => job.IsBegun);
        if (date.Day == 1 && hire.CampaignMonths.Contains(date.Month))
        {
            (arrivesDay, daysLeft, overruns) = daysLeft > 0 || overruns ? ((int?)null, hire.CharterDays, false) : (day, 0, false);
        }
        else if (arrivesDay is null && daysLeft == 0 && !overruns && IsCalled(morning, jobs))
        {
            arrivesDay = day + facts.LeadDays;
        }

        if (arrivesDay == day)
        {
            (arrivesDay, daysLeft) = (null, hire.CharterDays);
            Arrivals++;
        }

        bool isHere = overruns || daysLeft > 0;
        daysLeft = Math.Max(0, daysLeft - 1);
        return isHere;
    }

    private bool IsCalled(int morning, List<PlainJob> jobs)
    {
        ILookup<WorkKind, PlainJob> byKind = jobs.ToLookup(job => job.Kind);
        return byKind[WorkKind.Repair].Count() >= hire.FailuresThatCall
            || (hire.FailuresThatCall is not null && byKind[WorkKind.Service].Any())
            || byKind[WorkKind.Preventive].Count() >= hire.CallAtWorn?.Value
            || byKind[WorkKind.Repair].Any(job => morning - job.OpenedMinute >= 1440 * hire.CallAfterDays?.Value);
    }
}

internal sealed record PlainTeam(int Number, int Size, int LeavesMinute)
{
    public int FreeMinute { get; set; }
}

/// <param name="Asset">Among those of its kind.</param>
internal sealed record PlainVisit(string Task, WorkKind Kind, int Asset, string Vessel, int Team, int FromMinute, int ToMinute);
