using OffshoreOM.Kernels.Logistics.Parameters;
using OffshoreOM.Models.Logistics.Sections;
using OffshoreOM.Results;

namespace OffshoreOM.Models.Logistics.Tracing;

/// <summary>Outages, weather, vessels and backlog through a traced life, and their charts. Times are in days.</summary>
internal sealed class LogisticsHistory(LogisticsStudy study, IReadOnlyList<Vessel> vessels)
{
    private const int MostLanes = 100, DaysPerYear = Calendar.DaysPerYear;

    private readonly List<ChartSpan>[] outages = Lanes(study.Farm.Turbines), hires = Lanes(vessels.Count), storms = Lanes(vessels.Count);
    private readonly List<(int Repairs, int Services)> backlog = [];

    public void AddOutage(int turbine, ChartSpan outage) => outages[turbine].Add(outage);

    /// <summary>For each morning in turn.</summary>
    public void AddBacklog(int repairs, int services) => backlog.Add((repairs, services));

    public void AddVesselDay(int vessel, int day, bool isHere, bool isOrdered, bool isFair)
    {
        Extend(hires[vessel], isHere ? "at the farm" : isOrdered ? "on order" : null, day);
        Extend(storms[vessel], isFair ? null : "too rough to work", day);
    }

    public void Chart(TraceLog log)
    {
        (int first, int end) = ((log.Year - 1) * DaysPerYear, log.Year * DaysPerYear);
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
            [.. vessels.SelectMany(vessel =>
                new[] { Lane(vessel.Name, hires[vessel.Index]), Lane("its weather", storms[vessel.Index]) })]));
        log.LaneCharts.Add(new LaneChart(
            $"Outages in year {log.Year}",
            DayLabel,
            first,
            end,
            [.. outages.Take(MostLanes).Select((spans, turbine) => Lane($"turbine {turbine + 1}", spans))])
        {
            Caption = outages.Length > MostLanes ? $"These are the first {MostLanes} turbines." : null,
        });

        double[] stopped = StoppedByDay();
        log.LineCharts.Add(Backlog($"Backlog in year {log.Year}", DayLabel, stopped, Enumerable.Range(first, DaysPerYear), day => day));
        if (study.Farm.LifeYears > 1)
        {
            log.LineCharts.Add(
                Backlog(
                    "Backlog over the whole life", "Years", stopped, Enumerable.Range(0, backlog.Count), day => (double)day / DaysPerYear));
        }
    }

    private static List<ChartSpan>[] Lanes(int count) => [.. Enumerable.Range(0, count).Select(_ => new List<ChartSpan>())];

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

    private double[] StoppedByDay()
    {
        double[] stopped = new double[backlog.Count];
        foreach (ChartSpan outage in outages.SelectMany(spans => spans))
        {
            for (int day = (int)outage.From; day < outage.To; day++)
            {
                stopped[day] += Math.Min(outage.To, day + 1) - Math.Max(outage.From, day);
            }
        }

        return stopped;
    }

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
