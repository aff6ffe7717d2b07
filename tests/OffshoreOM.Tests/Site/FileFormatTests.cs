using OffshoreOM.Site.Weather;

namespace OffshoreOM.Tests.Site;

/// <summary>Tables that are not plain text: workbooks, Parquet and archives.</summary>
public sealed class FileFormatTests : SiteFiles
{
    [Fact]
    public void A_workbook_is_read_from_the_sheet_with_the_table()
    {
        object[][] notes = [["Site", "Somewhere"], ["Depth", 30], ["Position", 54, 6]];
        object[][] data = [["Hindcast"], [], [null, "Date", "Time", "Wind", "Hs"], [null, null, null, "m/s", "cm"],
            [null, At("2020-03-14"), TimeSpan.FromHours(23), 5.5, 150],
            [null, At("2020-03-15"), TimeSpan.Zero, null, 250],
            [null, At("2020-03-15"), TimeSpan.FromHours(1), "7,5", "n/a"]];

        WeatherRecord record = Read(Workbook(("Notes", notes), ("Data", data)));

        Assert.Equal([At("2020-03-14 23:00"), At("2020-03-15 00:00"), At("2020-03-15 01:00")], Times(record));
        AssertClose([5.5, double.NaN, 7.5], record.Wind.Values);
        AssertClose([1.5, 2.5, double.NaN], record.Wave.Values);
    }

    [Fact]
    public void A_workbook_of_Excel_97_is_read()
    {
        WeatherRecord record = Read(OldWorkbook.Of(
            "Data", ["Hindcast"], ["Zeit", "Wind (km/h)", "Wellenhöhe (cm)"], [At("2020-03-14 23:00"), 18, 150],
            [At("2020-03-15"), 36, "n/a"]));

        Assert.Equal([At("2020-03-14 23:00"), At("2020-03-15")], Times(record));
        AssertClose([5, 10], record.Wind.Values);
        AssertClose([1.5, double.NaN], record.Wave.Values);
        Assert.Equal("Excel workbook, sheet 'Data'", record.Format);
    }

    [Fact]
    public void Two_sheets_of_weather_need_a_choice()
    {
        object[][] Sheet(double wind) => [["time", "wind"], [At("2020-03-14"), wind], [At("2020-03-15"), wind]];
        byte[] workbook = Workbook(("East", Sheet(5)), ("West", Sheet(7)));

        AssertRefused(() => Read(workbook), "'East', 'West'", "weather.sheet");
        AssertRefused(() => Read(workbook, new() { Sheet = "North" }), "'North'", "'East', 'West'");
        Assert.Equal(7, Read(workbook, new() { Sheet = "west" }).Wind.Mean);
    }

    [Fact]
    public void Parquet_is_read_across_row_groups_with_its_nulls()
    {
        DateTime start = At("2020-03-14");
        WeatherRecord record = Read(ParquetOf(Enumerable.Range(0, 20).Select(hour =>
            new ParquetRow { Site = "A", Time = start.AddHours(hour), WindSpeed = hour % 6 == 1 ? null : hour, Hs = 0.1f * hour })));

        Assert.Equal(Enumerable.Range(0, 20).Select(hour => start.AddHours(hour)), Times(record));
        AssertClose(Enumerable.Range(0, 20).Select(hour => hour % 6 == 1 ? double.NaN : hour), record.Wind.Values);
        AssertClose(Enumerable.Range(0, 20).Select(hour => 0.1 * hour), record.Wave.Values, 1e-6);
    }

    [Fact]
    public void Parquet_with_the_ambiguous_LZ4_codec_is_refused_and_its_successor_is_read()
    {
        var rows = Enumerable.Range(0, 20).Select(hour => new ParquetRow { Time = At("2020-03-14").AddHours(hour), WindSpeed = 6, Hs = 1 });

        AssertRefused(() => Read(ParquetOf(rows, Parquet.CompressionMethod.LZ4)), "LZ4", "Save it again");
        Assert.Equal(6, Read(ParquetOf(rows, Parquet.CompressionMethod.Lz4Raw)).Wind.Mean);
    }

    [Fact]
    public void Packed_downloads_are_read_as_they_are()
    {
        string text = Csv("2020-03-14", "2020-03-15", _ => "6,1");

        Assert.Equal(6, Read(Gzip(text)).Wind.Mean);
        Assert.Equal(6, Read(Zip(("notes.txt", "A station"), ("data.txt", text))).Wind.Mean);
        AssertRefused(() => Read(Zip(("east.csv", text), ("west.csv", text.Replace(",6,", ",7,")))), "east.csv", "west.csv");
    }
}

public sealed class ParquetRow
{
    public string Site { get; set; }

    public DateTime Time { get; set; }

    public double? WindSpeed { get; set; }

    public float Hs { get; set; }
}
