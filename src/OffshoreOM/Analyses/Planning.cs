using System.Text.Json;
using OffshoreOM.Basics;
using OffshoreOM.Binding;
using OffshoreOM.Models;
using OffshoreOM.Results;
using OffshoreOM.Running;
using OffshoreOM.Statistics;
using OffshoreOM.Studies;

namespace OffshoreOM.Analyses;

/// <summary>Asks a model for its plan in each case of a study.</summary>
internal static class Planning
{
    /// <summary>So many cases are told in full. Any others have only their row and their entry in the JSON.</summary>
    private const int MostCasesDrawn = 12;

    public static RunResult Run(RunSession session, PlanRequest request)
    {
        Study study = session.Study;
        Check(study, request);
        List<Advice> advice = session.Track("plans", new AdviceSoFar()).Cases;
        foreach (StudyCase studyCase in study.Cases.Skip(advice.Count))
        {
            session.Cancellation.ThrowIfCancellationRequested();
            Advice own = AdvisorOf(study, studyCase).Advise(studyCase.Name, request, session.Cancellation);
            advice.Add(advice.Count < MostCasesDrawn ? own : own with { Curves = null });
            if (advice.Count < study.Cases.Count)
            {
                session.Advance($"case {advice.Count} of {study.Cases.Count}", (double)advice.Count / study.Cases.Count);
            }
        }

        bool hasCases = advice.Count > 1;
        string InCase(Advice about, string text) => hasCases ? $"Case {about.Plan.Case}: {text}" : text;
        List<Curve> curves =
        [
            .. advice.Take(MostCasesDrawn).SelectMany(each => (each.Curves ?? []).Take(hasCases ? 1 : int.MaxValue)
                .Select(curve => curve with { Title = InCase(each, curve.Title) })),
        ];
        return session.Head(study.Cases) with
        {
            Options = request.Compare ? ["--compare"]
                : request.WholeLife ? ["--whole-life"]
                : request.Failed.Count > 0 ? [.. request.Failed.SelectMany(name => new[] { "--failed", name })]
                : null,
            Plans = [.. advice.SelectMany(PlansOf)],
            MetricInfo = [new MetricInfo("cost_per_month", "Cost", $"{study.File.Currency}/month") { IsHeadline = true }],
            Results = hasCases
                ? [.. study.Cases.Zip(advice).SelectMany(pair => PlansOf(pair.Second).Select(plan => RowOf(pair.First, plan)))]
                : null,
            Curves = curves.Count > 0 ? curves : null,
            Grid = study.Grid,
            Findings = [.. advice.Take(MostCasesDrawn).Select(each => InCase(each, string.Join(' ', each.Findings)))],
            Timelines = [.. advice.Take(MostCasesDrawn).Select(each => each.Timeline with { Title = InCase(each, each.Timeline.Title) })],
            Notes = [.. study.Warnings, .. CaseDigest.Gather([.. advice.Select(each => (each.Plan.Case, each.Notes.AsEnumerable()))])],
        };
    }

    public static IEnumerable<string> Programme(Study study, PlanRequest request)
    {
        Check(study, request);
        return request.Failed.Count > 0 ? throw new InputException("cannot go with --failed, whose choice needs no solver", "--export-lp")
            : request.Compare ? throw new InputException("cannot go with --compare; export one plan at a time", "--export-lp")
            : study.Cases is [StudyCase only] ? AdvisorOf(study, only).Programme(request)
            : throw new InputException(
                "writes one programme, and this study has several cases; add --set cases=null --set grid=null", "--export-lp");
    }

    public static void Check(Study study, PlanRequest request)
    {
        if (request.WholeLife && request.Failed.Count > 0)
        {
            throw new InputException("cannot go with --failed; plan the repair first, then the life from the new ages", "--whole-life");
        }

        if (request.Compare && request.Failed.Count > 0)
        {
            throw new InputException("cannot go with --failed; plan the repair first, then compare from the new ages", "--compare");
        }

        OverriddenValues.RefuseThoseOfOptions(study);
        foreach (StudyCase studyCase in study.Cases)
        {
            IReadOnlyList<string> components = AdvisorOf(study, studyCase).Components;
            if (request.Failed.Except(components).FirstOrDefault() is { } unknown)
            {
                throw new InputException(Spelling.Unknown("component", unknown, components), "--failed");
            }
        }
    }

    private static IEnumerable<PlanResult> PlansOf(Advice advice) => [advice.Plan, .. advice.Beside ?? []];

    private static IPlanAdvisor AdvisorOf(Study study, StudyCase studyCase) => (studyCase.Scenario as IPlannable)?.Advisor
        ?? throw new StudyContext(studyCase.Root, study.Inputs).Refusal(
            "model",
            $"the {study.Model} model makes no plan; use simulate or optimize, or see 'offshore-om examples' for a model that does");

    private static ResultRow RowOf(StudyCase studyCase, PlanResult plan) => new()
    {
        Case = plan.Case,
        Policy = plan.Kind,
        Replications = 0,
        Settings = new() { ["next_month"] = (double?)plan.NextMonth, ["exact"] = plan.IsExact },
        Metrics = new Dictionary<string, MetricSummary> { ["cost_per_month"] = MetricSummary.OfMean(plan.CostPerMonth) },
        GridValues = studyCase.Plan.GridValues,
    };

    private sealed class AdviceSoFar : IMergeable
    {
        public List<Advice> Cases { get; } = [];

        public void Save(BinaryWriter writer) => writer.Write(JsonSerializer.Serialize(Cases, JsonWriting.Default.ListAdvice));

        public void Absorb(BinaryReader reader) =>
            Cases.AddRange(JsonSerializer.Deserialize(reader.ReadString(), JsonReading.Default.ListAdvice)!);
    }
}
