using System.Collections.Concurrent;
using OffshoreOM.Models.Logistics.Sections;
using OffshoreOM.Studies;
using static System.FormattableString;

namespace OffshoreOM.Tests.Logistics;

/// <summary>Small farms that use every key in random company, with rates high enough for outages to overlap.</summary>
public sealed class GeneratedFarms : IDisposable
{
    private static readonly string[] OtherLimits =
    [
        "weather={latitude: 55, longitude: 7, time_zone: Europe/Berlin}", "vessels.a.limits={tp: {min: 5.2, max: 8.6}}",
        "vessels.b.daylight=true",
    ];

    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("offshore-om-");
    private readonly ConcurrentDictionary<int, Study> drawn = [];

    public GeneratedFarms()
    {
        var random = new Random(1);
        double sea = 0;
        File.WriteAllLines(
            Path.Combine(folder.FullName, "sea.csv"),
            [
                "time,wave height (m),wind speed (m/s),tp (s)",
                .. Enumerable.Range(0, 2 * 8760).Select(hour =>
                {
                    sea = (0.96 * sea) + (0.5 * (random.NextDouble() - 0.5));
                    double windMps = (9 * Math.Exp(0.7 * sea)) + random.NextDouble();
                    return Invariant(
                        $"{new DateTime(2001, 1, 1).AddHours(hour):s},{Math.Exp(sea):F3},{windMps:F3},{7 + (2 * Math.Sin(hour / 7.0)):F2}");
                }),
            ]);
        File.WriteAllLines(
            PricesFile,
            [
                "time (UTC),price (EUR/MWh)",
                .. Enumerable.Range(0, 2 * 8760).Select(hour =>
                    Invariant($"{new DateTime(2001, 1, 1).AddHours(hour):s},")
                        + Invariant($"{(hour % 997 == 0 ? 2500 : (140 * random.NextDouble()) - 15):F2}")),
            ]);
        Basis = Study.Parse(
            """
            model: logistics
            technician_cost_per_year: 73000
            farm: { turbines: 1, life_years: 1 }
            turbine: { rated_power_mw: 5, cut_in_mps: 3, rated_speed_mps: 12, cut_out_mps: 25, hub_height_m: 100 }
            weather: { file: sea.csv, height_m: 100, start: first }
            tasks: [{ name: reset, per_year: 1, hours: 1 }]
            policies: [{ name: p }]
            """,
            folder.FullName);
    }

    public Study Basis { get; }

    public string PricesFile => Path.Combine(folder.FullName, "prices.csv");

    public static IEnumerable<int> Seeds =>
        Enumerable.Range(0, int.TryParse(Environment.GetEnvironmentVariable("OFFSHORE_OM_FARMS"), out int asked) ? asked : 96);

    /// <summary>
    /// Three farms in four have the keys of operations and money too. A draw that is refused as impossible is drawn again.
    /// </summary>
    public Study Draw(int seed) => drawn.GetOrAdd(seed, DrawAnew);

    /// <summary>Writes a file beside the studies, and returns its path.</summary>
    public string Write(string name, IEnumerable<string> lines)
    {
        File.WriteAllLines(Path.Combine(folder.FullName, name), lines);
        return Path.Combine(folder.FullName, name);
    }

    public void Dispose() => folder.Delete(recursive: true);

    private Study DrawAnew(int seed)
    {
        var random = new Random(seed);
        for (int attempt = 1; ; attempt++)
        {
            try
            {
                Study farm = Basis.With(
                    Overrides(random, turbines: seed % 8 < 4 ? (seed % 8) + 1 : seed % 32 == 7 ? 70 : random.Next(5, 20)));
                farm = seed % 5 == 1 ? farm.With(OtherLimits) : farm;
                string agesFile = Path.Combine(folder.FullName, $"ages-{seed}-{attempt}.csv");
                return (seed + (seed / 8)) % 4 == 0 ? farm
                    : farm.With(new GeneratedOperations((LogisticsStudy)farm.File, random, agesFile, PricesFile).Overrides());
            }
            catch (InputException) when (attempt < 50)
            {
            }
        }
    }

    private static string[] Overrides(Random random, int turbines)
    {
        string Any(params string[] choices) => choices[random.Next(choices.Length)];
        string Maybe(string entry) => Any("", $", {entry}");
        string Hours() => Any("0.5", "3", "7.5", "12", "30", "70");
        string Asset() => Any("turbine", "turbine", "turbine", "turbine", "array_cable", "substation", "export_cable");
        string Visit() => $"vessel: {Any("a", "b", "c", "[a, b]", "[c, a]", "[b, c, a]")}, technicians: {random.Next(1, 5)}"
            + Maybe($"stops_for_work: {Any("false", "until_done")}");
        string Life() =>
            Any($"per_year: {Any("0.4", "3", "12")}", $"life: {{distribution: weibull, scale_days: {Any("90", "400")}, shape: 2}}");

        string Task(int number) => $"{{name: t{number}, asset: {Asset()}, hours: {Hours()}, material_cost: {random.Next(5000)}, " + Any(
            Life(),
            $"every_months: {Any("1", "6", "12")}, {Visit()}",
            $"{Life()}, {Visit()}{Maybe($"lead_days: {Any("0.5", "9")}")}{Maybe($"output_loss: {Any("0", "0.25", "0.5")}")}",
            $"{Life()}, {Visit()}{Maybe("lead_days: 20")}{Maybe("output_loss: 0.5")}, "
                + $"preventive: {{hours: {Hours()}, material_cost: 700, detectable: {Any("0.6", "1")}}}") + "}";

        string Vessel() => $"{{day_rate: {random.Next(9000)}, fuel_per_day: 300, mobilisation: 20000, lead_days: {Any("0", "3", "25")}"
            + Maybe($"seats: {random.Next(4, 13)}{Maybe("max_teams: 2")}") + Maybe("speed_kmh: 30")
            + Maybe($"shift_hours: {Any("8", "24")}")
            + Maybe($"transfer_minutes: {Any("10", "45")}") + Maybe($"max_wave_m: {Any("1", "1.6")}") + Maybe("max_wind_mps: 12.5") + "}";

        string Hire() => Any(
            $"{{count: {random.Next(1, 4)}}}",
            $"{{count: {random.Next(2)}, season_count: {random.Next(1, 3)}}}",
            $"{{charter_days: {Any("1", "5", "40")}{Maybe($"call_at_failures: {Any("3", "never")}")}{Maybe("call_at_worn: 2")}"
                + $"{Maybe("call_after_days: 10")}{Maybe("campaign_months: [3, 4, 9]")}}}");

        string strings = turbines > 4 && random.Next(2) == 0 ? $"[[2, 1], [{turbines - 3}]]" : $"{random.Next(1, 5)}";
        return
        [
            $"farm={{turbines: {turbines}, life_years: {random.Next(1, 4)}, port_distance_km: 35, strings: {strings}, energy_loss: 0.1}}",
            $"shift={{start_hour: {Any("0", "7", "19")}, hours: {Any("10", "12")}, min_work_hours: {Any("0", "1", "4")}}}",
            $"vessels={{a: {Vessel()}, b: {Vessel()}, c: {Vessel()}}}",
            $"tasks=[{string.Join(", ", Enumerable.Range(0, random.Next(1, turbines == 5 ? 40 : 11)).Select(Task))}]",
            $"policies=[{{name: p, technicians: {random.Next(2, turbines > 20 ? 60 : 14)}, service_month: {random.Next(1, 13)}"
                + $"{Maybe("season_technicians: 3")}{Maybe("replace_above: 0.6")}{Maybe("finish_started_first: true")}"
                + $"{Maybe("teams_move_on: false")}, fleet: {{a: {Hire()}, b: {Hire()}, c: {Hire()}}}}}]",
            $"prediction_error_sd={Any("0", "0.4")}",
        ];
    }
}
