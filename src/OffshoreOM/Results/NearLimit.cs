namespace OffshoreOM.Results;

/// <summary>A constraint whose limit lies within a row's 95 % interval, so that another seed might put the row on the other side.</summary>
/// <param name="Constraint">As the study names it.</param>
/// <param name="ReplicationsToSettle">
/// About how many would shrink the interval clear of the limit, if the estimate stayed where it is. Null if no number would.
/// </param>
public sealed record NearLimit(string Constraint, double Limit, long? ReplicationsToSettle = null);
