using System.Text.Json.Nodes;
using OffshoreOM.Binding;
using OffshoreOM.Syntax;

namespace OffshoreOM.Site;

internal enum CurveKind
{
    Quadratic,
    Cubic,
    File,
}

/// <summary>The value of <c>power_curve</c>, which is the name of a formula, or a path.</summary>
internal sealed record CurveChoice(CurveKind Kind, FilePath? File = null) : IStudyValue<CurveChoice>
{
    private static readonly string[] Formulas = ["quadratic", "cubic"];

    public static CurveChoice? Read(Place place)
    {
        if (place.Node is not ScalarNode { Text: var text } scalar)
        {
            place.Fault("expected quadratic, cubic or the path of a file");
            return null;
        }

        if (Formulas.Contains(text, StringComparer.OrdinalIgnoreCase))
        {
            return new CurveChoice(Enum.Parse<CurveKind>(text, ignoreCase: true));
        }

        if (text.All(char.IsLetter) && !System.IO.File.Exists(FilePath.Resolve(scalar)))
        {
            place.Fault($"'{text}' is neither quadratic nor cubic, and there is no such file");
            return null;
        }

        return place.TryRead(out FilePath file) ? new CurveChoice(CurveKind.File, file) : null;
    }

    public static JsonObject Schema(KeyAttribute key) => StudySchema.AnyOf(StudySchema.Words(Formulas), StudySchema.Of<FilePath>(key));
}
