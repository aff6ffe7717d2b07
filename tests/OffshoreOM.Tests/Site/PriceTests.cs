using OffshoreOM.Site.Prices;
using OffshoreOM.Site.Weather;

namespace OffshoreOM.Tests.Site;

/// <summary>Made-up prices in the layouts of the exchanges. Clocks went forward on 26 March 2023, and back on 29 October.</summary>
public sealed class PriceTests : SiteFiles
{
    /// <summary>
    /// Each file has the prices 10, 20, 30 and 40 for the four hours from 23:00 UTC on 28 October, which straddle the change.
    /// </summary>
    [Theory]
    [InlineData("""
        "MTU (CET/CEST)","Day-ahead Price [EUR/MWh]","Currency","BZN|NL"
        "29.10.2023 01:00 - 29.10.2023 02:00","10","EUR"
        "29.10.2023 02:00 - 29.10.2023 02:30","15","EUR"
        "29.10.2023 02:30 - 29.10.2023 03:00","25","EUR"
        "29.10.2023 02:00 - 29.10.2023 02:30","29","EUR"
        "29.10.2023 02:30 - 29.10.2023 03:00","31","EUR"
        "29.10.2023 03:00 - 29.10.2023 04:00","40.00 EUR","EUR"
        "29.10.2023 04:00 - 29.10.2023 05:00","n/e",""
        """)]
    [InlineData("""
        MTU (CET/CEST),Area,Sequence,Day-ahead Price (EUR/MWh),Intraday Period (CET/CEST),Intraday Price (EUR/MWh)
        29/10/2023 01:00:00 - 29/10/2023 02:00:00 (CEST),BZN|NL,Without Sequence,10,,
        29/10/2023 02:00:00 (CEST) - 29/10/2023 02:00:00 (CET),BZN|NL,Without Sequence,20,,
        29/10/2023 02:00:00 (CET) - 29/10/2023 03:00:00,BZN|NL,Without Sequence,30,,
        29/10/2023 03:00:00 - 29/10/2023 04:00:00,BZN|NL,Without Sequence,40,,
        """)]
    [InlineData("""
        Start date;End date;Germany/Luxembourg [€/MWh] Calculated resolutions;DE/AT/LU [€/MWh] Calculated resolutions
        Oct 29, 2023 1:00 AM;Oct 29, 2023 2:00 AM;10.00;-
        Oct 29, 2023 2:00 AM;Oct 29, 2023 3:00 AM;20.00;-
        Oct 29, 2023 2:00 AM;Oct 29, 2023 3:00 AM;30.00;-
        Oct 29, 2023 3:00 AM;Oct 29, 2023 4:00 AM;40.00;-
        """)]
    [InlineData("""
        Datum;von;Zeitzone von;bis;Zeitzone bis;Spotmarktpreis in ct/kWh
        29.10.2023;01:00;CEST;02:00;CEST;1,000
        29.10.2023;02:00;CEST;02:00;CET;2,000
        29.10.2023;02:00;CET;03:00;CET;3,000
        29.10.2023;03:00;CET;04:00;CET;4,000
        """)]
    [InlineData(
        "Elspot Prices in EUR/MWh\n;Hours;SYS;DK1\n29-10-2023;01\u00A0-\u00A002;1;10\n29-10-2023;02 - 03;1;20\n29-10-2023;02 - 03;1;30\n"
        + "29-10-2023;03 - 04;1;40\n29-10-2023;Average;1;25", "DK1")]
    [InlineData("""
        HourUTC;HourDK;PriceArea;SpotPriceDKK;SpotPriceEUR
        2023-10-29 02:00;2023-10-29 03:00;DK2;1;1
        2023-10-29 02:00;2023-10-29 03:00;DK1;298,4;40,0
        2023-10-29 01:00;2023-10-29 02:00;DK1;223,8;30,0
        2023-10-29 00:00;2023-10-29 02:00;DK1;149,2;20,0
        2023-10-28 23:00;2023-10-29 01:00;DK1;74,6;10,0
        """, null, "PriceArea=dk1")]
    [InlineData("Date (GMT+1),Day Ahead Auction\n,\"Price (EUR/MWh)\"\n2023-10-29T01:00+02:00,10\n2023-10-29T02:00+02:00,20\n"
        + "2023-10-29T02:00+01:00,30\n2023-10-29T03:00+01:00,40")]
    [InlineData("time,price\n2023-10-29 03:00,40\n2023-10-29 02:00,30\n2023-10-29 02:00,20\n2023-10-29 01:00,10")]
    [InlineData("time,price\n2023-10-29 00:00,10\n2023-10-29 01:00,20\n2023-10-29 01:00,30\n2023-10-29 02:00,40")]
    [InlineData("Interval end (UTC),price\n2023-10-29 00:00,10\n2023-10-29 01:00,20\n2023-10-29 02:00,30\n2023-10-29 03:00,40")]
    [InlineData("MARGINALPDBC;\n2023;10;29;2;10;\n2023;10;29;3;20;\n2023;10;29;4;30;\n2023;10;29;5;40;\n*")]
    public void The_repeated_hour_of_autumn_falls_into_place(string text, string? column = null, string where = null) =>
        AssertHours(Prices(text, new PriceOptions { PriceColumn = column, Where = Where(where) }), "2023-10-28 23:00", 10, 20, 30, 40);

    [Fact]
    public void The_lost_hour_of_spring_leaves_no_gap_and_thousands_are_read() => AssertHours(
        Prices("Datum von;Datum bis;Deutschland/Luxemburg [€/MWh]\n26.03.2023 01:00;26.03.2023 03:00;1.104,50\n"
            + "26.03.2023 03:00;26.03.2023 04:00;-5,25\n26.03.2023 04:00;26.03.2023 05:00;1.200"),
        "2023-03-26 00:00", 1104.5, -5.25, 1200);

    [Theory]
    [InlineData("2023-10-29", 50, "2023-10-28 23:00")]
    [InlineData("2023-03-26", 46, "2023-03-26 00:00")]
    [InlineData("2023-07-01", 48, "2023-06-30 23:00")]
    public void Settlement_periods_count_from_Londons_midnight_and_a_provider_of_zeros_is_left_out(string day, int periods, string first)
    {
        PriceRecord record = Prices("Settlement Date,Settlement Period,Provider Id,Volume (MWh),Price\n"
            + string.Concat(
                Enumerable.Range(1, periods).Select(period => $"{day},{period},A,{period + 99},{period}\n{day},{period},B,0,0\n")));

        AssertHours(record, first, [.. Enumerable.Range(0, periods / 2).Select(hour => (2 * hour) + 1.5)]);
        Assert.Equal("GBP", record.Currency);
        Assert.Contains(record.Warnings, warning => warning.Contains("those of 'B' are nearly all zero"));
    }

    [Fact]
    public void A_column_for_each_hour_is_read_as_rows()
    {
        string[] hours = ["1", "2", "3A", "3B", .. Enumerable.Range(4, 21).Select(hour => $"{hour}")];
        string text = $"# EPEX prices in EUR/MWh\nDelivery day,{string.Join(',', hours.Select(hour => $"Hour {hour}"))},Baseload\n"
            + $"29/10/2023,{string.Join(',', Enumerable.Range(1, 25))},13";

        AssertHours(Prices(text), "2023-10-28 22:00", [.. Enumerable.Range(1, 25).Select(price => (double)price)]);
    }

    [Fact]
    public void Daily_means_fill_the_hours_of_their_local_day()
    {
        PriceRecord record =
            Prices("date,price\n2023-10-28,1\n2023-10-29,2\n2023-10-30,3", new PriceOptions { TimeZone = "europe/berlin" });

        AssertHours(
            record, "2023-10-27 22:00", [.. Enumerable.Repeat(1.0, 24), .. Enumerable.Repeat(2.0, 25), .. Enumerable.Repeat(3.0, 24)]);
        Assert.Contains(record.Warnings, warning => warning.Contains("daily means"));
    }

    [Fact]
    public void A_zone_that_is_not_stated_is_never_assumed_in_silence()
    {
        const string Text = "time,price\n2023-07-01 00:00,1\n2023-07-01 01:00,2";

        AssertHours(Prices(Text), "2023-07-01 00:00", 1, 2);
        Assert.Contains("states no time zone", Assert.Single(Prices(Text).Warnings));
        AssertHours(Prices(Text, new PriceOptions { TimeZone = "UTC+1" }), "2023-06-30 23:00", 1, 2);
        AssertHours(Prices(Text, new PriceOptions { TimeZone = "W. Europe Standard Time" }), "2023-06-30 22:00", 1, 2);
        AssertRefused(() => Prices(Text, new PriceOptions { TimeZone = "Europe/Atlantis" }), "is no time zone");
    }

    [Fact]
    public void Files_that_overlap_are_joined_if_they_agree()
    {
        string first = Write("time (UTC),price\n2023-07-01 00:00,1\n2023-07-01 01:00,2");

        AssertHours(new PriceRecord([Write("time (UTC),price\n2023-07-01 01:00,2\n2023-07-01 02:00,3"), first], new()), "2023-07-01 00:00",
            1, 2, 3);
        AssertRefused(
            () => _ = new PriceRecord([first, Write("time (UTC),price\n2023-07-01 01:00,9")], new()), ":2: ", "has another price");
    }

    [Theory]
    [InlineData("time,DK1 price,DK2 price\n2023-07-01 00:00,1,2", "Choose one with market.price_column")]
    [InlineData(
        "time,area,price\n2023-07-01 00:00,DK1,1\n2023-07-01 00:00,DK2,2", "whose 'area' is 'DK1', 'DK2'. Pick one with market.where")]
    [InlineData("time,price\n2023-07-01 00:00,1\n2023-07-01 01:00,1O\n2023-07-01 02:00,1", ":3: '1O' in column 'price' is not a price")]
    [InlineData("time,price\n2023-07-01 00:00,1\n2023-07-01 61:00,1\n2023-07-01 02:00,1", ":3: '2023-07-01 61:00' is not a date")]
    [InlineData("date,price\n2023-07-01,1\n2023-08-01,1", "more than a day apart")]
    public void What_is_open_or_wrong_is_refused_with_its_cure(string text, string message) => AssertRefused(() => Prices(text), message);

    private static Condition[] Where(string condition) => condition is null ? [] : [new(condition.Split('=')[0], condition.Split('=')[1])];

    private static void AssertHours(PriceRecord record, string firstUtc, params double[] prices)
    {
        Assert.Equal(firstUtc, PriceRecord.Show(record.FirstHour));
        AssertClose(prices, Enumerable.Range(record.FirstHour, record.LastHour - record.FirstHour + 1).Select(hour => record[hour]));
    }

    private PriceRecord Prices(string text, PriceOptions options = null) => new([Write(text)], options ?? new PriceOptions());
}
