using System.Text.Json.Nodes;
using OffshoreOM.Basics;
using OffshoreOM.Syntax;

namespace OffshoreOM.Binding;

/// <summary>One or more existing files: a path, a pattern, or a list of either.</summary>
internal sealed record FileSet(IReadOnlyList<string> FullPaths) : IStudyValue<FileSet>
{
    public static FileSet? Read(Place place)
    {
        if (place.Node is ScalarNode { MovedTo: null } pattern && !pattern.Text.Any(char.IsControl)
            && FilePattern.HasWildcard(pattern.Text) && !File.Exists(FilePath.Resolve(pattern)))
        {
            string folder = Path.GetFullPath(pattern.Origin.Folder ?? ".");
            ListNode matches = place.Context.Inputs.Matches(pattern, () => FilePattern.Matches(pattern.Text, folder));
            if (matches.Items.Count > 0)
            {
                return Read(place with { Node = matches });
            }

            place.Fault($"no file matches '{pattern.Text}' (looked for {FilePath.Resolve(pattern)})");
            return null;
        }

        if (place.Node is not ListNode { Items.Count: > 0 } list)
        {
            return place.TryRead(out FilePath file) ? new FileSet([file.FullPath]) : null;
        }

        FileSet?[] items = [.. list.Items.Select(item => Read(place with { Node = item }))];
        return items.Contains(null) ? null : new FileSet([.. items.SelectMany(item => item!.FullPaths).Distinct()]);
    }

    /// <summary>A stored study has a list within the list, where the user's had a pattern.</summary>
    public static JsonObject Schema(KeyAttribute key) => new()
    {
        ["type"] = new JsonArray("string", "array"),
        ["items"] = new JsonObject { ["type"] = new JsonArray("string", "array") },
        ["minItems"] = 1,
    };
}
