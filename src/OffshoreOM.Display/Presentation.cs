using System.Diagnostics.CodeAnalysis;
using OffshoreOM.Display.Summary;
using OffshoreOM.Results;

namespace OffshoreOM.Display;

/// <summary>A result with what the tables, the console and the report must agree on: units, digits and names.</summary>
public sealed class Presentation
{
    private const int MostFeatured = 8;

    private readonly Dictionary<string, MetricFormat> formats = [];
    private readonly Presentation? whole;

    public Presentation(RunResult result)
        : this(result, whole: null)
    {
    }

    /// <param name="whole">Lends its units and digits to one of its cases.</param>
    private Presentation(RunResult result, Presentation? whole)
    {
        (Result, this.whole) = (result, whole);
        Standings = new Standings(result);
        HasCases = IsEachCase || Rows.Any(row => row.Case != Rows[0].Case);
        HasPolicies = Rows.Any(row => row.Policy != Rows[0].Policy);
        Metrics = [.. Standings.Metrics.Select(info => Format(info.Name))];
        Headline = [.. Standings.Headline.Select(info => Format(info.Name))];
        Objectives = [.. Standings.Objectives.Select(objective => MeasureOf(objective))];
    }

    public RunResult Result { get; }

    public Standings Standings { get; }

    /// <inheritdoc cref="Standings.Rows"/>
    public IReadOnlyList<ResultRow> Rows => Standings.Rows;

    /// <inheritdoc cref="Standings.OwnPolicies"/>
    public IReadOnlyList<ResultRow> OwnPolicies => Standings.OwnPolicies;

    public bool HasCases { get; }

    /// <summary>The rows are not all of one policy.</summary>
    public bool HasPolicies { get; }

    /// <summary>What the values in the name of a grid's case stand for; empty without a grid.</summary>
    public string GridPaths => string.Join(", ", (Result.Grid ?? []).Select(axis => axis.Path));

    public bool IsFront => Result.Front is not null;

    /// <summary>Every case was searched, and <see cref="Rows"/> has their fronts one after another.</summary>
    public bool IsEachCase => Result.Cases is not null;

    /// <summary>Each of those searches by itself.</summary>
    public IReadOnlyList<Presentation> EachCase => field ??= [.. Result.ByCase().Select(part => new Presentation(part, this))];

    /// <summary>The rows that stand for the cases: the recommended policy of each search, or else every row.</summary>
    public IReadOnlyList<ResultRow> CaseRows =>
        field ??= IsEachCase ? [.. EachCase.Select(part => part.Verdict?.Row).OfType<ResultRow>()] : Rows;

    /// <inheritdoc cref="Sweep.AllOf"/>
    public IReadOnlyList<Sweep> Sweeps => field ??= Sweep.AllOf(this);

    /// <summary>The metrics that some row has.</summary>
    public IReadOnlyList<MetricFormat> Metrics { get; }

    public IReadOnlyList<MetricFormat> Headline { get; }

    public IReadOnlyList<Measure> Objectives { get; }

    /// <summary>What rows are judged by: the objectives, then the other headline metrics and the one that the study ranks by.</summary>
    public IReadOnlyList<Measure> Measures => field ??=
    [
        .. Objectives.Concat(Headline.Select(Measure.MeanOf)).Append(Price).OfType<Measure>().DistinctBy(measure => measure.Objective.Name),
    ];

    /// <summary>What the constraints limit, where that is none of the <see cref="Measures"/>.</summary>
    public IReadOnlyList<Measure> Constrained => field ??=
    [
        .. Standings.Constraints.Select(constraint => MeasureOf(constraint)).DistinctBy(measure => measure.Objective.Name)
            .Where(measure => Measures.All(other => other.Objective.Name != measure.Objective.Name)),
    ];

    /// <summary>The best row of all cases, and what it is best in. An older result has one only for a grid.</summary>
    public (Measure By, ResultRow Row)? BestCase => Result.CaseRanking is { } ranking
        ? ranking is { By: { } by, Best: { } name } && Standings.EveryRow.FirstOrDefault(name.Names) is { } best
            ? (MeasureOf(by), best)
            : null
        : HasCases && !IsEachCase && Result.Grid is { Count: > 0 } && Decisive?.Rank(Allowed(Rows)) is [ResultRow top, ..] ? (Decisive, top)
        : null;

    /// <summary>The metrics of the measures whose high values are a risk.</summary>
    public IReadOnlyList<MetricFormat> RiskMetrics => field ??=
        [.. Measures.Select(measure => measure.Format).Distinct().Where(metric =>
            !metric.Info.HigherIsBetter && Standings.EveryRow.Any(row => row.Metrics.GetValueOrDefault(metric.Name) is { Sd: > 0 }))];

    /// <summary>Metrics whose low values are a risk: those of the tables and the search, and the energy that is sold.</summary>
    public IReadOnlyList<MetricFormat> ShortfallMetrics => field ??=
    [
        .. Metrics.Where(metric => metric.Info.HigherIsBetter
            && (metric.Info.IsHeadline || metric.Info.IsTabled || metric.IsEnergy
                || Measures.Any(measure => measure.Format == metric))
            && Standings.EveryRow.Any(row => row.Metrics.GetValueOrDefault(metric.Name) is { Sd: > 0, P5: not null })),
    ];

    /// <inheritdoc cref="Standings.Price"/>
    public Measure? Price => MeasureOf(Standings.Price);

    /// <inheritdoc cref="Standings.Decisive"/>
    public Measure? Decisive => MeasureOf(Standings.Decisive);

    public Verdict? Verdict => Standings.Verdict;

    /// <summary>The rows worth a closer look: the marked points of a front and the study's policies, or else every row.</summary>
    public IReadOnlyList<ResultRow> Notable => field ??= IsFront && !IsEachCase
        ? [.. Rows.Where(row => row.Marks is { Count: > 0 } || Rows.Count == 1), .. Closest, .. OwnPolicies]
        : CaseRows;

    /// <inheritdoc cref="Standings.Closest"/>
    public IReadOnlyList<ResultRow> Closest => Standings.Closest;

    /// <summary>The few rows that are taken apart: the recommended policy of a search beside the study's own, or the first cases.</summary>
    public IReadOnlyList<ResultRow> Featured => field ??=
    [
        .. (IsEachCase ? CaseRows
            : !IsFront ? Rows.Count <= MostFeatured ? Rows : PolicyFindings.FirstCase(this)
            : Verdict is { } verdict ? [verdict.Row, verdict.Rival ?? verdict.Row, .. OwnPolicies]
            : Notable).Distinct().Take(MostFeatured),
    ];

    /// <summary>The row that the findings are about: the recommended one, or else the first that is featured.</summary>
    public ResultRow? Subject => Verdict?.Row ?? Featured.ElementAtOrDefault(0);

    /// <summary>What one replication is, such as "lifetime".</summary>
    public string Replication => Result.Replication ?? "lifetime";

    /// <summary>Such as "15,000 lifetimes in 0.05 s on cpu".</summary>
    public string Effort => Result.Lifetimes == 0
        ? "computed without simulation"
        : $"{Numbers.Count(Result.Lifetimes, Replication)} in {Numbers.Duration(Result.SimulationSeconds)} on {Result.Backend}";

    /// <summary>All that a reader must know before trusting the figures, the gravest first.</summary>
    public IReadOnlyList<string> Notes =>
        field ??= Caveats.Sorted(this, [.. (Result.Notes ?? []).Prepend(Caveat).OfType<string>(), .. RowWarnings.Of(this)]);

    /// <summary>A warning that the result is not that of a whole run.</summary>
    public string? Caveat => Result.Status switch
    {
        RunStatus.Stopped => "The run was stopped early. These are the results that it had by then.",
        RunStatus.Running => "The run has not finished. These figures are provisional.",
        _ => null,
    };

    /// <summary>The only policy of a front needs no mark.</summary>
    public string MarksOf(ResultRow row) => Rows.Count > (Result.Cases?.Count ?? 1) ? string.Join(", ", row.Marks ?? []) : "";

    /// <summary>Tells a row from the others.</summary>
    public string NameOf(ResultRow row) =>
        HasCases ? CaseOf(row) + (HasPolicies ? $" · {LabelOf(row.Policy)}" : "")
        : MarksOf(row).Length > 0 ? $"{row.Policy} ({MarksOf(row)})"
        : LabelOf(row.Policy);

    /// <summary>A policy's label, or else its name.</summary>
    public string LabelOf(string policy) => Result.Labels?.Policies.GetValueOrDefault(policy) ?? policy;

    /// <summary>The label of a vessel or a task, or else its name with spaces.</summary>
    public string LabelOfThing(string name) => Result.Labels?.Things.GetValueOrDefault(name) ?? name.Replace('_', ' ');

    /// <summary>Why the verdict's policy wins, such as "lowest cost".</summary>
    public string ReasonFor(Verdict verdict) => MeasureOf(verdict.Criterion)?.Best ?? Standings.ReasonFor(verdict);

    /// <summary>For a figure that is no metric of the rows. Money has the unit of the whole page, which suits the first metric.</summary>
    public MetricFormat FormatOf(MetricInfo info, double largest, double halfWidth)
    {
        MetricFormat? first = Result.MetricInfo is [var lead, ..] && lead != info ? Format(lead.Name) : null;
        double? factor = first is { Prefix.Length: > 0, Size: > 0 } ? first.Factor : null;
        return MetricFormat.Of(info, Result.Currency, largest, halfWidth, factor);
    }

    /// <summary>A case of a grid goes by its values alone. With the paths, names are long and begin alike.</summary>
    public string CaseOf(ResultRow row) => CaseOf(row.Case);

    /// <inheritdoc cref="CaseOf(ResultRow)"/>
    public string CaseOf(string fullName) =>
        (Result.Grid ?? []).Aggregate(fullName, (name, axis) => name.Replace($"{axis.Path}=", "", StringComparison.Ordinal));

    [return: NotNullIfNotNull(nameof(objective))]
    public Measure? MeasureOf(Objective? objective) => objective is null ? null : new(Format(objective.Metric), objective);

    /// <summary>What a constraint limits. Better is as for the metric, whichever side the limit is on.</summary>
    public Measure MeasureOf(Constraint constraint) => MeasureNamed(constraint.Name);

    /// <param name="name">As an objective is named, such as "cost_per_year.p95".</param>
    public Measure MeasureNamed(string name) => name.Split('.', 2) is [string metric, string statistic]
        ? new(Format(metric), new(metric, statistic, Format(metric).Info.HigherIsBetter && statistic is not ("sd" or "std_error")))
        : Measure.MeanOf(Format(name));

    /// <summary>The rows that meet the study's constraints.</summary>
    public static IEnumerable<ResultRow> Allowed(IEnumerable<ResultRow> rows) => rows.Where(row => row.Unmet is null);

    public MetricFormat Format(string metric)
    {
        if (whole is not null)
        {
            return whole.Format(metric);
        }

        if (formats.TryGetValue(metric, out MetricFormat? known))
        {
            return known;
        }

        double largest = 0;
        double finest = 0;
        IEnumerable<MetricSummary?> spreads =
            (Result.Sensitivity?.Metrics ?? []).Where(found => found.Metric == metric).Select(found => found.Spread);
        foreach (MetricSummary summary in Standings.EveryRow
            .Select(row => row.Metrics.GetValueOrDefault(metric))
            .Concat(spreads)
            .OfType<MetricSummary>())
        {
            largest = Math.Max(largest, Math.Abs(summary.Mean));
            finest = summary.StdError > 0 && (finest == 0 || summary.HalfWidth95 < finest) ? summary.HalfWidth95 : finest;
        }

        return formats[metric] = FormatOf(Standings.InfoOf(metric), largest, finest);
    }
}
