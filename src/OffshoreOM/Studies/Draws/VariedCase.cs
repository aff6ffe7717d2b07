using OffshoreOM.Basics;
using OffshoreOM.Binding;
using OffshoreOM.Sections;
using OffshoreOM.Syntax;

namespace OffshoreOM.Studies.Draws;

/// <summary>
/// A case whose uncertain inputs can be given any values. Their paths are resolved and checked once, with the inputs at their
/// medians. A set of values is an array with a slot for each key: one for a distribution, and one for each column of a table.
/// </summary>
/// <remarks>Many threads may build sets at once.</remarks>
internal sealed class VariedCase
{
    /// <summary>Keeps an unbounded distribution finite.</summary>
    private const double LeastProbability = 1e-12;

    private readonly Study study;
    private readonly CasePlan plan;
    private readonly string[] paths;
    private readonly Origin[] origins;
    private readonly int[] firstSlots;
    private readonly bool[] isWhole;
    private readonly Edit? edit;

    /// <param name="key">Where the study gives the inputs.</param>
    /// <param name="kind">What messages call one of them, such as "uncertain input".</param>
    /// <exception cref="InputException">A path names nothing that can vary, or the medians are impossible.</exception>
    public VariedCase(Study study, CasePlan plan, string key, IReadOnlyDictionary<string, UncertainInput> inputs, string kind)
    {
        (this.study, this.plan, Inputs) = (study, plan, [.. inputs]);
        paths = [.. Inputs.SelectMany(input => input.Value.KeysUnder(input.Key))];
        origins = [.. Inputs.Select(input => DottedPath.Find(study.Cases[0].Root, $"{key}.{input.Key}").Nearest)];
        firstSlots = new int[Inputs.Count + 1];
        for (int input = 0; input < Inputs.Count; input++)
        {
            firstSlots[input + 1] = firstSlots[input] + (Inputs[input].Value.Table?.Columns.Count ?? 1);
        }

        if (paths.CountBy(path => path).FirstOrDefault(path => path.Value > 1).Key is { } repeated)
        {
            throw new StudyContext(study.Cases[0].Root, study.Inputs).Refusal(key, $"gives {repeated} twice; keep one of the two");
        }

        isWhole = new bool[paths.Length];
        KeyValuePair<string, Node>[] medians = Assignments(Medians);
        StudyCase? central = study.TryRead(PlanWith(medians), out StudyContext context);
        isWhole = [.. medians.Select(median => context.WholeNumbers.Contains(median.Value))];
        if (isWhole.Contains(true))
        {
            central = study.TryRead(PlanWith(medians = Assignments(Medians)), out context);
        }

        Central = (central ?? throw RefusalOfMedians(medians, context, kind)) with { Plan = plan };
        Dictionary<Node, int> slots = medians.Index().ToDictionary(median => median.Item.Value, median => median.Index);
        (string Path, int Slot)[] found = [.. Edit.SlotsIn(Central.Root, "", slots)];
        Fixed = [.. paths.Where((_, slot) => !found.Any(place => place.Slot == slot))];
        PolicyInput = found.Where(place => place.Path.StartsWith("policies.", StringComparison.Ordinal))
            .Select(place => paths[place.Slot]).FirstOrDefault();
        edit = Edit.Of(study.Definition.StudyType, Central.File, new Place(Central.Root, "", new KeyAttribute(""), context), slots);
    }

    public IReadOnlyList<KeyValuePair<string, UncertainInput>> Inputs { get; }

    /// <summary>With every input at its median. It has the keys, and so the metrics, of every set.</summary>
    public StudyCase Central { get; private set; }

    /// <summary>The paths that the case sets itself, and so takes as known.</summary>
    public IReadOnlyList<string> Fixed { get; }

    /// <summary>A path that varies a policy's own settings; null if none does.</summary>
    public string? PolicyInput { get; }

    public int Slots => paths.Length;

    /// <summary>The probabilities that give the central case.</summary>
    public double[] Medians =>
        [.. Inputs.Select(input => input.Value.Table is { } table ? (table.MiddleRow + 0.5) / table.Rows.Count : 0.5)];

    public Range SlotsOf(int input) => firstSlots[input]..firstSlots[input + 1];

    /// <inheritdoc cref="StudyCase.Lightened"/>
    public void Lighten(RecentCache<MapNode, Models.Scenario> recent) =>
        Central = Central.Lightened(study.Definition, study.Inputs, recent);

    /// <param name="probabilities">One for each input.</param>
    public double[] ValuesAt(ReadOnlySpan<double> probabilities)
    {
        double[] values = new double[Slots];
        for (int input = 0; input < probabilities.Length; input++)
        {
            if (Inputs[input].Value.Table is { } table)
            {
                table.Rows[RowAt(table, probabilities[input])].CopyTo(values, firstSlots[input]);
            }
            else
            {
                values[firstSlots[input]] = Quantile(Inputs[input].Value.Distribution!, probabilities[input], isWhole[firstSlots[input]]);
            }
        }

        return values;
    }

    /// <summary>Null if the values are impossible; <see cref="Refusal"/> tells why. Its root stays that of the central case.</summary>
    public StudyCase? TryBuild(ReadOnlySpan<double> values)
    {
        var context = new StudyContext(Central.Root, study.Inputs.Muted);
        if ((edit is null ? Central.File : edit.Apply(values, context)) is not StudyFile file)
        {
            return null;
        }

        file.CheckAcrossSections(context);
        return context.FaultCount > 0 || study.Definition.Build(file, context) is not { } scenario || context.FaultCount > 0
            ? null
            : Central with
            {
                File = file,
                GetScenario = () => scenario,
                Policies = PolicyInput is null
                ? Central.Policies : PoliciesIn(file)
            };
    }

    /// <summary>A policy of the central case, as it is in a set.</summary>
    public Policy InSet(Policy policy, StudyCase set) =>
        PolicyInput is null ? policy : policy with { Section = set.File.AllPolicies.First(section => section.Name == policy.Name) };

    /// <summary>Each input alone so far into either of its tails, with the others at their medians.</summary>
    public IEnumerable<double[]> Tails(double probability) => Enumerable.Range(0, 2 * Inputs.Count).Select(tail =>
        Medians.Select((median, input) => input != tail / 2 ? median : tail % 2 == 0 ? probability : 1 - probability).ToArray());

    /// <summary>Sets are built in silence. This reads the tails as a study would be read, so that a model can warn of them.</summary>
    public void HearWarnings(double probability)
    {
        foreach (double[] tail in Tails(probability))
        {
            study.TryRead(PlanWith(Assignments(tail)), out _);
        }
    }

    /// <param name="name">Such as "draw 17".</param>
    public InputException Refusal(ReadOnlySpan<double> probabilities, string name)
    {
        KeyValuePair<string, Node>[] given = Assignments(probabilities);
        study.TryRead(PlanWith(given), out StudyContext context);
        string values = string.Join(", ", given.Select(each => $"{each.Key} = {NodeJson.Describe(each.Value)}"));
        return new InputException(
        [
            .. context.Faults.Distinct().Select(fault => fault with
            {
                Message = $"in {name}{OfCase}: {fault.Message}. "
                    + (paths.Contains(fault.Key) ? "" : $"There, {values}. ")
                    + "Narrow the inputs so that every draw is possible; min and max cut a distribution off",
            }),
        ]);
    }

    private string OfCase => plan.Overrides.Count == 0 ? "" : $" of case '{plan.Name}'";

    private static int RowAt(DrawTable table, double probability) => Math.Min((int)(probability * table.Rows.Count), table.Rows.Count - 1);

    private static double Quantile(InputDistribution distribution, double probability, bool isWhole)
    {
        probability = Math.Clamp(probability, LeastProbability, 1 - LeastProbability);
        if (isWhole && distribution.Parameters is { Distribution: InputShape.Uniform, Min: double min, Max: double max })
        {
            return Math.Ceiling(min) + Math.Floor(probability * (Math.Floor(max) - Math.Ceiling(min) + 1));
        }

        return isWhole ? Math.Round(distribution.Quantile(probability)) : distribution.Quantile(probability);
    }

    private Policy[] PoliciesIn(StudyFile file) =>
        [.. Central.Policies.Select(policy => policy with { Section = file.AllPolicies.First(section => section.Name == policy.Name) })];

    // The case comes last, so that what it sets stands.
    private CasePlan PlanWith(IEnumerable<KeyValuePair<string, Node>> values) => plan with { Overrides = [.. values, .. plan.Overrides] };

    /// <summary>A value from a table is blamed on its line there.</summary>
    private KeyValuePair<string, Node>[] Assignments(ReadOnlySpan<double> probabilities)
    {
        double[] values = ValuesAt(probabilities);
        var assignments = new KeyValuePair<string, Node>[Slots];
        for (int input = 0; input < Inputs.Count; input++)
        {
            Origin origin = Inputs[input].Value.Table is { } table
                ? new Origin(table.File, table.Lines[RowAt(table, probabilities[input])])
                : origins[input];
            for (int slot = firstSlots[input]; slot < firstSlots[input + 1]; slot++)
            {
                assignments[slot] = new(paths[slot], ScalarNode.Of(values[slot], origin));
            }
        }

        return assignments;
    }

    /// <summary>Blames each input that is at fault by itself, or else all of them together.</summary>
    private InputException RefusalOfMedians(KeyValuePair<string, Node>[] medians, StudyContext together, string kind)
    {
        List<Fault> faults = [];
        foreach ((int input, (string path, UncertainInput belief)) in Inputs.Index())
        {
            study.TryRead(PlanWith(medians[SlotsOf(input)]), out StudyContext alone);
            string at = belief.Table is null ? "its median" : "a row of its draws, whose columns are keys beneath it";
            faults.AddRange(
                alone.Faults.Select(fault => fault with { Message = $"with the {kind} {path}{OfCase} at {at}: {fault.Message}" }));
        }

        return new InputException(faults.Count > 0
            ? faults
            : [.. together.Faults.Select(fault => fault with { Message = $"with every {kind}{OfCase} at its median: {fault.Message}" })]);
    }
}
