using System.Text.Json.Nodes;

namespace OffshoreOM.App.Tests.Commands;

public class FitCommandTests : ToolTest
{
    private const string Fit = $"fit failures.csv {MadeLog.Window} --out lives";

    public FitCommandTests() => MadeLog.Write(PathOf("failures.csv"));

    [Fact]
    public void A_fit_prints_its_document_and_leaves_a_report_lives_and_draws()
    {
        JsonNode result = Run($"{Fit} --json").Json, gearbox = result["components"][0], weibull = gearbox["fits"]["weibull"];

        Assert.Equal((1, "days"), ((int)result["format"], (string)result["unit"]));
        Assert.Equal(["evident", "no_evidence"], result["components"].AsArray().Select(part => (string)part["wear_out"]));
        Assert.InRange(3, (double)weibull["shape_low"], (double)weibull["shape_high"]);
        Assert.InRange(4000, (double)weibull["scale_low"], (double)weibull["scale_high"]);
        Assert.True(JsonNode.DeepEquals(result, JsonNode.Parse(File.ReadAllText(PathOf("lives/result.json")))));
        Assert.Contains(
            $"gearbox:\n  life: {gearbox["fits"][(string)gearbox["best"]]["life"]}\n", File.ReadAllText(PathOf("lives/lives.yaml")));
        Assert.Equal(1001, File.ReadAllLines(PathOf("lives/draws/gearbox-weibull.csv")).Length);
        Assert.Contains("Kaplan-Meier", File.ReadAllText(PathOf("lives/report.html")));
    }

    [Fact]
    [Trait("Flags", "fit --out --force")]
    public void A_fit_replaces_only_its_own_unedited_files_and_only_with_sound_input()
    {
        Run(Fit);
        File.WriteAllText(PathOf("lives/draws/mine.csv"), "mine");
        string[] before = Contents("lives");

        Assert.Contains("--force", Run(Fit, 2).Errors);
        Assert.Contains("--shape", Run($"{Fit} --force --shape rotor=2", 2).Errors);
        Assert.Contains("holds a fit", Run("simulate north-sea --out lives --force", 2).Errors);
        Assert.Equal(before, Contents("lives"));

        Run($"{Fit} --force --where component=gearbox");
        Assert.DoesNotContain(Directory.GetFiles(PathOf("lives/draws")), file => file.Contains("generator"));
        Assert.Equal("mine", File.ReadAllText(PathOf("lives/draws/mine.csv")));

        File.AppendAllText(PathOf("lives/lives.yaml"), "# checked");
        Assert.Contains("lives.yaml was not written by offshore-om, or has been edited", Run($"{Fit} --force", 2).Errors);
    }
}
