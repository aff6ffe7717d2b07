using OffshoreOM.Reports.Charts;
using OffshoreOM.Results;

namespace OffshoreOM.Reports.Html;

/// <summary>What the report says of one run, from the conclusion down to the evidence. What does not apply leaves no trace.</summary>
internal sealed class RunSections(HtmlPage page, NamedRun run)
{
    private const int MostFeatured = 8;
    private const int MostRowsInPlace = 20;

    private readonly Presentation shown = run.Shown;
    private readonly RunResult result = run.Shown.Result;
    private readonly List<Recommendation> recommended = run.Shown.IsEachCase ? [] : Recommendation.Of(run.Shown);
    private readonly List<Table> longTables = [];

    public void WriteSummary()
    {
        List<string> findings = Findings.Of(shown);
        if (findings.Count > 0)
        {
            page.Element("div", "findings", () => findings.ForEach(sentence => page.Element("p", sentence)));
        }

        foreach (string note in shown.Notes)
        {
            page.Element("p", note, "note");
        }

        if (shown.IsEachCase)
        {
            page.Table(PolicyTables.OfEachCase(shown));
            return;
        }

        page.Section(
            (recommended.Count > 1 ? "Recommended policies" : "Recommended policy")
                + (shown.HasCases ? $" in case {shown.Rows[0].Case}" : ""));
        if (recommended.Count > 0)
        {
            page.Element("div", "cards", () => recommended.ForEach(WriteCard));
        }

        page.Section(null);
    }

    public void WriteEvidence()
    {
        // With cases, only the first one's policies are drawn in detail.
        List<ResultRow> candidates = shown is { HasCases: true, IsEachCase: false } ? PolicyFindings.FirstCase(shown) : [.. shown.Notable];
        List<ResultRow> featured =
        [
            .. (shown.IsFront ? shown.Featured.Take(2) : []).Concat(recommended.Select(choice => choice.Row)).Concat(candidates)
                .Distinct().Take(MostFeatured),
        ];

        page.Section("Details");
        PlanTables.SideBySide(shown).ForEach(page.Table);
        page.Charts([.. (result.Timelines ?? []).Select(CurveCharts.Of), .. (result.Curves ?? []).Select(CurveCharts.Of)]);

        page.Section(shown.Objectives.Count > 1 ? "The trade-off" : "The policies");
        page.Charts(FrontChart.Of(shown));
        WriteOrPutOff(
            PolicyTables.Main(shown),
            PolicyTables.Closest(shown),
            PolicyTables.OwnPolicies(shown),
            PolicyTables.EarlierFront(shown),
            DifferenceTables.BetweenPolicies(shown));

        page.Section("Which settings matter");
        page.Table(StepFindings.Table(shown));

        page.Section("The choice under uncertain inputs");
        page.Charts(DecisionCharts.Of(shown));
        WriteOrPutOff([.. DecisionTables.Of(shown)]);

        page.Section("The cases");
        page.Charts([.. CaseCharts.Sweeps(shown), .. CaseCharts.HeatMaps(shown), .. CaseCharts.Changes(shown)]);
        WriteOrPutOff(DifferenceTables.FromFirstCase(shown), EachCaseFindings.Table(shown));

        ILookup<bool, Split> breakdowns = Split.Breakdowns(shown, shown.Featured).ToLookup(split => split.IsMoney(shown));
        static Chart Draw(Split split) => SplitCharts.Of(split, split.Info.Name.Replace('_', '-'));

        page.Section("Year by year");
        page.Charts(YearCharts.Of(shown, featured.Prepend(shown.Subject).OfType<ResultRow>().Distinct()));
        WriteOrPutOff([.. YearTables.InFull(shown)]);

        page.Section("How the farm runs");
        page.Charts(breakdowns[false].Select(Draw));

        page.Section("Where the money goes");
        List<Split> costs = Split.Costs(shown, shown.HasCases && shown.CaseRows.Count <= MostRowsInPlace ? shown.CaseRows : featured);
        page.Charts([.. costs.Select(split => SplitCharts.Of(split, "cost-split")), .. breakdowns[true].Select(Draw)]);

        page.Section($"How far one {shown.Replication} can stray");
        page.Charts([.. SpreadCharts.Histograms(shown, featured), .. SpreadCharts.Joint(shown, featured)]);
        WriteOrPutOff(RiskTables.Of(shown));

        page.Section("How the search converged");
        page.Charts([.. CurveCharts.Search(shown), .. ProgressCharts.Populations(shown), .. CurveCharts.Searches(shown)]);

        page.Section("How the means settled");
        page.Charts(ProgressCharts.RunningMeans(shown));

        WriteSensitivity();
        WriteComparison();

        page.Section(
            "What the study assumes" + (shown.HasCases ? $" in case {result.Cases?[0].Case ?? shown.Rows[0].Case}" : "")
                + (result.Uncertainty is null ? "" : ", with its uncertain inputs at their medians"));
        page.Charts((result.InputCharts ?? []).Where(chart => chart.Lines.Count > 0).Select(chart => LineCharts.Of(chart, "input")));

        page.Section("The long tables");
        longTables.ForEach(page.Table);
        WriteRecipe();
    }

    // Long tables would part a reader from the next chart by pages.
    private void WriteOrPutOff(params Table[] tables)
    {
        foreach (Table table in tables)
        {
            if (table.RowCount > (shown.IsFront ? MostRowsInPlace / 2 : MostRowsInPlace))
            {
                longTables.Add(table);
            }
            else
            {
                page.Table(table);
            }
        }
    }

    private void WriteCard(Recommendation choice) => page.Element("div", "card", () =>
    {
        page.Element("h3", choice.Reason);
        page.Element("p", shown.LabelOf(choice.Row.Policy), "name");
        if (choice.Row.InWords is { } words)
        {
            page.Element("p", $"{char.ToUpperInvariant(words[0])}{words[1..]}.", "words");
        }

        WriteFacts(
            "outcome",
            shown.Measures
                .Where(measure => measure.IsIn(choice.Row))
                .Select(measure => new Setting(measure.Label, measure.TextWithUnit(choice.Row))));
        WriteFacts("settings", PolicySettings.Of(choice.Row));
    });

    private void WriteSensitivity()
    {
        IReadOnlyList<MetricSensitivity> metrics = result.Sensitivity?.Metrics ?? [];
        page.Section("Which inputs matter");
        foreach (MetricSensitivity metric in metrics)
        {
            page.Charts([BarCharts.Sobol(shown, metric)]);
            page.Table(AnalysisTables.Sobol(shown, metric) with { Title = "" });
        }

        page.Section("How far the outcome moves");
        page.Charts(metrics.Select(metric => SpreadCharts.OverInputs(shown, metric)));
        page.Table(AnalysisTables.Spread(shown));
    }

    private void WriteComparison()
    {
        if (result.Comparison is { Backends.Count: > 0 } comparison)
        {
            page.Section("The backends");
            page.Table(AnalysisTables.Backends(shown));
            page.Charts([BarCharts.Rates(comparison)]);
            page.Table(AnalysisTables.Devices(shown));
        }
    }

    private void WriteRecipe()
    {
        IEnumerable<string> options = result switch
        {
            { Comparison: { } comparison } => ["--backends", string.Join(',', comparison.Backends.Select(backend => backend.Backend))],
            { Against: { } against } => ["--against", $"the results folder of {against.Study}"],
            _ => result.Options ?? [],
        };
        page.Section("To repeat this run");
        WriteFacts("recipe", [
            new("Command", Prose.CommandLine([result.Command, "study.yaml", .. options])),
            new("Model", result.Model),
            new("Seed", FormattableString.Invariant($"{result.Seed}")),
            new("Effort", shown.Effort),
            new("Device", result.Device),
            new("Version", $"offshore-om {result.ToolVersion}"),
            .. result.InputHashes.Keys.Select(input => new Setting($"SHA-256 of {input}", result.InputHashes[input])),
        ]);
        if (run.StudyYaml is { } yaml)
        {
            page.Element("h3", "study.yaml");
            page.Listing(yaml, "study");
        }
    }

    private void WriteFacts(string style, IEnumerable<Setting> facts) => page.Element("dl", style, () =>
    {
        foreach ((string name, string value) in facts)
        {
            page.Element("dt", name);
            page.Element("dd", value);
        }
    });
}
