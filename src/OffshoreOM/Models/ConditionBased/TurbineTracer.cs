using OffshoreOM.Kernels.ConditionBased;
using OffshoreOM.Kernels.Launch;
using OffshoreOM.Results;

namespace OffshoreOM.Models.ConditionBased;

/// <summary>Turns the notes of each turbine's life into events, and follows the damage of one turbine's parts.</summary>
internal sealed class TurbineTracer(ConditionBasedStudy study, ConditionPolicy policy, TurbinePacker packer, TraceLog log)
{
    private const string Preventive = "preventive";
    private const double HoursPerDay = 24;
    private const int HoursBetweenPoints = 72;

    private readonly List<(double Years, double Damage)>[] damage = [.. study.Components.Select(_ => new List<(double, double)>())];
    private readonly Func<long, double>[] damageAtMargin = [.. study.Components.Select((_, part) => packer.DamageAtMargin(part))];
    private int turbine, drawnUntilHour;
    private bool hasFailed;

    public void Run()
    {
        log.Listen(OnNote);
        if (study.Farm.Turbines > 1)
        {
            log.ChartTurbines(Preventive, TraceEvent.Failure);
        }

        log.LineCharts.AddRange(study.Components.Select((component, part) => new LineChart(
            $"Damage of the {component.Name}{(study.Farm.Turbines > 1 ? $", turbine {log.Turbine}" : "")}",
            "Years",
            "Damage",
            [ChartLine.Of("damage", damage[part])])
        {
            Levels = policy.ReplaceAbove?.Of(component.Name) is < 1 and double threshold
                ? [new("fails", 1), new("replace_above", threshold)]
                : [new("fails", 1)],
        }));
    }

    private void OnNote(KernelNote note)
    {
        TraceEvent Now(string kind) => new(note.Time / HoursPerDay, kind) { Turbine = turbine + 1 };
        TraceEvent Lasting(string kind) => Now(kind) with { Duration = (note.First - note.Time) / HoursPerDay };

        switch (note.What)
        {
            case TurbineNote.Ran:
                (turbine, hasFailed) = (note.First, false);
                DrawUntil(note.Time);
                break;
            case TurbineNote.Replaces:
                hasFailed = (TurbineWork)note.Second == TurbineWork.Failure;
                log.Add(
                    Now(hasFailed ? TraceEvent.Failure : Preventive) with
                    {
                        Subject = study.Components[note.First].Name,
                        Wear = DamageAt(note.First, note.Time),
                        Detail = "replaced",
                    },
                    new TallyDelta(hasFailed ? TurbineTally.Failures(note.First) : TurbineTally.Replacements(note.First)));
                break;
            case TurbineNote.Waits when note.First > note.Time:
                log.Add(
                    Lasting("wait") with { Detail = "for weather, within the outage" },
                    new TallyDelta(TurbineTally.DelayHours, note.First - note.Time));
                break;
            case TurbineNote.Serviced:
                log.Add(Now("service"), new TallyDelta(TurbineTally.Services));
                break;
            case TurbineNote.Inspected:
                log.Add(Now("inspection"), new TallyDelta(TurbineTally.Inspections));
                break;
            case TurbineNote.PartServiced:
                log.Add(
                    Now("service") with { Subject = study.Components[note.First].Name },
                    new TallyDelta(TurbineTally.OwnServices(note.First, study.Components.Count)),
                    new TallyDelta(TurbineTally.PartialServices(study.Components.Count), note.Second));
                break;
            case TurbineNote.PartInspected:
                log.Add(
                    Now("inspection") with { Subject = study.Components[note.First].Name },
                    new TallyDelta(TurbineTally.OwnInspections(note.First, study.Components.Count)),
                    new TallyDelta(TurbineTally.PartialInspections(study.Components.Count), note.Second));
                break;
            case TurbineNote.Stood:
                log.Add(
                    Lasting(TraceEvent.Outage) with { Detail = hasFailed ? "after a failure" : "for planned work" },
                    [new TallyDelta(TurbineTally.DowntimeHours, note.First - note.Time), .. log.Take([TurbineTally.LostEnergy])]);
                if (turbine + 1 == log.Turbine)
                {
                    Draw(note.Time, asAtHour: drawnUntilHour = note.First);
                }

                break;
        }
    }

    private double DamageAt(int part, int hour) =>
        damageAtMargin[part](new TurbineLife<TracedMemory>(log.Memory, log.Key, turbine).MarginAt(part, hour));

    private void DrawUntil(int endHour)
    {
        if (turbine + 1 == log.Turbine)
        {
            for (int hour = drawnUntilHour; hour < endHour; hour += HoursBetweenPoints)
            {
                Draw(hour, hour);
            }

            Draw(endHour, drawnUntilHour = endHour);
        }
    }

    /// <param name="asAtHour">Later than <paramref name="hour"/> across an outage, in which damage stays as it is.</param>
    private void Draw(int hour, int asAtHour)
    {
        for (int part = 0; part < damage.Length; part++)
        {
            damage[part].Add(((double)hour / Site.HourlyWeather.HoursPerYear, DamageAt(part, asAtHour)));
        }
    }
}
