using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using OffshoreOM.Statistics;

namespace OffshoreOM.Models;

/// <summary>A constant plus a weighted sum of tallies, built with ordinary arithmetic.</summary>
/// <remarks>Every draw of the inputs builds hundreds, most of one term, so that term needs no array.</remarks>
internal sealed class LinearForm
{
    private const int UsualTallies = 256;

    private static readonly LinearForm[] Usual = [.. Enumerable.Range(0, UsualTallies).Select(index => new LinearForm([index], 1, 0))];

    /// <summary>In rising order.</summary>
    private readonly int[] tallies;
    private readonly double[]? weights;
    private readonly double onlyWeight, constant;

    private LinearForm(int[] tallies, double[] weights, double constant) =>
        (this.tallies, this.weights, this.constant) = (tallies, weights, constant);

    private LinearForm(int[] tallies, double onlyWeight, double constant) =>
        (this.tallies, this.onlyWeight, this.constant) = (tallies, onlyWeight, constant);

    private ReadOnlySpan<double> Weights => weights is null ? new ReadOnlySpan<double>(in onlyWeight) : weights;

    /// <summary>One more than the last tally that it reads.</summary>
    public int TalliesRead => tallies.Length == 0 ? 0 : tallies[^1] + 1;

    public static LinearForm Constant(double value) => new([], 0, value);

    public static LinearForm Tally(int index) => index < UsualTallies ? Usual[index] : new([index], 1, 0);

    /// <summary>Consecutive tallies, each with its weight. Those of zero are dropped, which reorders <paramref name="weights"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static LinearForm Dense(int first, Span<double> weights, double constant = 0)
    {
        Span<int> used = weights.Length <= UsualTallies ? stackalloc int[weights.Length] : new int[weights.Length];
        int count = 0;
        for (int index = 0; index < weights.Length; index++)
        {
            (used[count], weights[count]) = (first + index, weights[index]);
            count += weights[index] != 0 ? 1 : 0;
        }

        return count switch
        {
            0 => Constant(constant),
            1 => new LinearForm(Tally(used[0]).tallies, weights[0], constant),
            _ => new LinearForm(used[..count].ToArray(), weights[..count].ToArray(), constant),
        };
    }

    public static LinearForm Sum(IEnumerable<LinearForm> forms) => Sum(forms.ToArray().AsSpan());

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static LinearForm Sum(ReadOnlySpan<LinearForm> forms)
    {
        (int first, int end, double constant) = (int.MaxValue, 0, 0);
        foreach (LinearForm form in forms)
        {
            constant += form.constant;
            (first, end) =
                form.tallies.Length == 0 ? (first, end) : (Math.Min(first, form.tallies[0]), Math.Max(end, form.tallies[^1] + 1));
        }

        int length = Math.Max(0, end - first);
        Span<double> dense = length <= UsualTallies ? stackalloc double[length] : new double[length];
        foreach (LinearForm form in forms)
        {
            ReadOnlySpan<double> weights = form.Weights;
            for (int term = 0; term < form.tallies.Length; term++)
            {
                dense[form.tallies[term] - first] += weights[term];
            }
        }

        return Dense(first, dense, constant);
    }

    /// <summary>The sum of a few short forms whose tallies lie far apart, without the room for all that lie between them.</summary>
    public static LinearForm Joined(params ReadOnlySpan<LinearForm> forms)
    {
        (int count, double constant) = (0, 0);
        foreach (LinearForm form in forms)
        {
            (count, constant) = (count + form.tallies.Length, constant + form.constant);
        }

        (int[] tallies, double[] weights, count) = (new int[count], new double[count], 0);
        foreach (LinearForm form in forms)
        {
            form.tallies.CopyTo(tallies, count);
            form.Weights[..form.tallies.Length].CopyTo(weights.AsSpan(count));
            count += form.tallies.Length;
        }

        Array.Sort(tallies, weights);
        return new LinearForm(tallies, weights, constant);
    }

    public static LinearForm operator +(LinearForm left, LinearForm right) => Sum([left, right]);

    public static LinearForm operator -(LinearForm left, LinearForm right) => Sum([left, right * -1]);

    public static LinearForm operator *(LinearForm form, double factor)
    {
        if (form.weights is null)
        {
            return new(form.tallies, form.onlyWeight * factor, form.constant * factor);
        }

        double[] scaled = new double[form.weights.Length];
        for (int term = 0; term < scaled.Length; term++)
        {
            scaled[term] = form.weights[term] * factor;
        }

        return new(form.tallies, scaled, form.constant * factor);
    }

    public static LinearForm operator /(LinearForm form, double divisor)
    {
        if (form.weights is null)
        {
            return new(form.tallies, form.onlyWeight / divisor, form.constant / divisor);
        }

        double[] scaled = new double[form.weights.Length];
        for (int term = 0; term < scaled.Length; term++)
        {
            scaled[term] = form.weights[term] / divisor;
        }

        return new(form.tallies, scaled, form.constant / divisor);
    }

    public bool Reads(int tally) => Array.BinarySearch(tallies, tally) >= 0;

    /// <summary>Whether the two differ by no more than a constant.</summary>
    public bool HasTermsOf(LinearForm other) => tallies.AsSpan().SequenceEqual(other.tallies)
        && Weights[..tallies.Length].SequenceEqual(other.Weights[..tallies.Length]);

    public bool IsSameAs(LinearForm other) => constant == other.constant && HasTermsOf(other);

    /// <summary>The form summed over some replications, from the sums of their tallies.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Of(ReadOnlySpan<double> tallySums, double replications)
    {
        ReadOnlySpan<double> weights = Weights;
        double sum = constant * replications;
        for (int term = 0; term < tallies.Length; term++)
        {
            sum += weights[term] * tallySums[tallies[term]];
        }

        return sum;
    }

    /// <summary>The form for each replication of a chunk. Every product is rounded before it is added, at any vector width.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void OfEach(TallyColumns chunk, Span<double> values)
    {
        ReadOnlySpan<double> weights = Weights;
        values.Fill(constant);
        Span<Vector<double>> sums = MemoryMarshal.Cast<double, Vector<double>>(values);
        for (int term = 0; term < tallies.Length; term++)
        {
            double weight = weights[term];
            ReadOnlySpan<double> column = chunk[tallies[term]];
            ReadOnlySpan<Vector<double>> blocks = MemoryMarshal.Cast<double, Vector<double>>(column);
            for (int block = 0; block < sums.Length; block++)
            {
                sums[block] += weight * blocks[block];
            }

            for (int replication = sums.Length * Vector<double>.Count; replication < values.Length; replication++)
            {
                values[replication] += weight * column[replication];
            }
        }
    }
}
