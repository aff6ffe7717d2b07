using CsCheck;
using OffshoreOM.Site.Dates;
using OffshoreOM.Site.Inspection;
using OffshoreOM.Site.NetCdf;
using OffshoreOM.Site.Weather;
using OffshoreOM.Studies;
using OffshoreOM.Tables;

namespace OffshoreOM.Tests.Site;

public sealed class NetCdfTests : SiteFiles
{
    private const string Map = "time latitude longitude";
    private const short Fill = -32767;

    private static readonly (string, object)[] Packed = [("scale_factor", 0.01), ("add_offset", 2.0), ("_FillValue", Fill)];
    private static readonly (string, object) MetresPerSecond = ("units", "m s**-1");
    private static readonly WeatherOptions AtSite = new() { Site = new Position(54.02, -3.01) };

    public static TheoryData<int> Formats => [1, 2, 5, NetCdfWriter.Hdf];

    [Theory]
    [MemberData(nameof(Formats))]
    public void Wind_and_waves_each_come_from_their_nearest_cell_with_data(int format)
    {
        WeatherRecord record = Read(Era5().Write(format), AtSite);

        Assert.Equal(Enumerable.Range(0, 5).Select(hour => At("2021-01-01").AddHours(hour)), Times(record));
        AssertClose([5, 10, double.NaN, 20, 25], record.Wind.Values);
        AssertClose([1.5, 1.6, 1.7, 1.8, 1.9], record.Wave.Values);
        Assert.Equal(("u100, v100", 100, "swh"), (record.Wind.Column, record.HeightM, record.Wave.Column));
        Assert.Equal("the cell at 54 N 3 W, 2.3 km from the site", Assert.Single(record.Wind.Cells).ToString());
        Assert.Equal("the cell at 54 N 3.25 W, 15.8 km from the site, the nearest with data", Assert.Single(record.Wave.Cells).ToString());
        Assert.Empty(record.Warnings);
    }

    [Fact]
    public void A_grid_needs_a_position_that_is_near_it()
    {
        byte[] file = Era5().Write(2);

        AssertRefused(() => Read(file), "latitude 53.75 to 54.25 and longitude 356.75 to 357.5", "weather.latitude", "--longitude");
        AssertRefused(() => Read(file, new() { Site = new Position(54, 3) }), "54 N 3 E", "359 km", "356.75 to 357.5");
        AssertRefused(() => Read(file, AtSite with { WindColumn = "ws" }), "no column 'ws'", "'u100'", "'shww'");
        Assert.Equal(10, Read(file, AtSite with { WindColumn = "u10" }).HeightM);
        Assert.Equal(10, Read(file, AtSite with { HubHeightM = 30 }).HeightM);
        Assert.Null(Read(file, AtSite with { WaveColumn = "none" }).Wave);
    }

    [Fact]
    public void The_nearest_cell_may_lie_across_the_seam_of_a_global_grid()
    {
        byte[] file = new NetCdfWriter(("time", 2), ("longitude", 360), ("latitude", 2)).Hours().Axis("latitude", 50, 51)
            .Add("longitude", "longitude", at => (float)at[0])
            .Add("hs", "time longitude latitude", at => at is [_, 358 or 5, 1] ? at[1] / 100f : float.NaN).Write(1);

        Assert.Equal(3.58, Read(file, new() { Site = new Position(50, 0.4) }).Wave.Mean, 1e-6);
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void Final_and_preliminary_data_make_one_series(int format)
    {
        byte[] file = new NetCdfWriter(("time", 4), ("expver", 2)).Hours().Add("expver", "expver", at => 1 + (4 * at[0]))
            .Add("si10", "time expver", at => at[0] / 2 == at[1] ? (short)(300 + (100 * at[0])) : Fill, Packed).Write(format);

        AssertClose([5, 6, 7, 8], Read(file).Wind.Values);
    }

    [Theory]
    [InlineData(2)]
    [InlineData(NetCdfWriter.Hdf)]
    public void Heights_and_depths_are_a_choice_for_the_hub(int format)
    {
        byte[] mast = new NetCdfWriter(("time", 2), ("height", 4), ("y", 2), ("x", 3)).Hours()
            .Add("height", "height", at => (short)(10 + (50 * at[0])), ("units", "m"))
            .Add("lat", "y x", at => 54 + (0.1 * at[0]) + (0.01 * at[1])).Add("lon", "y x", at => -3.1 + (0.1 * at[1]))
            .Add("ff", "time height y x", at =>
                at[1] == 2 ? float.NaN : at[1] + (at[2..] is [0, 1] ? 5f : 20), ("standard_name", "wind_speed"))
            .Write(format);
        byte[] buoy = new NetCdfWriter(("time", 2), ("DEPTH", 3), ("POSITION", 1)).Hours()
            .Add("LATITUDE", "POSITION", _ => 54f).Add("LONGITUDE", "POSITION", _ => -3f)
            .Add("DEPH", "time DEPTH", at => (4f * at[1]) - 4, ("units", "m"), ("positive", "down"))
            .Add("WSPD", "time DEPTH", at => at[1] == 0 ? (short)500 : Fill, Packed)
            .Add("WSPD_QC", "time DEPTH", _ => (short)1).Add("VHM0", "time DEPTH", at => at[1] == 1 ? (short)0 : Fill, Packed)
            .Write(format);

        (WeatherRecord low, WeatherRecord high) = (Read(mast, AtSite), Read(mast, AtSite with { HubHeightM = 120, WindColumn = "ff" }));
        Assert.Equal((60, 6, 160, 8), (low.HeightM, low.Wind.Mean, high.HeightM, high.Wind.Mean));
        Assert.Equal(5, Read(mast, AtSite with { Where = [new("height", "10")] }).Wind.Mean);
        Assert.Equal((4, 7, 2), (Read(buoy).HeightM, Read(buoy).Wind.Mean, Read(buoy).Wave.Mean));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(NetCdfWriter.Hdf)]
    public void A_station_is_picked_by_name_or_position_and_a_member_by_number(int format)
    {
        byte[] file = new NetCdfWriter(("time", 2), ("station", 3), ("number", 2), ("letters", 2)).Hours()
            .Add("name", "station letters", at => $"B{at[0] + 1}"[at[1]]).Add("number", "number", at => at[0])
            .Add("latitude", "station", at => 53f + at[0]).Add("longitude", "station", _ => -3f)
            .Add("wind_speed", "time number station", at => 5f + at[2] + (10 * at[1]), MetresPerSecond).Write(format);
        Condition member = new("number", "1");

        Assert.Equal(16, Read(file, AtSite with { Where = [member] }).Wind.Mean);
        Assert.Equal(17, Read(file, new() { Where = [member, new("name", "b3")] }).Wind.Mean);
        Assert.Equal(15, Read(file, new() { Where = [member, new("station", "B1")] }).Wind.Mean);
        AssertRefused(() => Read(file, AtSite), "each 'number': '0', '1'", "weather.where");
        AssertRefused(() => Read(file, new() { Where = [member, new("name", "B4")] }), "'B1', 'B2', 'B3'");
        AssertRefused(() => Read(file, AtSite with { Where = [member, new("buoy", "B1")] }), "'buoy'");
    }

    [Fact]
    public void A_forecast_is_read_at_the_times_for_which_it_is_valid()
    {
        (string, object) seconds = ("units", "seconds since 1970-01-01");
        byte[] file = new NetCdfWriter(("time", 2), ("step", 3)).Hours(step: 3)
            .Add("valid_time", "time step", at => 1_609_459_200L + (3600 * ((3 * at[0]) + at[1] + 1)), seconds)
            .Add("z", "", _ => 80.0, ("units", "m"))
            .Add("ws", "time step", at => 5f + (3 * at[0]) + at[1], ("coordinates", "z valid_time")).Write(NetCdfWriter.Hdf);

        WeatherRecord record = Read(file);

        Assert.Equal((At("2021-01-01 01:00"), At("2021-01-01 06:00"), 80), (record.First, record.Last, record.HeightM));
        Assert.Equal([5, 6, 7, 8, 9, 10], record.Wind.Values);
    }

    [Fact]
    public void A_download_may_be_a_zip_with_wind_and_waves_on_different_grids_and_steps()
    {
        byte[] waves = new NetCdfWriter(("valid_time", 2), ("latitude", 1), ("longitude", 2)).Hours("valid_time", step: 3)
            .Axis("latitude", 54.5f).Axis("longitude", -3.5f, -3).Add("VHM0", "valid_time latitude longitude", at => 1f + at[2])
            .Write(NetCdfWriter.Hdf);
        byte[] rain = new NetCdfWriter(("time", 2)).Hours().Add("tp", "time", _ => 1f).Write(1);

        WeatherRecord record =
            Read(ZipOfBytes(("wave.nc", waves), ("oper.nc", Era5(hasWaves: false).Write(2)), ("accum.nc", rain)), AtSite);

        Assert.Equal((15, 1, 2, 3), (record.Wind.Mean, record.Wind.Step.Hours, record.Wave.Mean, record.Wave.Step.Hours));
        Assert.Equal(new Position(54.5, -3), record.Wave.Cells[0].Position);
        Assert.StartsWith("accum.nc is left out", Assert.Single(record.Warnings));
    }

    [Fact]
    public void Codes_and_ranges_mark_missing_values_and_currents_are_no_wind()
    {
        short[] stored = [500, 32766, -32767, 3000];
        byte[] file = new NetCdfWriter(("time", 4)).Hours()
            .Add("u", "time", _ => 1f, ("long_name", "eastward sea water velocity")).Add("v", "time", _ => 1f, ("long_name", "current"))
            .Add("x1", "time", at => stored[at[0]], ("long_name", "Mean wind speed at 25 m"), ("units", "knots"), ("scale_factor", 0.036),
                ("missing_value", (short)32766), ("valid_range", new[] { 0f, 100f }))
            .Add("hs", "time", at => stored[at[0]], ("units", "cm"), ("valid_max", (short)2000)).Write(1);

        WeatherRecord record = Read(file);

        AssertClose([9.26, double.NaN, double.NaN, double.NaN], record.Wind.Values);
        AssertClose([5, double.NaN, double.NaN, double.NaN], record.Wave.Values);
        Assert.Equal(25, record.HeightM);
        Assert.Empty(record.Warnings);
    }

    [Theory]
    [InlineData("hours since 1900-01-01 00:00:00.0", "gregorian", 1_060_680, "2021-01-01 00:00")]
    [InlineData("days since 1950-01-01T00:00:00Z", null, 25_933.25, "2021-01-01 06:00")]
    [InlineData("minutes since 2021-1-1 0:30", "standard", 90, "2021-01-01 02:00")]
    [InlineData("seconds since 2021-01-01 01:00:00 +01:00", null, 0, "2021-01-01 00:00")]
    [InlineData("s since 2021-01-01 00:00:00 -6:00", null, 60, "2021-01-01 06:01")]
    [InlineData("milliseconds since 1970-01-01 UTC", null, 1_609_459_200_000, "2021-01-01 00:00")]
    [InlineData("nanoseconds since 2021-01-01", "proleptic_gregorian", 3.6e12, "2021-01-01 01:00")]
    [InlineData("hours since 1-1-1 00:00:0.0", null, 17_706_984, "2020-12-31 00:00")]
    [InlineData("days since 0001-01-01", "proleptic_gregorian", 737_790, "2021-01-01 00:00")]
    [InlineData("days since 2019-01-01", "noleap", 365 + 59.5, "2020-03-01 12:00")]
    public void Time_is_counted_as_its_units_and_calendar_say(string units, string? calendar, double count, string expected) =>
        Assert.Equal(At(expected), CountedTime.Parse(units, calendar).TimeAt(count));

    [Theory]
    [InlineData("months since 2021-01-01", "standard")]
    [InlineData("days since 2021-01-01", "360_day")]
    public void Times_that_are_no_real_dates_are_refused(string units, string calendar) => AssertRefused(
        () => Read(new NetCdfWriter(("time", 2)).Add("time", "time", at => at[0], ("units", units), ("calendar", calendar))
            .Add("ws", "time", _ => 5f).Write(1)),
        units,
        calendar);

    [Fact]
    public void Days_in_single_precision_fall_on_their_hours()
    {
        byte[] file = new NetCdfWriter(("time", 24)).Add("time", "time", at => 44_195 + (at[0] / 24f), ("units", "days since 1900-01-01"))
            .Add("ws", "time", _ => 5f).Write(1);

        Assert.Equal(Enumerable.Range(0, 24).Select(hour => At("2021-01-01").AddHours(hour)), Times(Read(file)));
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void A_file_that_is_cut_short_is_refused(int format)
    {
        byte[] whole = Era5().Write(format);

        Assert.All(
            [whole.Length - 4, whole.Length / 2, 100], length => AssertRefused(() => Read(whole[..length], AtSite), "cut short", "header"));
    }

    [Fact]
    public void The_number_of_records_is_believed_only_if_the_file_holds_them()
    {
        byte[] WithRecords(params byte[] count) => [.. "CDF\u0002"u8, .. count, .. Era5().Write(2)[8..]];

        AssertRefused(() => Read(WithRecords(0x7F, 0xFF, 0xFF, 0xFF), AtSite), "header");
        Assert.Equal(5, Read(WithRecords(0xFF, 0xFF, 0xFF, 0xFF), AtSite).Minutes.Length);
    }

    [Fact]
    public void Only_the_cell_is_read_from_a_large_grid()
    {
        byte[] file = new NetCdfWriter(("time", 10), ("latitude", 100), ("longitude", 100)).Hours()
            .Add("latitude", "latitude", at => 50 + (at[0] / 10f)).Add("longitude", "longitude", at => (at[0] / 10f) - 5)
            .Add("ws", Map, at => at is [_, 40, 20] ? 7f : 1).Write(2);
        var counted = new List<CountingStream>();
        var source = new DataSource("grid.nc", () =>
        {
            counted.Add(new CountingStream(file));
            return counted[^1];
        });

        Assert.Equal(7, WeatherReader.Read(Assert.Single(NetCdfTables.Read(source, AtSite)), null).Wind.Mean);
        Assert.InRange(counted.Sum(stream => stream.BytesRead), 40, file.Length / 100);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(5)]
    public void A_damaged_header_gives_a_refusal_of_its_own_and_never_a_large_allocation(int format)
    {
        byte[] sound = Era5().Write(format);
        int refused = 0;
        for (uint seed = 0; seed < 2000; seed++)
        {
            var random = new PCG(3, seed);
            byte[] damaged = [.. sound];
            for (uint wounds = 1 + random.Next(3); wounds > 0; wounds--)
            {
                damaged[3 + random.Next(900)] = random.Next(3) switch { 0 => 0xFF, 1 => (byte)random.Next(8), _ => (byte)random.Next(256) };
            }

            long before = GC.GetAllocatedBytesForCurrentThread();
            Exception error =
                Record.Exception(() => ClassicHeader.Read(new MemoryStream(damaged)).Select(variable => variable.Labels()).ToList());
            Assert.True(error is null or InvalidDataException, $"Case {seed}: {error}");
            Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 2 << 20);
            refused += error is null ? 0 : 1;
        }

        Assert.InRange(refused, 200, 1900);
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void Damaged_bytes_are_read_or_refused_as_bad_input(int format)
    {
        byte[] sound = Era5().Write(format);
        for (uint seed = 0; seed < 60; seed++)
        {
            var random = new PCG(4, seed);
            byte[] damaged = seed % 2 == 0 ? ReaderPropertyTests.Damage(sound, random)
                : [.. sound.Select(value => random.Next(500) == 0 ? (byte)random.Next(256) : value)];
            Exception error = Record.Exception(() => InspectionJson.Of(new WeatherSummary(Read(damaged, AtSite))).ToJsonString());
            Assert.True(error is null or InputException, $"Case {seed}: {error}");
        }
    }

    /// <summary>Falling latitudes and longitudes to 360. The site's cell is land for the waves, and so is the one east of it.</summary>
    private static NetCdfWriter Era5(bool hasWaves = true)
    {
        static short Pack(double value) => (short)Math.Round((value - 2) * 100);
        static Func<int[], short> Wind(int perHour) =>
            at => at is not [_, 1, 1] ? Pack(1) : at[0] == 2 ? Fill : Pack(perHour * (at[0] + 1));
        NetCdfWriter file = new NetCdfWriter(("longitude", 4), ("latitude", 3), ("time", 5)).Hours()
            .Axis("latitude", 54.25f, 54, 53.75f).Axis("longitude", 356.75f, 357, 357.25f, 357.5f)
            .Add("u10", Map, _ => Pack(3), [.. Packed, MetresPerSecond]).Add("v10", Map, _ => Pack(3), [.. Packed, MetresPerSecond])
            .Add("u100", Map, Wind(3), [.. Packed, MetresPerSecond, ("long_name", "100 metre U wind component")])
            .Add("v100", Map, Wind(-4), [.. Packed, MetresPerSecond, ("long_name", "100 metre V wind component")])
            .Add("shww", Map, _ => Pack(1), [.. Packed, ("units", "m"), ("long_name", "Significant height of wind waves")]);
        return !hasWaves ? file : file.Add(
            "swh",
            Map,
            at => at is [_, 1, 1 or 2] ? Fill : Pack(at is [_, 1, 0] ? 1.5 + (0.1 * at[0]) : 4),
            [.. Packed, ("units", "m"), ("long_name", "Significant height of combined wind waves and swell")]);
    }

    private sealed class CountingStream(byte[] bytes) : MemoryStream(bytes)
    {
        public long BytesRead { get; private set; }

        public override int Read(byte[] buffer, int offset, int count)
        {
            BytesRead += count;
            return base.Read(buffer, offset, count);
        }
    }
}
