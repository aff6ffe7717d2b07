using OffshoreOM.Fitting;
using OffshoreOM.Fitting.Estimation;
using OffshoreOM.Fitting.Records;
using OffshoreOM.Studies;
using OffshoreOM.Tests.Site;

namespace OffshoreOM.Tests.Fitting;

/// <summary>Records in the layouts that turbines' controllers and statistics programs write. All windows are 100 days long.</summary>
public sealed class RealRecordTests : SiteFiles
{
    private const string StatusHeader = "Timestamp start,Timestamp end,Duration,Status,Code,Message";

    private const string Alarms = """
        TimeOn,TimeOff,StationNr,Alarmcode
        2021-01-11,2021-01-21,9001,1700
        2021-01-16,2021-01-31,9001,1825
        2021-02-10,2021-02-10,9002,3110
        2021-04-01,,9002,1700
        """;

    private static readonly ObservedLife[] TwoTurbines = [new(0, 10, true), new(0, 40, true), new(0, 60, false), new(0, 90, false)];

    [Theory]
    [InlineData("age,hours,outcome\n1,10,failed\n2,20,censored", "age=hours")]
    [InlineData("vessel age,ran,outcome\n1,10,failed\n2,20,censored", "age=ran")]
    [InlineData("T,E\n10,1\n20,0", "age=T", "outcome=E")]
    [InlineData("10 1\n20 0", "age=1", "outcome=2")]
    [InlineData("time,quantity,category\n10,1,F\n20,1,C")]
    [InlineData("days,running\n10,0\n20,1", "outcome=running")]
    [InlineData("days,censoring (0 = failed)\n10,0\n20,1")]
    public void The_named_columns_are_the_ones_that_are_fitted(string text, params string[] columns) =>
        Assert.Equal([new(0, 10, true), new(0, 20, false)], Lives(new FitOptions { Column = columns }, Write(text)));

    [Theory]
    [InlineData("hours,censoring\n10,0\n20,1")]
    [InlineData("hours,status\n10,0\n20,0\n30,1\n30,1")]
    public void A_flag_that_may_mean_either_is_asked_about(string text)
    {
        AssertRefused(() => Lives(new FitOptions(), Write(text)), "--failed 0 or --failed 1");
        Assert.True(Lives(new FitOptions { Failed = ["0"] }, Write(text))[0].Failed);
    }

    [Fact]
    public void The_reading_of_a_flag_is_stated() => Assert.Contains(
        "In 'status', 1 (2 rows) is read as a failure, and 0 (1 row) is read as a part that still worked",
        LifeFitting.Fit(Write("days,status\n10,1\n20,0\n30,1")).Notes[0]);

    [Theory]
    [InlineData("start,end,count\n0,12,2\n12,,20")]
    [InlineData("days,event\n10,Failed\n20,Left")]
    public void Intervals_are_refused_as_such(string text) =>
        AssertRefused(() => Lives(new FitOptions(), Write(text)), "cannot use interval-censored");

    [Theory]
    [InlineData("date,wind farm,turbine")]
    [InlineData("date,region,turbine", "farm=region")]
    public void Two_farms_keep_their_turbines_apart(string header, params string[] columns)
    {
        string log = Write($"{header}\n2021-01-11,North,T1\n2021-02-10,South,T1");

        Assert.Equal(TwoTurbines, Lives(Window(2, columns), log));
        Assert.Contains(LifeFitting.Fit(log, Window(2, columns)).Notes, note => note.StartsWith("Several farms have a turbine 'T1'"));
        Assert.Equal(
            [new(0, 10, true), new(0, 90, false)], Lives(Window(1, columns, where: $"{header.Split(',')[1]}=North"), log));
    }

    [Fact]
    public void One_name_in_two_files_is_one_turbine_unless_each_file_is_a_farm()
    {
        string[] files = [Saved("north.csv", "date,turbine\n2021-01-11,T1"), Saved("south.csv", "turbine,date\nT1,2021-02-10")];

        Assert.Contains(LifeFitting.Fit(files, Window(2)).Notes, note => note.Contains("--column farm=file"));
        Assert.Equal(TwoTurbines, Lives(Window(2, ["farm=file"]), files));
    }

    [Fact]
    public void A_file_for_each_turbine_and_year_is_named_by_its_title_or_its_path()
    {
        string[] titled = [Write(Status("North 1", "2021-01-11")), Write(Status("North 2", "2021-02-10"))];
        Saved("log_A_2021.csv", "date\n2021-01-11");
        Saved("log_B_2021.csv", "date\n2021-02-10");
        Saved("log_B_2022.csv", "date\n");

        Assert.Equal(TwoTurbines, Lives(Window(2, where: "Status=Stop"), titled));
        Assert.Equal(TwoTurbines, LifeFitting.Fit(PathOf("log_*.csv"), Window(2)).Components[0].Sample.Lives);
    }

    [Fact]
    public void A_farms_archive_gives_its_logs_and_its_list_of_assets_the_fleet()
    {
        string measured = $"# Turbine: North 1\n# Date and time,System power,Turbine "
            + $"state,{string.Join(',', Enumerable.Range(1, 15).Select(n => $"Sensor {n}"))}\n"
            + $"2021-01-01 00:10:00,{string.Join(',', Enumerable.Repeat("1.5", 17))}\n";
        string archive =
            Write(Zip(("Data_1.csv", measured), ("Status_1.csv", Status("North 1", "2021-01-11")),
                ("Status_2.csv", Status("North 2", "2021-02-10"))));
        string assets =
            Write("Wind Farm,Title,Alternative Title,Commercial Operations Date\nNorth,North 1,N1,01/01/2021\nNorth,North 2,N2,01/01/2021");
        FitResult result = LifeFitting.Fit(
            archive, new FitOptions { Fleet = assets, From = "2021-01-01", Until = "2021-04-11", Where = ["Duration>24:00"] });

        Assert.Equal(TwoTurbines, result.Components[0].Sample.Lives);
        Assert.Contains(result.Notes, note => note.Contains("Left out of the archive") && note.Contains("Data_1.csv"));
        Assert.StartsWith("--where keeps 2 of 4 rows: (2021-01-11, North 1, 30:00:00); (2021-02-10, North 2", result.Notes[0]);
    }

    [Fact]
    public void A_log_with_a_duration_and_a_status_is_no_life_table() => AssertRefused(
        () => Lives(new FitOptions(), Write("Start,Duration (h),Status\n2021-01-11,30,Stop")), "--turbines: is required for an event log");

    [Fact]
    public void A_log_without_turbines_is_of_one_turbine_or_is_refused()
    {
        string log = Write("event_id;event_start;event_end\n0;2021-01-11;2021-01-13");

        Assert.Equal([new(0, 10, true), new(0, 90, false)], Lives(Window(1), log));
        AssertRefused(() => Lives(Window(5), log), "the log names no turbine");
    }

    [Theory]
    [InlineData("Time_Reset,Time_Detected")]
    [InlineData("start date,stop date")]
    [InlineData("date_time_end,date_time_ini")]
    [InlineData("Device ack.,Detected")]
    public void Of_two_times_the_earlier_is_the_failure(string header) => Assert.Equal(
        [new(0, 10, true), new(0, 90, false)], Lives(Window(1), Write($"{header},Turbine_Identifier\n2021-01-21,2021-01-11,T1")));

    [Fact]
    public void Alarm_codes_are_grouped_and_a_named_end_starts_the_next_life()
    {
        var options = new FitOptions
        {
            Turbines = 2,
            CommissionedOn = new DateOnly(2021, 1, 1),
            FirstLoggedDay = new DateOnly(2021, 1, 1),
            LastLoggedDay = new DateOnly(2021, 4, 11),
            ColumnNames = new Dictionary<RecordField, string> { [RecordField.Component] = "Alarmcode", [RecordField.End] = "TimeOff" },
            ComponentCodes = new Dictionary<string, IReadOnlyList<string>> { ["gearbox"] = ["1700", "18*"], ["blade"] = ["5000"] },
        };
        FitResult result = LifeFitting.Fit(Write(Alarms), options);

        Assert.Equal([("blade", 0), ("gearbox", 2)], result.Components.Select(part => (part.Name, (int)part.Failures)));
        Assert.Equal([new(0, 10, true), new(0, 70, false), new(0, 90, true)], result.Components[1].Sample.Lives);
        Assert.All(
            ["covers 1 row, whose 'Alarmcode' is '3110'", "counted with it (line 3)", "open: 'gearbox of 9002'", "values given for blade"],
            phrase => Assert.Contains(result.Notes, note => note.Contains(phrase)));
    }

    [Fact]
    public void An_end_before_its_start_is_noted_and_takes_no_time()
    {
        FitResult result = LifeFitting.Fit(Write("date,reset\n2021-01-11,1970-01-01"), Window(1, ["end=reset"]));

        Assert.Equal([new(0, 10, true), new(0, 90, false)], result.Components[0].Sample.Lives);
        Assert.Contains("Events that end before they begin are taken to end at once (line 2).", result.Notes);
    }

    [Fact]
    public void Events_of_the_trial_runs_are_left_out_and_noted() => Assert.Contains(
        LifeFitting.Fit(Write("date,turbine\n2020-11-01,T1\n2021-01-11,T1"), Window(1)).Notes, note => note.EndsWith("left out (line 2)."));

    [Fact]
    public void Without_failures_the_limit_heeds_a_fixed_shape()
    {
        string table = Write("days,outcome,count\n200,censored,4\n300,censored,2");

        Assert.Equal(1400 / Math.Log(20), LifeFitting.Fit(table).Components[0].Limit.ScaleLow, 1e-9);
        Assert.Equal(
            Math.Sqrt(340_000 / Math.Log(20)), LifeFitting.Fit(table, new FitOptions { FixedShape = 2 }).Components[0].Limit.ScaleLow,
            1e-9);
    }

    [Fact]
    public void The_fitted_study_takes_limits_that_rule_out_its_values_and_says_which_fits_are_weak()
    {
        string study = Saved("study.yaml", """
            model: logistics
            electricity_price_per_mwh: 50
            farm: { turbines: 2, life_years: 5 }
            turbine: { rated_power_mw: 3, cut_in_mps: 3, rated_speed_mps: 12, cut_out_mps: 25, power_curve: cubic }
            weather: { synthetic: north-sea }
            vessels: { ctv: { day_rate: 1000 } }
            tasks:
              - { name: pitch, per_year: 2, hours: 3, vessel: ctv }
              - { name: yaw, per_year: 0.01, hours: 3, vessel: ctv }
              - { name: blade, life: { distribution: weibull, shape: 2, scale_days: 100 }, hours: 3, vessel: ctv }
              - { name: gearbox, per_year: 1, hours: 3, vessel: ctv }
            policies: [{ name: one, technicians: 2, fleet: { ctv: { count: 1 } } }]
            """);
        FitResult fit = LifeFitting.Fit(Write(
            "days,outcome,count,component\n365,S,10,pitch\n365,S,10,yaw\n365,S,10,blade\n"
                + "365,S,8,gearbox\n100,F,1,gearbox\n200,F,1,gearbox"));
        string yaml = FittedStudy.Of(fit, study, Folder).Yaml, words = yaml.Replace("\n# ", " ");

        Assert.Matches("name: pitch.*\\s+per_year: 0.299573", yaml);
        Assert.Matches("name: yaw.*\\s+per_year: 0.01", yaml);
        Assert.Contains($"scale_days: {365 * Math.Sqrt(10 / Math.Log(20)):G6}", yaml);
        Assert.Contains("pitch: no part failed, so with 95 % confidence the rate is at most 0.3 a year. That limit replaces", words);
        Assert.Contains("gearbox: the fit is weak, with only 2 failures", words);
    }

    [Fact]
    public async Task A_caller_can_cancel_and_is_told_of_options_and_not_flags()
    {
        string log = Write(Alarms);

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => LifeFitting.FitAsync([log], Window(2), new CancellationToken(true)));
        Assert.Throws<OperationCanceledException>(() => LifeFitting.Fit(log, Window(2), new CancellationToken(true)));
        Assert.Equal(4, (await LifeFitting.FitAsync([log], Window(2))).Components[0].Failures);
        Assert.StartsWith("Turbines: is 1", Assert.Throws<InputException>(() => LifeFitting.Fit(log, Window(1))).Message);
    }

    [Fact]
    public void Typed_options_are_the_flags_that_repeat_the_fit() => Assert.Equal(
        "--shape gearbox=2.5 --unit hours --date-format day-first --decimal-mark comma",
        string.Join(' ', new FitOptions
        {
            FixedShapes = new Dictionary<string, double> { ["gearbox"] = 2.5 },
            AgeUnit = LifeUnit.Hours,
            DateOrder = DateFieldOrder.DayFirst,
            DecimalSeparator = DecimalSeparator.Comma,
        }.AsFlags()));

    private static string Status(string turbine, string date) =>
        $"# Made up\n# Turbine: {turbine}\n# Turbine type: Model 5\n{StatusHeader}\n{date},2021-03-01,30:00:00,Stop,77,Converter trip\n"
            + "2021-03-01 10:00:00,-,-,Informational,0,System OK\n";

    private static FitOptions Window(int turbines, string[] columns = null, string where = null) => new()
    {
        Turbines = turbines,
        Commissioned = "2021-01-01",
        From = "2021-01-01",
        Until = "2021-04-11",
        Column = columns ?? [],
        Where = where is null ? [] : [where],
    };

    private static ObservedLife[] Lives(FitOptions options, params string[] files) =>
        FailureRecords.Read(files, options).Components[0].Lives;

    private string Saved(string name, string text)
    {
        File.WriteAllText(PathOf(name), text);
        return PathOf(name);
    }
}
