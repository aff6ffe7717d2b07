using OffshoreOM.Backends;
using OffshoreOM.Models;
using OffshoreOM.Running.Draws;
using OffshoreOM.Running.Sampling;
using OffshoreOM.Sections;
using OffshoreOM.Studies;
using OffshoreOM.Studies.Draws;

namespace OffshoreOM.Running.Decisions;

/// <summary>How far an input can reach into a metric, least first.</summary>
internal enum Reach
{
    None,

    /// <summary>It adds the same to every policy, as a fixed cost does.</summary>
    Level,
    Choice,
}

/// <summary>
/// Tells without simulating where an input cannot matter: if other values of it leave the packed jobs and a metric's formula as
/// they were, no lifetime could show a difference.
/// </summary>
internal static class InputReach
{
    /// <summary>Other draws of the rest are tried too, since one input may switch another on.</summary>
    private const int Tries = 8;

    /// <param name="trials">Of one case.</param>
    /// <param name="metrics">Places among the scenario's metrics.</param>
    public static Reach Of(int input, IReadOnlyList<Trial> trials, IReadOnlyList<int> metrics)
    {
        CaseDraws draws = trials[0].Draws!;
        Reach found = Reach.None;
        for (int draw = 0; draw < Tries && found != Reach.Choice; draw++)
        {
            double[] probabilities = draws.ProbabilitiesOf(draw);
            StudyCase? At(double probability)
            {
                probabilities[input] = probability;
                return draws.Varied.TryBuild(draws.Varied.ValuesAt(probabilities));
            }

            // From the far tails inwards. Values that make a set impossible have an effect.
            double tail = 0.5 * Math.Pow(4, draw - Tries + 0.5);
            Reach reach = (At(tail), At(1 - tail)) is ({ } low, { } high) ? Between(low, high, trials, metrics) : Reach.Choice;
            found = reach > found ? reach : found;
        }

        // The rows of a table are in no order, so a few of them prove nothing unless the keys themselves are idle.
        return found != Reach.Choice && draws.Varied.Inputs[input].Value.Table is { } table
            ? OfTable(input, table, trials, metrics, found)
            : found;
    }

    private static Reach OfTable(int input, DrawTable table, IReadOnlyList<Trial> trials, IReadOnlyList<int> metrics, Reach found)
    {
        VariedCase varied = trials[0].Draws!.Varied;
        double[] probabilities = varied.Medians;
        IEnumerable<int> rows = Enumerable.Range(0, table.Rows.Count);
        foreach (int row in table.Columns.SelectMany((_, column) =>
            new[] { rows.MinBy(row => table.Rows[row][column]), rows.MaxBy(row => table.Rows[row][column]) }))
        {
            probabilities[input] = (row + 0.5) / table.Rows.Count;
            Reach reach =
                varied.TryBuild(varied.ValuesAt(probabilities)) is { } set ? Between(varied.Central, set, trials, metrics) : Reach.Choice;
            found = reach > found ? reach : found;
        }

        return found;
    }

    private static Reach Between(StudyCase one, StudyCase other, IReadOnlyList<Trial> trials, IReadOnlyList<int> metrics)
    {
        (Metric One, Metric Other)[] pairs = [.. metrics.Select(metric => (one.Scenario.Metrics[metric], other.Scenario.Metrics[metric]))];
        bool OnlyShifts((Metric One, Metric Other) pair) => pair.One.Per is null
            ? pair.One.Amount.HasTermsOf(pair.Other.Amount)
            : pair.One.Amount.IsSameAs(pair.Other.Amount) && pair.One.Per.IsSameAs(pair.Other.Per!);

        return !pairs.All(OnlyShifts) || !trials.All(trial => AreAlike(JobOf(trial, one), JobOf(trial, other))) ? Reach.Choice
            : pairs.All(pair => pair.One.Amount.IsSameAs(pair.Other.Amount)) ? Reach.None
            : Reach.Level;
    }

    private static KernelJob JobOf(Trial trial, StudyCase set) =>
        set.Scenario.PackFew(trial.Draws!.Varied.InSet(trial.Policy, set).Section, set.File.Run.Seed, 0, trial.Draws.LifetimesPerDraw);

    private static bool AreAlike(KernelJob one, KernelJob other) =>
        one.Kernel == other.Kernel && one.Parameters.AsSpan().SequenceEqual(other.Parameters)
        && (one.Table == other.Table || one.Table.Words.AsSpan().SequenceEqual(other.Table.Words));
}
