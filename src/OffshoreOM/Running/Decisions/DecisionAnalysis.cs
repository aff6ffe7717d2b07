using OffshoreOM.Basics;
using OffshoreOM.Models;
using OffshoreOM.Results;
using OffshoreOM.Running.Draws;
using OffshoreOM.Running.Sampling;
using OffshoreOM.Statistics;
using OffshoreOM.Studies;

namespace OffshoreOM.Running.Decisions;

/// <summary>Answers the choice among the policies of one case, from what each came to in each draw of the uncertain inputs.</summary>
internal sealed class DecisionAnalysis
{
    /// <summary>Outcomes that differ by less than this share of their size differ by rounding.</summary>
    private const double Rounding = 1e-10;

    /// <summary>A policy counts as a choice that an input could lead to if it does in this share of the draws.</summary>
    private const double LeastShareOfChoice = 0.005;

    /// <summary>All the policies of the case, and those of them that may be chosen.</summary>
    private readonly RowAccumulator[] all, rows;
    private readonly CaseDraws draws;
    private readonly int metric, best;
    private readonly DrawOutcome[][] outcomes;
    private readonly double tolerance;

    /// <summary>By policy, what it loses against the best: on average over all replications, and as simulated in each draw.</summary>
    private readonly double[] meanLosses;
    private readonly double[][] losses;

    private DecisionAnalysis(RowAccumulator[] all, HashSet<RowAccumulator> excluded)
    {
        // Where every policy breaks a constraint, nothing is recommended, and the odds are those among them all.
        (this.all, rows) = (all, all.All(excluded.Contains) ? all : [.. all.Except(excluded)]);
        (draws, metric) = (rows[0].Trial.Draws!, MetricIn(rows[0].Trial.Case));
        outcomes = Array.ConvertAll(rows, row => row.Drawn!.Log.Outcomes);
        double[] means = Array.ConvertAll(rows, row => Sign * row.Statistics[metric].Moments.MeanOfX);
        best = Array.IndexOf(means, means.Min());
        tolerance = Rounding * means.Max(Math.Abs);
        meanLosses = Array.ConvertAll(means, mean => mean - means[best]);
        losses = AgainstBest(outcome => outcome.Mean);
    }

    private MetricInfo Info => rows[0].Metrics[metric].Info;

    private double Sign => Info.HigherIsBetter ? -1 : 1;

    private int Count => outcomes[0].Length;

    /// <summary>The place among a scenario's metrics of the one to decide by.</summary>
    public static int MetricIn(StudyCase studyCase)
    {
        List<MetricInfo> metrics = [.. studyCase.Scenario.Metrics.Select(each => each.Info)];
        string name = StudyCriteria.DecidingMetric(studyCase.File, metrics);
        return metrics.FindIndex(each => each.Name == name);
    }

    /// <summary>Keeps memory and checkpoints from growing with the replications.</summary>
    public static int MostDraws(int rowsInGroup) => Math.Clamp((1 << 19) / rowsInGroup, 1 << 11, 1 << 15);

    /// <summary>For each case among the rows that has two whole draws or more.</summary>
    /// <param name="excluded">The rows that break a constraint.</param>
    public static List<Decision> Of(IEnumerable<RowAccumulator> rows, HashSet<RowAccumulator> excluded, int threads)
    {
        DecisionAnalysis[] cases =
            [.. rows.GroupBy(row => row.Trial.Draws).Select(own => new DecisionAnalysis([.. own], excluded)).Where(each => each.Count > 1)];
        var decisions = new Decision[cases.Length];
        InParallel.For(cases.Length, threads, index => decisions[index] = cases[index].Decide());
        return [.. decisions];
    }

    private Decision Decide()
    {
        Trial[] trials = Array.ConvertAll(rows, row => row.Trial);
        Reach[] reach = [.. draws.Varied.Inputs.Select((_, input) => InputReach.Of(input, trials, [metric]))];
        double[][] values = Array.ConvertAll(outcomes[0], outcome => draws.ValuesOf(outcome.Draw));
        double[][] ColumnsOf(int input) => reach[input] != Reach.Choice
            ? []
            : [.. Enumerable.Range(0, draws.Varied.Slots).Take(draws.Varied.SlotsOf(input))
                .Select(slot => Array.ConvertAll(values, set => set[slot]))];

        var surface = new InputSurface([.. reach.Select((_, input) => ColumnsOf(input))], losses, Contrasts());
        double[][] unexplained = reach.Contains(Reach.Choice)
            ? Denoising.SignalIn(WithoutWeather(surface.Residuals), WithoutWeather(AgainstBest(outcome => outcome.Noise)), tolerance)
            : Array.ConvertAll(losses, _ => new double[Count]);
        DecisionInputs informed = Choose([.. surface.Fitted(input: null).Zip(unexplained, (fitted, rest) => Vectors.Plus(fitted, rest))]);

        // What the surface leaves unexplained can belong to one input only if no other has any part in the choice.
        int[] active = [.. Enumerable.Range(0, reach.Length).Where(input => reach[input] == Reach.Choice)];
        InputValue ValueOf(int input)
        {
            DecisionInputs alone = active is [int only] && only == input ? informed : Choose(surface.Fitted(input), surface.Fitted(null));
            alone = alone.Gain > informed.Gain ? alone with { Gain = informed.Gain } : alone;
            IEnumerable<int> choices = Enumerable.Range(0, rows.Length).OrderByDescending(policy => alone.Chances[policy])
                .Where(policy => alone.Gain > 0 ? alone.Chances[policy] >= LeastShareOfChoice : policy == best);
            return new InputValue(
                draws.Varied.Inputs[input].Key, PerYear * alone.Gain, PerYear * alone.StdError,
                    [.. choices.Select(policy => trials[policy].Policy.Name)]);
        }

        bool hasDoubt = reach.Any(each => each != Reach.None);
        PolicyOdds OddsOf(RowAccumulator row)
        {
            int policy = Array.IndexOf(rows, row);
            double loss = (Sign * row.Statistics[metric].Moments.MeanOfX) - (Sign * rows[best].Statistics[metric].Moments.MeanOfX);
            return new PolicyOdds(
                row.Trial.Policy.Name, policy < 0 ? 0 : informed.Chances[policy], informed.Gain + loss, SpreadOf(row.Drawn!.Log.Outcomes, hasDoubt))
            {
                IsExcluded = policy < 0 ? true : null,
            };
        }

        return new Decision(
            trials[0].Case.Name,
            Info.Name,
            Count,
            Array.ConvertAll(all, OddsOf),
            new InformationValue(
                PerYear == 1 ? Info.Unit : $"{Info.Unit[..Info.Unit.LastIndexOf('/')]}/year",
                PerYear * informed.Gain,
                PerYear * informed.StdError,
                [.. Enumerable.Range(0, reach.Length).Select(ValueOf).OrderByDescending(input => input.Value)]));
    }

    private double PerYear => Info.Unit.Split('/')[^1] switch { "day" => 365, "month" => 12, _ => 1 };

    private static SpreadSplit SpreadOf(DrawOutcome[] own, bool hasDoubt)
    {
        double mean = own.Average(outcome => outcome.Mean), scale = Math.Sqrt(own.Length / (own.Length - 1.0));
        double[] departures =
            Array.ConvertAll(own, outcome => scale * (outcome.Mean - mean)), noise = Array.ConvertAll(own, outcome => outcome.Noise);
        double between = Vectors.Dot(departures, departures) / own.Length;
        double ignorance = hasDoubt ? between * Denoising.SignalShare(departures, noise, score: 2) : 0;
        double chance = own.Average(outcome => outcome.Scatter) + between - ignorance;
        double least = Rounding * Rounding * mean * mean;
        (ignorance, chance) = (ignorance > least ? ignorance : 0, chance > least ? chance : 0);
        return new SpreadSplit(Math.Sqrt(ignorance), Math.Sqrt(chance), Metric.Ratio(ignorance, ignorance + chance));
    }

    private double[][] AgainstBest(Func<DrawOutcome, double> figure) =>
        Array.ConvertAll(outcomes, own => own.Zip(outcomes[best], (one, other) => Sign * (figure(one) - figure(other))).ToArray());

    /// <summary>Each policy against the best, and against the next better, with which it may share much more of its noise.</summary>
    private (int, int)[] Contrasts()
    {
        int[] ranked = [.. Enumerable.Range(0, rows.Length).OrderBy(policy => meanLosses[policy])];
        return [.. ranked.Skip(1).Select(policy => (policy, ranked[0])).Union(ranked.Skip(1).Zip(ranked))];
    }

    /// <summary>
    /// Where replications take weather series in turn, every so many draws meet the same ones. Their luck would pass for an effect
    /// of the inputs, so each such class of draws loses its mean.
    /// </summary>
    private double[][] WithoutWeather(double[][] columns)
    {
        int classes = draws.Clustering.Strands / draws.LifetimesPerDraw;
        if (classes < 2 || Count < 4 * classes)
        {
            return columns;
        }

        double scale = Math.Sqrt((double)Count / (Count - classes));
        return Array.ConvertAll(columns, column =>
        {
            double[] means = [.. column.Index().GroupBy(draw => draw.Index % classes).Select(own => own.Average(draw => draw.Item))];
            return column.Select((value, draw) => scale * (value - means[draw % classes])).ToArray();
        });
    }

    /// <summary>Chooses in every draw as someone would who knew how far each policy's expected loss departs there from its mean.</summary>
    /// <param name="explained">The departures that all inputs explain, where those given are of one.</param>
    private DecisionInputs Choose(double[][] departures, double[][]? explained = null)
    {
        double OfOthers(int policy, int draw) => explained is null ? 0 : explained[policy][draw] - departures[policy][draw];

        double[] chances = new double[rows.Length], expected = new double[rows.Length], realised = new double[Count];
        double gain = 0;
        for (int draw = 0; draw < Count; draw++)
        {
            int chosen = best, equals = 0;
            for (int policy = 0; policy < rows.Length; policy++)
            {
                expected[policy] = meanLosses[policy] + departures[policy][draw] - departures[best][draw];
            }

            for (int policy = 0; policy < rows.Length; policy++)
            {
                chosen = expected[policy] < expected[chosen] - tolerance ? policy : chosen;
            }

            for (int policy = 0; policy < rows.Length; policy++)
            {
                equals += expected[policy] <= expected[chosen] + tolerance ? 1 : 0;
            }

            for (int policy = 0; policy < rows.Length; policy++)
            {
                chances[policy] += expected[policy] <= expected[chosen] + tolerance ? 1.0 / equals : 0;
            }

            (gain, realised[draw]) = (gain - expected[chosen], losses[chosen][draw] - OfOthers(chosen, draw));
        }

        // The simulated gains of the same choices carry the error of the fit as well as that of the draws. The luck of the other
        // inputs counts only through the policies' means.
        for (int draw = 0; draw < Count; draw++)
        {
            for (int policy = 0; policy < rows.Length; policy++)
            {
                realised[draw] += chances[policy] / Count * OfOthers(policy, draw);
            }
        }

        return new DecisionInputs(
            Array.ConvertAll(chances, chance => chance / Count),
            gain / Count,
            MathNet.Numerics.Statistics.Statistics.StandardDeviation(realised) / Math.Sqrt(Count));
    }

    /// <param name="Gain">Over always choosing the best on average.</param>
    private sealed record DecisionInputs(double[] Chances, double Gain, double StdError);
}
