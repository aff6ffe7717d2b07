using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Text.Json.Nodes;
using ExcelDataReader;

namespace OffshoreOM.App.Tests.Commands;

public class WorkbookTests : ToolTest
{
    [Fact]
    public void A_workbook_has_real_numbers_units_and_inputs_and_names_stay_text()
    {
        File.WriteAllText(PathOf("farm.yaml"), """
            extends: north-sea
            name: Nordsø
            cases: [{ name: "007" }, { name: "=1+1", set: { farm.turbines: 20 } }]
            """);
        JsonNode row = Run("simulate farm.yaml --replications 16 --out run --json").Json["results"][0];
        string written = (string)Run("report run --xlsx --json").Json["workbook"];
        Dictionary<string, List<object[]>> book = Read(written);
        string metric = row["metrics"].AsObject().First().Key;
        int column =
            Array.FindIndex(book["Results"][0], heading => ((string)heading).StartsWith($"{metric} (EUR/", StringComparison.Ordinal));

        Assert.Equal(["study", "Nordsø"], book["Summary"][1]);
        Assert.Equal(["007", "=1+1"], book["Results"].Skip(1).Select(cells => cells[0]).Distinct());
        Assert.Equal((double)row["metrics"][metric]["mean"], book["Results"][1][column]);
        Assert.Equal((double)book["Results"][1][column], book["Cost by resource"][1].OfType<double>().Sum(), 1.0);
        Assert.Contains((double)row["metrics"][metric]["p95"], book["Statistics"][1]);
        Assert.Contains(["cases.007.name", "007"], book["Inputs"]);
        Assert.Contains(["cases.=1+1.set.farm.turbines", 20.0], book["Inputs"]);
        Assert.Contains("Differences", book.Keys);
    }

    [Fact]
    public void A_search_has_its_candidates_and_only_an_unedited_workbook_is_replaced()
    {
        File.WriteAllText(PathOf("farm.yaml"), """
            extends: north-sea
            cases: [{ name: near }, { name: "020", set: { farm.turbines: 20 } }]
            optimize: { generations: 2, population: 8 }
            """);
        Run("optimize farm.yaml --each-case --replications 8 --out run");
        Run("report run --xlsx");
        Run("report run --xlsx");
        Run("report run run --out both.xlsx");
        string[] candidates = File.ReadAllLines(PathOf("run/evaluations.csv"));
        List<object[]> sheet = Read("run/report.xlsx")["Evaluations"];

        Assert.Equal(candidates.Length, sheet.Count);
        Assert.Equal(double.Parse(candidates[^1].Split(',')[^2], CultureInfo.InvariantCulture), sheet[^1][^2]);
        Assert.Contains("020", sheet[^1]);
        Assert.Equal(["case", "near", "020"], Read("run/report.xlsx")["Saving"].Select(cells => cells[0]).Distinct());
        Assert.Contains("2 Front", Read("both.xlsx").Keys);
        Assert.Contains("--force", Run("report run --out both.xlsx", 2).Errors);

        foreach (string file in new[] { "both.xlsx", "run/report.xlsx" })
        {
            using ZipArchive saved = ZipFile.Open(PathOf(file), ZipArchiveMode.Update);
            saved.GetEntry("docProps/app.xml").Delete();
        }

        string[] before = Contents(".");
        Assert.Contains("not even --force", Run("report run --out both.xlsx --force", 2).Errors);
        Assert.Contains("not even --force", Run("report run --xlsx --force", 2).Errors);
        Assert.Equal(before, Contents("."));
    }

    [Fact]
    public void A_name_that_looks_like_an_escape_of_the_format_is_read_back_as_it_was()
    {
        using (FileStream file = File.Create(PathOf("made.xlsx")))
        {
            Reports.Workbook.Write(Screens.MadeResults.Policies() with { Study = "a_x0002_x005F_b" }, study: null, file);
        }

        Assert.Equal(["study", "a_x0002_x005F_b"], Read("made.xlsx")["Summary"][1]);
    }

    [Fact]
    public void A_fit_has_a_workbook_and_its_report_can_be_rebuilt()
    {
        MadeLog.Write(PathOf("failures.csv"));
        JsonNode weibull = Run($"fit failures.csv {MadeLog.Window} --out lives --json").Json["components"][0]["fits"]["weibull"];
        string page = File.ReadAllText(PathOf("lives/report.html"));
        Run("report lives --xlsx");
        Run("report lives --out again.html");
        List<object[]> fits = Read("lives/report.xlsx")["Fits"];

        Assert.Equal((double)weibull["scale"], fits[1][Array.IndexOf(fits[0], "scale (days)")]);
        Assert.Equal(page, File.ReadAllText(PathOf("again.html")));
    }

    private Dictionary<string, List<object[]>> Read(string file) => SheetsOf(PathOf(file));

    internal static Dictionary<string, List<object[]>> SheetsOf(string path)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        using IExcelDataReader reader = ExcelReaderFactory.CreateOpenXmlReader(File.OpenRead(path));
        Dictionary<string, List<object[]>> sheets = [];
        do
        {
            sheets[reader.Name] = [];
            while (reader.Read())
            {
                sheets[reader.Name].Add([.. Enumerable.Range(0, reader.FieldCount).Select(reader.GetValue)]);
            }
        }
        while (reader.NextResult());
        return sheets;
    }
}
