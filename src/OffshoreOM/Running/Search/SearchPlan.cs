using OffshoreOM.Models;
using OffshoreOM.Optimization;
using OffshoreOM.Results;
using OffshoreOM.Studies;

namespace OffshoreOM.Running;

/// <summary>A study's <c>optimize</c> section, checked against its model: it turns genes into policies, and rows into objectives.</summary>
internal sealed class SearchPlan
{
    private readonly StudyInputs inputs;
    private readonly MapNode template;

    /// <exception cref="InputException">The section is missing, or names what the model does not have.</exception>
    public SearchPlan(Study study)
    {
        (Model, Case, inputs) = (study.Model, study.BaseCase, study.Inputs);
        var context = new StudyContext(Case.Root, inputs);
        Section = study.File.Optimize ?? throw context.Refusal("optimize", "is required here: give its objectives and variables");
        Variables = [.. Section.Variables.Keys];
        Objectives = [.. Section.Objectives.Select((name, index) => ReadObjective(name, index, context))];
        Space = new SearchSpace([.. Section.Variables.Select(variable => ReadBound(variable.Key, variable.Value, context))], Violation);
        From = Case.PolicyNamedBy("optimize.from", Section.From, context)!;
        if (Objectives.Distinct().Count() < Objectives.Count)
        {
            context.Fault("optimize.objectives", "names an objective twice");
        }

        context.ThrowIfFaulty();
        if (!NewSearch(seed: 0).Ask(0).Exists(candidate => candidate.IsFeasible) && !Corners().Any(corner => Violation(corner) == 0))
        {
            throw context.Refusal(
                "optimize.variables", "no policy within these ranges meets the model's constraints, such as the order of thresholds");
        }

        template = Case.Scenario.Variables.Aggregate(From.Node, SpellOut);
        if (Case.Scenario.Objection(From.Section) is { } objection)
        {
            throw context.Refusal("optimize.from", objection);
        }
    }

    public string Model { get; }

    public StudyCase Case { get; }

    public OptimizeSection Section { get; }

    /// <summary>The policy that supplies whatever is not a variable.</summary>
    public Policy From { get; }

    public IReadOnlyList<string> Variables { get; }

    public IReadOnlyList<Objective> Objectives { get; }

    public SearchSpace Space { get; }

    public long Replications => Case.File.Run.Replications;

    public IReadOnlyList<string> MetricNames => [.. Objectives.Select(objective => objective.Metric)];

    public bool HasOnlyMeans => Objectives.All(objective => objective.Statistic == "mean");

    public Nsga2 NewSearch(long seed)
    {
        Crossover crossover = Section.Crossover == CrossoverKind.Sbx ? new SimulatedBinaryCrossover() : new IntermediateCrossover();
        Mutation mutation = Section.Mutation == MutationKind.Polynomial
            ? new PolynomialMutation(1.0 / Variables.Count)
            : new GaussianMutation();
        return new Nsga2(
            Space,
            Section.Population,
            crossover with { Probability = Section.CrossoverProbability ?? crossover.Probability },
            mutation with { Probability = Section.MutationProbability ?? mutation.Probability },
            seed.GetHashCode());
    }

    public Trial TrialOf(double[] genes) => TrialOf(Variables.Zip(genes).Aggregate(
        template, (policy, variable) => DottedPath.Set(policy, variable.First, ScalarNode.Of(variable.Second, policy.Origin))));

    /// <exception cref="InputException">The settings are no policy of this model.</exception>
    public Trial TrialOf(MapNode policy)
    {
        var context = new StudyContext(policy, inputs);
        var section = (PolicySection?)Binder.Read(From.Section.GetType(), policy, "policy", context);
        context.ThrowIfFaulty();
        return new Trial(Case, new Policy(policy, section!));
    }

    /// <summary>Turns values into minimised objectives, and back: it negates those that are maximised.</summary>
    public double[] Oriented(IEnumerable<double> values) =>
        [.. values.Select((value, index) => Objectives[index].Minimised(value))];

    public double[] MinimisedOf(ResultRow row) => Oriented(Objectives.Select(objective => objective.ValueOf(row)));

    /// <summary>Where the policy has one number for a whole map and only some entries are variables, the others keep that number.</summary>
    private MapNode SpellOut(MapNode policy, DecisionVariable entry) =>
        entry.Name.Split('.', 2) is [string map, string name] && From.Node[map] is ScalarNode { IsNull: false } number
            && Variables.Any(variable => variable.StartsWith($"{map}.", StringComparison.Ordinal))
            ? policy.With(map, (policy[map] as MapNode ?? new MapNode([], number.Origin)).With(name, number))
            : policy;

    /// <summary>Each variable at one end with all others at the other, where a sliver of feasible policies would lie.</summary>
    private IEnumerable<double[]> Corners() => Space.Bounds.SelectMany((_, odd) => new double[][]
    {
        [.. Space.Bounds.Select((bound, index) => index == odd ? bound.Low : bound.High)],
        [.. Space.Bounds.Select((bound, index) => index == odd ? bound.High : bound.Low)],
    });

    private double Violation(double[] genes) => Case.Scenario.Violation(setting =>
        Variables.Index().FirstOrDefault(variable => variable.Item == setting) is (int index, not null) ? genes[index]
        : DottedPath.Find(From.Node, setting).Value is ScalarNode given && NumberText.TryParse(given.Text, out double number) ? number
        : 0);

    private Objective ReadObjective(string name, int index, StudyContext context)
    {
        string[] parts = name.Split('.', 2);
        string statistic = parts.ElementAtOrDefault(1)?.ToLowerInvariant() ?? "mean";
        MetricInfo? metric = Case.Scenario.Metrics.FirstOrDefault(candidate => candidate.Info.Name == parts[0])?.Info;
        string? problem = metric is null
            ? Spelling.Unknown("metric", parts[0], Case.Scenario.Metrics.Select(candidate => candidate.Info.Name))
            : !MetricSummary.StatisticNames.Contains(statistic) ? Spelling.Unknown("statistic", statistic, MetricSummary.StatisticNames)
            : null;
        if (problem is not null)
        {
            context.Fault($"optimize.objectives.{index + 1}", problem);
        }

        // Less spread is better even in a metric of which more is better.
        return new Objective(parts[0], statistic, metric?.HigherIsBetter == true && statistic is not ("sd" or "std_error"));
    }

    private Bound ReadBound(string name, Interval range, StudyContext context)
    {
        DecisionVariable? variable = Case.Scenario.Variables.FirstOrDefault(candidate => candidate.Name == name);
        string? problem = variable is null ? Spelling.Unknown("variable", name, Case.Scenario.Variables.Select(candidate => candidate.Name))
            : range.Low < variable.Low || range.High > variable.High
                ? $"must lie within [{NumberText.Exact(variable.Low)}, {NumberText.Exact(variable.High)}]"
            : variable.IsInteger && !(double.IsInteger(range.Low) && double.IsInteger(range.High)) ? "expected whole numbers"
            : null;
        if (problem is not null)
        {
            context.Fault($"optimize.variables.{name}", problem);
        }

        return new Bound(range.Low, range.High, variable?.IsInteger ?? false);
    }
}
