using OffshoreOM.Optimization;

namespace OffshoreOM.Analyses.Search.Local;

/// <summary>
/// Finds which of some challengers beats an incumbent policy, if any does. All start on few lifetimes. Those that clearly cannot win
/// drop out, and the most promising half of the rest go on to twice as many.
/// </summary>
internal sealed class Race(PairedSamples samples, ConstraintEstimates constraints, Criterion criterion)
{
    /// <summary>In standard errors. At the top level nothing more can be learnt, so less evidence will do there.</summary>
    private const double Clear = 2.2, ClearAtTop = 1;

    /// <summary>A gain below this share of the criterion is not worth any lifetimes.</summary>
    private const double LeastGain = 1e-4;

    /// <summary>The first levels have too few lifetimes to show rare failures, so nothing wins before this one.</summary>
    private const int FirstWinningLevel = 2;

    private const int MostAtSecondLevel = 24, FewestKept = 2;

    /// <summary>The highest level that a race may reach.</summary>
    public int TopLevel { get; set; } = samples.TopRaceLevel;

    /// <summary>Whether the last race was cut short for want of lifetimes.</summary>
    public bool RanOut { get; private set; }

    /// <summary>Null if none beats the incumbent.</summary>
    public Individual? Winner(Individual incumbent, IEnumerable<Individual> challengers)
    {
        List<Individual> running = [.. challengers.Where(policy => policy.IsFeasible && !policy.Equals(incumbent)).Distinct()];
        RanOut = false;
        for (int level = 0; level <= TopLevel && running.Count > 0; level++)
        {
            RanOut = !samples.Raise([incumbent, .. running], level);
            if (RanOut)
            {
                break;
            }

            constraints.Consider(incumbent);
            bool mayWin = level >= Math.Min(FirstWinningLevel, TopLevel);
            if (mayWin)
            {
                running.Where(policy => Change(policy, incumbent).Plus(Clear) < 0).Prepend(incumbent).ToList().ForEach(constraints.Resolve);
            }

            double evidence = level == TopLevel ? ClearAtTop : Clear;
            if (mayWin && running.Where(policy => Beats(policy, incumbent, evidence, isLast: level == TopLevel))
                .MinBy(policy => (constraints.ShortfallOf(policy), Change(policy, incumbent).Plus(1))) is { } winner)
            {
                return winner;
            }

            running =
            [
                .. running.Where(policy => MayBeat(policy, incumbent))
                    .OrderBy(policy => (LeastShortfall(policy, 1), Change(policy, incumbent).Plus(-0.5)))
                    .Take(Math.Max(FewestKept, MostAtSecondLevel >> level)),
            ];
        }

        return null;
    }

    /// <summary>The criterion of a policy less that of another. Negative is better.</summary>
    public NoisyValue Change(Individual policy, Individual other) => samples.Difference(policy, other, criterion.Of);

    /// <summary>Whether a policy would be better than another, but misses a constraint.</summary>
    public bool IsBlocked(Individual policy, Individual other) => Change(policy, other).Plus(1) < 0 && constraints.ShortfallOf(policy) > 0;

    private bool Beats(Individual policy, Individual incumbent, double evidence, bool isLast)
    {
        double shortfall = constraints.ShortfallOf(incumbent), worstCase = LeastShortfall(policy, isLast ? 0 : -evidence);
        return shortfall > 0
            ? worstCase < shortfall
            : worstCase == 0 && Change(policy, incumbent) is var change && change.Plus(evidence) < 0 && change.Mean < -Tolerance(incumbent);
    }

    private bool MayBeat(Individual policy, Individual incumbent) => constraints.ShortfallOf(incumbent) is > 0 and double shortfall
        ? LeastShortfall(policy, Clear) < shortfall
        : LeastShortfall(policy, Clear) == 0 && Change(policy, incumbent).Plus(-Clear) < -Tolerance(incumbent);

    /// <summary>The shortfall if each constraint is so many standard errors better than it seems.</summary>
    private double LeastShortfall(Individual policy, double errors) =>
        constraints.ExcessesOf(policy).Sum(excess => Math.Max(0, excess.Plus(-errors)));

    private double Tolerance(Individual incumbent) => LeastGain * criterion.SizeOf(samples.MeansOf(incumbent, 0));
}
