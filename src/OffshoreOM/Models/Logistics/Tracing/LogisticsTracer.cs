using OffshoreOM.Kernels.Launch;
using OffshoreOM.Kernels.Logistics.Parameters;
using OffshoreOM.Kernels.Logistics.State;
using OffshoreOM.Models.Logistics.Pricing;
using OffshoreOM.Models.Logistics.Sections;
using OffshoreOM.Results;

namespace OffshoreOM.Models.Logistics.Tracing;

/// <summary>
/// Turns the notes of a lifetime into events. Each event lies within one year, so that grouping by year gives that year's figures.
/// </summary>
internal sealed class LogisticsTracer
{
    private readonly TracedLife life;
    private readonly FleetTrace fleet;
    private readonly OutageTrace outages;
    private readonly StockTrace stocks;

    public LogisticsTracer(
        LogisticsStudy study, LogisticsPolicy policy, IReadOnlyList<Vessel> vessels, LogisticsPricing pricing, TraceLog log)
    {
        life = new TracedLife(study, policy, pricing, new LogisticsHistory(study, policy, vessels), log);
        (fleet, outages, stocks) = (new FleetTrace(life, vessels), new OutageTrace(life), new StockTrace(life));
    }

    public void Run()
    {
        life.Log.Listen(Hear);
        outages.Close();
        stocks.Close();
        fleet.Close();
        life.History.Chart(life.Log);
    }

    private void Hear(KernelNote note)
    {
        TraceEvent Now(string kind) => life.EventOf(note.Time, kind, asset: note.First, life.Jobs[note.Second]);

        switch (note.What)
        {
            case LogisticsNote.Fails:
                life.Log.Add(Now(TraceEvent.Failure), life.Delta(LogisticsTally.Failures));
                break;
            case LogisticsNote.FailedBeforeStart:
                life.Log.Add(Now("open") with { Detail = "failed before the start" });
                break;
            case LogisticsNote.Warns:
                life.Log.Add(Now("warning"));
                break;
            case LogisticsNote.ServiceDue:
                life.Log.Add(Now(note.Third == 0 ? "due" : "missed"), life.Delta(LogisticsTally.ServicesDue));
                break;
            case LogisticsNote.JobDone:
                life.Log.Add(Now(NameOfDone(life.Jobs[note.Second])), life.Delta(LogisticsTally.JobsDone, life.Jobs[note.Second].Index));
                break;
            case LogisticsNote.Visit:
                fleet.Visit(Now("visit") with { Duration = TracedLife.Days(note.Fifth - note.Time) },
                    vessel: note.Third, team: note.Fourth);
                break;
            case LogisticsNote.TowedIn or LogisticsNote.TowedOut:
                fleet.Leg(Now("tow") with { Duration = TracedLife.Days(note.Third - note.Time) }, note);
                break;
            case LogisticsNote.WorkAtQuay:
                life.Log.Add(Now("quay") with { Duration = TracedLife.Days(note.Third - note.Time), Year = life.YearOf(note.Time) });
                life.History.AddTowPhase(note.First, new ChartSpan("at the quay", TracedLife.Days(note.Time), TracedLife.Days(note.Third)));
                break;
            case LogisticsNote.BerthDay:
                life.Log.Add(Now("berth"), life.Delta(LogisticsTally.BerthDays, life.Memory.JobType(note.Second).Failure));
                break;
            case LogisticsNote.SpareClaimed:
                stocks.Claim(note);
                break;
            case LogisticsNote.Blamed:
                outages.Blame(note.First, note.Second, note.Time);
                break;
            case LogisticsNote.Derated:
                outages.Derate(note.First, (double)note.Second / Loss.Whole, note.Time);
                break;
            default:
                outages.FollowYear();
                fleet.StartShift((RoundKind)note.First);
                break;
        }
    }

    private static string NameOfDone(JobAccount job) => job.Kind switch
    {
        JobKind.Repair => job.Task.IsRemote ? "reset" : "repair",
        JobKind.Preventive => "preventive",
        JobKind.StringCut => "reconnected",
        _ => "service",
    };
}
