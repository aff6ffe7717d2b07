using System.Text.RegularExpressions;
using OffshoreOM.Basics;
using OffshoreOM.Binding;
using OffshoreOM.Syntax;

namespace OffshoreOM.Studies;

/// <summary>Keys at the top of a file that are there only to hold anchors, such as <c>x-defaults: &amp;d</c>.</summary>
internal static partial class AnchorHolders
{
    public const string Pattern = "^([xX][-_]|[_.])";

    private static readonly string[] StudyKeys =
        [.. ModelCatalog.All.SelectMany(model => SectionType.KeysOf(model.StudyType)).Select(key => key.Name).Distinct()];

    /// <summary>A key that is close to a study's own stays, so that a slip of the finger is reported even under an anchor.</summary>
    public static MapNode Drop(MapNode study) => study.Without(
    [
        .. study.Entries
            .Where(entry => Marked().IsMatch(entry.Key) || (entry.DefinesAnchor && Spelling.Nearest(entry.Key, StudyKeys) is null))
            .Select(entry => entry.Key),
    ]);

    [GeneratedRegex(Pattern)]
    private static partial Regex Marked();
}
