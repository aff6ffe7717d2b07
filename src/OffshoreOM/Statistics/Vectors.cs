using System.Runtime.CompilerServices;

namespace OffshoreOM.Statistics;

/// <summary>Arithmetic on columns of numbers, in an order that does not depend on the processor's vectors.</summary>
internal static class Vectors
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Dot(double[] one, double[] other)
    {
        double even = 0, odd = 0;
        for (int index = 1; index < one.Length; index += 2)
        {
            (even, odd) = (even + (one[index - 1] * other[index - 1]), odd + (one[index] * other[index]));
        }

        return even + odd + (one.Length % 2 == 0 ? 0 : one[^1] * other[^1]);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AddTo(double[] sum, double[] column, double factor)
    {
        for (int index = 0; index < sum.Length; index++)
        {
            sum[index] += factor * column[index];
        }
    }

    public static double[] Plus(double[] one, double[] other)
    {
        double[] sum = [.. one];
        AddTo(sum, other, 1);
        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double[] Times(double[] one, double[] other)
    {
        double[] product = new double[one.Length];
        for (int index = 0; index < product.Length; index++)
        {
            product[index] = one[index] * other[index];
        }

        return product;
    }

    /// <summary>The sum of some weighted columns.</summary>
    public static double[] Blend(IReadOnlyList<double[]> columns, Func<int, double> weightOf)
    {
        double[] sum = new double[columns[0].Length];
        for (int column = 0; column < columns.Count; column++)
        {
            AddTo(sum, columns[column], weightOf(column));
        }

        return sum;
    }

    /// <summary>What a column has beyond some orthonormal ones, at unit length. Null if that is next to nothing.</summary>
    public static double[]? Beyond(double[] column, IEnumerable<double[]> basis)
    {
        double[] rest = [.. column], unit = new double[column.Length];
        foreach (double[] known in basis)
        {
            AddTo(rest, known, -Dot(rest, known));
        }

        double squares = Dot(rest, rest);
        if (squares <= 1e-16 * Dot(column, column))
        {
            return null;
        }

        AddTo(unit, rest, 1 / Math.Sqrt(squares));
        return unit;
    }
}
