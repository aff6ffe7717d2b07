namespace OffshoreOM.Reference.Validation;

/// <summary>One number of the validation page: what others found for it, and how to compute ours.</summary>
internal sealed record Figure(string Quantity, Func<double> Ours)
{
    private double? value;

    /// <summary>Ours, computed once for the test of the figure and for the page.</summary>
    public double Value => value ??= Ours();

    /// <summary>What the source prints, if it does.</summary>
    public Published? Published { get; init; }

    /// <summary>What a separate implementation of the same method gives.</summary>
    public Target? Reference { get; init; }

    /// <summary>The decimals of ours that its noise leaves meaningful; -1 rounds to tens.</summary>
    public int Decimals { get; init; }

    /// <summary>Why ours is not the source's, where the source's own cause does not say.</summary>
    public string? Note { get; init; }

    /// <summary>What ours would be if the product ignored the feature that this figure is about. That must fail.</summary>
    public Func<double>? IfIgnored { get; init; }

    /// <summary>Numbers that are computed together, such as the months of a plan, each against its reference.</summary>
    public static IEnumerable<Figure> Several(string quantity, Func<double[]> ours, IEnumerable<Target> references)
    {
        var all = new Lazy<double[]>(ours);
        return references.Select((reference, index) =>
            new Figure($"{quantity}, number {index + 1}", () => all.Value[index]) { Reference = reference });
    }

    public bool IsMetBy(double ours) => (Published?.IsMetBy(ours) ?? true) && (Reference?.IsMetBy(ours) ?? true);

    /// <summary>Has what it takes to record a new gap, once its cause is understood.</summary>
    public string Describe(double ours) => FormattableString.Invariant($"{Quantity}: ours is {ours:G7}")
        + (Published is not { } published ? ""
            : FormattableString.Invariant($"; the gap to {published.Low} is {published.GapOf(ours):F4} %, and was {published.GapPercent}"))
        + (Reference is not { } reference ? ""
            : FormattableString.Invariant($"; the reference is {reference.Value} ± {reference.Tolerance:G3}"));
}

/// <summary>A paper or report whose figures a model is held against.</summary>
/// <param name="Cause">Of its gaps, in a sentence or two.</param>
internal sealed record Source(string Model, string Name, string Cause);

/// <summary>Figures that share a source and a method.</summary>
/// <param name="Method">A short paragraph: the inputs, the units and the sample size.</param>
internal sealed record FigureTable(Source Source, string Title, string Method, IReadOnlyList<Figure> Figures)
{
    /// <summary>The page gives its count and worst gap, and lists only the figures that have a note.</summary>
    public bool IsSummarised { get; init; }
}
