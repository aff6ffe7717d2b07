using static System.FormattableString;

namespace OffshoreOM.Tests.Importing;

/// <summary>A made-up library in WOMBAT's format: five turbines of 2 MW on two strings, two boats and a crane.</summary>
internal sealed class SmallProject : IDisposable
{
    public const string Config = "project/config/small.yaml", Layout = "project/plant/layout.csv", Turbine = "turbines/two.yaml";
    public const string Boat = "vessels/boat.yaml", Crane = "vessels/crane.yaml", Cable = "cables/wire.yaml";

    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("wombat ø ");

    public SmallProject()
    {
        Write(Config, """
            name: Small
            weather: site.csv
            layout: layout.csv
            service_equipment: [[boat.yaml, 2], crane.yaml]
            fixed_costs: { labor: 10, insurance: 4, brokers_fee: 99 }
            workday_start: 7
            workday_end: 19
            start_year: 2001
            end_year: 2002
            project_capacity: 10
            """);
        Write(Layout, "\uFEFFid,substation_id,name,type,string,order,distance,subassembly,upstream_cable\n"
            + "S,S,S,substation,,,,hub.yaml,wire.yaml\n"
            + string.Concat(
                Enumerable.Range(0, 5).Select(n => Invariant($"T{n},S,T{n},turbine,{n / 3}.0,{n % 3}.0,,two.yaml,wire.yaml\n"))));
        Write(Turbine, """
            capacity_kw: 2000
            capex_kw: 1000
            power_curve: { file: curve.csv, bin_width: 0.5 }
            drive:
              name: drive
              maintenance:
                - { description: service, time: 20, materials: 500, service_equipment: CTV, frequency: 365 }
                - { description: never, time: 0, materials: 0, service_equipment: CTV, frequency: 0 }
              failures:
                - { description: reset, scale: 0.25, shape: 1, time: 3, materials: 0, service_equipment: CTV,
                    operation_reduction: 0, level: 1 }
                - { description: swap, scale: 4, shape: 2, time: 30, materials: 0.1, service_equipment: [LCN],
                    operation_reduction: 1, level: 5 }
                - { description: none, scale: 0, shape: 0, time: 0, materials: 0, service_equipment: TOW,
                    operation_reduction: 0, level: 2 }
            """);
        Write("turbines/curve.csv", "windspeed_ms,power_kw\n0,0\n3,0\n8,800\n12,2000\n25,2000\n26,0\n");
        Write(
            "substations/hub.yaml", "capacity_kw: 10000\ncapex_kw: 100\ntransformer: { name: transformer, maintenance: [], failures: [] }");
        Write(Cable, "name: wire\nmaintenance: []\nfailures: []");
        Write(Boat, """
            { name: Boat 1, equipment_rate: 1000, capability: CTV, strategy: scheduled, onsite: true, speed: 30, port_distance: 15,
              start_month: 1, start_day: 1, end_month: 12, end_day: 31, crew_transfer_time: 0.25,
              max_windspeed_transport: 99, max_windspeed_repair: 99, max_waveheight_transport: 1.5, max_waveheight_repair: 1.5 }
            """);
        Write(Crane, """
            { name: Crane, equipment_rate: 50000, capability: LCN, strategy: requests, strategy_threshold: 2, charter_days: 10, speed: 10,
              mobilization_cost: 90000, mobilization_days: 14, workday_start: 0, workday_end: 24, crew: { day_rate: 100, n_day_rate: 3 } }
            """);
        Write("weather/site.csv", "datetime,windspeed,waveheight\n" + string.Concat(Enumerable.Range(0, 2 * 8760)
            .Select(hour => Invariant($"{new DateTime(2001, 1, 1).AddHours(hour):M/d/yy H:mm},{6 + (hour % 7)},0.{5 + (hour % 4)}\n"))));
    }

    public string PathOf(string name) => Path.Combine(folder.FullName, name);

    public void Write(string name, string text)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(PathOf(name)));
        File.WriteAllText(PathOf(name), text);
    }

    public void Change(string name, string old, string replacement)
    {
        string text = File.ReadAllText(PathOf(name));
        Assert.Contains(old, text);
        Write(name, text.Replace(old, replacement));
    }

    public void Dispose() => folder.Delete(recursive: true);
}
