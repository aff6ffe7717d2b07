using System.Text.Json.Nodes;
using OffshoreOM.Binding;
using OffshoreOM.Kernels.Opportunistic;
using OffshoreOM.Syntax;

namespace OffshoreOM.Models.Opportunistic.Sections;

/// <summary>One vessel for all work on a component, or one for each action that differs from the farm's.</summary>
internal sealed record ComponentVessels(string? ForAll, VesselsByAction? ByAction) : IStudyValue<ComponentVessels>
{
    public string? For(FarmActions action) => ForAll ?? action switch
    {
        FarmActions.Failure => ByAction!.Failure,
        FarmActions.Preventive => ByAction!.Preventive,
        FarmActions.Major => ByAction!.Major,
        _ => ByAction!.Basic,
    };

    public static ComponentVessels? Read(Place place) => place.Node is ScalarNode
        ? place.TryRead(out string name) ? new(name, null) : null
        : place.TryRead(out VesselsByAction byAction) ? new(null, byAction) : null;

    public static JsonObject Schema(KeyAttribute key) =>
        StudySchema.AnyOf(StudySchema.Of<string>(key), StudySchema.Of<VesselsByAction>(key), new() { ["type"] = "null" });
}

internal sealed class VesselsByAction
{
    [Key("The vessel for replacing a failed part.")]
    public string? Failure { get; init; }

    [Key("The vessel for replacing a working part.")]
    public string? Preventive { get; init; }

    [Key("The vessel for a major repair.")]
    public string? Major { get; init; }

    [Key("The vessel for a basic service.")]
    public string? Basic { get; init; }
}
