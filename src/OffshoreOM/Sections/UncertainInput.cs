using System.Text.Json.Nodes;
using OffshoreOM.Binding;
using OffshoreOM.Syntax;

namespace OffshoreOM.Sections;

/// <summary>What is believed of an input: a distribution of one number, or a table whose rows give several together.</summary>
internal sealed record UncertainInput(InputDistribution? Distribution, DrawTable? Table) : IStudyValue<UncertainInput>
{
    private const string TableKey = "draws";

    public static UncertainInput? Read(Place place)
    {
        if (place.Node is not MapNode map || map[TableKey] is null or ScalarNode { IsNull: true })
        {
            return place.TryRead(out InputDistribution distribution) ? new UncertainInput(distribution, null) : null;
        }

        if (!place.TryRead(out DrawsSection section))
        {
            return null;
        }

        DrawTable? table = place.Child(map, TableKey).ReadFile(() => DrawTable.Read(section.Draws.FullPath, place.Context.Inputs));
        return table is null ? null : new UncertainInput(null, table);
    }

    public static JsonObject Schema(KeyAttribute key) =>
        StudySchema.AnyOf(StudySchema.Of<Interval>(key), StudySchema.Of<InputParameters>(key), StudySchema.Of<DrawsSection>(key));

    /// <summary>The dotted paths that it gives values to.</summary>
    public IEnumerable<string> KeysUnder(string path) => Table?.Columns.Select(column => DottedPath.Join(path, column)) ?? [path];

    public override string ToString() => Table is null
        ? Distribution!.ToString()
        : $"{Numbers.Count(Table.Rows.Count, "draw")} of {string.Join(", ", Table.Columns)}";
}

internal sealed class DrawsSection
{
    [Key("A table whose columns are keys beneath this path. It is drawn a row at a time, so that they stay correlated.")]
    public required FilePath Draws { get; init; }
}
