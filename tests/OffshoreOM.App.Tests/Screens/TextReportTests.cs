using System.Text.RegularExpressions;
using OffshoreOM.Reports;
using OffshoreOM.Results;

namespace OffshoreOM.App.Tests.Screens;

public sealed class TextReportTests
{
    [Fact]
    public void Means_are_aligned_under_their_units_with_intervals() => Assert.Contains(
        """
        Means
          Policy              Cost  Lost energy  Availability
                         €m a year   MWh a year             %
          ---------------------------------------------------
          thrifty  3.1610 ± 0.0044    4,834 ± 7         99.30
          careful  3.1760 ± 0.0044    4,761 ± 7         99.30
        """,
        Text(MadeResults.Policies()));

    [Theory]
    [InlineData("policies", "careful thrifty +0.0150 ± 0.0020 +0.5 % -73 ± 80 within noise")]
    [InlineData("policies", "P50 P85 P90 P95 worst")]
    [InlineData("policies", "thrifty 3.161 3.319 3.477 3.635 3.793")]
    [InlineData("policies", "Policy thrifty has the lowest cost, €3.1610 ± 0.0044 m a year, which is 0.47 % below careful.")]
    [InlineData("policies", "but its lead over thrifty is within noise.")]
    [InlineData("grid", "10, 101 careful +0.0010 ± 0.0015 within noise 0.0 same")]
    [InlineData("grid", "Against the first case, farm.turbines=40, price=102 changes cost most, by +€1.8020 ± 0.0015 m a year")]
    [InlineData("front", "p11 0.570 1 3.1650 ± 0.0044 4,771 ± 7 knee")]
    [InlineData("front", "0.12 % behind p1")]
    [InlineData("front", "Against the best of the study's own policies, careful, cost is €0.0110 ± 0.0063 m a year lower and")]
    [InlineData("one objective", "0.12 % behind p1, within noise")]
    [InlineData("grid", "cost is lowest at farm.turbines=10, price=100 under policy careful: €0.6000 ± 0.0008 m a year.")]
    [InlineData("front", "4,745 ± 7 not beaten")]
    [InlineData("against", "the front of \"Calm seas\" lies on average 1.25 % behind the new one")]
    [InlineData("one objective", "cost €3.1590 ± 0.0044 m a year and lost energy 4,900 ± 7 MWh a year. Its keys: repair_above 0.59,")]
    [InlineData("snapshot", "Note: The run has not finished.")]
    [InlineData("decision", "policy thrifty has a chance of 72 % to be the best in cost, against 28 % for careful.")]
    [InlineData("decision", "Alone, gearbox.shape is worth €0.0070 ± 0.0008 m a year; no other input is shown to change the")]
    [InlineData("decision", "36 % comes from the uncertain inputs and 64 % from chance.")]
    [InlineData("sensitivity", "2000 to 2800 0.580 0.500 to 0.660 0.620 0.550 to 0.690")]
    [InlineData("sensitivity", "Simulation noise makes 3.1 % of the variance, and may swell any total by as much.")]
    [InlineData("comparison", "opencl Made-up GPU driver 5.1")]
    [InlineData("plan", "gearbox 54, 108 rotor none")]
    [InlineData("plan", "Replace the gearbox in month 54. Note: Ages are as of today.")]
    public void It_says(string shape, string words) => Assert.Contains(words, Words(MadeResults.Shapes[shape]()));

    [Fact]
    public void A_backend_that_differs_once_in_a_million_is_not_called_identical()
    {
        string words = Words(MadeResults.Comparison(agree: false));

        Assert.Contains("99.99 % 25 % of cost 9.00 different", words);
        Assert.Contains("The backends disagree: the means of opencl differ", words);
    }

    [Fact]
    public void An_exact_value_stands_beside_its_estimate_and_an_exact_row_has_no_interval()
    {
        ResultRow estimate =
            MadeResults.Row("only", 3_161_000, 4834) with { Exact = new Dictionary<string, double> { [MadeResults.Cost] = 3_162_500 } };
        ResultRow exact = estimate with
        {
            Replications = 0,
            Metrics = new Dictionary<string, MetricSummary> { [MadeResults.Cost] = MetricSummary.OfMean(3_162_500) },
        };

        Assert.Contains("only 3.1610 ± 0.0044 3.1625 4,834 ± 7", Words(MadeResults.Policies() with { Results = [estimate] }));
        Assert.Contains("only 3.1625 The figures are exact. Policy only", Words(MadeResults.Policies() with { Results = [exact] }));
    }

    [Fact]
    public void A_table_too_wide_for_the_terminal_comes_in_parts_that_each_name_their_rows()
    {
        string text = Text(MadeResults.Policies(), width: 58);

        Assert.All(text.Split('\n'), line => Assert.InRange(line.Length, 0, 58));
        Assert.Contains("  careful  thrifty  +0.0150 ± 0.0020  +0.5 %\n", text);
        Assert.Contains("  careful  thrifty    -73 ± 80  within noise\n", text);
    }

    [Fact]
    public void Wide_letters_keep_the_columns_aligned()
    {
        string text = Text(
            MadeResults.Policies() with { Results = [MadeResults.Row("風車", 3_161_000, 4834), MadeResults.Row("mill", 3_176_000, 4761)] });

        Assert.Contains("  風車    3.1610", text);
        Assert.Contains("  mill    3.1760", text);
    }

    [Theory]
    [MemberData(nameof(MadeResults.ShapeNames), MemberType = typeof(MadeResults))]
    public void No_shape_of_result_prints_a_control_code_or_a_NaN(string shape)
    {
        string text = Text(MadeResults.WithNames(shape, "\e]0;title\a\e[2J"));

        Assert.Contains("North Sea]0;title[2J", text);
        Assert.DoesNotMatch(@"[\p{Cc}-[\n]]|NaN|Infinity", text);
    }

    private static string Text(RunResult result, int width = int.MaxValue)
    {
        using var output = new StringWriter { NewLine = "\n" };
        TextReport.Write(result, output, width);
        return output.ToString();
    }

    private static string Words(RunResult result) => Regex.Replace(Text(result), @"\s+", " ");
}
