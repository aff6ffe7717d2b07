using OffshoreOM.Results;

namespace OffshoreOM.Models;

/// <summary>How tallies become named figures that explain a row. Only their means are kept.</summary>
internal sealed record Breakdown(BreakdownInfo Info, IReadOnlyList<Share> Shares);

/// <param name="Per">Makes it a ratio of means, which is left out of a row where this is zero.</param>
internal sealed record Share(string Name, LinearForm Amount, LinearForm? Per = null);
