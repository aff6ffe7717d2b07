using System.Text.RegularExpressions;
using OffshoreOM.Cli;
using OffshoreOM.Site;
using static System.FormattableString;

namespace OffshoreOM.App.Tests.Manual;

/// <summary>Runs each page's commands in order, in a folder that has the files the page shows and a year of weather.</summary>
public partial class GuideTests : ToolTest
{
    /// <summary>What keeps each analysis short.</summary>
    private static readonly Dictionary<string, string> Shortened = new()
    {
        ["simulate"] = "--replications 16",
        ["optimize"] = "--replications 16 --set optimize.generations=2",
        ["sensitivity"] = "--replications 2 --set sensitivity.samples=32",
    };

    /// <summary>Commands with these need a GPU, another process or an interrupted run, so they are only parsed.</summary>
    private static readonly string[] NeedMore = ["cuda", "--listen", "--join", "results/overnight"];

    public static TheoryData<string> Pages =>
        [.. Directory
            .GetFiles(Repository.PathOf("docs", "guides"), "*.md")
            .Concat(Directory.GetFiles(Repository.PathOf("docs", "tutorials"), "*.md"))
            .Where(page => CommandLine().IsMatch(File.ReadAllText(page)))
            .Select(page => Path.GetRelativePath(Repository.PathOf("docs"), page))];

    [Theory]
    [MemberData(nameof(Pages))]
    public void The_commands_of_a_page_work(string page)
    {
        HourlyWeather weather = SyntheticWeather.NorthSea(years: 1, seed: 1);
        File.WriteAllLines(PathOf("metocean.csv"), weather.WindMps
            .Select((wind, hour) => Invariant($"{new DateTime(2001, 1, 1).AddHours(hour):s},{wind:F2},{weather.WaveM[hour]:F2}"))
            .Prepend("time,wind speed at 100 m (m/s),Hs (m)"));
        MadeLog.Write(PathOf("failures.csv"));
        if (page.EndsWith("walkthrough.md", StringComparison.Ordinal))
        {
            MadeEra5.Write(PathOf("era5.nc"), weather);
        }

        foreach (Match step in CommandOrFile().Matches(File.ReadAllText(Repository.PathOf("docs", page))))
        {
            if (step.Groups["file"].Success)
            {
                File.WriteAllText(PathOf(step.Groups["file"].Value), step.Groups["text"].Value);
                continue;
            }

            string line = step.Groups["line"].Value;
            Assert.Empty(Tool.Parse(line.Split(' ', StringSplitOptions.RemoveEmptyEntries)).Errors);
            if (!NeedMore.Any(line.Contains))
            {
                Run(Shortened.TryGetValue(line.Split(' ')[0], out string less) ? $"{Replications().Replace(line, "")} {less}" : line);
            }
        }

        if (File.Exists(PathOf("era5.nc")))
        {
            string report = File.ReadAllText(PathOf("site/report.html"));
            Assert.All(["era5.nc", "gearbox-lognormal.csv", "tasks.gearbox.life"], input => Assert.Contains(input, report));
            Assert.NotEmpty(Results.ResultJson.Read(PathOf("site/result.json")).Uncertainty.Inputs);
            Assert.True(File.Exists(PathOf("fleets/report.xlsx")));
        }
    }

    [GeneratedRegex(@" --replications \d+")]
    private static partial Regex Replications();

    [GeneratedRegex("^offshore-om ", RegexOptions.Multiline)]
    private static partial Regex CommandLine();

    [GeneratedRegex(@"^offshore-om (?<line>[^#>\n]*)|^```yaml\n# (?<file>\S+\.yaml)\n(?<text>[^`]*)```", RegexOptions.Multiline)]
    private static partial Regex CommandOrFile();
}
