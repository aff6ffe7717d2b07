using System.Globalization;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace OffshoreOM.Syntax;

/// <summary>Writes nodes as YAML that reads back as the same study.</summary>
internal static class YamlWriter
{
    /// <param name="paths">Replacements for the values that name files, so the text is valid in any folder.</param>
    public static string Write(Node root, IReadOnlyDictionary<ScalarNode, string>? paths = null)
    {
        using var text = new StringWriter(CultureInfo.InvariantCulture) { NewLine = "\n" };
        var emitter = new Emitter(text, new EmitterSettings().WithBestWidth(int.MaxValue).WithIndentedSequences().WithNewLine("\n"));
        emitter.Emit(new StreamStart());
        emitter.Emit(new DocumentStart());
        Emit(root, depth: 0);
        emitter.Emit(new DocumentEnd(isImplicit: true));
        emitter.Emit(new StreamEnd());
        return text.ToString();

        void Emit(Node node, int depth)
        {
            switch (node)
            {
                case ScalarNode scalar when paths?.GetValueOrDefault(scalar) is { } path:
                    EmitText(path, isQuoted: true);
                    break;
                case ScalarNode scalar:
                    EmitText(scalar.IsNull ? "null" : scalar.Text, scalar.IsQuoted);
                    break;
                case ListNode list:
                    SequenceStyle listStyle = list.Items.All(item => item is ScalarNode) ? SequenceStyle.Flow : SequenceStyle.Block;
                    emitter.Emit(new SequenceStart(AnchorName.Empty, TagName.Empty, isImplicit: true, listStyle));
                    foreach (Node item in list.Items)
                    {
                        Emit(item, depth + 1);
                    }

                    emitter.Emit(new SequenceEnd());
                    break;
                case MapNode map:
                    MappingStyle mapStyle = depth > 1 && map.Entries.All(entry => entry.Value is ScalarNode)
                        ? MappingStyle.Flow
                        : MappingStyle.Block;
                    emitter.Emit(new MappingStart(AnchorName.Empty, TagName.Empty, isImplicit: true, mapStyle));
                    foreach (MapEntry entry in map.Entries)
                    {
                        EmitText(entry.Key, isQuoted: false);
                        Emit(entry.Value, depth + 1);
                    }

                    emitter.Emit(new MappingEnd());
                    break;
            }
        }

        void EmitText(string value, bool isQuoted) => emitter.Emit(
            new Scalar(AnchorName.Empty, TagName.Empty, value, isQuoted ? ScalarStyle.DoubleQuoted : ScalarStyle.Any, true, true));
    }
}
