using OffshoreOM.Results;

namespace OffshoreOM.Statistics;

/// <summary>Works with what an <see cref="IErrorTerms"/> has left in a row.</summary>
internal static class ErrorTerms
{
    public static double StdError(float[] terms) => Math.Sqrt(terms.Sum(term => (double)term * term));

    /// <summary>By name, the <see cref="Difference"/> in each of the statistics that has one.</summary>
    public static Dictionary<string, PairedDifference> Differences(IEnumerable<Objective> statistics, ResultRow row, ResultRow other)
    {
        Dictionary<string, PairedDifference> differences = [];
        foreach (Objective statistic in statistics)
        {
            if (Difference(statistic, row, other) is { } difference)
            {
                differences[statistic.Name] = difference;
            }
        }

        return differences;
    }

    /// <summary>The row's value less the other's. Null unless both were split alike, on the same replications.</summary>
    public static PairedDifference? Difference(Objective statistic, ResultRow row, ResultRow other)
    {
        if (row.ErrorTerms?.GetValueOrDefault(statistic.Name) is not { Length: > 1 } own
            || other.ErrorTerms?.GetValueOrDefault(statistic.Name) is not { } theirs
            || (own.Length, row.Replications) != (theirs.Length, other.Replications) || !statistic.IsIn(row) || !statistic.IsIn(other))
        {
            return null;
        }

        double error = StdError([.. own.Zip(theirs, (one, two) => one - two)]), reference = statistic.ValueOf(other);
        return PairedDifference.Of(
            statistic.ValueOf(row) - reference, error, QuantileInterval.Student95(own.Length - 1) * error, reference);
    }
}
