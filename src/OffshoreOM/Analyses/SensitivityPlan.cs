using MathNet.Numerics.Random;
using OffshoreOM.Basics;
using OffshoreOM.Binding;
using OffshoreOM.Models;
using OffshoreOM.Running.Draws;
using OffshoreOM.Running.Sampling;
using OffshoreOM.Sections;
using OffshoreOM.Studies;
using OffshoreOM.Studies.Draws;

namespace OffshoreOM.Analyses;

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
    private readonly VariedCase varied;
    private readonly Policy policy;

    /// <summary>The place of each of <see cref="Metrics"/> among the model's metrics.</summary>
    private readonly int[] places;
    private bool isChecked;

    /// <summary>By sample: the probabilities of A's inputs, then of B's.</summary>
    private readonly double[] probabilities;

    private SensitivityPlan(Study study)
    {
        this.study = study;
        var context = new StudyContext(study.BaseCase.Root, study.Inputs);
        SensitivitySection section = study.File.Sensitivity ?? new();
        Key = section.Inputs is null ? DrawPlan.Key : "sensitivity.inputs";
        if ((section.Inputs ?? study.File.UncertainInputs) is not { Count: > 0 } inputs)
        {
            throw context.Refusal(
                study.File.Sensitivity is null ? "sensitivity" : "sensitivity.inputs",
                $"is required here, or else {DrawPlan.Key}: the inputs map dotted paths to [low, high] or to a distribution");
        }

        varied = new VariedCase(study, CasePlan.Base, Key, inputs, "sensitivity input");
        StudyCase baseCase = varied.Central;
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

        policy = baseCase.PolicyNamedBy("sensitivity.policy", section.Policy, context)!;
        context.ThrowIfFaulty();
        places = [.. Metrics.Select(metric => Array.IndexOf(known, metric))];
        probabilities =
            new Xoshiro256StarStar(study.File.Run.Seed.GetHashCode(), threadSafe: false).NextDoubles(2 * Inputs.Count * Samples);
    }

    public IReadOnlyList<KeyValuePair<string, UncertainInput>> Inputs => varied.Inputs;

    /// <summary>Where the study gives the inputs.</summary>
    public string Key { get; }

    /// <summary>The study with its inputs at their medians.</summary>
    public StudyCase Case => varied.Central;

    public IReadOnlyList<string> Metrics { get; }

    public string PolicyName => policy.Name;

    public int Samples { get; }

    public int Replications { get; }

    public int SetsPerSample => FirstMixed + Inputs.Count;

    /// <summary>Builds every set, so that an impossible one is refused before any is simulated.</summary>
    /// <exception cref="InputException">
    /// The section is missing, names what the study does not have, or leads to an impossible set.
    /// </exception>
    public static SensitivityPlan Of(Study study, CancellationToken cancellation)
    {
        SensitivityPlan plan = study.Inputs.Cached("sensitivity plan", () => new SensitivityPlan(study));
        if (!plan.isChecked)
        {
            OverriddenValues.RefuseThoseOfOptions(study, [plan.Case], $"{plan.Key} varies it");
            InParallel.For(plan.Samples, study.Inputs.HostThreads, sample =>
            {
                cancellation.ThrowIfCancellationRequested();
                plan.SetsOf(sample);
            });
            plan.varied.HearWarnings(1.0 / plan.Samples);
            plan.isChecked = true;
        }

        return plan;
    }

    /// <summary>Many threads may ask at once. The sets are packed here, so that this too is done on every core.</summary>
    public Trial[] TrialsOf(int sample)
    {
        StudyCase[] sets = SetsOf(sample);
        var trials = new Trial[sets.Length];
        for (int set = 0; set < sets.Length; set++)
        {
            trials[set] = new Trial(set == AWithOtherNoise ? trials[A].Case : Packed(sets[set]), varied.InSet(policy, sets[set]))
            {
                KernelSeed = unchecked((study.File.Run.Seed * 0x9E3779B97F4A7C1) + (2L * sample) + (set is B or AWithOtherNoise ? 1 : 0)),
            };
        }

        return trials;
    }

    /// <summary>Cuts a parameter set down to its packed job, unless its replications may need further tables.</summary>
    private StudyCase Packed(StudyCase set)
    {
        Scenario scenario = set.Scenario;
        if (scenario.Replications.PerBlock != long.MaxValue)
        {
            return set;
        }

        var packed = new PackedSet(
            scenario.Pack(
                varied.InSet(policy, set).Section, set.File.Run.Seed, 0), Array.ConvertAll(places, place => scenario.Metrics[place]));
        return Case with { GetScenario = () => packed };
    }

    private StudyCase[] SetsOf(int sample)
    {
        double[] a = varied.ValuesAt(ProbabilitiesOf(sample, A)), b = varied.ValuesAt(ProbabilitiesOf(sample, B));
        var sets = new StudyCase[SetsPerSample];
        sets[A] = sets[AWithOtherNoise] = varied.TryBuild(a) ?? throw Refusal(sample, A);
        sets[B] = varied.TryBuild(b) ?? throw Refusal(sample, B);
        for (int input = 0; input < Inputs.Count; input++)
        {
            double[] mixed = [.. a];
            b.AsSpan(varied.SlotsOf(input)).CopyTo(mixed.AsSpan(varied.SlotsOf(input)));
            sets[FirstMixed + input] = varied.TryBuild(mixed) ?? throw Refusal(sample, FirstMixed + input);
        }

        return sets;
    }

    private ReadOnlySpan<double> ProbabilitiesOf(int sample, int half) =>
        probabilities.AsSpan(((2 * sample) + half) * Inputs.Count, Inputs.Count);

    private InputException Refusal(int sample, int set)
    {
        double[] own = [.. ProbabilitiesOf(sample, set == B ? B : A)];
        if (set >= FirstMixed)
        {
            own[set - FirstMixed] = ProbabilitiesOf(sample, B)[set - FirstMixed];
        }

        return varied.Refusal(own, $"case 'sample {sample + 1}'");
    }
}
