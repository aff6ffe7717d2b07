using System.Globalization;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using OffshoreOM.Reports;
using OffshoreOM.Results;
using static OffshoreOM.App.Tests.Screens.MadeResults;

namespace OffshoreOM.App.Tests.Screens;

/// <summary>The sentences of generated results, read back and held against their numbers.</summary>
public class ConclusionTests
{
    private const double PricePerMwh = 100;

    private static IEnumerable<Random> Draws => Enumerable.Range(0, 300).Select(seed => new Random(seed));

    [Fact]
    public void A_search_recommends_the_least_loss_of_profit_among_its_front_and_the_own_policies_that_are_allowed()
    {
        HashSet<bool> kept = [];
        Assert.All(Draws, random =>
        {
            RunResult result = Search(random, objectives: random.Next(2, 4));
            ResultRow best = result.Front.Concat(result.StudyPolicies.Where(row => row.Unmet is null)).MinBy(row => Mean(row, Profit));
            List<string> findings = Findings.Of(new Presentation(result));
            bool isOwn = result.StudyPolicies.Contains(best);
            kept.Add(isOwn);

            Assert.StartsWith(
                isOwn ? $"Keep the study's own policy, {best.Policy}," : $"Policy {best.Policy} has the lowest cost plus lost revenue",
                findings[0]);
            Assert.StartsWith($"In words: {best.InWords}. As keys: x ", findings[1]);
            Assert.Same(best, Recommendation.Of(new Presentation(result))[0].Row);

            ResultRow rival = result.Front.Concat(result.StudyPolicies).Single(row => findings[2].Contains($", {row.Policy}, "));
            double saving = Mean(rival, Profit) - Mean(best, Profit);
            double noise = double.Hypot(best.Metrics[Profit].HalfWidth95, rival.Metrics[Profit].HalfWidth95);
            Assert.NotEqual(isOwn, result.StudyPolicies.Contains(rival));
            Assert.Equal(Math.Abs(saving) <= noise, findings[2].Contains("either will do"));
            Assert.Equal(saving > noise ? saving / 1000 : null, Number(findings[2], @"it saves (\S+)"), Near);
            Assert.Equal(
                Math.Abs(Mean(best, Cost) - Mean(rival, Cost)) / 1000,
                Number(findings[2], $@"cost is (\S+) ± \S+ m a year {(Mean(best, Cost) < Mean(rival, Cost) ? "lower" : "higher")}")
                    ?? WithinNoise(best, rival),
                0.51);
        });

        Assert.Equal(2, kept.Count);
    }

    [Fact]
    public void Without_a_price_no_card_shows_a_policy_that_one_of_the_own_beats() => Assert.All(Draws, random =>
    {
        RunResult priced = Search(random, objectives: 2);
        RunResult result = priced with { MetricInfo = [.. priced.MetricInfo.Where(info => info.Name != Profit)] };
        ResultRow knee = result.Front.Single(Ranking.IsKnee);
        bool IsBeaten(ResultRow row) =>
            result.StudyPolicies.Any(own => own.Unmet is null && Mean(own, Cost) < Mean(row, Cost) && Mean(own, Loss) < Mean(row, Loss));

        Assert.Equal(IsBeaten(knee), Findings.Of(new Presentation(result))[0].StartsWith("Keep", StringComparison.Ordinal));
        Assert.All(
            Recommendation.Of(new Presentation(result)), card => Assert.False(result.Front.Contains(card.Row) && IsBeaten(card.Row)));
    });

    [Fact]
    public void The_range_of_a_front_is_its_least_and_greatest() => Assert.All(Draws, random =>
    {
        RunResult result = Search(random, objectives: 3);
        string range = Findings.Of(new Presentation(result)).Single(sentence => sentence.StartsWith("Along", StringComparison.Ordinal));

        Assert.Equal(result.Front.Min(row => Mean(row, Profit)) / 1000, Number(range, @"revenue goes from (\S+)"), Near);
        Assert.Equal(result.Front.Max(row => Mean(row, Profit)) / 1000, Number(range, @"revenue goes from \S+ to (\S+)"), Near);
    });

    [Fact]
    public void A_bound_is_named_when_the_answer_lies_on_it_and_the_model_allows_more() => Assert.All(Draws, random =>
    {
        RunResult result = Search(random, objectives: 2);
        string text = string.Join(' ', Findings.Of(new Presentation(result)));
        static bool IsHighest(ResultRow row) => row.Settings["x"].GetValue<int>() == 3;

        Assert.Equal(
            IsHighest(result.Front.MinBy(row => Mean(row, Profit))) || 2 * result.Front.Count(IsHighest) > result.Front.Count,
            text.Contains("lies on a bound of the search: x is at its highest (3)"));
        Assert.DoesNotContain("at its lowest", text);
    });

    [Fact]
    public void Every_case_whose_winner_is_another_by_more_than_noise_is_named() => Assert.All(Draws, random =>
    {
        List<ResultRow> rows = [.. from name in "uvw" from policy in "abc" select Drawn(random, $"{policy}") with { Case = $"{name}" }];
        string said = Findings.Of(new Presentation(Policies() with { MetricInfo = Search(random, 2).MetricInfo, Results = rows }))
            .Find(sentence => sentence.Contains("revenue passes")) ?? "";
        string holder = rows[..3].MinBy(row => Mean(row, Profit)).Policy;
        foreach (IGrouping<string, ResultRow> rivals in rows.GroupBy(row => row.Case))
        {
            (ResultRow best, ResultRow held) = (rivals.MinBy(row => Mean(row, Profit)), rivals.Single(row => row.Policy == holder));
            bool isTaken =
                Mean(held, Profit) - Mean(best, Profit) > double.Hypot(best.Metrics[Profit].HalfWidth95, held.Metrics[Profit].HalfWidth95);

            Assert.Equal(isTaken ? best.Policy : "", Regex.Match(said, $"to (\\w) in [^;]*\"{rivals.Key}\"").Groups[1].Value);
        }
    });

    [Fact]
    public void A_huge_result_is_summarised_on_the_terminal_and_thinned_in_the_report()
    {
        RunResult result = Grid(160, 100);
        var text = new StringWriter();
        TextReport.Write(result, text);

        Assert.InRange(text.ToString().Count(letter => letter == '\n'), 40, 150);
        Assert.Contains("first 20 of 16,000 rows. results.csv", Regex.Replace(text.ToString(), @"\s+", " "));
        Assert.InRange(HtmlReport.Render([result], [null])[0].Content.Length, 1, 2_500_000);
    }

    private static bool Near(double? expected, double? printed) =>
        expected is null ? printed is null : Math.Abs((expected - printed) ?? 9) <= 0.51;

    private static double WithinNoise(ResultRow one, ResultRow other)
    {
        double gap = Math.Abs(Mean(one, Cost) - Mean(other, Cost));
        return gap <= double.Hypot(one.Metrics[Cost].HalfWidth95, other.Metrics[Cost].HalfWidth95) ? gap / 1000 : double.NaN;
    }

    private static double Mean(ResultRow row, string metric) => row.Metrics[metric].Mean;

    /// <summary>In thousands, from a sentence that gives millions.</summary>
    private static double? Number(string sentence, string pattern) =>
        Regex.Match(sentence, pattern) is { Success: true } match
            ? 1000 * double.Parse(match.Groups[1].Value.TrimStart('€'), CultureInfo.InvariantCulture)
            : null;

    private static ResultRow Drawn(Random random, string name)
    {
        (double cost, double loss) = (3e6 + (1e5 * random.NextDouble()), 4000 + (1000 * random.NextDouble()));
        return new ResultRow
        {
            Case = "base",
            Policy = name,
            Replications = 100,
            Settings = new JsonObject { ["x"] = random.Next(1, 4) },
            InWords = $"do as {name} does",
            Metrics = new Dictionary<string, MetricSummary>
            {
                [Cost] = MetricSummary.OfMean(cost, 3000),
                [Loss] = MetricSummary.OfMean(loss, 30),
                [Profit] = MetricSummary.OfMean(cost + (PricePerMwh * loss), 4000),
            },
        };
    }

    private static RunResult Search(Random random, int objectives)
    {
        RunResult made = Front(2, objectives);
        List<ResultRow> front = [.. Enumerable.Range(1, random.Next(3, 7)).Select(number => Drawn(random, $"front-{number}"))];
        front[1] = front[1] with { Marks = ["knee"] };
        return made with
        {
            MetricInfo = [.. made.MetricInfo.Select(info => info.Name == Profit ? info with { BestMark = "least-profit-loss" } : info)],
            Front = front,
            StudyPolicies = [Drawn(random, "mine"), Drawn(random, "yours") with { Unmet = random.Next(2) == 0 ? null : ["limit"] }],
            Search = made.Search with
            {
                Variables = ["x"],
                Ranges = new Dictionary<string, SearchRange> { ["x"] = new(1, 3, IsInteger: true, CanGoLower: false, CanGoHigher: true) },
            },
        };
    }
}
