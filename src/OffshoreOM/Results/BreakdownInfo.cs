using System.Text.Json.Serialization;

namespace OffshoreOM.Results;

[JsonConverter(typeof(SnakeCaseEnumConverter<BreakdownKind>))]
public enum BreakdownKind
{
    /// <summary>The parts of a total, in no order.</summary>
    Parts,

    /// <summary>Figures that follow one another in time.</summary>
    Series,

    /// <summary>Figures side by side, whose sum means nothing.</summary>
    Levels,
}

/// <param name="Name">The key in <see cref="ResultRow.Breakdowns"/>, such as downtime_by_reason.</param>
/// <param name="Unit">Empty for a share.</param>
public sealed record BreakdownInfo(string Name, string Title, string Unit, BreakdownKind Kind)
{
    /// <summary>The metric to which its figures sum.</summary>
    public string? Total { get; init; }

    /// <summary>How to read it, as whole sentences.</summary>
    public string? Description { get; init; }
}
