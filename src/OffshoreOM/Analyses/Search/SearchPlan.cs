using OffshoreOM.Analyses.Search.Local;
using OffshoreOM.Basics;
using OffshoreOM.Binding;
using OffshoreOM.Models;
using OffshoreOM.Optimization;
using OffshoreOM.Results;
using OffshoreOM.Running.Draws;
using OffshoreOM.Running.Sampling;
using OffshoreOM.Sections;
using OffshoreOM.Studies;
using OffshoreOM.Syntax;

namespace OffshoreOM.Analyses.Search;

/// <summary>A study's <c>optimize</c> section, checked against its model: it turns genes into policies, and rows into objectives.</summary>
internal sealed class SearchPlan
{
    /// <summary>Where the final check starts: far beyond the replications of any search.</summary>
    public const long FreshReplications = 1L << 40;

    /// <summary>A candidate must be possible in so many draws of the uncertain inputs.</summary>
    private const int DrawsTried = 128;

    private const int FewestFinalists = 32, FewestCostlyFinalists = 20;

    private readonly StudyInputs inputs;
    private readonly MapNode template;
    private readonly DecisionVariable[] variables;

    /// <summary>A candidate is read to learn whether it is feasible, and need not be read again to be simulated.</summary>
    private readonly Dictionary<Individual, Trial> trials = [];

    /// <exception cref="InputException">The section is missing, or names what the model does not have.</exception>
    public SearchPlan(Study study, CancellationToken cancellation = default)
    {
        DrawPlan = study.File.Optimize is null ? null : DrawPlan.ForSearch(study, FreshReplications, cancellation);
        Draws?.KeepDraws();
        (Model, Case, inputs) = (study.Model, DrawPlan?.Cases[0] ?? study.BaseCase, study.Inputs);
        var context = new StudyContext(Case.Root, inputs);
        Section = study.File.Optimize ?? throw context.Refusal("optimize", "is required here: give its objectives and variables");
        if (Draws?.Varied.PolicyInput is { } setting)
        {
            context.Fault($"{DrawPlan.Key}.{setting}", "is a setting of a policy, which optimize chooses and so cannot draw");
        }

        Variables = [.. Section.Variables.Keys];
        Goals = new SearchGoals(Section, Case, context);
        From = Case.PolicyNamedBy("optimize.from", Section.From, context)!;
        variables = [.. Section.Variables.Select(variable => SearchVariables.Read(variable.Key, variable.Value, study, From, context))];
        context.ThrowIfFaulty();
        Space = new SearchSpace(
            [.. variables.Zip(Section.Variables.Values, (variable, range) => new Bound(range.Low, range.High, variable.IsInteger))],
            Violation);
        template = Case.Scenario.SearchRules.Variables.Aggregate(From.Node, SpellOut);
        if (Case.Scenario.SearchRules.WhyNotSearchable(From.Section) is { } objection)
        {
            throw context.Refusal("optimize.from", objection);
        }

        if (!NewSearch(seed: 0).Ask(0).Exists(candidate => candidate.IsFeasible) && !Corners().Any(corner => Violation(corner) == 0))
        {
            throw context.Refusal(
                "optimize.variables",
                "no policy within these ranges meets the model's constraints"
                    + Refusals([.. Space.Bounds.Select(bound => bound.High)]).Select(cause => $". At their upper ends, {cause}")
                        .FirstOrDefault());
        }
    }

    public string Model { get; }

    public StudyCase Case { get; }

    /// <summary>Null without uncertain inputs.</summary>
    public DrawPlan? DrawPlan { get; }

    public CaseDraws? Draws => DrawPlan?.Draws[0];

    public OptimizeSection Section { get; }

    /// <summary>The policy that supplies whatever is not a variable.</summary>
    public Policy From { get; }

    public IReadOnlyList<string> Variables { get; }

    public SearchGoals Goals { get; }

    public IReadOnlyList<Objective> Objectives => Goals.Objectives;

    public SearchSpace Space { get; }

    public long Replications => Case.File.Run.Replications;

    public IReadOnlyList<string> MetricNames => [.. Goals.Measured.Select(goal => goal.Metric)];

    public bool HasOnlyMeans => Goals.Measured.All(goal => goal.Statistic == "mean");

    /// <summary>Fixed sampling is the papers' protocol, and stays as it is.</summary>
    public bool IsGuided => Section is { Guided: true, Sampling: SamplingMethod.Adaptive };

    /// <summary>The most policies of the front that get the final check. A guided front is even enough to need fewer.</summary>
    public int Finalists => !IsGuided ? Section.Population
        : Case.Scenario.Replications.AreCostly ? Math.Max(Math.Min(Section.Population, FewestCostlyFinalists), Section.Population / 2)
        : Math.Max(Math.Min(Section.Population, FewestFinalists), 3 * Section.Population / 4);

    public SearchBudget Budget => field ??= new SearchBudget(this);

    /// <summary>What the result will recommend by. Null where that is the balance of several objectives.</summary>
    public Objective? RankedBy => Objectives is [Objective only] && Case.File.Run.RankBy is null
        ? only
        : Case.Scenario.Metrics.Select(metric => metric.Info)
            .FirstOrDefault(
                metric => Case.File.Run.RankBy is { } name ? metric.Name == name : metric.BestMark == Standings.PricedMark)?.Mean();

    /// <summary>What a result says of its search before there are any generations.</summary>
    public SearchSummary Summary(string sampling) => new()
    {
        Objectives = Objectives,
        Sampling = sampling,
        Variables = Variables,
        Ranges = variables.Zip(Space.Bounds).ToDictionary(
            pair => pair.First.Name,
            pair => new SearchRange(
                pair.Second.Low, pair.Second.High, pair.First.IsInteger, pair.First.Low < pair.Second.Low,
                pair.First.High > pair.Second.High)),
        Constraints = Goals.Constraints.Count > 0 ? Goals.Constraints : null,
        Generations = [],
    };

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

    public Trial TrialOf(double[] genes) => trials.GetValueOrDefault(new Individual(genes)) ?? TrialOf(NodeOf(genes));

    public Trial TrialOf(Policy policy) => new(Case, policy) { Variables = Variables, Draws = Draws, OnlyMetrics = MetricNames };

    /// <exception cref="InputException">The settings are no policy of this model.</exception>
    public Trial TrialOf(MapNode policy)
    {
        var context = new StudyContext(policy, inputs);
        var section = (PolicySection?)StudyBinder.Read(From.Section.GetType(), policy, "policy", context);
        context.ThrowIfFaulty();
        return Obstacles(section!).FirstOrDefault() is { } obstacle
            ? throw new InputException(obstacle.Cause, policy.Origin.Source, key: obstacle.Path)
            : TrialOf(new Policy(DottedPath.Nest(policy), section!));
    }

    /// <summary>Null where the model does not allow that.</summary>
    public Trial? TryWith(Policy policy, int variable, double value)
    {
        try
        {
            return TrialOf(With(policy.Node, variables[variable], value));
        }
        catch (InputException)
        {
            return null;
        }
    }

    /// <summary>A variable's value in any policy. Null where that is no number, as with "never".</summary>
    public double? ValueIn(Policy policy, int variable)
    {
        if (DottedPath.Find(policy.Node, Variables[variable]).Value is ScalarNode { IsNull: false } given)
        {
            double? typed = bool.TryParse(given.Text, out bool isOn) ? (isOn ? 1 : 0)
                : NumberText.TryParse(given.Text, out double number) ? number
                : null;
            return variables[variable].IsInteger && typed % 1 != 0 ? null : typed;
        }

        // A key that is left out has its default. That is known by packing the same job as the key does when it is given.
        int[] Parameters(Trial trial) => trial.Pack(0).Parameters;
        return new double?[] { Space.Bounds[variable].Low, 0, 1 }.FirstOrDefault(value =>
            TryWith(policy, variable, value!.Value) is { } spelt && Parameters(spelt).AsSpan().SequenceEqual(Parameters(TrialOf(policy))));
    }

    /// <summary>The candidate that is nearest to a policy. A setting such as "never" counts as the top of its range.</summary>
    public Individual Nearest(Policy policy) =>
        Space.Create([.. Space.Bounds.Select((bound, index) => ValueIn(policy, index) ?? bound.High)]);

    /// <param name="estimates">Of all that is measured.</param>
    public Individual Graded(Individual member, double[] estimates)
    {
        (member.Objectives, member.Shortfall) = (estimates[..Objectives.Count], Goals.Shortfall(estimates));
        return member;
    }

    public double[] MinimisedOf(ResultRow row) => Goals.Oriented(Objectives.Select(objective => objective.ValueOf(row)));

    private IEnumerable<PolicyFault> Obstacles(PolicySection policy) => Case.Scenario.SearchRules.FaultsOf(policy).ToList() is [_, ..] own
        ? own
        : Enumerable.Range(0, (int)Math.Min(DrawsTried, Draws?.DrawsIn(Replications) ?? 0))
            .SelectMany(draw => Draws!.At(draw).Scenario.SearchRules.FaultsOf(policy)).Take(1);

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

    /// <summary>Rounding can give a negative zero, and adding zero makes that an ordinary one.</summary>
    private static MapNode With(MapNode policy, DecisionVariable variable, double value) => DottedPath.Set(
        policy,
        variable.Name,
        variable.IsSwitch ? new ScalarNode(value == 0 ? "false" : "true", policy.Origin) : ScalarNode.Of(value + 0.0, policy.Origin));

    private MapNode NodeOf(double[] genes) =>
        variables.Zip(genes).Aggregate(template, (policy, gene) => With(policy, gene.First, gene.Second));

    /// <summary>The model's own measure if it has one, else the number of faults that the policy would be refused for.</summary>
    private double Violation(double[] genes)
    {
        double violation = Case.Scenario.SearchRules.Violation(setting =>
            Variables.Index().FirstOrDefault(variable => variable.Item == setting) is (int index, not null) ? genes[index]
            : DottedPath.Find(From.Node, setting).Value is ScalarNode given && NumberText.TryParse(given.Text, out double number) ? number
            : 0);
        return violation > 0 || trials.ContainsKey(new Individual(genes)) ? violation : Refusals(genes).Count;
    }

    private List<string> Refusals(double[] genes)
    {
        MapNode policy = NodeOf(genes);
        var context = new StudyContext(policy, inputs);
        if (StudyBinder.Read(From.Section.GetType(), policy, "policy", context) is not PolicySection section)
        {
            return [.. context.Faults.Select(fault => $"{fault.Key}: {fault.Message}")];
        }

        List<string> causes = [.. Obstacles(section).Select(obstacle => $"{obstacle.Path} {obstacle.Cause}")];
        if (causes.Count == 0)
        {
            trials[new Individual(genes)] = TrialOf(new Policy(policy, section));
        }

        return causes;
    }
}
