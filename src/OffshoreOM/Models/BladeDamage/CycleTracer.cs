using OffshoreOM.Kernels.BladeDamage;
using OffshoreOM.Kernels.Launch;
using OffshoreOM.Results;

namespace OffshoreOM.Models.BladeDamage;

/// <summary>
/// Turns the notes of a renewal cycle into events. The event of the renewal gets the cost of a planned one, and a major damage gets
/// whatever it cost beyond that.
/// </summary>
internal static class CycleTracer
{
    public static void Run(Rotor rotor, int callAtMinor, TraceLog log)
    {
        List<KernelNote> notes = [];
        log.Listen(notes.Add);

        List<(double Day, double Minors)> steps = [(0, 0)], majors = [];
        (int minors, double? arrivalDay) = (0, null);
        foreach (KernelNote note in notes)
        {
            double day = rotor.DayOf(BitConverter.Int32BitsToSingle(note.Time));
            if (note.What == CycleNote.Called)
            {
                (BladeCrew crew, string name) = majors.Count > 0 ? (rotor.Expedited, "expedited crew") : (rotor.Ordinary, "ordinary crew");
                arrivalDay = day + crew.LeadDays;
                log.Add(
                    new TraceEvent(day, "call") { Subject = name, Duration = crew.LeadDays },
                    [new TallyDelta(CycleTally.MinorsAtCall, majors.Count > 0 ? 0 : minors), .. log.Take([CycleTally.TicksToCall])]);
            }
            else if (note.First > minors)
            {
                steps.AddRange((day, minors), (day, ++minors));
                log.Add(new TraceEvent(day, "damage") { Detail = $"minor damage {minors}" }, new TallyDelta(CycleTally.MinorDamages));
            }
            else
            {
                majors.Add((day, minors));
                log.Add(
                    new TraceEvent(day, TraceEvent.Failure) { Detail = "major damage; its cost is what it adds to a planned renewal" },
                    [
                        new TallyDelta(arrivalDay is null ? CycleTally.MajorBeforeCall : CycleTally.MajorWhileWaiting),
                        .. log.Take([CycleTally.TicksStoppedWaiting]),
                    ]);
            }
        }

        log.AddWithFixedCost(new TraceEvent(arrivalDay!.Value, "renewal") { Detail = "the crew arrives, and renews every blade" });
        steps.Add((arrivalDay.Value, minors));
        ChartLine[] lines = [ChartLine.Of("minor damages", steps), ChartLine.Of("major damage", majors) with { IsDots = true }];
        log.LineCharts.Add(new LineChart("Damage to the rotor", "Days", "Minor damages", [.. lines.Where(line => line.X.Count > 0)])
        {
            Levels = [new(BladeScenario.CallAtMinor, callAtMinor)],
            Caption = "The line ends when the crew arrives.",
        });
    }
}
