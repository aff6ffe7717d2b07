namespace OffshoreOM.Optimization;

/// <summary>A candidate. Two are equal if their genes are.</summary>
internal sealed class Individual(double[] genes, double violation = 0) : IEquatable<Individual>
{
    public double[] Genes { get; } = genes;

    public double Violation { get; } = violation;

    public bool IsFeasible => Violation == 0;

    /// <summary>The values of the objectives, all of which are minimised. An infeasible candidate has none.</summary>
    public double[] Objectives { get; set; } = [];

    /// <summary>How far its results lie outside the user's constraints; 0 if they meet them.</summary>
    public double Shortfall { get; set; }

    /// <summary>The number of its front, from 0.</summary>
    public int Rank { get; set; }

    public double Crowding { get; set; }

    public bool Equals(Individual? other) => other is not null && Genes.AsSpan().SequenceEqual(other.Genes);

    public override bool Equals(object? obj) => Equals(obj as Individual);

    public override int GetHashCode() => Genes.Aggregate(0, HashCode.Combine);
}
