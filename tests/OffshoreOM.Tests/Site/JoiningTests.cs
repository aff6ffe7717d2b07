using OffshoreOM.Site;
using OffshoreOM.Site.Inspection;
using OffshoreOM.Site.Weather;
using OffshoreOM.Studies;

namespace OffshoreOM.Tests.Site;

/// <summary>Records that are spread over several files.</summary>
public sealed class JoiningTests : SiteFiles
{
    [Fact]
    public void Years_are_joined_in_order_of_time_whatever_their_layouts_and_units()
    {
        WeatherRecord record = Join(
            new(),
            Csv("2021-01-02", "2021-01-03", _ => "200,36", header: "date,Hs (cm),ws100 (km/h)"),
            Csv("2021-01-01", "2021-01-02", _ => "5,1", header: "time,ws100,hs"));

        Assert.Equal(Enumerable.Range(0, 48).Select(hour => At("2021-01-01").AddHours(hour)), Times(record));
        AssertClose([5, 10, 1, 2], [record.Wind.Values[23], record.Wind.Values[24], record.Wave.Values[23], record.Wave.Values[24]]);
        Assert.Empty(record.Warnings);
    }

    [Fact]
    public void Wind_and_waves_apart_keep_their_own_steps_and_use_the_years_that_both_cover()
    {
        WeatherRecord record = Join(
            new(),
            Csv("2021-01-01", "2022-01-01", time => $"{time.Hour / 10.0}", stepHours: 3, "time,swh"),
            Csv("2019-01-01", "2022-01-01", time => $"{time.Year - 2015}", header: "time,ws"));
        HourlyWeather weather = WholeYears.Of(record);

        Assert.Equal((0, 0, 1, 3), (record.Wind.Missing, record.Wave.Missing, weather.Years, weather.SourceStep.Hours));
        Assert.All(weather.WindMps, wind => Assert.Equal(6, wind));
        AssertClose([0, 0.1, 0.2, 0.3, 0.4], weather.WaveM[..5].Select(wave => (double)wave), 1e-6);
        Assert.Contains("both cover", Assert.Single(weather.Warnings));
    }

    [Fact]
    public void Wind_and_waves_without_a_year_in_common_are_refused_with_their_periods() => AssertRefused(
        () => WholeYears.Of(Join(new(), Daily(2019, "time,ws", "5"), Daily(2021, "time,hs", "1"))), "2019-12-31", "2021-01-01", "both");

    [Fact]
    public void Time_zones_are_brought_together()
    {
        WeatherRecord record = Join(
            new(), "time,ws\n2021-01-01T01:00+01:00,5\n2021-01-01T02:00+01:00,6", "time,hs\n2021-01-01T00:00Z,1\n2021-01-01T01:00Z,2");

        Assert.Equal(record.Wave.Minutes, record.Wind.Minutes);
    }

    [Theory]
    [InlineData(null)]
    [InlineData("u10,v10")]
    public void The_components_may_be_in_files_of_their_own(string? named)
    {
        WeatherRecord record = Join(new() { WindColumn = named }, Daily(2021, "time,v10", "-8"), Daily(2021, "time,u10", "6"));

        Assert.Equal((10, 10, "u10, v10"), (record.Wind.Mean, record.HeightM, record.Wind.Column));
    }

    [Fact]
    public void Heights_of_one_period_are_a_choice_and_heights_of_different_periods_a_fault()
    {
        string[] files = [Daily(2021, "time,ws10", "7"), Daily(2021, "time,ws90", "9")];

        Assert.Equal((9, 7), (Join(new(), files).Wind.Mean, Join(new() { HubHeightM = 20 }, files).Wind.Mean));
        AssertRefused(() => Join(new(), files[0], Daily(2022, "time,ws90", "9")), "10 m", "90 m", "weather.height_m");
    }

    [Fact]
    public void Names_and_stations_apply_to_the_files_that_have_them()
    {
        string[] files = [Daily(2021, "time,id,x", "A,5"), Daily(2021, "time,id,x", "B,7"), Daily(2021, "when,y", "2")];
        var options = new WeatherOptions { WindColumn = "x", WaveColumn = "y", TimeColumn = "when", Where = [new("id", "B")] };

        Assert.Equal((7, 2), (Join(options, files).Wind.Mean, Join(options, files).Wave.Mean));
        AssertRefused(() => Join(options with { WaveColumn = "z" }, files), "no column 'z'");
        AssertRefused(() => Join(options with { Where = [] }, files), "both have 'x'");
    }

    [Fact]
    public void A_listed_file_that_cannot_be_read_is_never_passed_over() =>
        AssertRefused(() => Join(new(), Daily(2021, "time,ws", "5"), "Not found"), "No rows of data");

    [Fact]
    public void An_archive_gives_its_years_but_not_its_notes_and_summaries()
    {
        WeatherRecord record = Read(Zip(
            ("data/january.csv", Csv("2021-01-01", "2021-02-01", _ => "5,1")),
            ("data/february.csv", Csv("2021-02-01", "2021-02-03", _ => "5,1")),
            ("daily.csv", Csv("2021-01-01", "2021-02-01", _ => "9,3", stepHours: 24)),
            ("__MACOSX/._january.csv", "x"),
            ("licence.txt", "Free to use")));

        Assert.Equal((33 * 24, 5, 1), (record.Minutes.Length, record.Wind.Mean, record.Step.TotalHours));
        Assert.Empty(record.Warnings);
    }

    [Fact]
    public void Waves_alone_can_be_inspected_but_serve_no_study()
    {
        var summary = new WeatherSummary(Read(Csv("2021-01-01", "2021-01-05", time => $"{time.Day}", stepHours: 6, "time,VHM0")));

        Assert.Equal((2.5, 0), (summary.Wave.Series.Mean, summary.Years));
        Assert.Null(InspectionJson.Of(summary)["wind"]);
        Assert.Contains("  Wind    none", InspectionText.Of(summary));
        Assert.Equal(22.0 / 96, summary.Access[0].Hours, 1e-9);
        Assert.Contains("needs wind", Assert.Single(summary.Warnings));
    }

    [Theory]
    [InlineData("'site/*.csv'", 3)]
    [InlineData("'site\\y202?.CSV'", 3)]
    [InlineData("'s*/y202[12].csv'", 2)]
    [InlineData("'**/y*.csv'", 3)]
    [InlineData("[site/y2021.csv, 'site/y202[1-2].csv']", 2)]
    public void A_study_takes_a_list_or_a_pattern_and_stores_the_files_that_it_matched(string value, int files)
    {
        Directory.CreateDirectory(PathOf("site"));
        Array.ForEach([2021, 2022, 2023], year => File.WriteAllText(PathOf($"site/y{year}.csv"), Daily(year, "time,ws (m/s)", "9")));
        File.WriteAllText(PathOf("site/~$y2021.csv"), "A lock");

        var study = Study.Parse($"extends: north-sea\nweather: {{ file: {value} }}", Folder);
        File.WriteAllText(PathOf("site/y2024.csv"), "Arrives later");

        Assert.Equal(files, study.Inputs.Hashes.Count);
        Assert.Equal(study.Hashes(), Study.Parse(study.ToYaml()).Hashes());
    }

    [Theory]
    [InlineData("file: 'none/*.nc'", "no file matches 'none/*.nc'")]
    [InlineData("file: []", "expected the path of a file")]
    [InlineData("synthetic: north-sea, where: { id: A }", "weather.where: applies only")]
    public void A_fault_in_the_files_names_its_key(string keys, string phrase) =>
        AssertRefused(() => Study.Parse($"extends: north-sea\nweather: {{ {keys} }}", Folder), phrase);

    [Theory]
    [InlineData("north-sea", "vessels.ctv.max_wave_m=1.5", 3)]
    [InlineData("north-sea", "vessels.ctv.max_wave_m=1.5", 6)]
    [InlineData("reference-farm", "run.seed=1", 3)]
    [InlineData("reference-farm", "run.seed=1", 6)]
    [InlineData("condition-based", "run.seed=1", 6)]
    public void A_record_of_up_to_six_hours_serves_vessel_limits_with_a_warning(string example, string setting, int stepHours) =>
        Assert.Contains(WithStep(example, setting, stepHours).Warnings, warning => warning.Contains("weather delays are approximate"));

    [Theory]
    [InlineData("north-sea", "vessels.ctv.max_wave_m=1.5")]
    [InlineData("reference-farm", "run.seed=1")]
    public void A_coarser_record_does_not(string example, string setting) =>
        AssertRefused(() => WithStep(example, setting, 12), "six-hourly or finer");

    private static string Daily(int year, string header, string cells) => Csv($"{year}-01-01", $"{year + 1}-01-01", _ => cells, 24, header);

    private Study WithStep(string example, string setting, int stepHours) => Study.Load(
        example, setting, $"weather={{ file: '{Write(Csv("2021-01-01", "2022-01-01", time => $"7,{1 + (time.Day / 20)}", stepHours))}' }}");
}
