using System.Formats.Tar;
using System.Text.Json;
using System.Text.Json.Nodes;
using OffshoreOM.Results;
using ZstdSharp;

namespace OffshoreOM.App.Tests.Commands;

/// <summary>
/// The archive holds folders that the release which brought the logistics model wrote, with and without uncertain inputs. Every later
/// version must open them, and go on to that release's own numbers. Never make them again.
/// </summary>
public class ReleasedLogisticsTests : ToolTest
{
    private static readonly string[] RowKeys =
        ["case", "policy", "replications", "settings", "metrics", "cost_splits", "breakdowns", "versus"];

    public ReleasedLogisticsTests()
    {
        using var archive = new DecompressionStream(
            File.OpenRead(Repository.PathOf("tests", "OffshoreOM.App.Tests", "Fixtures", "logistics-1.0.tar.zst")), leaveOpen: false);
        TarFile.ExtractToDirectory(archive, PathOf("."), overwriteFiles: false);
    }

    [Theory]
    [InlineData("plain/finished")]
    [InlineData("plain/searched")]
    [InlineData("uncertain/finished")]
    public void A_finished_result_opens_whole(string folder)
    {
        using var written = new MemoryStream();
        RunResult result = ResultJson.Read(PathOf($"{folder}/result.json"));
        ResultJson.Write(result, written);

        AssertHolds(Stored(folder), JsonNode.Parse(written.ToArray()), tolerance: 0);
        Reports.Workbook.Write(result, study: null, new MemoryStream());
        Assert.Contains(result.Recommended.Policy, Reports.HtmlReport.Render([result], [null])[0].Content);
    }

    [Theory]
    [InlineData("resume plain/simulate --backend cpu", "plain/finished")]
    [InlineData("resume uncertain/simulate --backend cpu", "uncertain/finished")]
    [InlineData("merge plain/shard-1 plain/shard-2 --out merged", "plain/finished")]
    [InlineData("merge uncertain/shard-2 uncertain/shard-1 --out merged", "uncertain/finished")]
    public void Saved_work_goes_on_to_the_released_numbers(string command, string finished)
    {
        JsonNode released = Stored(finished), result = Run($"{command} --json").Json;

        AssertRowsHold(released["results"], result["results"]);
        AssertHolds(released["recommended"], result["recommended"]);
        AssertHolds(released["decisions"], result["decisions"]);
        Assert.Equal((long)released["lifetimes"], (long)result["lifetimes"]);
        Assert.DoesNotContain("done again", result["notes"]?.ToString() ?? "");
    }

    /// <summary>A guided search now goes on to a local search, which may improve on the released front.</summary>
    [Fact]
    public void An_interrupted_guided_search_repeats_the_released_generations_and_ends_no_worse()
    {
        Assert.Equal(512, Saved("plain/optimize"));
        JsonNode released = Stored("plain/searched"), result = Run("resume plain/optimize --backend cpu --json").Json;

        AssertRowsHold(released["study_policies"], result["study_policies"]);
        AssertHolds(released["search"]["generations"], result["search"]["generations"]);
        Assert.InRange(LeastLoss(result), 0, LeastLoss(released));

        static double LeastLoss(JsonNode run) => run["front"].AsArray().Min(row => (double)row["metrics"]["profit_loss_per_year"]["mean"]);
    }

    private static void AssertRowsHold(JsonNode released, JsonNode rows)
    {
        Assert.Equal(released.AsArray().Count, rows.AsArray().Count);
        Assert.All(released.AsArray(), (row, index) => Assert.All(RowKeys, key => AssertHolds(row[key], rows[index][key])));
    }

    /// <summary>A later version may add keys, and may round its sums of money otherwise.</summary>
    private static void AssertHolds(JsonNode stored, JsonNode read, double tolerance = 1e-9)
    {
        switch (stored)
        {
            case JsonObject map:
                Assert.All(map, entry => AssertHolds(entry.Value, read[entry.Key], tolerance));
                break;
            case JsonArray list:
                Assert.All(list, (item, index) => AssertHolds(item, read[index], tolerance));
                break;
            case JsonValue when stored.GetValueKind() == JsonValueKind.Number:
                Assert.True(
                    Math.Abs((double)stored - (double)read) <= tolerance * Math.Abs((double)stored),
                    $"{stored.GetPath()}: {stored}, {read}");
                break;
            default:
                Assert.True(JsonNode.DeepEquals(stored, read), stored?.GetPath());
                break;
        }
    }

    private JsonNode Stored(string folder) => JsonNode.Parse(File.ReadAllText(PathOf($"{folder}/result.json")));
}
