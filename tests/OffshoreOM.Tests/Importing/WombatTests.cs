using OffshoreOM.Backends;
using OffshoreOM.Importing;
using OffshoreOM.Results;
using OffshoreOM.Running;
using OffshoreOM.Studies;
using static OffshoreOM.Tests.Importing.SmallProject;

namespace OffshoreOM.Tests.Importing;

public sealed class WombatTests : IDisposable
{
    private const string Requests = "strategy: requests, strategy_threshold: 2";
    private const string Fault = "failures: [{ scale: 50, shape: 1, time: 9, materials: 5, service_equipment: LCN, operation_reduction: ";

    private readonly SmallProject project = new();

    public void Dispose() => project.Dispose();

    [Fact]
    public void A_project_becomes_a_study_that_runs()
    {
        ImportedStudy imported = WombatImport.Read(project.PathOf(Config), project.PathOf("."));
        using var backend = Backend.Open("cpu");
        ResultRow row = Runner.Simulate(Study.Parse(imported.Yaml, project.PathOf(".")), backend).Results[0];

        Assert.All(
            [
                "fixed_cost_per_year: 140000 ", "farm: { turbines: 5, life_years: 2, port_distance_km: 15, strings: [3, 2] }",
                "boat: { day_rate: 1000, speed_kmh: 30, transfer_minutes: 15, max_wave_m: 1.5 }",
                "crane: { day_rate: 50300, mobilisation: 90000, lead_days: 14, shift_hours: 24 }",
                "tasks:\n  - { name: swap, life: { distribution: weibull, shape: 2, scale_days: 1460 }, hours: 30, vessel: crane, "
                    + "material_cost: 200000 }",
                "{ name: reset, per_year: 4, hours: 3, vessel: boat, output_loss: 0, stops_for_work: until_done }",
                "{ name: service, every_months: 12, hours: 20, vessel: boat, material_cost: 500, stops_for_work: "
                    + "until_done }  # level 0\n\n",
                "boat: { count: 2 }", "crane: { charter_days: 10, call_at_failures: 2 }", "flatters availability",
            ],
            line => Assert.Contains(line, imported.Yaml));
        Assert.StartsWith("Of 2 kinds of turbine failure, 1 does not stop the turbine", Assert.Single(imported.Warnings));
        Assert.Equal(2 * 1000 * 365, row.CostSplits["resource"]["boat"], 1.0);
        Assert.Equal(5 * 500, row.Breakdowns["material_by_task"]["service"], 1.0);
    }

    [Fact]
    public void Older_and_newer_formats_give_the_same_study()
    {
        string Body() => Import().Yaml.Split("format: 1")[1].Split("# As imported")[0];
        string expected = Body();

        // Version 0.9 numbers its failures, has no types in a layout, and lists each vessel.
        project.Change(Turbine, "- { description: reset", "1: { description: reset");
        project.Change(Turbine, "- { description: swap", "2: { description: swap");
        project.Change(Turbine, "- { description: none", "3: { description: none");
        project.Change(Layout, ",type,", ",remark,");
        project.Change(Config, "[boat.yaml, 2]", "boat.yaml, boat.yaml");
        Assert.Equal(expected, Body());

        // Later ones may have definitions in the configuration, other units of time, and fixed costs in total.
        project.Change(Config, "boat.yaml, boat.yaml, crane.yaml]", $"[2, boat.yaml], lift]\nvessels:\n  lift:\n    {Inline(Crane)}");
        project.Change(Config, "labor: 10, insurance: 4", "units: $/yr, labor: 100000, insurance: 40000");
        project.Change(Turbine, "frequency: 365", "frequency: 12, frequency_basis: date-months");
        Assert.Equal(expected, Body());
    }

    [Theory]
    [InlineData(Turbine, "materials: 0.1", "materials: 1", "material_cost: 2000000", "")]
    [InlineData(
        Turbine, "operation_reduction: 1", "operation_reduction: 0.4", "output_loss: 0.4, stops_for_work: until_done", "the largest")]
    [InlineData(Turbine, "level: 5", "level: 0", "tasks:\n  - { name: reset", "")]
    [InlineData(Turbine, "level: 5", "level: 5, replacement: true", "name: swap", "never fails again")]
    [InlineData(Turbine, "frequency: 365", "frequency: 73", "every_months: 2, hours: 16.6667", "scaled to keep")]
    [InlineData(Turbine, "frequency: 365", "frequency: 6.9, frequency_basis: months", "every_months: 6, hours: 20", "drops the fraction")]
    [InlineData(Turbine, "frequency: 365", "frequency: 365, start_date: 6/1/2010", "# level 1\n\npolicies",
        "after the project's last year")]
    [InlineData(Boat, "max_waveheight_transport: 1.5", "max_waveheight_transport: 0.5", "max_wave_m: 1.5", "limits for transport")]
    [InlineData(Config, "name: Small", "maintenance_start: 4/15/2001", "service_month: 4", "")]
    [InlineData(Turbine, "frequency: 365", "frequency: 365, start_date: 6/1/2002", "every_months: 12, first_year: 2, hours", "")]
    [InlineData(Turbine, "frequency: 365", "frequency: 18, frequency_basis: date-months, start_date: 2000-09-01", "first_year: 2", "")]
    [InlineData(Turbine, "frequency: 0", "frequency: 365, start_date: 9/20", "every_months: 12, month: 9", "first of the month")]
    [InlineData(Boat, "speed: 30", "speed: 30, non_operational_start: 11/20, non_operational_end: 2/20", "closed_months: [1, 2, 12]",
        "still paid")]
    [InlineData(Config, "name: Small", "non_operational_start: 7/1\nnon_operational_end: 8/31", "shift_hours: 24, closed_months: [7, 8]",
        "")]
    [InlineData(Config, "name: Small", "site_distance: 116\ninflation_rate: 0.02", "port_distance_km: 15", "ignores too (site_distance)")]
    [InlineData(Crane, Requests, "strategy: downtime, strategy_threshold: 0.4", "call_at_failures: 3", "falls to 40")]
    [InlineData(
        Crane, Requests, "strategy: scheduled, start_month: 5, start_day: 28, end_month: 6, end_day: 6",
        "charter_days: 10, campaign_months: [6], call_at_failures: never", "nearest first of a month")]
    [InlineData(
        Cable, "failures: []", Fault + "1 }]", "asset: array_cable, per_year: 0.02, hours: 9, vessel: crane, material_cost: 5 }", "")]
    [InlineData(Cable, "failures: []", Fault + "0.5 }]", "output_loss: 0, stops_for_work: false", "lose no energy")]
    public void A_meaning_carries_over_and_what_differs_is_told(string file, string old, string replacement, string line, string told)
    {
        project.Change(file, old, replacement);
        ImportedStudy imported = Import();

        Assert.Contains(line, imported.Yaml);
        Assert.Contains(told, string.Join(' ', [.. imported.Warnings, .. imported.Approximated, .. imported.LeftOut]));
    }

    [Theory]
    [InlineData(Turbine, "[LCN]", "TOW", "two.yaml:12: service_equipment: 'swap' needs towing to port (TOW), but the project has no port")]
    [InlineData(Turbine, "CTV, frequency: 365", "TOW, frequency: 365", "only a turbine's failure can be towed")]
    [InlineData(Turbine, "[LCN]", "DSV", "no vessel has the capability DSV")]
    [InlineData(Turbine, "scale: 4", "scale: soon", "two.yaml:12: scale: expected a number")]
    [InlineData(Layout, "T4,turbine", "T4,electrolyzer", "layout.csv:7: T4 is an electrolyzer")]
    [InlineData(Layout, "T4,S", "T4,X", "layout.csv:7: 'X' is no substation")]
    [InlineData(Config, "crane.yaml", "gone.yaml", "small.yaml:4: service_equipment: there is no file")]
    [InlineData(Config, "layout.csv", "layout.pqt", "its folder has layout.csv")]
    [InlineData(Config, "layout: layout.csv", "", "is no WOMBAT configuration")]
    public void What_cannot_be_imported_is_refused_at_its_place(string file, string old, string replacement, string message)
    {
        project.Change(file, old, replacement);

        Assert.Contains(message, Assert.Throws<InputException>(Import).ToolMessage);
    }

    [Theory]
    [InlineData("windspeed,waveheight,swh,windspeed_100m", "wind_column: windspeed, wave_column: waveheight", "max_wave_m: 1.5")]
    [InlineData("windspeed,hs,other,windspeed_10m", "wind_column: windspeed, wave_column: none", "WOMBAT runs without waves")]
    public void The_weather_is_read_by_the_names_that_wombat_reads(string header, string columns, string told)
    {
        project.Write("weather/site.csv", $"datetime,{header}" + string.Concat(
            Enumerable.Range(0, 2 * 365 * 4).Select(step => $"\n{new DateTime(2001, 1, 1).AddHours(6 * step):s},8,1,3,12")));

        string yaml = WombatImport.Read(project.PathOf(Config), project.PathOf(".")).Yaml;

        Assert.Contains(columns, yaml);
        Assert.Contains(told, yaml);
    }

    [Fact]
    public void Years_beyond_the_weather_shorten_the_life_and_are_told()
    {
        project.Change(Config, "end_year: 2002", "end_year: 2020");

        ImportedStudy imported = WombatImport.Read(project.PathOf(Config), project.PathOf("."));

        Assert.Contains("life_years: 2,", imported.Yaml);
        Assert.Contains(imported.Warnings, warning => warning.Contains("WOMBAT runs only 2001 to 2002"));
    }

    [Fact]
    public void A_project_of_waves_leads_to_its_wombat_configuration()
    {
        ImportedStudy Named(string name)
        {
            project.Write("project/config/plant.yaml", $"orbit_config: install.yaml\nwombat_config: {name}");
            return WombatImport.Read(project.PathOf("project/config/plant.yaml"), project.PathOf("."), new() { Weather = "north-sea" });
        }

        Assert.Contains("name: Small", Named("small.yaml").Yaml);
        Assert.Contains("wombat_config: this is a project of WAVES", Assert.Throws<InputException>(() => Named("gone.yaml")).Message);
    }

    private string Inline(string file) => File.ReadAllText(project.PathOf(file)).ReplaceLineEndings(" ");

    private ImportedStudy Import() => WombatImport.Read(project.PathOf(Config), project.PathOf("."), new() { Weather = "north-sea" });
}
