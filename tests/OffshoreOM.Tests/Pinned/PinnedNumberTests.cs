using System.Text.Json;
using OffshoreOM.Reference.Validation;
using OffshoreOM.Results;
using OffshoreOM.Studies;
using static System.FormattableString;

namespace OffshoreOM.Tests.Pinned;

/// <summary>
/// A study and seed keep their numbers from release to release. Each study in Fixtures was generated at random, and the JSON file beside
/// it holds the means that <c>simulate --json</c> gave at commit f6ed2df. Never record them again from a later build.
/// </summary>
/// <remarks>
/// Two rules for charters have been corrected since, and the logistics farms keep clear of both. A task that a charter serves has no
/// other vessel, and its spare comes sooner than the charter.
/// </remarks>
public sealed class PinnedNumberTests(PinnedNumberTests.WeatherFolder weather) : IClassFixture<PinnedNumberTests.WeatherFolder>
{
    private static readonly string Fixtures = Repository.PathOf("tests", "OffshoreOM.Tests", "Pinned", "Fixtures");

    public static TheoryData<string> Studies =>
        [.. Directory.GetFiles(Fixtures, "*.yaml").Select(Path.GetFileNameWithoutExtension).Order()];

    [Theory]
    [MemberData(nameof(Studies))]
    public void Counts_are_exactly_those_of_the_release_and_all_else_agrees_to_twelve_digits(string name)
    {
        string path = Path.Combine(Fixtures, name);
        RunResult result = Simulated.Run(Study.Parse(File.ReadAllText($"{path}.yaml"), weather.Path));
        var released = JsonSerializer.Deserialize<Dictionary<string, Dictionary<string, double>>>(File.ReadAllText($"{path}.json"));
        string[] counts = [.. result.MetricInfo.Where(info => info.Unit is "/year" or "/cycle" or "jobs").Select(info => info.Name)];

        string[] moved =
        [
            .. from table in released
               let means = MeansOf(result, table.Key)
               from pinned in table.Value
               let now = means.GetValueOrDefault(pinned.Key, double.NaN)
               let tolerance = counts.Contains(pinned.Key) ? 0 : 1e-12 * Math.Abs(pinned.Value)
               where !(Math.Abs(now - pinned.Value) <= tolerance)
               select Invariant($"{table.Key} {pinned.Key}: {now}, released as {pinned.Value}"),
        ];

        Assert.True(moved.Length == 0, string.Join('\n', moved));
    }

    [Fact]
    public void Every_model_has_pinned_studies() =>
        Assert.All(ModelCatalog.All, model => Assert.NotEmpty(Directory.GetFiles(Fixtures, $"{model.Name}-*.yaml")));

    /// <param name="table">A policy, a part of its row, and the name of a split or breakdown, with spaces between.</param>
    private static IReadOnlyDictionary<string, double> MeansOf(RunResult result, string table)
    {
        string[] words = table.Split(' ');
        ResultRow row = result.Results.Single(row => row.Policy == words[0]);
        return words[1] switch
        {
            "metrics" => row.Metrics.ToDictionary(metric => metric.Key, metric => metric.Value.Mean),
            "cost_splits" => row.CostSplits[words[2]],
            _ => row.Breakdowns[words[2]],
        };
    }

    /// <summary>Holds the two years of weather that some studies read. Only integers make them, so they are the same everywhere.</summary>
    public sealed class WeatherFolder : IDisposable
    {
        public WeatherFolder()
        {
            long random = 1, sea = 0;
            string Row(int hour)
            {
                random = random * 48271 % int.MaxValue;
                sea = Math.Max(0, sea + (random % 41) - 20 - (sea / 80));
                return Invariant($"{new DateTime(2001, 1, 1).AddHours(hour):s},{60 + (2 * sea)},{400 + (8 * sea) + (random % 300)}");
            }

            File.WriteAllLines(
                System.IO.Path.Combine(Path, "sea.csv"),
                ["time,wave height (cm),wind speed (cm/s)", .. Enumerable.Range(0, 2 * 8760).Select(Row)]);
        }

        public string Path { get; } = Directory.CreateTempSubdirectory("offshore-om-").FullName;

        public void Dispose() => Directory.Delete(Path, recursive: true);
    }
}
