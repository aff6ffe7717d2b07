using OffshoreOM.Kernels.Logistics.Parameters;
using OffshoreOM.Models.Logistics.Sections;
using OffshoreOM.Results;

namespace OffshoreOM.Models.Logistics.Tracing;

/// <summary>Outages, tows, weather, vessels, stocks and backlog through a traced life, and their charts. Times are in days.</summary>
internal sealed class LogisticsHistory(LogisticsStudy study, LogisticsPolicy policy, IReadOnlyList<Vessel> vessels)
{
    private const int MostLanes = 100, DaysPerYear = Calendar.DaysPerYear;
    private const double SameShiftDays = 0.25;

    private readonly List<ChartSpan>[] outages = Lanes(study.Farm.Turbines), hires = Lanes(vessels.Count), storms = Lanes(vessels.Count);
    private readonly List<ChartSpan>[] work = Lanes(vessels.Count), towPhases = Lanes(study.Farm.Turbines);
    private readonly List<(string Task, ChartSpan Span)> shelved = [];
    private readonly List<(int Repairs, int Services)> backlog = [];

    public void AddOutage(int turbine, ChartSpan outage) => outages[turbine].Add(outage);

    public void AddTowPhase(int turbine, ChartSpan phase) => towPhases[turbine].Add(phase);

    public void AddShelfTime(string task, ChartSpan span) => shelved.Add((task, span));

    /// <summary>The visits of one shift are drawn as one span.</summary>
    public void AddWork(int vessel, ChartSpan span)
    {
        if (work[vessel] is [.., ChartSpan last] && last.Kind == span.Kind && span.From <= last.To + SameShiftDays)
        {
            work[vessel][^1] = last with { From = Math.Min(last.From, span.From), To = Math.Max(last.To, span.To) };
        }
        else
        {
            work[vessel].Add(span);
        }
    }

    /// <summary>For each morning in turn.</summary>
    public void AddBacklog(int repairs, int services) => backlog.Add((repairs, services));

    public void AddVesselDay(int vessel, int day, string? presence, bool isFair)
    {
        Extend(hires[vessel], presence, day);
        Extend(storms[vessel], isFair ? null : "too rough to work", day);
    }

    public void Chart(TraceLog log)
    {
        (int first, int end) = ((log.Year - study.Farm.StartYear) * DaysPerYear, (log.Year - study.Farm.StartYear + 1) * DaysPerYear);
        ChartLane Lane(string name, List<ChartSpan> spans) => new(
            name,
            [
                .. spans.Where(span => span.To > first && span.From < end).Select(span =>
                    span with { From = Math.Round(Math.Max(span.From, first), 4), To = Math.Round(Math.Min(span.To, end), 4) }),
            ]);

        const string DayLabel = "Days since the start, from January to December";
        log.LaneCharts.Add(new LaneChart(
            $"Vessels and weather in year {log.Year}",
            DayLabel,
            first,
            end,
            [
                .. vessels.SelectMany(IEnumerable<ChartLane> (vessel) =>
                [
                    Lane(vessel.Name, hires[vessel.Index]),
                    .. vessel.IsTug || vessel.WorksNights(policy) ? [Lane("its work", work[vessel.Index])] : Array.Empty<ChartLane>(),
                    Lane("its weather", storms[vessel.Index]),
                ]),
            ]));
        log.LaneCharts.Add(new LaneChart(
            $"Outages in year {log.Year}",
            DayLabel,
            first,
            end,
            [.. outages.Take(MostLanes).Select((spans, turbine) => Lane($"turbine {turbine + 1}", Overlaid(spans, towPhases[turbine])))])
        {
            Caption = outages.Length > MostLanes ? $"These are the first {MostLanes} turbines." : null,
        });

        double[] stopped = MeanByDay(outages.SelectMany(spans => spans));
        log.LineCharts.Add(Backlog($"Backlog in year {log.Year}", DayLabel, stopped, Enumerable.Range(first, DaysPerYear), day => day));
        if (study.Farm.SimulatedYears > 1)
        {
            log.LineCharts.Add(Backlog("Backlog over the whole life", "Years", stopped, Enumerable.Range(0, backlog.Count), YearsAt));
        }

        if (shelved.Count > 0)
        {
            log.LineCharts.Add(Stocks());
        }
    }

    private static List<ChartSpan>[] Lanes(int count) => [.. Enumerable.Range(0, count).Select(_ => new List<ChartSpan>())];

    /// <summary>A tow's phases are cut out of its outage, which would hide them.</summary>
    private static List<ChartSpan> Overlaid(List<ChartSpan> spans, List<ChartSpan> phases)
    {
        foreach (ChartSpan phase in phases)
        {
            spans =
            [
                .. spans.SelectMany(span => span.To <= phase.From || span.From >= phase.To
                    ? [span]
                    : new[] { span with { To = phase.From }, span with { From = phase.To } }.Where(rest => rest.To > rest.From)),
            ];
        }

        return [.. spans, .. phases];
    }

    private static void Extend(List<ChartSpan> lane, string? kind, int day)
    {
        if (lane is [.., ChartSpan last] && last.Kind == kind && last.To == day)
        {
            lane[^1] = last with { To = day + 1 };
        }
        else if (kind is not null)
        {
            lane.Add(new ChartSpan(kind, day, day + 1));
        }
    }

    /// <summary>The farm's age on a day of the simulation.</summary>
    private double YearsAt(int day) => study.Farm.StartYear - 1 + ((double)day / DaysPerYear);

    /// <summary>How many of the spans are under way, as each day's mean.</summary>
    private double[] MeanByDay(IEnumerable<ChartSpan> spans)
    {
        double[] counts = new double[backlog.Count];
        foreach (ChartSpan span in spans)
        {
            for (int day = (int)span.From; day < span.To; day++)
            {
                counts[day] += Math.Min(span.To, day + 1) - Math.Max(span.From, day);
            }
        }

        return counts;
    }

    private LineChart Stocks() => new(
        "Spares on the shelf",
        "Years",
        "Number",
        [
            .. shelved.GroupBy(each => each.Task, each => each.Span)
                .Select(task => ChartLine.Of(task.Key, MeanByDay(task).Select((spares, day) => (YearsAt(day), spares)))),
        ])
    {
        Caption = "A spare leaves the shelf when a job claims it, and the one that is ordered then comes after the task's lead_days.",
    };

    private LineChart Backlog(string title, string timeLabel, double[] stopped, IEnumerable<int> days, Func<int, double> timeOf)
    {
        ChartLine Line(string name, Func<int, double> valueOn) => ChartLine.Of(name, days.Select(day => (timeOf(day), valueOn(day))));

        ChartLine[] lines =
        [
            Line("turbines stopped", day => stopped[day]),
            Line("open repairs and replacements", day => backlog[day].Repairs),
            Line("open services", day => backlog[day].Services),
        ];
        return new LineChart(title, timeLabel, "Number", study.Tasks.Any(task => task.IsService) ? lines : lines[..^1])
        {
            Caption = "Jobs are counted each morning, and stopped turbines as the day's mean.",
        };
    }
}
