using System.Globalization;
using OffshoreOM.Backends;
using OffshoreOM.Reports.Tables;
using OffshoreOM.Results;
using OffshoreOM.Running;
using OffshoreOM.Storage;
using OffshoreOM.Studies;

namespace OffshoreOM.Tests.Running;

/// <summary>The tool fixes its culture, but the library runs in that of a user's own program.</summary>
public class CultureTests : FolderTest
{
    [Theory]
    [InlineData("north-sea-cases", "simulate")]
    [InlineData("north-sea-seasons", "simulate")]
    [InlineData("dispatch", "optimize")]
    [InlineData("north-sea-sensitivity", "sensitivity")]
    [InlineData("blade-damage", "optimize")]
    [InlineData("condition-based", "simulate")]
    [InlineData("replacement-plan", "plan")]
    public void A_result_is_the_same_under_any_culture(string example, string command) => AssertSameUnderAnyCulture(() =>
    {
        using Backend cpu = Backend.Open("cpu", threads: 1);
        var study = Study.Load(example, "run.replications=8");
        return Text(command switch
        {
            "simulate" => Runner.Simulate(study, cpu),
            "optimize" => Runner.Optimize(study.With("optimize={population: 6, generations: 2}"), cpu),
            "sensitivity" => Runner.Sensitivity(study.With("sensitivity={samples: 8, replications: 2}"), cpu),
            _ => Runner.Plan(study),
        }) + (command == "plan" ? string.Concat(Runner.LinearProgramme(study)) : "");
    });

    [Fact]
    public void So_are_site_files_their_warnings_and_the_samples() => AssertSameUnderAnyCulture(() =>
    {
        IEnumerable<string> rows = Enumerable.Range(0, 8760).Select(hour =>
            FormattableString.Invariant(
                $"{new DateTime(2001, 1, 1).AddHours(hour):s}-01:30,{(hour == 9 ? -999.5 : 5 + (hour % 9 / 2.0))},1.25"));
        File.WriteAllLines(PathOf("site.csv"), rows.Prepend("time,wind speed at 102.5 m (m/s),Hs (m)"));
        File.WriteAllText(PathOf("curve.csv"), "wind,power\n3.5,0\n11.5,3.65\n25,3.65\n");
        using Backend cpu = Backend.Open("cpu", threads: 1);
        var study =
            Study.Parse("{ extends: north-sea, weather: { file: site.csv, height_m: 90.5 }, turbine: { power_curve: curve.csv } }", Folder);

        return Text(Runner.Simulate(study.With("run.replications=8"), cpu, new RunOptions { SamplesFile = PathOf("lives.csv") }))
            + File.ReadAllText(PathOf("lives.csv"));
    });

    [Theory]
    [InlineData("policy.repair_above=0.995")]
    [InlineData("uncertainty.repair_quality_sd=0.475")]
    [InlineData("farm.life_years=-0.5")]
    [InlineData("impacts.scale_days=0.5")]
    public void So_are_faults(string change) =>
        AssertSameUnderAnyCulture(() => Assert.Throws<InputException>(() => Study.Load("north-sea", change)).Message);

    private static string Text(RunResult result) =>
        Written(stream => ResultJson.Write(result with { SimulationSeconds = 0, ElapsedSeconds = 0 }, stream))
        + string.Concat(ResultCsv.Tables(result).Select(table => Written(OutputFile.OfText(table.Name, table.Write).Write)));

    private static string Written(Action<Stream> write)
    {
        using var bytes = new MemoryStream();
        write(bytes);
        return System.Text.Encoding.UTF8.GetString(bytes.ToArray());
    }

    private static void AssertSameUnderAnyCulture(Func<string> run)
    {
        var foreign = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        (foreign.NumberFormat.NumberDecimalSeparator, foreign.NumberFormat.NumberGroupSeparator) = (",", ".");
        (foreign.NumberFormat.NegativeSign, foreign.DateTimeFormat.TimeSeparator) = ("\u2212", ".");
        (string expected, CultureInfo before) = (run(), CultureInfo.CurrentCulture);
        try
        {
            CultureInfo.CurrentCulture = foreign;
            Assert.Equal("0,5", $"{0.5}");
            Assert.Equal(expected, run());
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }
}
