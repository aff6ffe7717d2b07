using System.Text.Json.Nodes;

namespace OffshoreOM.App.Tests.Commands;

/// <summary>A log of three turbines is fitted, and the fitted study is simulated from where the log ends.</summary>
public class MidLifeFitTests : ToolTest
{
    private const string Fit = "fit log.csv --commissioned 2015-01-01 --from 2015-01-01 --until 2020-12-31 --column end=restarted "
        + "--shape 200 --study farm.yaml --out fitted";

    public MidLifeFitTests()
    {
        // Every gearbox lasts about 1,200 days. With so great a shape, the next failures can be told in advance.
        File.WriteAllText(PathOf("log.csv"), """
            stopped,restarted,turbine,component
            2018-04-15,2018-04-20,A7,Gearbox
            2018-04-15,2020-06-01,A12,Gearbox
            2018-04-15,,A30,Gearbox
            """);
        File.WriteAllText(PathOf("farm.yaml"), """
            model: logistics
            electricity_price_per_mwh: 50
            farm: { turbines: 3, life_years: 7 }
            turbine: { rated_power_mw: 3, cut_in_mps: 3, rated_speed_mps: 12, cut_out_mps: 25, power_curve: cubic }
            weather: { synthetic: north-sea }
            vessels: { ctv: { day_rate: 0 } }
            tasks: [{ name: gearbox, per_year: 5, hours: 3, vessel: ctv, technicians: 2, material_cost: 1000 }]
            policies: [{ name: one, technicians: 2, fleet: { ctv: { count: 1 } } }]
            """);
    }

    [Fact]
    [Trait("Flags", "fit --study")]
    public void The_fitted_study_starts_from_the_ages_in_the_log()
    {
        Run($"{Fit} --turbines 3");
        JsonNode row = Run("simulate fitted/fitted.yaml --replications 32 --backend cpu --json").Json["results"][0];

        Assert.Equal(
            ["turbine,task,age_days,logged_as", "1,gearbox,986,A7", "2,gearbox,213,A12", "3,gearbox,failed,A30"],
            File.ReadAllLines(PathOf("fitted/ages.csv")));
        Assert.Equal(7, (int)Assert.Single(row["years"].AsArray())["year"]);

        // The open failure is repaired, and the gearbox of 986 days fails within the year. That of 213 days does not.
        Assert.Equal(2000, (double)row["metrics"]["cost_per_year"]["mean"], 1e-6);
    }

    [Fact]
    public void The_log_of_another_farm_gives_only_its_lives()
    {
        Assert.Contains("the log covers 4 turbines and the study has 3", Run($"{Fit} --turbines 4").Errors);
        Assert.DoesNotContain("start_year", File.ReadAllText(PathOf("fitted/fitted.yaml")));
    }

    [Fact]
    public void An_example_is_copied_out_with_its_tables_but_never_over_the_users()
    {
        File.WriteAllText(PathOf("mid-life-ages.csv"), "mine");

        Assert.Contains("mid-life-ages.csv was there already", Run("init mid-life").Printed);
        Assert.Equal("mine", File.ReadAllText(PathOf("mid-life-ages.csv")));
        Assert.Contains("T31,Gearbox,replaced", File.ReadAllText(PathOf("mid-life-failures.csv")));
        Run("check mid-life");
    }
}
