using System.Text.Json.Nodes;
using OffshoreOM.Results;

namespace OffshoreOM.App.Tests.Commands;

/// <summary>The fixtures were written by version 1.0, and every later version must open them. Never make them again.</summary>
public class FormatOneTests : ToolTest
{
    [Fact]
    public void A_finished_result_opens_whole()
    {
        Restore("finished");
        using var written = new MemoryStream();
        ResultJson.Write(ResultJson.Read(PathOf("finished/result.json")), written);

        AssertHolds(JsonNode.Parse(File.ReadAllText(PathOf("finished/result.json"))), JsonNode.Parse(written.ToArray()));
        Run("report finished");
        Run("view finished");
        Run("optimize finished/study.yaml --against finished");
    }

    [Theory]
    [InlineData("simulate")]
    [InlineData("optimize")]
    public void A_checkpoint_resumes_to_the_result_of_an_undisturbed_run(string command)
    {
        Restore(command);

        Assert.True(Saved(command) > 0);
        JsonObject undisturbed = JsonNode.Parse(Undisturbed($"{command} {command}/study.yaml")).AsObject();

        // Format 1 kept no sums of its earlier replications by themselves, so that one chart cannot be drawn.
        undisturbed.Remove("running_means");
        Assert.Equal(undisturbed.ToString(), Run($"resume {command} --backend cpu --json").Numbers);
    }

    /// <summary>A later version may add keys, but must keep every stored value.</summary>
    private static void AssertHolds(JsonNode stored, JsonNode read)
    {
        if (stored is JsonObject map)
        {
            Assert.All(map, entry => AssertHolds(entry.Value, read[entry.Key]));
        }
        else if (stored is JsonArray list)
        {
            Assert.All(list, (item, index) => AssertHolds(item, read[index]));
        }
        else
        {
            Assert.True(JsonNode.DeepEquals(stored, read), stored.GetPath());
        }
    }

    private void Restore(string name)
    {
        Directory.CreateDirectory(PathOf(name));
        foreach (string file in Directory.GetFiles(Repository.PathOf("tests", "OffshoreOM.App.Tests", "Fixtures", "format-1", name)))
        {
            File.Copy(file, PathOf(Path.Combine(name, Path.GetFileName(file))));
        }
    }
}
