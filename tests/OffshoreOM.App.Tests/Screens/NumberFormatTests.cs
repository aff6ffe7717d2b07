using OffshoreOM.Results;

namespace OffshoreOM.App.Tests.Screens;

public sealed class NumberFormatTests
{
    [Theory]
    [InlineData("EUR/year", 3_176_240, 4_600, "€3.1762 ± 0.0046 m a year")]
    [InlineData("EUR/year", 3_176_240, 46_000, "€3.176 ± 0.046 m a year")]
    [InlineData("EUR", 317_624_000, 460_000, "€317.62 ± 0.46 m")]
    [InlineData("EUR/day", 812.347, 0, "€812.35 a day")]
    [InlineData("EUR/year", 417_600, 3_000, "€417.6 ± 3.0 k a year")]
    [InlineData("EUR/MWh", 18.42, 0.3, "€18.42 ± 0.30 per MWh")]
    [InlineData("MWh/year", 476_120, 90, "476,120 ± 90 MWh a year")]
    [InlineData("", 0.99312, 0.00002, "99.3120 ± 0.0020 %")]
    [InlineData("a year", 0, 0, "0 a year")]
    public void An_estimate_has_a_handy_unit_and_the_digits_that_its_noise_supports(string unit, double mean, double halfWidth, string text)
    {
        var format = MetricFormat.Of(new MetricInfo("metric", "Metric", unit), "EUR", mean, halfWidth);

        Assert.Equal(text, format.WithUnit(format.Estimate(MetricSummary.OfMean(mean, halfWidth / MetricSummary.Z95))));
    }

    [Fact]
    public void What_rounds_to_zero_has_no_sign()
    {
        Assert.Equal("0.0", Numbers.Signed(-0.04, 1));
        Assert.Equal("0.0", Numbers.Signed(0.04, 1));
        Assert.Equal("+0.1", Numbers.Signed(0.06, 1));
    }

    [Theory]
    [InlineData(0.052, "0.052 s")]
    [InlineData(59.7, "1 min 00 s")]
    [InlineData(3599.7, "1 h 00 min")]
    [InlineData(75_600, "21 h 00 min")]
    public void Durations_carry_over_cleanly(double seconds, string text) => Assert.Equal(text, Numbers.Duration(seconds));

    [Theory]
    [InlineData(950, "950")]
    [InlineData(12_340, "12.3 k")]
    [InlineData(999_700, "1 M")]
    public void Rates_have_three_digits(double rate, string text) => Assert.Equal(text, Numbers.Compact(rate));
}
