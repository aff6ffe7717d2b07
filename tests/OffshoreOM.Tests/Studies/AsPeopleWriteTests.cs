using System.Text;
using OffshoreOM.Binding;
using OffshoreOM.Models.Logistics.Sections;
using OffshoreOM.Models.Opportunistic.Sections;
using OffshoreOM.Models.ReplacementPlan;
using OffshoreOM.Studies;

namespace OffshoreOM.Tests.Studies;

/// <summary>Merge keys, anchor holders, month names and the marks that Windows leaves.</summary>
public sealed class AsPeopleWriteTests : FolderTest
{
    [Theory]
    [InlineData("x-first: &a { replications: 7 }\nx-second: &b { replications: 8, seed: 9 }")]
    [InlineData("defaults:\n  one: &a { replications: 7 }\n  two: &b { replications: 8, seed: 9 }")]
    [InlineData(".shared: [&a { replications: 7 }, &b { replications: 8, seed: 9 }]\n_note: anything")]
    public void Of_a_merge_list_the_first_map_wins_and_holders_leave_no_trace(string holders)
    {
        var study = Study.Parse($"extends: north-sea\n{holders}\nrun: {{ <<: [*a, *b] }}");

        Assert.Equal(Study.Parse("extends: north-sea\nrun: { replications: 7, seed: 9 }").ToYaml(), study.ToYaml());
    }

    [Theory]
    [InlineData("vesels: &v { ctv: { day_rate: 1 } }", "did you mean 'vessels'")]
    [InlineData("defaults: { seed: 1 }", "unknown key 'defaults'")]
    [InlineData("run: { <<: [3] }", "a map or a list of maps")]
    [InlineData("weather: { file: \"C:\\Users\\a.csv\" }", "backslash")]
    [InlineData("weather: { file: \"data\\site.csv\" }", "backslash")]
    [InlineData("weather: { file: \"data\\new.csv\" }", "backslash")]
    public void A_slip_is_named(string yaml, string phrase) =>
        Assert.Contains(phrase, Assert.Throws<InputException>(() => Study.Parse($"extends: north-sea\n{yaml}")).Message);

    [Theory]
    [InlineData("[May, june, JUL, 8, Sept.]", "5 6 7 8 9")]
    [InlineData("May-Sep", "5 6 7 8 9")]
    [InlineData("[November to February, 6]", "11 12 1 2 6")]
    [InlineData("[4-6]", "4 5 6")]
    [InlineData("March", "3")]
    public void Months_may_be_names_and_spans(string months, string expected)
    {
        var farm = (OpportunisticStudy)Study.Load("north-sea", $"policy.planned_months={months}").File;
        var fleet = (LogisticsStudy)Study.Load("reference-farm", $"policy.season_months={months}", "policy.service_month=Apr").File;

        Assert.Equal(expected, string.Join(' ', farm.Policies[0].PlannedMonths));
        Assert.Equal((expected, 4), (string.Join(' ', fleet.Policies[0].SeasonMonths), fleet.Policies[0].ServiceMonth));
    }

    [Fact]
    public void Every_key_that_takes_a_calendar_month_takes_its_name()
    {
        KeyAttribute[] keys =
        [
            .. typeof(Study).Assembly.GetTypes().SelectMany(type => type.GetProperties())
                .SelectMany(property => property.GetCustomAttributes(typeof(KeyAttribute), inherit: false).Cast<KeyAttribute>())
                .Where(key => key is { Min: 1, Max: 12 }),
        ];

        Assert.InRange(keys.Length, 5, int.MaxValue);
        Assert.All(keys, key => Assert.True(key.IsMonth, key.Description));
    }

    [Theory]
    [InlineData("march")]
    [InlineData("Mar")]
    [InlineData("3")]
    public void A_plan_names_its_first_month_and_its_seasons(string first)
    {
        var plan = (ReplacementPlanStudy)Study.Load(
            "replacement-plan", $"first_month={first}", "visit_cost={ Oct-Mar: 9, Apr-Aug: 5, sep: 7 }").File;

        Assert.Equal(3, plan.FirstMonth);
        Assert.Equal([9, 9, 9, 5, 5, 5, 5, 5, 7, 9, 9, 9], plan.VisitCost.FromJanuary);
    }

    [Fact]
    public void The_range_of_a_month_to_search_may_be_names() => Assert.Equal(
        new Interval(3, 6),
        Study.Load("north-sea", "optimize.variables={ service_month: [Mar, June] }").File.Optimize.Variables["service_month"]);

    [Theory]
    [InlineData("north-sea", "policy.planned_months=[Ju]", "'Ju' is no month")]
    [InlineData("north-sea", "policy.planned_months=[13]", "from 1 to 12")]
    [InlineData("north-sea", "farm.turbines=May", "May")]
    [InlineData("replacement-plan", "visit_cost={ Jan-Oct: 5 }", "in November and December")]
    public void What_is_no_month_is_refused(string example, string setting, string phrase) =>
        Assert.Contains(phrase, Assert.Throws<InputException>(() => Study.Load(example, setting)).Message);

    [Fact]
    public void A_study_in_a_legacy_code_page_gets_a_warning()
    {
        File.WriteAllBytes(PathOf("old.yaml"), Encoding.Latin1.GetBytes("extends: north-sea\nname: Nørd"));
        File.WriteAllText(PathOf("new.yaml"), "extends: north-sea\nname: Nørd");

        Assert.Contains("old.yaml is not UTF-8", Assert.Single(Study.Load(PathOf("old.yaml")).Warnings));
        Assert.Empty(Study.Load(PathOf("new.yaml")).Warnings);
    }
}
