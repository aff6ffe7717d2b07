using OffshoreOM.Models.Logistics;
using OffshoreOM.Models.Logistics.Sections;

namespace OffshoreOM.Reference.Logistics;

/// <summary>One life of the logistics model as its manual tells it, day by day and with no short cut.</summary>
internal sealed class PlainLogistics
{
    private readonly LogisticsStudy study;
    private readonly LogisticsPolicy policy;
    private readonly PlainSea sea;
    private readonly PlainFarmState farm;
    private readonly List<PlainVessel> vessels;
    private readonly PlainPort port;
    private int monthEndDay = 31;

    public PlainLogistics(LogisticsStudy study, LogisticsPolicy policy, PlainSea sea, IPlainLives lives)
    {
        (this.study, this.policy, this.sea, Books) = (study, policy, sea, new PlainBooks(study));
        farm = new PlainFarmState(study, policy, sea, lives, Books);
        vessels = [.. study.Vessels.Select(each => new PlainVessel(each.Key, each.Value, study, policy, sea, Books))];
        port = new PlainPort(study, farm, vessels, Books);
    }

    public PlainBooks Books { get; }

    public List<PlainVisit> Visits { get; } = [];

    public List<PlainLeg> Legs => port.Legs;

    private int Days => 365 * study.Farm.SimulatedYears;

    public PlainLogistics Run()
    {
        farm.Commission();
        for (int day = 0; day < Days; day++)
        {
            int morning = (1440 * day) + (60 * study.Shift.StartHour);
            int staff = policy.Technicians + (policy.SeasonMonths.Contains(PlainSea.DateOf(day).Month) ? policy.SeasonTechnicians : 0);
            PassTo(morning);
            StartDay(day, staff);
            WorkShift(morning, staff, isNight: false);
            if (vessels.Exists(vessel => vessel.WorksNights))
            {
                WorkShift(morning + (60 * study.Shift.Hours), policy.NightTechnicians, isNight: true);
            }
        }

        PassTo(1440 * Days);
        farm.Stocks.Close(farm.Now);
        Books.Add("backlog", farm.Queue.Count(job => job.Kind != JobKind.Service));
        return this;
    }

    private static bool StaysStopped(PlainJob job) => (job.Kind == JobKind.Repair && job.Task.OutputLoss == 1)
        || job.Kind == JobKind.Preventive || job.Task.StopsForWork?.IsUntilDone == true;

    /// <summary>False if the life ends first.</summary>
    private bool PassTo(int minute)
    {
        if (minute >= 1440 * monthEndDay && farm.Now < 1440 * Days)
        {
            CloseMonth();
        }

        if (minute < 1440 * Days)
        {
            farm.RunUntil(minute, PlainMoment.Due);
        }

        return minute < 1440 * Days;
    }

    private void CloseMonth()
    {
        farm.RunUntil(1440 * monthEndDay, PlainMoment.WorkEnds);
        farm.Assets.FindAll(asset => asset.Kind == AssetKind.Turbine).ForEach(farm.Book);
        farm.Month = (farm.Month % 12) + 1;
        monthEndDay += DateTime.DaysInMonth(2001, farm.Month);
        if (farm.Month == 1)
        {
            (int year, int start) = (study.Farm.StartYear + Books.Year, farm.Now - 525_600);
            Books.Pay("fixed", study.FixedCostPerYear.In(year));
            Books.Pay("extra", policy.ExtraCostPerYear.In(year));
            Books.Add("potential", study.Farm.Turbines * (sea.MwhUntil(farm.Now) - sea.MwhUntil(start)));
            Books.Add("potential revenue", study.Farm.Turbines * (sea.RevenueUntil(farm.Now) - sea.RevenueUntil(start)));
            if (year < study.Farm.LifeYears)
            {
                Books.Year++;
                farm.ChangeRates();
            }
        }
    }

    private void StartDay(int day, int staff)
    {
        double paid = policy.PeoplePerPosition * (staff + (study.Shift.NightPay * policy.NightTechnicians));
        Books.Add("staff days", staff + policy.NightTechnicians);
        Books.Pay("technicians", paid * study.TechnicianCostPerYear / 365, "technicians");
        DateOnly date = PlainSea.DateOf(day);
        foreach (PlainPart part in date.Day == 1 ? farm.Assets.SelectMany(asset => asset.Parts) : [])
        {
            int monthsSinceFirst =
                (12 * (study.Farm.StartYear + Books.Year - part.Task.FirstYear)) + date.Month - (part.Task.Month ?? policy.ServiceMonth);
            if (monthsSinceFirst >= 0 && monthsSinceFirst % part.Task.EveryMonths == 0)
            {
                Books.Add("services due", 1);
                _ = part.Job ?? farm.Open(part, JobKind.Service, farm.Now);
            }
        }

        vessels.ForEach(vessel => vessel.StartDay(day, farm.Now, port.DemandFor(vessel)));
        vessels.ForEach(vessel => vessel.Count = Math.Min(vessel.Present, Named(vessel.Facts.Mother ?? vessel.Name).Present));
        port.Arrange();
    }

    private void WorkShift(int startMinute, int ashore, bool isNight)
    {
        vessels.ForEach(vessel => vessel.StartShift(startMinute, isNight));
        for (int hour = 0; hour < study.Shift.Hours && PassTo(startMinute + (60 * hour)); hour += policy.DispatchEveryHours ?? 24)
        {
            farm.Queue.ForEach(job => job.Asset.Downstream.ForEach(farm.Book));
            Dispatch(ref ashore);
            farm.Queue.ForEach(job => job.Wait = WhyWaiting(job));
            port.ExplainWaitsAtQuay();
        }
    }

    private void Dispatch(ref int ashore)
    {
        foreach (bool onlyBegun in policy.FinishStartedFirst ? [true, false] : new[] { false })
        {
            foreach (IGrouping<int, PlainJob> jobs in
                farm.Queue.Where(job => !job.IsTowed).GroupBy(job => job.Rank).OrderBy(jobs => jobs.Key))
            {
                foreach (PlainVessel vessel in jobs.First().Task.VesselNames.Select(Named).Where(vessel => vessel.TakesJobs)
                    .OrderBy(vessel => policy.VesselOrder == VesselOrder.Listed ? 0 : vessel.Window.Opens - vessel.Window.Closes))
                {
                    foreach (PlainJob job in jobs.OrderBy(job => (job.OpenedMinute, job.Asset.Number)))
                    {
                        if ((job.IsBegun || !onlyBegun) && job.SpareMinute <= farm.Now && job.Asset.FreeMinute <= farm.Now
                            && vessel.IsThereFor(job)
                            && vessel.TeamFor(job, farm.Now, ref ashore) is { } team)
                        {
                            Send(job, vessel, team);
                        }
                    }
                }
            }
        }
    }

    private string WhyWaiting(PlainJob job) =>
        job.VisitEndsMinute > farm.Now || port.IsUnderTow(job.Asset) || job.Asset.Holders.IndexOf(job) != 0 ? "next_shift"
        : job.SpareMinute > farm.Now ? "parts"
        : job.IsTowed ? port.WhyNotLeaving(job)
        : !vessels.Exists(vessel => vessel.IsThereFor(job)) ? "vessel"
        : !vessels.Exists(vessel => vessel.IsThereFor(job) && vessel.HasWeatherFor(job, farm.Now)) ? "weather"
        : "crew";

    private PlainVessel Named(string name) => vessels.Find(vessel => vessel.Name == name)!;

    private void Send(PlainJob job, PlainVessel vessel, PlainTeam team)
    {
        int from = team.FreeMinute, to = Math.Min(from + job.LeftMinutes, team.LeavesMinute);
        team.FreeMinute = to + (2 * vessel.Facts.TransferMinutes);
        Visits.Add(new PlainVisit(job.Task.Name, job.Kind, job.Asset.Number, vessel.Name, team.Number, from, to));
        (job.Wait, job.LeftMinutes, job.VisitEndsMinute, job.Asset.FreeMinute) = ("next_shift", job.LeftMinutes - (to - from), to, to);
        job.WorkedBy.Add(vessel.Name);
        farm.Queue.RemoveAll(other => other.LeftMinutes == 0);
        if (job.Kind == JobKind.Preventive)
        {
            farm.Change(job.Asset, () => job.Part.FailsAtAge = long.MaxValue);
        }

        farm.At(from, PlainMoment.WorkStarts, job.Asset, () =>
        {
            job.IsBeingWorkedOn = true;
            if (job.Task.StopsForWork?.Stops != false && !job.Asset.Holders.Contains(job))
            {
                job.Asset.Holders.Add(job);
            }
        });
        farm.At(to, PlainMoment.WorkEnds, job.Asset, () =>
        {
            job.IsBeingWorkedOn = false;
            if (job.LeftMinutes == 0)
            {
                farm.Finish(job);
            }
            else if (!StaysStopped(job))
            {
                PlainFarmState.Release(job.Asset, job);
            }
        });
    }
}
