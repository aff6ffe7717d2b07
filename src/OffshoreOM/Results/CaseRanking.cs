namespace OffshoreOM.Results;

/// <summary>How the cases compare as alternatives, each under the policy to choose in it.</summary>
public sealed record CaseRanking
{
    /// <summary>The cases differ in the length of their life, so only their net present values can be compared.</summary>
    public bool LivesDiffer { get; init; }

    /// <summary>The cases start in different years of operation, so they are not ranked.</summary>
    public bool StartsDiffer { get; init; }

    /// <summary>What the cases were ranked by. This and the rest are null where they could not be.</summary>
    public Objective? By { get; init; }

    public RowName? Best { get; init; }

    public RowName? RunnerUp { get; init; }

    /// <summary>How much better the best is than the runner-up. Null where the two could not be paired.</summary>
    public PairedDifference? Lead { get; init; }
}

/// <summary>Names one row of a result.</summary>
public sealed record RowName(string Case, string Policy)
{
    public bool Names(ResultRow row) => (row.Case, row.Policy) == (Case, Policy);
}
