using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace OffshoreOM.Tests.Layers;

/// <summary>Which file names what in another, as the compiler binds it. Namespaces cannot tell, since public types keep theirs.</summary>
internal static class SourceGraph
{
    private const string ImplicitUsings =
        "global using System; global using System.IO; global using System.Linq; global using System.Collections.Generic;";

    /// <param name="sources">The text of each file, by its path.</param>
    /// <param name="mayUse">Of the path of the file that names a type, and of the one that declares it.</param>
    public static List<string> Breaches(IReadOnlyDictionary<string, string> sources, Func<string, string, bool> mayUse)
    {
        SyntaxTree[] trees = [.. sources.Select(file => CSharpSyntaxTree.ParseText(file.Value, path: file.Key))];
        var compilation = CSharpCompilation.Create(
            "Layers",
            [.. trees, CSharpSyntaxTree.ParseText(ImplicitUsings)],
            Directory.GetFiles(Path.GetDirectoryName(typeof(object).Assembly.Location), "System.*.dll")
                .Where(file => !file.Contains(".Native.", StringComparison.Ordinal))
                .Select(file => MetadataReference.CreateFromFile(file)));
        ILookup<string, string> homes = trees
            .SelectMany(tree => NamesDeclaredIn(tree).Select(name => (name, tree.FilePath)))
            .ToLookup(each => each.name, each => each.FilePath);

        // Binding is slow, so only a name that some forbidden file declares is bound.
        return
        [
            .. from tree in trees
               let model = compilation.GetSemanticModel(tree)
               from name in tree.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>()
               where homes[name.Identifier.Text].Any(home => !mayUse(tree.FilePath, home))
               let bound = model.GetSymbolInfo(name)
               let symbol = bound.Symbol ?? bound.CandidateSymbols.FirstOrDefault()
               let home = symbol is INamespaceSymbol ? null : symbol?.Locations.FirstOrDefault()?.SourceTree?.FilePath
               where home is not null && !mayUse(tree.FilePath, home)
               select $"{tree.FilePath}:{name.GetLocation().GetLineSpan().StartLinePosition.Line + 1} uses {name.Identifier} of {home}",
        ];
    }

    /// <summary>Types and extension methods: whatever else a file uses, it reaches through one of these.</summary>
    private static IEnumerable<string> NamesDeclaredIn(SyntaxTree tree) =>
        tree.GetRoot().DescendantNodes(node => node is not (BlockSyntax or ArrowExpressionClauseSyntax)).Select(node => node switch
        {
            BaseTypeDeclarationSyntax type => type.Identifier.Text,
            DelegateDeclarationSyntax type => type.Identifier.Text,
            MethodDeclarationSyntax { ParameterList.Parameters: [var first, ..] } method when first.Modifiers.Any(SyntaxKind.ThisKeyword) =>
                method.Identifier.Text,
            _ => null,
        }).OfType<string>();
}
