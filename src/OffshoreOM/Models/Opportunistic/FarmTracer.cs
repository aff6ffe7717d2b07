using OffshoreOM.Kernels.Launch;
using OffshoreOM.Kernels.Opportunistic;
using OffshoreOM.Models.Opportunistic.Sections;
using OffshoreOM.Results;

namespace OffshoreOM.Models.Opportunistic;

/// <summary>Turns the notes of a lifetime into events. It keeps the parts as they were, to tell what each note changed.</summary>
internal sealed class FarmTracer(OpportunisticStudy study, OpportunisticPolicy policy, FarmMetrics formulas, TraceLog log)
{
    private const string Corrective = "corrective", Preventive = "preventive", Repair = "repair";

    private readonly FarmState state = new(study.Farm.Turbines, study.Components.Count, lanes: 1);
    private readonly PartState[] parts = new PartState[study.Parts];
    private readonly WearLines lines = new(study, policy, log.Turbine);
    private readonly List<Treatment> treatments = [];
    private bool servicesAll;

    private int Bands => study.Maintenance.Major.AgeFactors.Count;

    /// <summary>The audits of prediction errors are only samples, so no event accounts for their tallies.</summary>
    public static bool IsOwnedByEvents(int tally) => tally is not (FarmTally.PredictionErrors or FarmTally.Predictions);

    public void Run()
    {
        log.Listen(OnNote);
        for (int component = 0; component < study.Components.Count; component++)
        {
            lines.Age(component, log.Turbine - 1, parts[state.Part(component, log.Turbine - 1)], study.Farm.Steps);
        }

        log.ChartTurbines(Repair, Preventive, TraceEvent.Failure);
        log.LineCharts.AddRange(lines.Charts());
    }

    private void OnNote(KernelNote note)
    {
        switch (note.What)
        {
            case FarmNote.Commissioned:
                Array.ForEach([.. Enumerable.Range(0, parts.Length)], part => parts[part] = Read(part));
                break;
            case FarmNote.Struck:
                AddImpact(note.Time, turbine: note.First, isCritical: note.Second != 0);
                break;
            case FarmNote.CycleStarts:
                servicesAll = note.First != 0;
                break;
            case FarmNote.PartJudged:
                CloseTreatment();
                treatments.Add(new Treatment(note.First, note.Second, BitConverter.Int32BitsToSingle(note.Third), note.Fourth != 0));
                break;
            default:
                CloseTreatment();
                EndCycle(note.Time);
                break;
        }
    }

    private PartState Read(int part) => new(Float(FarmState.Born(part)), Float(state.Life(part)));

    private float Float(int word) => BitConverter.Int32BitsToSingle(log.Memory.State(word));

    private TraceEvent At(double step, string kind, int turbine, int? component = null) => new(step * study.Farm.StepDays, kind)
    {
        Turbine = turbine + 1,
        Subject = component is { } index ? study.Components[index].Name : null,
    };

    private void AddImpact(int step, int turbine, bool isCritical)
    {
        float time = Float(state.ImpactTimes);
        List<string> effects = [];
        for (int component = 0; component < study.Components.Count; component++)
        {
            int part = state.Part(component, turbine);
            (PartState before, PartState after) = (parts[part], Read(part));
            if (before == after || before.FailsAt <= time)
            {
                continue;
            }

            string name = study.Components[component].Name;
            effects.Add(after.IsWrecked ? $"wrecks the {name}" : $"ages the {name} {Change(before.WearAt(step), after.WearAt(step))}");
            lines.Jump(component, turbine, before, after, after.IsWrecked ? time : step);
            parts[part] = after;
        }

        string effect = effects.Count > 0 ? string.Join("; ", effects) : "no effect";
        log.Add(At(time, "impact", turbine) with { Detail = $"{(isCritical ? "critical" : "influential")}: {effect}" });
    }

    /// <summary>
    /// Ends the treatment of the part that was judged last. All that its component's repair tallies have gained since then belongs to it.
    /// </summary>
    private void CloseTreatment()
    {
        if (treatments is [.., Treatment last])
        {
            int first = FarmTally.OfComponent(last.Component, Bands), end = FarmTally.OfComponent(last.Component + 1, Bands);
            IEnumerable<int> own = Enumerable.Range(first, end - first)
                .Where(tally => tally - first is not (FarmTally.Failures or FarmTally.Replacements or FarmTally.BasicServices));
            IEnumerable<int> byBand = Enumerable.Range(
                FarmTally.MaterialSharesByBand(last.Component, study.Components.Count, Bands), study.HasRandomCostsByBand ? Bands : 0);
            treatments[^1] = last with { RepairCounts = log.Take(own.Concat(byBand)) };
        }
    }

    private void EndCycle(int step)
    {
        TallyDelta[] shared = log.Take(Enumerable.Range(0, log.Accounted.Length)
            .Where(tally => (tally < FarmTally.OfComponent(0, Bands) || tally >= study.FirstOwnVesselTally) && IsOwnedByEvents(tally)));
        bool Has(int tally) => shared.Any(count => count.Tally == tally);

        string cause = Has(FarmTally.IncidentCycles) ? "after an incident"
            : Has(FarmTally.FailureCycles) ? "after a failure"
            : "for ageing";
        string[] vessels = [.. study.UsedVessels.Where((_, index) => Has(formulas.MobilisationsOf(index))).Select(vessel => vessel.Name)];
        double days = step * study.Farm.StepDays;
        Array.ForEach([.. treatments.Where(each => PartOf(each).FailsAt <= step)], Fail);
        log.Add(
            new TraceEvent(days, "cycle") { Detail = cause + (vessels.Length > 0 ? $"; mobilises {string.Join(", ", vessels)}" : "") },
            shared);

        List<TallyDelta> services = [];
        foreach (Treatment treatment in treatments)
        {
            if (treatment.IsRenewed || treatment.RepairCounts.Length > 0)
            {
                Treat(treatment, step);
            }
            else if (servicesAll)
            {
                services.Add(new TallyDelta(FarmTally.OfComponent(treatment.Component, Bands) + FarmTally.BasicServices));
            }
        }

        if (services.Count > 0)
        {
            log.Add(
                new TraceEvent(days, "service") { Detail = $"basic service of {Numbers.Count(services.Count, "part")}" }, [.. services]);
        }

        treatments.Clear();
    }

    private PartState PartOf(Treatment treatment) => parts[state.Part(treatment.Component, treatment.Turbine)];

    private void Fail(Treatment treatment) => log.Add(
        At(PartOf(treatment).FailsAt, TraceEvent.Failure, treatment.Turbine, treatment.Component) with
        {
            Detail = PartOf(treatment).IsWrecked ? "by an impact" : "worn out",
        });

    private void Treat(Treatment treatment, int step)
    {
        (int component, int turbine, float seemsBorn, bool isRenewed) = treatment;
        int part = state.Part(component, turbine), tallies = FarmTally.OfComponent(component, Bands);
        (PartState before, PartState after) = (parts[part], Read(part));
        bool hasFailed = before.FailsAt <= step;
        double? seems = hasFailed || seemsBorn == before.Born ? null : (step - seemsBorn) / before.Life;
        string? misjudged = seems is { } wear ? $"seemed {Numbers.Fixed(wear, 2)} worn" : null;
        TraceEvent work = At(step, hasFailed ? Corrective : isRenewed ? Preventive : Repair, turbine, component) with
        {
            Wear = before.WearAt(step),
            Detail = isRenewed
                ? $"replaced{(misjudged is null ? "" : $"; {misjudged}")}"
                : $"repaired {Change(before.WearAt(step), after.WearAt(step))}{(misjudged is null ? "" : $"; {misjudged}")}",
        };
        log.Add(
            work, isRenewed
                ? [new TallyDelta(tallies + (hasFailed ? FarmTally.Failures : FarmTally.Replacements))]
                : treatment.RepairCounts);
        lines.Jump(component, turbine, before, after, step, seems);
        parts[part] = after;
    }

    private static string Change(double from, double to) => $"from {Numbers.Fixed(from, 2)} to {Numbers.Fixed(to, 2)}";

    private readonly record struct Treatment(int Component, int Turbine, float SeemsBorn, bool IsRenewed)
    {
        public TallyDelta[] RepairCounts { get; init; } = [];
    }
}
