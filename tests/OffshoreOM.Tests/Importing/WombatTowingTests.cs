using OffshoreOM.Backends;
using OffshoreOM.Importing;
using OffshoreOM.Results;
using OffshoreOM.Running;
using OffshoreOM.Studies;
using static OffshoreOM.Tests.Importing.SmallProject;

namespace OffshoreOM.Tests.Importing;

public sealed class WombatTowingTests : IDisposable
{
    private const string Port = "project/port/quay.yaml", Tug = "vessels/tug.yaml";

    private readonly SmallProject project = new();

    public WombatTowingTests()
    {
        project.Change(Config, ", crane.yaml]", "]\nport: quay.yaml");
        project.Change(Turbine, "[LCN]", "TOW");
        project.Write(Port, """
            { name: Quay, tugboats: [[tug.yaml, 2]], max_operations: 2, n_crews: 2, workday_start: 6, workday_end: 16, site_distance: 60,
              monthly_fee: 1000, daily_use_fee: 500, crew: { day_rate: 240, n_day_rate: 5 } }
            """);
        project.Write(Tug, """
            { name: Tug 1, equipment_rate: 20000, capability: [TOW, AHV], strategy: requests, strategy_threshold: 3, charter_days: 10,
              mobilization_cost: 70000, mobilization_days: 5, speed: 30, tow_speed: 6, unmoor_hours: 3, reconnection_hours: 7,
              max_waveheight_transport: 3, max_waveheight_repair: 2 }
            """);
    }

    public void Dispose() => project.Dispose();

    [Fact]
    public void A_project_that_tows_becomes_a_study_that_tows()
    {
        ImportedStudy imported = Import();
        using var backend = Backend.Open("cpu");
        ResultRow row = Runner.Simulate(Study.Parse(imported.Yaml, project.PathOf(".")), backend).Results[0];

        Assert.All(
            [
                "fixed_cost_per_year: 152000 ", "port: { distance_km: 60, berths: 2, shift_hours: 10, berth_per_day: 500 }",
                "tug: { day_rate: 20000, mobilisation: 70000, lead_days: 5, speed_kmh: 30, tow_speed_kmh: 6, max_wave_m: 2 }",
                "tow: { vessel: tug, disconnect_hours: 3, hours: 30, reconnect_hours: 7, cost: 1500 }, material_cost: 200000 }",
                "tug: { charter_days: 10, call_at_failures: 1 }", "tows without waiting", "port_distance_km: 15",
            ],
            line => Assert.Contains(line, imported.Yaml));

        // Each of five parts lasts two years with a chance of exp(-(2 / 4)^2), and a few fail twice.
        Assert.Equal(5 * 0.24 / 2, row.Metrics["tows_per_year"].Mean, 0.1);
    }

    [Theory]
    [InlineData(Tug, "speed: 30", "speed: 30, port_distance: 45", "distance_km: 45")]
    [InlineData(Port, "name: Quay", "non_operational_start: 12/1, non_operational_end: 1/31", "max_wave_m: 2, closed_months: [1, 12] }")]
    [InlineData(Turbine, "service_equipment: CTV, frequency: 365", "service_equipment: AHV, frequency: 365", "vessel: tug-at-sea")]
    public void The_tug_and_the_port_carry_over(string file, string old, string replacement, string line)
    {
        project.Change(file, old, replacement);

        Assert.Contains(line, Import().Yaml);
    }

    [Theory]
    [InlineData(Tug, "[TOW, AHV]", "AHV", "none of the port's tugboats")]
    [InlineData(Port, "site_distance: 60", "site_distance: 0", "quay.yaml:1: site_distance: is required")]
    [InlineData(Tug, "max_waveheight_repair: 2", "max_waveheight_repair: 0.75", "could not run")]
    public void A_tow_that_cannot_be_made_is_refused(string file, string old, string replacement, string message)
    {
        project.Change(file, old, replacement);

        Assert.Contains(message, Assert.Throws<InputException>(Import).Message);
    }

    private ImportedStudy Import() => WombatImport.Read(project.PathOf(Config), project.PathOf("."));
}
