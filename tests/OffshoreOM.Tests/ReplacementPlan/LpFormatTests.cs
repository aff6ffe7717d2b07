using System.Globalization;
using System.Text.RegularExpressions;
using OffshoreOM.Models.ReplacementPlan;
using OffshoreOM.Reference;

namespace OffshoreOM.Tests.ReplacementPlan;

public partial class LpFormatTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void The_next_replacement_programme_has_our_optimum(int seed)
    {
        var inputs = RandomPlans.Small(new Random(seed), parts: 3, monthsLeft: 20, window: 3);
        var planner = new Planner(inputs);

        Assert.Equal(
            planner.NextReplacement(inputs.CurrentMonth, inputs.AgesMonths()).CostPerMonth, Solve(LpFormat.NextReplacement(planner)), 1e-9);
    }

    [Theory]
    [InlineData(1, 2, 4)]
    [InlineData(2, 3, 3)]
    [InlineData(3, 1, 5)]
    [InlineData(4, 2, 1)]
    public void The_whole_life_programme_has_our_optimum(int seed, int parts, int months)
    {
        var planner = new Planner(RandomPlans.Small(new Random(seed), parts, months, window: 2));

        Assert.Equal(WholeLifeSearch.Solve(planner).Cost / months, Solve(LpFormat.WholeLife(planner)), 1e-9);
    }

    /// <summary>Reads the text back, and tries 0 and 1 for every variable.</summary>
    private static double Solve(IEnumerable<string> lines)
    {
        string text = string.Join(' ', lines.Where(line => !line.StartsWith('\\')));
        Assert.Matches("^Minimize .* Subject To .* End$", text);
        var rows = Row().Matches(text).Select(row => (
            Terms: Term().Matches(row.Groups["terms"].Value).Select(term => (
                Name: term.Groups["name"].Value,
                Weight: (term.Groups["sign"].Value == "- " ? -1 : 1)
                    * (term.Groups["size"].Success ? double.Parse(term.Groups["size"].Value, CultureInfo.InvariantCulture) : 1)))
                    .ToList(),
            Limit: row.Groups["limit"].Value)).ToList();
        var objective = rows[0].Terms;
        var checkedAt = rows.Skip(1).ToLookup(row => row.Terms.Max(term => objective.FindIndex(variable => variable.Name == term.Name)));
        var values = new Dictionary<string, int>();
        double Sum(List<(string Name, double Weight)> terms) => terms.Sum(term => term.Weight * values[term.Name]);
        double Least(int next) => next == objective.Count ? Sum(objective) : Enumerable.Range(0, 2).Min(value =>
        {
            values[objective[next].Name] = value;
            bool feasible = checkedAt[next].All(row => row.Limit == "<= 0" ? Sum(row.Terms) <= 0 : Sum(row.Terms) == row.Limit[^1] - '0');
            return feasible ? Least(next + 1) : double.PositiveInfinity;
        });
        return Least(0);
    }

    [GeneratedRegex(@"\w+:(?<terms>.*?)(?<limit><?= \d|Subject To)")]
    private static partial Regex Row();

    [GeneratedRegex(@"(?<sign>[+-] )?((?<size>\d\S*) )?(?<name>[xz]_\w+)")]
    private static partial Regex Term();
}
