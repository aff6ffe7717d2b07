using OffshoreOM.Site.Weather;

namespace OffshoreOM.Tests.Site;

/// <summary>Made-up rows in the layouts of metocean providers. Each has winds of 5 and 10 m/s, and any waves are 1.5 and 2.5 m.</summary>
public sealed class ProviderLayoutTests : SiteFiles
{
    public static TheoryData<string, string, int, double?, bool> Layouts => new()
    {
        // ERA5: components at two heights, and the whole sea beside its parts.
        {
            "valid_time,u10,v10,u100,v100,u10n,v10n,swh,shww,latitude,longitude\n2020-03-14 00:00:00,1,1,-3,4,1,1,1.5,1,54,6\n"
                + "2020-03-14 01:00:00,1,1,6,-8,1,1,2.5,1,54,6",
            "00:00",
            60,
            100,
            true
        },
        {
            "time,10m_u_component_of_wind,10m_v_component_of_wind,significant_height_of_wind_waves,significant_height_of_combined_wind_waves_and_swell\n2020-03-14 00:00,3,4,1,1.5\n2020-03-14 01:00,6,8,1,2.5",
            "00:00",
            60,
            10,
            true
        },
        { "time (hours since 2020-01-01 00:00:00),10u,10v\n1752,3,4\n1753,6,8", "00:00", 60, 10, false },

        // Open-Meteo: a table of metadata first, and daily values last.
        { "latitude,longitude,elevation,utc_offset_seconds,timezone,timezone_abbreviation\n54.0,6.5,0.0,0,GMT,GMT\n\n"
            + "time,wind_speed_10m (km/h),wind_speed_100m (km/h),wind_gusts_10m (km/h),wave_height (m),swell_wave_height "
            + "(m),wind_wave_height (m)\n"
            + "2020-03-14T00:00,9,18,50,1.5,1,1\n2020-03-14T01:00,9,36,50,2.5,1,1\n\ntime,wind_speed_10m_max (km/h)\n"
            + "2020-03-14,40", "00:00", 60, 100, true },
        { "time,windspeed_10m (kn)\n1584144000,9.71922246\n1584147600,19.43844492", "00:00", 60, 10, false },

        // Vortex.
        { "Lat=54.01  Lon=6.58  Hub-Height=120  Timezone=00.0   ASL-Height(avg. 3km-grid)=0   (file requested on 2021-01-05 10:12:01)\n"
            + "VORTEX - Computed at 3km resolution\n\n"
            + "YYYYMMDD HHMM  M(m/s) D(deg)  T(C)  De(k/m3) PRE(hPa)  RiNumber  RH(%)\n20200314 0000   5.0    210    7.1   1.25  1003.1  "
            + "0.1  80\n20200314 0100  10.0    215    7.0   1.25  1003.0  0.1  81", "00:00", 60, 120, false },

        // DWD: hourly, 10-minute and daily.
        {
            "STATIONS_ID;MESS_DATUM;QN_3;   F;   D;eor\n   2115;2020031400;  10;   5.0; 250;eor\n   2115;2020031401;  10;  10.0; 260;eor",
            "00:00",
            60,
            null,
            false
        },
        {
            "STATIONS_ID;MESS_DATUM;  QN;FF_10;DD_10;eor\n 2115;202003140000; 3;  5.0; 250;eor\n 2115;202003140010; 3; 10.0; 260;eor",
            "00:00",
            10,
            10,
            false
        },
        {
            "STATIONS_ID;MESS_DATUM;QN_3;  FX;  FM;QN_4; TMK;eor\n 2115;20200314; 10; 14.9; 5.0; 3; 7.2;eor\n 2115;20200315; 10; 19.9; "
                + "10.0; 3; 7.1;eor",
            "00:00",
            1440,
            null,
            false
        },

        // KNMI: daily with its legend, and hourly without.
        { "SOURCE: a weather service, 2020\nNote: moved in 1995, 2003 and 2008, so take care\n\nYYYYMMDD  = Date (YYYY=year MM=month "
            + "DD=day)\nFHVEC     = Vector mean windspeed (in 0.1 m/s)\nFG        = Daily mean windspeed (in 0.1 m/s) \n"
            + "TG        = Mean temperature (in 0.1 degrees Celsius)\n\n"
            + "# STN,YYYYMMDD,DDVEC,FHVEC,   FG,  FHX, FHXH,   TG\n\n  235,20200314,  200,   41,   50,   80,   12,     \n"
            + "  235,20200315,  210,   93,  100,  130,    1,   71", "00:00", 1440, null, false },
        {
            "# STN,YYYYMMDD,   HH,   DD,   FH,   FF,   FX,    U,   VV\n  320,20200313,   24,  200,   50,   60,   90,   80,   60\n"
                + "  320,20200314,    1,  200,  100,  110,  150,   81,   60",
            "00:00",
            60,
            null,
            false
        },

        // NDBC: the archive, and live data with the newest row first.
        {
            "#YY  MM DD hh mm WDIR WSPD GST  WVHT\n#yr  mo dy hr mn degT m/s  m/s     m\n2020 03 14 01 50 231 10.0 MM  2.5\n"
                + "2020 03 14 00 50 222  5.0 MM  1.5",
            "00:50",
            60,
            null,
            true
        },

        // Cefas WaveNet, with a mast's wind beside it.
        {
            "Time (GMT),Significant wave height (Hm0) (m),Dominant (peak) wave period (s),Maximum wave height (m),Wind speed (m/s)\n"
                + "14/03/2020 00:00:00,1.5,6,3,5\n14/03/2020 00:30:00,2.5,7,4,10",
            "00:00",
            30,
            null,
            true
        },

        // Copernicus Marine and ERDDAP.
        {
            "time,latitude,longitude,VHM0,VHM0_WW,VHM0_SW1,VTPK,eastward_wind,northward_wind\n"
                + "2020-03-14T00:00:00.000Z,54,6,1.5,1,1,6,3,4\n2020-03-14T03:00:00.000Z,54,6,2.5,1,1,6,8,6",
            "00:00",
            180,
            null,
            true
        },
        {
            "station,time,WSPD,WSPD_QC,sea_surface_wave_significant_height,sea_surface_swell_wave_significant_height\n,UTC,m s-1,1,m,m\n"
                + "A12,2020-03-14T00:00:00Z,5,1,1.5,1\nA12,2020-03-14T01:00:00Z,10,1,2.5,1",
            "00:00",
            60,
            null,
            true
        },

        { "variable,platform_id,time,longitude,latitude,value,value_qc,institution\n"
            + "VHM0,Buoy,2020-03-14T00:00:00Z,6,54,1.5,1,An institute\nVHM0,Buoy,2020-03-14T01:00:00Z,6,54,2.5,1,An institute\n"
            + "WDIR,Buoy,2020-03-14T00:00:00Z,6,54,200,1,An institute\nWSPD,Buoy,2020-03-14T00:00:00Z,6,54,5,1,An institute\n"
            + "WSPD,Buoy,2020-03-14T01:00:00Z,6,54,10,1,An institute", "00:00", 60, null, true },
        {
            "date;parameter;value;unit\n2020-03-14 00:00;wind_speed;18;km/h\n2020-03-14 00:00;air_temperature;7;C\n"
                + "2020-03-14 01:00;wind_speed;36;km/h",
            "00:00",
            60,
            null,
            false
        },

        // FINO: one quantity a file, named above the table.
        {
            "# Station: FINO1\n# Parameter: Windgeschwindigkeit 102m\n# Unit: m/s\nTime\tValue\tMinimum\tMaximum\tDeviation\tQuality\n"
                + "2020-03-14 00:00:00\t5.0\t4\t6\t0.4\t2\n2020-03-14 00:10:00\t10.0\t8\t12\t0.9\t2",
            "00:00",
            10,
            102,
            false
        },
        {
            "Titel: Windgeschwindigkeit_90m\nTime  Value  Minimum  Maximum\n2020-03-14 00:00:00  5.0  4  6\n"
                + "2020-03-14 00:10:00  10.0  8  12",
            "00:00",
            10,
            90,
            false
        },

        // NASA POWER.
        {
            "-BEGIN HEADER-\nDates (month/day/year): 03/14/2020 through 03/14/2020\nWS50M     Wind Speed at 50 Meters (m/s)\n"
                + "-END HEADER-\nYEAR,MO,DY,HR,WS10M,WS50M\n2020,3,14,0,3,5\n2020,3,14,1,7,10",
            "00:00",
            60,
            50,
            false
        },
        { "YEAR,DOY,WS10M\n2020,74,5\n2020,75,10", "00:00", 1440, 10, false },

        // A logger's export, and a lidar's.
        {
            "\"TOA5\",\"Mast\",\"CR1000\",\"1234\"\n\"TIMESTAMP\",\"RECORD\",\"WS_80m_Avg\",\"WS_80m_Std\",\"WS_80m_Max\"\n"
                + "\"TS\",\"RN\",\"meters/second\",\"meters/second\",\"meters/second\"\n\"\",\"\",\"Avg\",\"Std\",\"Max\"\n"
                + "\"2020-03-14 00:00:00\",1,5,1,7\n\"2020-03-14 00:10:00\",2,10,1,13",
            "00:00",
            10,
            80,
            false
        },
        {
            "Time and Date,Horizontal Wind Speed (m/s) at 120m,Vertical Wind Speed (m/s) at 120m,Horizontal Wind Speed (m/s) at 80m\n"
                + "3/14/2020 12:00:00 AM,5,0.1,4\n3/14/2020 12:10:00 AM,10,0.1,9",
            "00:00",
            10,
            120,
            false
        },

        // Saved from Excel on the continent.
        {
            "sep=;\nMessreihe Nordsee;;;\n;;;\nDatum;Uhrzeit;Windgeschwindigkeit [m/s];Signifikante Wellenhöhe [cm]\n"
                + "14.03.2020;00:00;5,0;150\n14.03.2020;01:00;10,0;250\n;;;\nMittel;;7,5;200",
            "00:00",
            60,
            null,
            true
        },
        {
            "Date,\"Wind speed\n(mph)\",\"Wave height\n(ft)\"\n14 Mar 2020 00:00,\"11,18468146\",\"4,921259843\"\n"
                + "14 Mar 2020 06:00,\"22,36936292\",\"8,202099738\"",
            "00:00",
            360,
            null,
            true
        },
        {
            "Date and time       Wind speed (m/s)   Wave height (m)\n2020-03-14 00:00    5                  1.5\n"
                + "2020-03-14 01:00    10                 2.5",
            "00:00",
            60,
            null,
            true
        },
        { "site time wind\nA12 2020-03-14 00:00 5\nA12 2020-03-14 01:00 10", "00:00", 60, null, false },
        { "Wind speeds are in km/h\n,wind\n2020-03-14 00:00,18\n2020-03-14 01:00,36", "00:00", 60, null, false },
    };

    [Theory]
    [MemberData(nameof(Layouts))]
    public void A_layout_is_read_without_options(string text, string firstClock, int stepMinutes, double? heightM, bool hasWaves)
    {
        WeatherRecord record = Read(text);

        Assert.Equal(At($"2020-03-14 {firstClock}"), record.First);
        Assert.Equal(stepMinutes, record.Step.TotalMinutes);
        Assert.Equal(heightM, record.HeightM);
        AssertClose([5, 10], record.Wind.Values, 1e-6);
        AssertClose(hasWaves ? [1.5, 2.5] : [], record.Wave?.Values ?? [], 1e-6);
    }
}
