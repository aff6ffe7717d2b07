using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace OffshoreOM.Tests.Layers;

/// <param name="Owner">The type that it is nested in, if any.</param>
internal sealed record DeclaredType(string Name, string Owner, string Namespace, string FolderNamespace, bool IsPublic);

/// <summary>Every type of the product, read from its source. The parts of a partial type count as one.</summary>
internal static class DeclaredTypes
{
    public static IReadOnlyList<DeclaredType> All { get; } = [.. new[] { "src", "kernels" }.SelectMany(Under).Distinct()];

    private static IEnumerable<DeclaredType> Under(string top) =>
        from file in Directory.EnumerateFiles(Repository.PathOf(top), "*.cs", SearchOption.AllDirectories)
        let folders = Path.GetRelativePath(Repository.PathOf(top), Path.GetDirectoryName(file)).Split(Path.DirectorySeparatorChar)
        where !folders.Intersect(["bin", "obj"]).Any()
        from type in CSharpSyntaxTree.ParseText(File.ReadAllText(file)).GetRoot()
            .DescendantNodes(node => node is not BlockSyntax).OfType<BaseTypeDeclarationSyntax>()
        select new DeclaredType(
            type.Identifier.Text,
            (type.Parent as BaseTypeDeclarationSyntax)?.Identifier.Text,
            type.Ancestors().OfType<BaseNamespaceDeclarationSyntax>().FirstOrDefault()?.Name.ToString(),
            string.Join('.', folders),
            type.AncestorsAndSelf().OfType<BaseTypeDeclarationSyntax>().Last().Modifiers.Any(SyntaxKind.PublicKeyword));
}
