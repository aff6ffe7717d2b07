using System.Globalization;
using System.Net;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using OffshoreOM.Reports;
using OffshoreOM.Results;

namespace OffshoreOM.App.Tests.Screens;

public sealed class HtmlReportTests
{
    [Theory]
    [InlineData("policies", "policies cost-split histogram histogram-2 joint")]
    [InlineData("grid", "policies sweep sweep-2 heat-map heat-map-2 changes changes-2 cost-split histogram histogram-2 joint")]
    [InlineData("front", "front cost-split histogram histogram-2 joint convergence")]
    [InlineData("three objectives", "front front-2 front-3 cost-split histogram histogram-2 joint convergence")]
    [InlineData("snapshot", "front convergence")]
    [InlineData("empty snapshot", "")]
    [InlineData("decision", "policies chance-best regret value-of-information ignorance cost-split histogram histogram-2 joint")]
    [InlineData("sensitivity", "sobol histogram")]
    [InlineData("comparison", "rates")]
    [InlineData("plan", "timeline curve")]
    public void It_has_the_charts_that_apply_both_inline_and_as_files(string shape, string charts)
    {
        var files = HtmlReport.Render([MadeResults.Shapes[shape]()], [null]);

        Assert.Equal(
            ["report.html", .. charts.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(name => $"charts/{name}.svg")],
            files.Select(file => file.RelativePath).Where(path => path != "charts/summary.svg"));
        Assert.All(files.Skip(1), chart => Assert.Contains(chart.Content.TrimEnd(), files[0].Content));
    }

    [Fact]
    public void It_opens_with_the_finding_and_the_recommended_policies_and_ends_with_how_to_repeat_the_run()
    {
        string words = Words(HtmlReport.Render([MadeResults.Front(30)], ["farm:\n  turbines: 50\n"])[0].Content);

        Assert.Matches(
            "North Sea Change from “thrifty” to .* The best balance is policy p11, .* Recommended policies Best balance p11 "
            + "Cost €3.1650 ± 0.0044 m a year .* Lowest cost p1 .* Lowest lost energy p30 .* The trade-off .* Risk .*"
            + " offshore-om optimize study.yaml .* Seed 77 .* Eight cores .* 9.8.7 .* ab12cd34 .* farm: turbines: 50",
            words);
    }

    [Fact]
    public void The_command_to_repeat_a_run_has_its_options() => Assert.Contains(
        "offshore-om plan study.yaml --failed \"main bearing\"",
        Words(HtmlReport.Render([MadeResults.Plan() with { Options = ["--failed", "main bearing"] }], [])[0].Content));

    [Fact]
    public void A_front_point_is_drawn_where_its_axes_say()
    {
        var files = HtmlReport.Render([MadeResults.Front(30)], [null]);
        XElement svg = XElement.Parse(files.Single(file => file.RelativePath == "charts/front.svg").Content);
        double TickX(string label) => double.Parse(
            Regex.Match(
                svg.Descendants().Single(element => element.Value == label && !element.HasElements).Attribute("transform").Value,
                @"\(([\d.]+)").Groups[1].Value,
            CultureInfo.InvariantCulture);
        double perUnit = (TickX("3.2") - TickX("3.16")) / 40;

        IEnumerable<double> marked = svg.Descendants()
            .Where(element => element.Attribute("rx")?.Value == "5.5")
            .Select(ring => 3160 + (((double)ring.Attribute("cx") - TickX("3.16")) / perUnit));

        Assert.Equal([3159.0, 3165.0, 3209.5], marked.Select(cost => Math.Round(cost, 1)));
    }

    [Fact]
    public void Several_runs_are_overlaid_and_told_apart()
    {
        RunResult first = MadeResults.Front(30);
        RunResult second = first with { Front = [MadeResults.Row("p1", 3_474_900, 5500), MadeResults.Row("p2", 3_600_000, 5400)] };

        var files = HtmlReport.Render([first, second], [null, null]);

        Assert.Equal("charts/overlay.svg", files[1].RelativePath);
        Assert.Contains("Run 1: North Sea Run 2: North Sea", Words(files[1].Content));
        Assert.Contains("the best cost goes from €3.159 to €3.475 m a year (+10.0 %)", Words(files[0].Content));
        Assert.Equal(files.Count, files.DistinctBy(file => file.RelativePath).Count());
    }

    [Fact]
    public void Runs_in_different_currencies_share_no_axis()
    {
        RunResult euros = MadeResults.Front(5);
        RunResult pounds = euros with
        {
            Currency = "GBP",
            MetricInfo = [.. euros.MetricInfo.Select(info => info with { Unit = info.Unit.Replace("EUR", "GBP") })],
        };

        var files = HtmlReport.Render([euros, pounds, MadeResults.Plan()], []);

        Assert.DoesNotContain("charts/overlay.svg", files.Select(file => file.RelativePath));
        Assert.DoesNotContain("the best cost goes", files[0].Content);
    }

    [Theory]
    [MemberData(nameof(MadeResults.ShapeNames), MemberType = typeof(MadeResults))]
    public void Names_stay_text_in_the_page_and_in_every_chart(string shape)
    {
        const string Markup = "\"><img src=x>&\u0001_{";

        var files = HtmlReport.Render([MadeResults.WithNames(shape, Markup)], [$"name: {Markup}"]);

        Assert.Contains("North Sea&quot;&gt;&lt;img src=x&gt;&amp;_{", files[0].Content);
        Assert.All(files, file => Assert.DoesNotMatch("<img|\u0001|NaN|Infinity", file.Content));
        Assert.All(files.Skip(1), chart => Assert.Equal("{http://www.w3.org/2000/svg}svg", XElement.Parse(chart.Content).Name));
    }

    [Fact]
    public void A_long_table_is_cut_and_says_so() =>
        Assert.Contains("These are the first 200 of 2,000 rows", HtmlReport.Render([MadeResults.Grid(50, 40)], [null])[0].Content);

    private static string Words(string markup) => Regex.Replace(WebUtility.HtmlDecode(Regex.Replace(markup, "<[^>]*>", " ")), @"\s+", " ");
}
