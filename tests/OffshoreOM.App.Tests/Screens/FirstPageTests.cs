using System.Net;
using System.Text.RegularExpressions;
using OffshoreOM.Backends;
using OffshoreOM.Reports;
using OffshoreOM.Results;
using OffshoreOM.Running;
using OffshoreOM.Studies;

namespace OffshoreOM.App.Tests.Screens;

/// <summary>The report's first page and the terminal's last lines, for a reader who has never seen the study.</summary>
public sealed class FirstPageTests
{
    private const string KeyOrRowName = @"\b[a-z]+_[a-z_]+\b|\b[a-z]{2,}\.[a-z]{2,}\b|front-\d";

    [Theory]
    [InlineData("north-sea", "farm.life_years=3")]
    [InlineData("north-sea-uncertain", "farm.life_years=3")]
    [InlineData("reference-farm", "farm.life_years=1")]
    [InlineData("condition-based", "farm.life_years=2")]
    [InlineData("blade-damage", "run.seed=2")]
    [InlineData("dispatch", "farm.life_years=3")]
    public void The_summaries_of_an_example_are_short_and_name_no_key(string example, string change)
    {
        using var cpu = Backend.Open("cpu", threads: 1);

        AssertShortAndPlain(Runner.Simulate(Study.Load(example, change, "run.replications=64"), cpu));
    }

    [Fact]
    public void The_policy_of_a_search_is_told_by_what_changes()
    {
        using var cpu = Backend.Open("cpu", threads: 1);
        Study study = Study.Load(
            "reference-farm", "farm.life_years=1", "run.replications=16", "optimize={population: 8, generations: 2, guided: false}",
            "policies.reference.technicians=60");
        RunResult result = Runner.Optimize(study, cpu);

        AssertShortAndPlain(result);
        Assert.Matches("Change from “Reference” to the policy that the search found: it saves £", FirstPage(result));
        Assert.Matches(@"What changes Today: Reference Recommended .*Employ 60 technicians Employ \d+ technicians", FirstPage(result));
    }

    [Theory]
    [InlineData("policies", "Keep “thrifty”: it saves €0.015 m a year in cost against “careful”.")]
    [InlineData("policies", "Cost €3.161 m a year ± 0.004")]
    [InlineData("one objective", "There is no clear reason to change from “thrifty”")]
    [InlineData("snapshot", "The run has not finished.")]
    public void It_says(string shape, string words) => Assert.Contains(words, FirstPage(MadeResults.Shapes[shape]()));

    [Fact]
    public void Of_many_notes_it_has_the_three_gravest_and_none_on_an_input_without_effect()
    {
        string[] notes = ["Key a has no effect.", "One.", "Two.", "Three.", "The backlog flatters the cost.", "The run was stopped."];

        string page = FirstPage(MadeResults.Policies() with { Notes = notes });

        Assert.EndsWith("The run was stopped. The backlog flatters the cost. One.", page.Trim());
        Assert.DoesNotContain("no effect", page);
    }

    [Fact]
    public void A_note_has_labels_in_place_of_names_and_keys()
    {
        RunResult result = MadeResults.Policies() with
        {
            Labels = new(new Dictionary<string, string> { ["thrifty"] = "Lean" }, new Dictionary<string, string> { ["ctv"] = "crew boat" }),
            Notes = ["Under policy thrifty, ctv is idle; lower vessels.ctv.day_rate."],
        };

        Assert.Contains("Under policy “Lean”, the crew boat is idle; lower crew boat day rate.", FirstPage(result));
    }

    [Theory]
    [InlineData("Try an earlier replace_until_year.")]
    [InlineData("A longer fleet.tugs.charter_days or extend_days waits out the weather.")]
    public void A_note_leaves_its_advice_on_keys_to_the_later_pages(string advice) =>
        Assert.EndsWith("Charters did no work.", FirstPage(MadeResults.Policies() with { Notes = [$"Charters did no work. {advice}"] }));

    [Fact]
    public void A_policy_that_is_called_today_is_not_called_so_twice()
    {
        using var cpu = Backend.Open("cpu", threads: 1);
        Study study = Study.Load("mid-life", "cases=null", "run.replications=32");

        Assert.Contains("What changes Today Recommended", FirstPage(Runner.Simulate(study, cpu)));
    }

    private static void AssertShortAndPlain(RunResult result)
    {
        using var text = new StringWriter();
        TextReport.Write(result, text);
        string closing = text.ToString().Split("In short")[1], markup = Markup(result);

        Assert.InRange(Words(markup[..markup.IndexOf("<svg", StringComparison.Ordinal)]).Split(' ').Length, 20, 200);
        Assert.Single(Regex.Matches(markup, "<svg"));
        Assert.DoesNotMatch(KeyOrRowName, Words(markup));
        Assert.InRange(Words(closing).Split(' ').Length, 20, 200);
    }

    private static string FirstPage(RunResult result) => Words(Markup(result));

    private static string Markup(RunResult result) =>
        Regex.Match(HtmlReport.Render([result], [null])[0].Content, "(?s)<section class=\"first-page\">.*?</section>").Value;

    private static string Words(string markup) =>
        Regex.Replace(WebUtility.HtmlDecode(Regex.Replace(markup, "(?s)<style.*?</style>|<[^>]*>", " ")), @"\s+", " ").Trim();
}
