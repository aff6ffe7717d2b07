namespace OffshoreOM.Reference.Validation;

/// <summary>One row of the validation page: a quantity, what others found for it, and how to compute ours.</summary>
/// <param name="Ours">Several numbers where they belong together, such as the months of a plan.</param>
internal sealed record Figure(string Quantity, Func<double[]> Ours)
{
    public Figure(string quantity, Func<double> ours)
        : this(quantity, () => [ours()])
    {
    }

    /// <summary>What the paper prints, if it does.</summary>
    public Target? Published { get; init; }

    /// <summary>What a separate implementation of the same method gives.</summary>
    public Target? Reference { get; init; }

    /// <summary>Why ours is not the paper's. A published value without a tolerance must have one.</summary>
    public string? KnownDifference { get; init; }

    public bool IsMetBy(double[] ours) => (Published?.IsMetBy(ours) ?? true) && (Reference?.IsMetBy(ours) ?? true);
}

/// <summary>Figures that share a model and a method.</summary>
/// <param name="Method">A short paragraph: the inputs, the units and the sample size.</param>
internal sealed record FigureTable(string Model, string Title, string Method, IReadOnlyList<Figure> Figures);
