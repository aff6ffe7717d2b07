using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using OffshoreOM.Statistics;

namespace OffshoreOM.Models;

/// <summary>A constant plus a weighted sum of tallies, built with ordinary arithmetic.</summary>
internal sealed class LinearForm
{
    private readonly int[] tallies;
    private readonly double[] weights;
    private readonly double constant;

    private LinearForm(int[] tallies, double[] weights, double constant)
    {
        this.tallies = tallies;
        this.weights = weights;
        this.constant = constant;
    }

    public static LinearForm Constant(double value) => new([], [], value);

    public static LinearForm Tally(int index) => new([index], [1], 0);

    public static LinearForm Sum(IEnumerable<LinearForm> forms)
    {
        double[] dense = [];
        double constant = 0;
        foreach (LinearForm form in forms)
        {
            constant += form.constant;
            for (int term = 0; term < form.tallies.Length; term++)
            {
                if (form.tallies[term] >= dense.Length)
                {
                    Array.Resize(ref dense, 2 * (form.tallies[term] + 1));
                }

                dense[form.tallies[term]] += form.weights[term];
            }
        }

        int[] used = [.. Enumerable.Range(0, dense.Length).Where(tally => dense[tally] != 0)];
        return new LinearForm(used, Array.ConvertAll(used, tally => dense[tally]), constant);
    }

    public static LinearForm operator +(LinearForm left, LinearForm right) => Sum([left, right]);

    public static LinearForm operator -(LinearForm left, LinearForm right) => Sum([left, right * -1]);

    public static LinearForm operator *(LinearForm form, double factor) =>
        new(form.tallies, Array.ConvertAll(form.weights, weight => weight * factor), form.constant * factor);

    public static LinearForm operator /(LinearForm form, double divisor) =>
        new(form.tallies, Array.ConvertAll(form.weights, weight => weight / divisor), form.constant / divisor);

    /// <summary>The form summed over some replications, from the sums of their tallies.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Of(ReadOnlySpan<double> tallySums, long replications)
    {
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
