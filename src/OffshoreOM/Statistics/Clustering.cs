namespace OffshoreOM.Statistics;

/// <summary>Which replications share their weather or their draw of the inputs, and so are not independent.</summary>
/// <param name="Run">So many consecutive ones.</param>
/// <param name="Strands">If above 1, those whose numbers leave the same remainder by this.</param>
internal readonly record struct Clustering(int Run, int Strands = 1)
{
    private const int FewestGroups = 16;

    public static Clustering None => new(1);

    /// <summary>
    /// Into how many groups the runs can be dealt in turn, so that no two groups share a strand. Null if any number will do, or if so few
    /// would that the strands are better ignored.
    /// </summary>
    public int? IndependentGroups => Strands / Run >= FewestGroups ? Strands / Run : null;

    /// <summary>For the difference between two rows.</summary>
    public Clustering With(Clustering other) => new(Math.Max(Run, other.Run), Math.Max(Strands, other.Strands));
}
