using System.Text;
using OffshoreOM.Fitting;
using OffshoreOM.Fitting.Estimation;
using OffshoreOM.Fitting.Records;
using OffshoreOM.Studies;

namespace OffshoreOM.Tests.Fitting;

public class RecordTests : FolderTest
{
    private const string Log = """
        date,turbine,component,action
        2021-01-31,T01,Gearbox,replaced
        2021-03-02,T1,gearbox,replaced
        2021-02-15,T02,Gearbox,inspected
        2021-02-20,T02,Pitch,repaired
        """;

    private static readonly FitOptions Year = Window();

    [Fact]
    public void Events_renew_their_part_and_the_rest_survive()
    {
        Assert.Equal(
            [new(0, 30, true, 2), new(0, 40, false), new(0, 100, false, 4)], Lives(Log, Window(where: "action=replaced"), "Gearbox"));
        Assert.Equal([new ObservedLife(0, 100, false, 5)], Lives(Log, Window(where: "Action~REPL"), "Pitch"));
        Assert.Equal(["Pitch"], Fit(Log, Window(where: "component!=gear*")).Components.Select(component => component.Name));
    }

    [Fact]
    public void Forms_of_one_name_are_one_component_and_a_slip_is_pointed_out()
    {
        string[] names = ["Génératrice", "Ge\u0301ne\u0301ratrice", "Ｇénératrice.", "Génératrce"];
        FitResult result = Fit("date,turbine,component\n" + string.Concat(names.Select((name, n) => $"2021-02-01,T{n},{name}\n")), Year);

        Assert.Equal([1, 3], result.Components.Select(component => component.Failures).Order());
        Assert.Contains(result.Notes, note => note.StartsWith("'Génératrce' is fitted apart from", StringComparison.Ordinal));
    }

    [Fact]
    public void A_log_that_opens_late_has_original_parts_enter_late_and_says_so()
    {
        FitOptions late = Window(from: "2021-02-10");

        Assert.Equal(
            [new(10, 30, true), new(0, 40, false), new(40, 45, true), new(0, 55, false), new(40, 100, false, 3)],
            Lives(Log, late, "Gearbox"));
        Assert.Contains(Fit(Log, late).Notes, note => note.Contains("opens 40 days after") && note.Contains("taken to be original"));
        Assert.DoesNotContain(Fit(Log, Year).Notes, note => note.Contains("original"));
    }

    [Fact]
    public void A_fleet_file_gives_each_turbine_its_dates()
    {
        File.WriteAllText(
            PathOf("fleet.csv"), "Turbine ID;Commissioning date;until\nT1;01.01.2021;\nT2;01.02.2021;02.03.2021\nT3;22.12.2020;");
        var options = new FitOptions { Fleet = PathOf("fleet.csv"), From = "2021-01-01", Until = "2021-04-11" };

        Assert.Equal([new(0, 10, false), new(0, 19, true), new(0, 100, false), new(10, 110, false)], Lives(Log, options, "Pitch"));
        Assert.Contains("log.csv:6: the turbine 'T9' is not in", Refusal(Log + "\n2021-02-20,T9,Pitch,", options));
    }

    [Fact]
    public void Repeated_and_late_events_are_noted_and_one_component_does_not_stop_the_rest()
    {
        FitResult result = Fit(Log + "\n2021-02-20,T02,Pitch,again\n2022-01-01,T03,Yaw,late", Year);

        Assert.Equal([(3, true), (1, true), (0, false)], result.Components.Select(part => ((int)part.Failures, part.Best is not null)));
        Assert.Contains("at least 166.9 days", result.Components[2].Findings[0]);
        Assert.Contains(result.Notes, note => note.Contains("counted once (line 6)"));
        Assert.Contains(result.Notes, note => note.Contains("left out (line 7)"));
    }

    [Theory]
    [InlineData("Failures at Nordsø\n\nWTG;Subsystem;Failure date\nT1;Pitch;20.02.2021\n;;\nTotal;1", "utf-16")]
    [InlineData("Turbine_ID\tComponent\tTimestamp\nT1\tPitch\t2/20/2021", "utf-8")]
    [InlineData("# exported\nAnlage;Bauteil;Datum;Bemerkung\nT1;Pitch;20. Feb 2021;größer", "iso-8859-1")]
    [InlineData("turbine  component  date\nT1  Pitch  44247", "utf-8")]
    public void A_log_is_read_as_people_save_it(string text, string encoding)
    {
        File.WriteAllText(PathOf("saved.txt"), text, Encoding.GetEncoding(encoding));
        ComponentFit pitch = Assert.Single(LifeFitting.Fit(PathOf("saved.txt"), Year).Components);

        Assert.Equal(("Pitch", 1, 50), (pitch.Name, pitch.Failures, pitch.KaplanMeier[1].Age));
    }

    [Fact]
    public void The_fleet_and_the_window_are_never_guessed()
    {
        Assert.All(["--turbines", "--commissioned", "--from", "--until"], option =>
            Assert.Contains($"{option}: is required", Refusal(Log, new())));
        Assert.Contains("--turbines: is 1, but the log names 2 turbines", Refusal(Log, Window(turbines: 1)));
        Assert.Contains("must end after it opens", Refusal(Log, Window(from: "2021-05-01")));
    }

    [Theory]
    [InlineData("date,turbine\n03/02/2021,T1", ":2: '03/02/2021' may be 2021-02-03 or 2021-03-02; say which with --date-format")]
    [InlineData("date,turbine\n13/02/2021,T1\n02/13/2021,T1", ":3: '02/13/2021' is not day-first")]
    [InlineData("date,turbine\n2021-02-01,T1\nsoon,T1", ":3: 'soon' is not a date")]
    [InlineData("date,turbine\n2020-02-01,T1", ":2: the event on 2020-02-01 is before T1 was commissioned")]
    [InlineData("date,turbine,component\n2021-02-01,,Pitch", ":2: the row has nothing for 'turbine'")]
    [InlineData("order date,delivery date,turbine\n2021-02-01,2021-02-02,T1", "name it with --column date=NAME")]
    public void A_bad_log_is_refused_at_its_line(string text, string message) => Assert.Contains(message, Refusal(text, Year));

    [Theory]
    [InlineData("age_days,outcome,entry,count\n1200,failed,0,1\n1500.5,censored,100,2")]
    [InlineData("Days;Censored;Entry age;n\n1.200;0;;1\n1.500,5;1;100;2")]
    [InlineData("time,event,entry\n(days),,\n\"1,200\",T,0\n1500.5,F,100\n1500.5,F,100")]
    [InlineData("turbine,date,age (d),status,entry\nT1,2020-01-01,1200,F,0\nT2,2020-01-01,1500.5,S,100\nT3,2020-01-01,1500.5,S,100")]
    public void A_life_table_is_read_in_its_usual_forms(string text)
    {
        Assert.Equal([new(0, 1200, true), new(100, 1500.5, false, 2)], Lives(text, new(), "all"));
        Assert.Equal("days", Fit(text, new()).Unit);
    }

    [Fact]
    public void Ages_keep_their_unit_and_lives_are_in_days()
    {
        FitResult hours = Fit("hours,failed\n2400,1\n4800,0", new()), unknown = Fit("age,failed\n2400,1\n4800,0", new());

        Assert.Equal(7200, hours.Components[0].Fits["exponential"].Scale, 1e-6);
        Assert.Equal("{ distribution: exponential, mean_days: 300 }", hours.Components[0].Fits["exponential"].Life);
        Assert.Null(unknown.Components[0].Fits["exponential"].Life);
        Assert.Contains(unknown.Notes, note => note.Contains("--unit"));
    }

    [Fact]
    public void Failures_of_one_mode_survive_the_others() => Assert.Equal(
        [new(0, 10, true), new(0, 20, false), new(0, 30, false)],
        Lives("days,mode,event\n10,seal,Failure\n20,crack,Failure\n30,Censored,Censored", new() { Column = ["component=mode"] }, "seal"));

    [Theory]
    [InlineData("days,outcome\n10,failed\n20,sold", ":3: the outcome 'sold' is neither")]
    [InlineData("days,outcome\n-10,failed", ":2: expected a number from 0")]
    [InlineData("days,outcome,entry\n10,failed,11", ":2: the part enters at 11, after")]
    [InlineData("days,outcome,count\n10,failed,1.5", ":2: expected a whole number")]
    [InlineData("days,outcome\n\"6,700\",failed", "--decimal-mark")]
    [InlineData("days,outcome\n6,7,failed", ":2: the row has 3 cells")]
    [InlineData("days,remark\n6,x", "no column of the outcome")]
    public void A_bad_life_table_is_refused_at_its_line(string text, string message) => Assert.Contains(message, Refusal(text, new()));

    private static FitOptions Window(string from = "2021-01-01", string where = null, int turbines = 5) =>
        new() { Turbines = turbines, Commissioned = "2021-01-01", From = from, Until = "2021-04-11", Where = where is null ? [] : [where] };

    private string Saved(string text)
    {
        File.WriteAllText(PathOf("log.csv"), text);
        return PathOf("log.csv");
    }

    private FitResult Fit(string text, FitOptions options) => LifeFitting.Fit(Saved(text), options);

    private string Refusal(string text, FitOptions options) => Assert.Throws<InputException>(() => Fit(text, options)).ToolMessage;

    private ObservedLife[] Lives(string text, FitOptions options, string component) =>
        FailureRecords.Read([Saved(text)], options).Components.Single(sample => sample.Name == component).Lives;
}
