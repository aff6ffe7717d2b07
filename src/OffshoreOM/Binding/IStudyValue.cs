using System.Text.Json.Nodes;

namespace OffshoreOM.Binding;

/// <summary>A value that may be typed in several forms, such as a count, a share or "never".</summary>
internal interface IStudyValue<TSelf>
    where TSelf : class, IStudyValue<TSelf>
{
    /// <summary>Null after reporting a fault to <paramref name="place"/>.</summary>
    static abstract TSelf? Read(Place place);

    /// <summary>The JSON Schema of the forms; see <see cref="StudySchema.Of{T}"/> and <see cref="StudySchema.AnyOf"/>.</summary>
    static abstract JsonObject Schema(KeyAttribute key);
}

/// <summary>A section with rules that span several of its keys. They are checked once each key is sound by itself.</summary>
internal interface ICheckedSection
{
    void Check(Place place);
}

/// <summary>A section whose keys may be dotted paths, so that a row's settings can serve as a policy.</summary>
internal interface IDottedSection;
