using System.Text.RegularExpressions;
using OffshoreOM.Studies;

namespace OffshoreOM.App.Tests.Manual;

public partial class PageTests
{
    private static readonly string[] Pages =
        [Repository.PathOf("README.md"), .. Directory.GetFiles(Repository.PathOf("docs"), "*.md", SearchOption.AllDirectories)];

    [Fact]
    public void Every_link_leads_to_a_file_and_a_heading() => Assert.Empty(
        from page in Pages
        from link in Link().Matches(File.ReadAllText(page))
        let target = link.Groups["file"].Length == 0 ? page : Path.Combine(Path.GetDirectoryName(page), link.Groups["file"].Value)
        where !File.Exists(target) || (link.Groups["heading"].Success && !AnchorsOf(target).Contains(link.Groups["heading"].Value))
        select $"{Path.GetFileName(page)}: {link.Value}");

    [Fact]
    public void The_first_page_links_every_other()
    {
        string contents = File.ReadAllText(Repository.PathOf("docs", "README.md"));

        Assert.All(
            Pages.Where(page => Path.GetFileName(page) != "README.md"),
            page => Assert.Contains($"({Path.GetRelativePath(Repository.PathOf("docs"), page).Replace('\\', '/')})", contents));
    }

    [Theory]
    [InlineData("reference-farm")]
    [InlineData("north-sea")]
    [InlineData("condition-based")]
    [InlineData("blade-damage")]
    [InlineData("replacement-plan")]
    public void A_models_page_names_every_metric(string example)
    {
        Study study = Study.Load(example);
        string page = File.ReadAllText(Repository.PathOf("docs", "models", $"{study.Model}.md"));

        Assert.All(study.BaseCase.Scenario.Metrics, metric => Assert.Contains($"`{metric.Info.Name}`", page));
    }

    private static IEnumerable<string> AnchorsOf(string page) => File.ReadLines(page).Where(line => line.StartsWith('#'))
        .Select(line => Punctuation().Replace(line, "").Trim().Replace(' ', '-').ToLowerInvariant());

    [GeneratedRegex(@"\]\((?!https?:)(?<file>[^)#]*)(#(?<heading>[^)]+))?\)")]
    private static partial Regex Link();

    [GeneratedRegex(@"[^\w -]")]
    private static partial Regex Punctuation();
}
