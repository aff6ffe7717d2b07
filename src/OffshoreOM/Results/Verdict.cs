using System.ComponentModel;

namespace OffshoreOM.Results;

/// <summary>The policy that an expert would choose from a result, and the one that it should be held against.</summary>
/// <param name="Criterion">What decided. Null for the best balance of objectives that no price weighs.</param>
/// <param name="IsOwn">A search found nothing better than this policy of the study's.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed record Verdict(ResultRow Row, Objective? Criterion, ResultRow? Rival, bool IsOwn = false);
