using OffshoreOM.Site.NetCdf;
using OffshoreOM.Site.Weather;
using PureHDF.Filters;

namespace OffshoreOM.Tests.Site;

/// <summary>What the attributes of a NetCDF file say of its times, units, heights and statistics.</summary>
public sealed class CfConventionTests : SiteFiles
{
    private static readonly (string, object) Speed = ("standard_name", "wind_speed");

    [Theory]
    [InlineData("days since 1582-10-15", "standard", 160_000, "2020-11-07")]
    [InlineData("days since 1582-10-04", "gregorian", 160_001, "2020-11-07")]
    [InlineData("days since 1582-12-01", "", 159_953, "2020-11-07")]
    [InlineData("hours since 2021-03-01", "utc", 24, "2021-03-02")]
    [InlineData("hours since 2021-03-01", "Proleptic Gregorian", 24, "2021-03-02")]
    [InlineData("days since 2021-03-01", "julian", 0, "2021-03-14")]
    [InlineData("Hours  since\t2021-03-01  06:00", "", 18, "2021-03-02")]
    [InlineData("days after 2021-3-1", "", 1, "2021-03-02")]
    [InlineData("days since 2021", "", 1, "2021-01-02")]
    public void Times_are_counted_from_their_epoch(string units, string calendar, int first, string expected)
    {
        byte[] file = new NetCdfWriter(("time", 2)).Add("time", "time", at => first + at[0], ("units", units), ("calendar", calendar))
            .Add("ws", "time", _ => 8f).Write(1);

        Assert.Equal(At(expected), Read(file).First);
    }

    [Fact]
    public void A_valid_range_limits_values_but_not_coordinates()
    {
        byte[] file = new NetCdfWriter(("time", 3), ("lon", 2), ("lat", 1))
            .Add("time", "time", at => at[0], ("units", "hours since 2021-01-01"), ("valid_max", 0))
            .Axis("lat", 54).Add("lon", "lon", at => 356f + at[0], ("valid_range", new[] { -180f, 180 }))
            .Add("ws", "time lat lon", at => 5f + at[0] + (10 * at[2]), ("valid_max", 16f)).Write(1);

        AssertClose([15, 16, double.NaN], Read(file, new() { Site = new(54, -3) }).Wind.Values);
    }

    [Theory]
    [InlineData("time: standard_deviation", 8)]
    [InlineData("area: mean time: minimum", 8)]
    [InlineData("time: variance (interval: 1 s)", 8)]
    [InlineData("time: maximum", 8)]
    [InlineData("time: mean (interval: 10 min comment: no maximum)", 2)]
    [InlineData("time: point", 2)]
    public void Only_a_typical_value_is_the_wind(string methods, double mean)
    {
        byte[] file = Hours().Add("a", "time", _ => 8f, Speed, ("height", 60.0))
            .Add("b", "time", _ => 2f, Speed, ("height", 100.0), ("cell_methods", methods)).Write(1);

        Assert.Equal(mean, Read(file).Wind.Mean);
    }

    [Fact]
    public void A_wind_that_is_passed_over_is_named_with_the_cause()
    {
        AssertRefused(() => Read(Hours().Add("a", "time", _ => 8f, Speed, ("cell_methods", "time: minimum")).Write(1)), "'a'", "a minimum");
        AssertRefused(() => Read(Hours().Add("a", "time", _ => 8f, Speed, ("units", "furlong")).Write(1)), "'furlong' is not known");
    }

    [Theory]
    [InlineData("units", "m*s-1", 9)]
    [InlineData("units", "m s^{-1}", 9)]
    [InlineData("units", "meters / second", 9)]
    [InlineData("units", "m·s−1", 9)]
    [InlineData("units", "km*h**-1", 2.5)]
    [InlineData("Units", "km h-1", 2.5)]
    [InlineData("unit", "ft s-1", 2.7432)]
    public void A_unit_has_many_spellings(string attribute, string unit, double mean)
    {
        Series wind = Read(Hours().Add("a", "time", _ => 9f, Speed, (attribute, unit)).Write(NetCdfWriter.Hdf)).Wind;

        Assert.Equal(mean, wind.Mean, 1e-9);
        Assert.False(wind.IsUnitAssumed);
    }

    [Theory]
    [InlineData("standard_name", "significant_height_of_wind_and_swell_waves")]
    [InlineData("long_name", "Significant height of wind sea + swell")]
    [InlineData("long_name", "significant wave height (swell and wind sea)")]
    public void Wind_and_swell_together_are_the_whole_sea(string attribute, string words) =>
        Assert.Equal(2, Read(Hours().Add("a", "time", _ => 2f, (attribute, words)).Write(1)).Wave.Mean);

    [Fact]
    public void Heights_are_found_however_they_are_stored()
    {
        byte[] renamed = new NetCdfWriter(("time", 3), ("height", 2)).Hours()
            .Add("_nc4_non_coord_height", "time height", at => 40f + (60 * at[1]), ("units", "m"))
            .Add("ws", "time height", at => 6f + at[1], Speed).Write(NetCdfWriter.Hdf);
        byte[] below =
            new NetCdfWriter(("time", 2), ("DEPTH", 1)).Hours().Add("DEPH", "DEPTH", _ => -4f, ("units", "m"), ("positive", "Down"))
            .Add("ws", "time DEPTH", _ => 6f, Speed).Write(1);

        Assert.Equal((100, 7), (Read(renamed).HeightM, Read(renamed).Wind.Mean));
        Assert.Equal(4, Read(below).HeightM);
        Assert.Equal(3.5, Read(Hours().Add("ws", "time", _ => 6f, ("sensor_depth", -3.5)).Write(1)).HeightM);
    }

    [Fact]
    public void Zstandard_is_read_and_a_filter_that_is_not_is_named()
    {
        H5Filter.Register(new ZstdFilter());
        byte[] Packed(ushort filter) => new NetCdfWriter(("time", 4), ("x", 1)) { Filter = filter }.Hours()
            .Add("ws", "time x", at => 5f + at[0]).Write(NetCdfWriter.Hdf);

        AssertClose([5, 6, 7, 8], Read(Packed(ZstdFilter.Id)).Wind.Values);

        // The filter's number stands before the length of its name in the list of filters.
        byte[] other = Packed(ZstdFilter.Id);
        BitConverter.GetBytes((ushort)32001).CopyTo(other, other.AsSpan().IndexOf(BitConverter.GetBytes(ZstdFilter.Id)));
        AssertRefused(() => Read(other), "the filter Blosc");
    }

    [Fact]
    public void Monthly_means_are_called_so()
    {
        byte[] Counted(string units, int step) =>
            new NetCdfWriter(("time", 4)).Add("time", "time", at => step * at[0], ("units", units)).Add("ws", "time", _ => 8f).Write(1);

        Assert.All(
            new Action[]
            {
                () => Read(Counted("days since 2021-01-01", 30)), () => Read(Counted("months since 2021-01-01", 1)),
                () => Read("time,ws,hs\n2021-01,8,1\n2021-02,9,1\n2021-03,7,1"), () => Read("year,month,ws\n2021,1,8\n2021,2,9\n2021,3,7"),
            },
            read =>
            {
                string message = Assert.Throws<OffshoreOM.Studies.InputException>(read).Message;
                Assert.Contains("monthly", message);
                Assert.DoesNotContain("date_format", message);
            });
    }

    private static NetCdfWriter Hours() => new NetCdfWriter(("time", 2)).Hours();
}
