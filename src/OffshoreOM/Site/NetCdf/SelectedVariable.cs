namespace OffshoreOM.Site.NetCdf;

/// <summary>
/// Another variable, at a list of indices along one of its dimensions. It serves to keep one station's observations, and to repeat a
/// station's name or position for each of its observations.
/// </summary>
/// <param name="dimension">The dimension of <paramref name="source"/> along which the indices count.</param>
/// <param name="renamed">The name that this dimension has here.</param>
/// <param name="indices">A negative one gives a missing value.</param>
internal sealed class SelectedVariable(Variable source, string dimension, string renamed, int[] indices) : Variable(
    source.Name,
    source.Storage,
    Array.ConvertAll(source.Dimensions, own => own == dimension ? renamed : own),
    [.. source.Dimensions.Select(own => own == dimension ? indices.Length : source.Length(own))],
    source.Attributes)
{
    private readonly int axis = Array.IndexOf(source.Dimensions, dimension);

    /// <summary>The same variables, with those that have the dimension reduced to the indices.</summary>
    public static Variable[] Of(IEnumerable<Variable> all, string dimension, string renamed, int[] indices) =>
        [.. all.Select(variable => variable.Dimensions.Contains(dimension) ? new SelectedVariable(variable, dimension, renamed, indices)
            : variable)];

    protected internal override double[] ReadValues(Slice[] box, int count)
    {
        int[] wanted = indices[(int)box[axis].Start..(int)(box[axis].Start + box[axis].Count)];
        int[] present = [.. wanted.Where(index => index >= 0 && index < source.Shape[axis]).DefaultIfEmpty()];
        Slice[] around = [.. box];
        around[axis] = new Slice(present.Min(), present.Max() - present.Min() + 1);
        return Gather(source.Read(around), around, wanted, double.NaN);
    }

    protected internal override string[] ReadTexts() =>
        Gather(source.ReadTexts(), [.. source.Shape.Select(length => new Slice(0, length))], indices, "");

    private T[] Gather<T>(T[] values, Slice[] box, int[] wanted, T missing)
    {
        long outer = box[..axis].Aggregate(1L, (product, slice) => product * slice.Count);
        long inner = box[(axis + 1)..].Aggregate(1L, (product, slice) => product * slice.Count);
        var gathered = new T[outer * wanted.Length * inner];
        for (long place = 0; place < gathered.Length; place++)
        {
            (long row, long within) = Math.DivRem(place, inner);
            (long block, long step) = Math.DivRem(row, wanted.Length);
            long index = wanted[step] - box[axis].Start;
            gathered[place] =
                index >= 0 && index < box[axis].Count ? values[(((block * box[axis].Count) + index) * inner) + within] : missing;
        }

        return gathered;
    }
}
