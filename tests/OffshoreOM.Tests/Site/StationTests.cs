using OffshoreOM.Site.Weather;
using OffshoreOM.Tables;

namespace OffshoreOM.Tests.Site;

/// <summary>Files that list the observations of several stations, or of several heights, one after another.</summary>
public sealed class StationTests : SiteFiles
{
    private static readonly (string, object) Since = ("units", "hours since 2021-01-01"), Speed = ("standard_name", "wind_speed");
    private static readonly WeatherOptions NearSouth = new() { Site = new Position(54.01, 6) }, NearNorth = new() { Site = new(54.9, 7) };

    /// <summary>Observations 0 to 2 are the southern station's, with 5 m/s. The northern one has the other four, with 11 m/s.</summary>
    public static TheoryData<string, int, bool> Layouts
    {
        get
        {
            TheoryData<string, int, bool> layouts = [];
            foreach (string layout in new[] { "counts", "indices", "names" })
            {
                layouts.Add(layout, 1, true);
                layouts.Add(layout, NetCdfWriter.Hdf, false);
            }

            return layouts;
        }
    }

    [Theory]
    [MemberData(nameof(Layouts))]
    public void One_station_is_read_by_its_name_or_position_and_never_all(string layout, int format, bool shareTimes)
    {
        byte[] file = Stations(layout, shareTimes).Write(format);

        AssertClose([5, 5, 5], Read(file, NearSouth).Wind.Values);
        AssertClose([11, 11, 11, 11], Read(file, NearNorth).Wind.Values);
        AssertClose([11, 11, 11, 11], Read(file, new() { Where = [new("station", "n")] }).Wind.Values);
        Assert.Equal(At("2021-01-01").AddHours(shareTimes ? 0 : 3), Read(file, NearNorth).First);
        Assert.Empty(Read(file, NearNorth).Warnings);
        AssertRefused(() => Read(file), "2 stations: 'S', 'N'", "weather.where", "weather.latitude");
        AssertRefused(() => Read(file, new() { Where = [new("station", "E")] }), "'S', 'N'");
        AssertRefused(() => Read(file, new() { Site = new Position(44, 6) }), "km from the nearest point");
    }

    [Fact]
    public void Waves_come_from_the_nearest_station_that_measures_them()
    {
        byte[] file = Stations("counts", shareTimes: true).Add("hs", "obs", at => at[0] < 3 ? float.NaN : 2f, ("units", "m")).Write(2);

        WeatherRecord record = Read(file, NearSouth);

        Assert.Equal((5, 2), (record.Wind.Mean, record.Wave.Mean));
        Assert.EndsWith("the nearest with data", record.Wave.Cells[0].ToString());
    }

    [Fact]
    public void Stations_with_a_row_of_times_each_are_not_joined_though_they_have_no_position()
    {
        byte[] file = new NetCdfWriter(("buoy", 2), ("obs", 3)).Add("t", "buoy obs", at => (3 * at[0]) + at[1], Since)
            .Add("ws", "buoy obs", at => 5f + at[0], Speed).Write(1);

        AssertRefused(() => Read(file), "each 'buoy'");
        AssertClose([6, 6, 6], Read(file, new() { Where = [new("buoy", "2")] }).Wind.Values);
    }

    [Fact]
    public void Profiles_of_stations_give_a_wind_at_each_height()
    {
        // Four profiles of two heights, which belong to the two stations in turn.
        byte[] file = new NetCdfWriter(("station", 2), ("profile", 4), ("obs", 8))
            .Add("lat", "station", at => 54f + at[0]).Add("lon", "station", at => 6f + at[0])
            .Add("owner", "profile", at => at[0] % 2, ("instance_dimension", "station"))
            .Add("size", "profile", _ => 2, ("sample_dimension", "obs")).Add("t", "profile", at => at[0] / 2, Since)
            .Add("z", "obs", at => at[0] % 2 == 0 ? 90f : 110, ("units", "m"), ("axis", "Z"))
            .Add("ws", "obs", at => 5f + at[0], Speed).Write(1);

        WeatherRecord record = Read(file, NearNorth with { HubHeightM = 115 });

        AssertClose([8, 12], record.Wind.Values);
        Assert.Equal(110, record.HeightM);
        Assert.Empty(record.Warnings);
    }

    [Theory]
    [InlineData(2)]
    [InlineData(NetCdfWriter.Hdf)]
    public void A_level_that_is_only_a_rank_gives_each_sensor_its_own_series(int format)
    {
        // In hour 0 and hour 2 the anemometer is out, and the waves move up to the first level.
        static bool IsOut(int[] at) => at[0] is 0 or 2;
        double Present(int[] at, double value) => IsOut(at) && at[1] == 1 ? double.NaN : value;
        byte[] file = new NetCdfWriter(("time", 5), ("depth_level", 2)).Hours()
            .Add("depth", "time depth_level", at => Present(at, at[1] == 0 && !IsOut(at) ? -4 : 0), ("units", "m"), ("positive", "Down"))
            .Add("latitude", "time depth_level", at => Present(at, 54 + (0.001 * at[0])))
            .Add("longitude", "time depth_level", at => Present(at, 6))
            .Add("WSPD", "time depth_level", at => at[1] == 0 && !IsOut(at) ? 7.0 + at[0] : double.NaN, Speed)
            .Add("VHM0", "time depth_level", at => at[1] == (IsOut(at) ? 0 : 1) ? 1.0 + at[0] : double.NaN, ("units", "m")).Write(format);

        Assert.All([Read(file), Read(file, NearSouth)], record =>
        {
            AssertClose([double.NaN, 8, double.NaN, 10, 11], record.Wind.Values);
            AssertClose([1, 2, 3, 4, 5], record.Wave.Values);
            Assert.Equal(4, record.HeightM);
        });
    }

    [Theory]
    [InlineData("time,lat,lon,ws", "")]
    [InlineData("time,lat,lon,ws,station", ",{0}")]
    public void A_table_of_stations_one_after_another_gives_the_nearest(string header, string name)
    {
        string table = header + string.Concat(Enumerable.Range(0, 6).Select(hour =>
            $"\n2021-01-01 0{hour}:00,{(hour < 3 ? $"54.00{hour},6,5" : "55,7,11")}{name.Replace("{0}", hour < 3 ? "S" : "N")}"));

        AssertClose([5, 5, 5], Read(table, NearSouth).Wind.Values);
        AssertClose([11, 11, 11], Read(table, NearNorth).Wind.Values);
        Assert.Contains(Read(table).Warnings, warning => warning.Contains("positions up to 129 km apart"));
    }

    [Fact]
    public void Masts_that_stand_close_together_are_not_taken_for_one_that_swings()
    {
        string table = "time,lat,lon,ws" + string.Concat(Enumerable.Range(0, 4).Select(hour =>
            $"\n2021-01-01 0{hour}:00,54.01,6,5\n2021-01-01 0{hour + 1}:00,54.02,6,9"));

        AssertClose([5, 5, 5, 5], Read(table, NearSouth).Wind.Values);
    }

    [Fact]
    public void Files_of_different_stations_are_joined_only_with_a_warning()
    {
        string Hours(string day, string station) => Csv(day, $"{day} 03:00", _ => $"{station},8", header: "time,station,ws");

        Assert.Contains("different stations", Assert.Single(Join(new(), Hours("2021-01-01", "A"), Hours("2021-01-02", "B")).Warnings));
        Assert.Empty(Join(new(), Hours("2021-01-01", "A"), Hours("2021-01-02", "A")).Warnings);
    }

    private static NetCdfWriter Stations(string layout, bool shareTimes)
    {
        // With indices, the stations' observations are mixed.
        int[] order = layout == "indices" ? [0, 3, 1, 4, 5, 2, 6] : [0, 1, 2, 3, 4, 5, 6];
        int Owner(int[] at) => order[at[0]] < 3 ? 0 : 1;
        (string along, Func<int[], int> station) = layout == "names" ? ("obs", Owner) : ("instance", (Func<int[], int>)(at => at[0]));
        NetCdfWriter writer = new NetCdfWriter(("obs", 7), ("instance", 2), ("letters", 1))
            .Add("station", $"{along} letters", at => "SN"[station(at)], ("cf_role", "timeseries_id"))
            .Add("lat", along, at => 54f + station(at)).Add("lon", along, at => 6f + station(at))
            .Add("t", "obs", at => order[at[0]] - (shareTimes ? 3 * Owner(at) : 0), Since)
            .Add("ws", "obs", at => 5f + (6 * Owner(at)), Speed);
        return layout switch
        {
            "counts" => writer.Add("row_size", "instance", at => 3 + at[0], ("sample_dimension", "obs")),
            "indices" => writer.Add("owner", "obs", Owner, ("instance_dimension", "instance")),
            _ => writer,
        };
    }
}
