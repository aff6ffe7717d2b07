using System.Collections;

namespace OffshoreOM.Models;

/// <summary>Metrics whose formulas are built when they are first asked for. A search or a sensitivity study asks for few.</summary>
internal sealed class LazyMetrics<TSource>(TSource source, IReadOnlyList<Func<TSource, Metric>> recipes) : IReadOnlyList<Metric>
{
    private readonly Metric?[] built = new Metric[recipes.Count];

    public int Count => built.Length;

    public Metric this[int index] =>
        built[index] ?? Interlocked.CompareExchange(ref built[index], recipes[index](source), null) ?? built[index]!;

    public IEnumerator<Metric> GetEnumerator() => Enumerable.Range(0, Count).Select(index => this[index]).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
