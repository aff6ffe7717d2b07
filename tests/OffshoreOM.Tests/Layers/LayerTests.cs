using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using OffshoreOM.Studies;

namespace OffshoreOM.Tests.Layers;

/// <summary>Holds the source to the layers that the architecture page draws.</summary>
public partial class LayerTests
{
    /// <summary>From the top down.</summary>
    private static readonly List<string> Layers =
        [.. LayerLine().Matches(File.ReadAllText(Repository.PathOf("docs", "architecture.md"))).Select(line => line.Groups[1].Value)];

    private static readonly string[] Models = ["Opportunistic", "ConditionBased", "BladeDamage", "ReplacementPlan", "Logistics"];

    [Fact]
    public void No_dependency_in_the_library_points_upward_or_from_one_model_to_another()
    {
        Dictionary<string, string> sources = SourcesOf("src", "OffshoreOM");
        Assert.Equal(Layers.Order(), sources.Keys.Select(LayerOf).Distinct().Order());
        AssertNone(SourceGraph.Breaches(sources, MayUse));
    }

    [Fact]
    public void No_kernel_uses_that_of_another_model() =>
        AssertNone(SourceGraph.Breaches(SourcesOf("kernels", "OffshoreOM.Kernels"), KeepsModelsApart));

    [Fact]
    public void A_type_or_an_extension_from_above_is_found_and_a_namesake_is_not() => Assert.Equal(
        ["Basics/Low.cs:2 uses High of Studies/High.cs", "Basics/Low.cs:3 uses Twice of Studies/High.cs"],
        SourceGraph.Breaches(
            new Dictionary<string, string>
            {
                ["Studies/High.cs"] = "static class High { public const int One = 1; public static int Twice(this int x) => Low.Two * x; }",
                ["Basics/Low.cs"] =
                    "class Low { public const int Two = 2; int Same(int High) => High;\nint A => High.One;\nint B => 1.Twice(); }",
            },
            MayUse));

    [Theory]
    [InlineData("OffshoreOM.Display")]
    [InlineData("OffshoreOM.Reports")]
    [InlineData("OffshoreOM.Tui")]
    public void Presentation_sees_only_the_public_library(string project) => Assert.DoesNotContain(
        typeof(InputException).Assembly.GetCustomAttributes<InternalsVisibleToAttribute>(), friend => friend.AssemblyName == project);

    [Fact]
    public void An_internal_type_has_the_namespace_of_its_folder() => AssertNone(
    [
        .. from type in DeclaredTypes.All
           where !type.IsPublic && type.Namespace != type.FolderNamespace
           select $"{type.Name} in {type.FolderNamespace} has the namespace {type.Namespace}",
    ]);

    [Fact]
    public void No_internal_type_shares_its_name_with_another() => AssertNone(
    [
        .. from type in DeclaredTypes.All
           where type.Name.Length > 0
           group type by type.Name into namesakes
           where namesakes.Count() > 1 && namesakes.Any(type => !type.IsPublic)
           select $"{namesakes.Key} is in {string.Join(" and ", namesakes.Select(type => type.FolderNamespace))}",
    ]);

    private static void AssertNone(List<string> breaches) => Assert.True(breaches.Count == 0, string.Join('\n', breaches));

    private static bool MayUse(string user, string used) =>
        Layers.IndexOf(LayerOf(user)) <= Layers.IndexOf(LayerOf(used))
        && (user == "Studies/ModelCatalog.cs" || LayerOf(user) == "Importing" || KeepsModelsApart(user, used));

    private static bool KeepsModelsApart(string user, string used) =>
        used.Split('/').Intersect(Models).All(model => user.Split('/').Contains(model));

    private static string LayerOf(string path) => path.Split('/')[0];

    private static Dictionary<string, string> SourcesOf(params string[] project) =>
        Directory.EnumerateFiles(Repository.PathOf(project), "*.cs", SearchOption.AllDirectories)
            .Select(file => (Path: Path.GetRelativePath(Repository.PathOf(project), file).Replace('\\', '/'), File: file))
            .Where(source => LayerOf(source.Path) is not ("bin" or "obj"))
            .ToDictionary(source => source.Path, source => File.ReadAllText(source.File));

    [GeneratedRegex(@"^│ (\w+)/ ", RegexOptions.Multiline)]
    private static partial Regex LayerLine();
}
