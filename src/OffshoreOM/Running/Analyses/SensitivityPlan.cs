using MathNet.Numerics.Random;
using OffshoreOM.Studies;

namespace OffshoreOM.Running;

/// <summary>
/// The parameter sets of a sensitivity study. Each base sample has two independent draws of the inputs, A and B,
/// with independent simulation noise; then A under B's noise; then A with each input in turn taken from B.
/// </summary>
internal sealed class SensitivityPlan
{
    public const int A = 0, B = 1, AWithOtherNoise = 2, FirstMixed = 3;
    private const int DefaultReplications = 64;
    private const int MostSets = 2_000_000;

    private readonly Study study;
    private readonly bool[] isWhole;

    /// <summary>By sample: the probabilities of A's inputs, then of B's.</summary>
    private readonly double[] probabilities;

    private SensitivityPlan(Study study)
    {
        this.study = study;
        StudyCase baseCase = study.BaseCase;
        var context = new StudyContext(baseCase.Root, study.Inputs);
        if (study.File.Sensitivity is not { } section)
        {
            throw context.Refusal("sensitivity", "is required here: its inputs map dotted paths to [low, high] or to a distribution");
        }

        Inputs = [.. section.Inputs];
        (Samples, Replications) =
            (section.Samples, section.Replications ?? (int)Math.Min(study.File.Run.Replications, DefaultReplications));
        string[] known = [.. baseCase.Scenario.Metrics.Select(metric => metric.Info.Name)];
        Metrics =
        [
            .. section.Metrics?.Distinct()
                ?? baseCase.Scenario.Metrics.Where(metric => metric.Info.IsHeadline).Select(metric => metric.Info.Name),
        ];
        foreach (string metric in Metrics.Except(known))
        {
            context.Fault("sensitivity.metrics", Spelling.Unknown("metric", metric, known));
        }

        if ((long)Samples * SetsPerSample > MostSets)
        {
            context.Fault(
                "sensitivity.samples",
                $"with {Inputs.Count} inputs makes {(long)Samples * SetsPerSample} parameter sets; the limit is {MostSets}");
        }

        PolicyName = baseCase.PolicyNamedBy("sensitivity.policy", section.Policy, context)?.Name ?? "";
        isWhole = [.. Enumerable.Range(0, Inputs.Count).Select(input => Probe(input, context))];
        context.ThrowIfFaulty();
        probabilities =
            new Xoshiro256StarStar(study.File.Run.Seed.GetHashCode(), threadSafe: false).NextDoubles(2 * Inputs.Count * Samples);
    }

    public IReadOnlyList<KeyValuePair<string, InputDistribution>> Inputs { get; }

    public IReadOnlyList<string> Metrics { get; }

    public string PolicyName { get; }

    public int Samples { get; }

    public int Replications { get; }

    public int SetsPerSample => FirstMixed + Inputs.Count;

    /// <summary>Reads every set, so that an impossible one is refused before any is simulated.</summary>
    /// <exception cref="InputException">
    /// The section is missing, names what the study does not have, or leads to an impossible set.
    /// </exception>
    public static SensitivityPlan Of(Study study, CancellationToken cancellation) => study.Inputs.Cached("sensitivity plan", () =>
    {
        var plan = new SensitivityPlan(study);
        foreach (StudyCase _ in study.ReadCases(Enumerable.Range(0, plan.Samples).SelectMany(plan.PlansOf), [], mostFaults: 1))
        {
            cancellation.ThrowIfCancellationRequested();
        }

        OverriddenValues.RefuseThoseOfOptions(study, study.ReadCases(plan.PlansOf(0), []), "sensitivity.inputs varies it");
        return plan;
    });

    public IEnumerable<Trial> TrialsOf(int sample) => study.ReadCases(PlansOf(sample), []).Select((set, index) =>
        new Trial(set, set.AllPolicies.First(policy => policy.Name == PolicyName))
        {
            KernelSeed = unchecked((study.File.Run.Seed * 0x9E3779B97F4A7C1) + (2L * sample) + (index is B or AWithOtherNoise ? 1 : 0)),
        });

    private IEnumerable<CasePlan> PlansOf(int sample)
    {
        KeyValuePair<string, Node>[] Draw(int half) =>
            [.. Enumerable.Range(0, Inputs.Count)
                .Select(input => Assignment(input, ValueOf(input, probabilities[(((2 * sample) + half) * Inputs.Count) + input])))];

        KeyValuePair<string, Node>[] a = Draw(0), b = Draw(1);
        IEnumerable<KeyValuePair<string, Node>[]> mixed =
            b.Select((taken, input) => (KeyValuePair<string, Node>[])[.. a[..input], taken, .. a[(input + 1)..]]);
        return new[] { a, b, a }.Concat(mixed).Select(set => new CasePlan($"sample {sample + 1}", set));
    }

    private double ValueOf(int input, double probability)
    {
        InputDistribution distribution = Inputs[input].Value;
        probability = Math.Clamp(probability, 1e-12, 1 - 1e-12);
        if (isWhole[input] && distribution.Parameters is { Distribution: InputShape.Uniform, Min: double min, Max: double max })
        {
            return Math.Ceiling(min) + Math.Floor(probability * (Math.Floor(max) - Math.Ceiling(min) + 1));
        }

        return isWhole[input] ? Math.Round(distribution.Quantile(probability)) : distribution.Quantile(probability);
    }

    private KeyValuePair<string, Node> Assignment(int input, double value) =>
        new(
            Inputs[input].Key,
            ScalarNode.Of(value, DottedPath.Find(study.BaseCase.Root, $"sensitivity.inputs.{Inputs[input].Key}").Nearest));

    /// <summary>Tries an input alone at its median. Returns whether its key takes only whole numbers.</summary>
    private bool Probe(int input, StudyContext faults)
    {
        double median = Inputs[input].Value.Quantile(0.5);
        KeyValuePair<string, Node> assignment = Assignment(input, median);
        study.TryRead(new CasePlan("median", [assignment]), out StudyContext tried);
        bool takesWholeNumbers = tried.WholeNumbers.Contains(assignment.Value);
        if (takesWholeNumbers)
        {
            study.TryRead(new CasePlan("median", [Assignment(input, Math.Round(median))]), out tried);
        }

        foreach (Fault fault in tried.Faults)
        {
            faults.Add(fault with { Message = $"with the sensitivity input {Inputs[input].Key} at its median: {fault.Message}" });
        }

        return takesWholeNumbers;
    }
}
