using System.Collections.Concurrent;
using System.Text;
using OffshoreOM.Reference.Validation;
using OffshoreOM.Results;
using OffshoreOM.Studies;

namespace OffshoreOM.Tests.Keys;

public class KeyEffectTests
{
    private static readonly ConcurrentDictionary<string, RunResult> Results = [];

    public static TheoryData<string, string> Changes
    {
        get
        {
            TheoryData<string, string> changes = [];
            foreach (EffectTable table in EffectTable.All)
            {
                Array.ForEach(table.Effects, effect => changes.Add(table.Model, effect.Change));
            }

            return changes;
        }
    }

    [Fact]
    public void Every_key_of_the_schema_has_a_test_of_its_effect()
    {
        HashSet<string> shown = [.. TestClaims.Of("Keys"), .. EffectTable.All.SelectMany(table => table.Effects.Select(table.KeyOf))];
        string[] untested = [.. SchemaKeys.All.Except(shown)];

        Assert.True(
            untested.Length == 0, $"Add a line to a table of effects, or a test with a Keys trait, for:\n{string.Join('\n', untested)}");
    }

    [Fact]
    public void A_key_counts_only_for_its_own_model_and_section()
    {
        Assert.Equal("logistics tasks[].life.shape", SchemaKeys.Of("logistics", "tasks.gearbox.life.shape"));
        Assert.Equal("logistics policies[].fleet.NAME.count", SchemaKeys.Of("logistics", "policy.fleet.boat.count"));
        Assert.Superset(
            new HashSet<string> { "logistics farm.turbines", "opportunistic farm.turbines", "opportunistic impacts.shape",
                "study run.seed" },
            SchemaKeys.All.ToHashSet());
    }

    [Theory]
    [MemberData(nameof(Changes))]
    public void A_key_has_its_effect(string model, string change)
    {
        EffectTable table = EffectTable.All.Single(each => each.Model == model);
        KeyEffect effect = table.Effects.Single(each => each.Change == change);
        (RunResult before, RunResult after) = (Run(table, effect.Given), Run(table, [.. effect.Given, .. change.Split("; ")]));
        if (effect.Expected.Split(' ', 2) is ["says", string text])
        {
            Assert.DoesNotContain(text, JsonOf(before));
            Assert.Contains(text, JsonOf(after));
            return;
        }

        string[] words = effect.Expected.Split(' '), name = words[0].Split('.');
        string statistic = name.ElementAtOrDefault(1) ?? "mean";
        (MetricSummary was, MetricSummary now) = (before.Results.Single().Metrics[name[0]], after.Results.Single().Metrics[name[0]]);
        double rise = now.Statistic(statistic) - was.Statistic(statistic), noise = 2 * double.Hypot(was.StdError, now.StdError);
        double gain = words[1] switch { "rises" => rise, "falls" => -rise, _ => throw new ArgumentException(effect.Expected) };

        Assert.True(
            gain > noise, $"{effect.Expected}? {was.Statistic(statistic)} became {now.Statistic(statistic)}, with noise of {noise}.");
    }

    private static RunResult Run(EffectTable table, string[] changes) =>
        Results.GetOrAdd($"{table.Model} {string.Join(' ', changes)}", _ => Simulated.Run(Study.Parse(table.Study).With(changes)));

    private static string JsonOf(RunResult result)
    {
        using var json = new MemoryStream();
        ResultJson.Write(result, json);
        return Encoding.UTF8.GetString(json.ToArray());
    }
}
