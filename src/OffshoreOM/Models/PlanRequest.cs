namespace OffshoreOM.Running;

/// <summary>Which plan is wanted. By default, the next preventive replacement.</summary>
public sealed record PlanRequest
{
    /// <summary>Components that have just failed. The plan is then for the visit that repairs them.</summary>
    public IReadOnlyList<string> Failed { get; init; } = [];

    /// <summary>Plans every replacement to the end of life.</summary>
    public bool WholeLife { get; init; }

    /// <summary>Gives three plans for each case: the next replacement, the rolling plan that follows from it, and the whole life.</summary>
    public bool Compare { get; init; }
}
