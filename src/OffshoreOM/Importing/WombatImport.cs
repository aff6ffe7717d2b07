using OffshoreOM.Basics;
using OffshoreOM.Importing.Wombat;
using OffshoreOM.Models.Logistics.Sections;
using OffshoreOM.Running;
using OffshoreOM.Studies;
using OffshoreOM.Tables;

namespace OffshoreOM.Importing;

/// <summary>Makes a logistics study from a project of WOMBAT, in the formats of its versions 0.9 to 0.13.</summary>
public sealed class WombatImport
{
    private readonly Project project;
    private readonly Plant plant;
    private readonly WombatPeriod period;
    private readonly WombatPort? port;
    private readonly List<WombatVesselKind> vessels;
    private readonly List<WombatTask> work;
    private readonly TaskLines tasks;
    private readonly VesselLines fleet;
    private readonly string folder;
    private readonly StudyText text = new();

    private WombatImport(string config, string folder, ImportOptions options)
    {
        this.folder = folder;
        project = new Project(config, options.Library);
        plant = new Plant(project);

        // A feature that cannot be imported is named before a missing file of weather is.
        List<WombatTask> all = WombatTasks.Read(project, plant);
        period = WombatPeriod.Read(project, options.Weather);
        port = WombatPort.Read(project, period);
        vessels = new Equipment(project, period, port).Read(all);
        tasks = new TaskLines(project, period, vessels, port);
        work = tasks.Select(all);
        fleet = new VesselLines(project.Account, period, vessels, work, plant.Turbines);
    }

    /// <param name="config">The project's configuration, usually in project/config of its library.</param>
    /// <param name="folder">Where the study is going to be. It names the project's weather and power curve by paths from there.</param>
    /// <exception cref="InputException">The project is unsound, or needs a feature that the model lacks, which is then named.</exception>
    public static ImportedStudy Read(string config, string folder = ".", ImportOptions? options = null)
    {
        options ??= new ImportOptions();
        var import = new WombatImport(config, Path.GetFullPath(folder), options);
        string body = import.Body(Path.GetFileNameWithoutExtension(config), options.Currency);
        import.Check(body, config);
        ImportReport report = import.project.Account;
        ImportedStudy With(string yaml) => new()
        {
            Yaml = yaml,
            Warnings = report.Warnings.ToList(),
            Approximated = report.Approximated.ToList(),
            LeftOut = report.LeftOut.ToList(),
        };

        var head = new StudyText();
        head.Comment($"Imported from the WOMBAT project {Path.GetFileName(config)}.");
        foreach ((string heading, IReadOnlyList<string> items) in With(body).Lists)
        {
            head.Line("#");
            head.Comment($"{heading}:");
            items.ToList().ForEach(item => head.Comment(item, "- "));
        }

        return With(ImportedStudy.Sealed($"{head}\n{body}\n"));
    }

    /// <inheritdoc cref="Read(string, string, ImportOptions)"/>
    public static ImportedStudy Read(string config, string folder, ImportOptions? options, CancellationToken cancellation) =>
        CancellableReading.Run(() => Read(config, folder, options), cancellation);

    /// <inheritdoc cref="Read(string, string, ImportOptions)"/>
    public static Task<ImportedStudy> ReadAsync(
        string config, string folder = ".", ImportOptions? options = null, CancellationToken cancellation = default) =>
        Task.Run(() => Read(config, folder, options, cancellation), cancellation);

    private string Body(string fileName, string? currency)
    {
        (string curve, double capacityKw, double cutOutMps) = Turbine();
        List<(string Name, double PerYear)> costs = WombatFixedCosts.Read(project, port, capacityKw * plant.Turbines);
        text.Line("format: 1");
        text.Line("model: logistics");
        text.Line($"name: {StudyText.Quoted(project.Config.Text("name") ?? fileName)}");
        text.Line($"currency: {StudyText.Quoted(currency ?? "USD")}", currency is null ? "only a label, since WOMBAT names none" : null);
        text.Comment("WOMBAT has no price of energy. Give electricity_price_per_mwh to weigh lost energy against cost.");
        if (costs.Count > 0)
        {
            text.Line(
                $"fixed_cost_per_year: {StudyText.Value(costs.Sum(cost => cost.PerYear))}",
                string.Join(", ", costs.Select(cost => $"{cost.Name} {StudyText.Value(cost.PerYear)}")));
        }

        text.Line();
        WriteSite(curve, cutOutMps);
        text.Line();
        WriteWork();
        text.Line();
        text.Line("run: { replications: 200, seed: 1 }");

        project.Config.Pass("library", "project_capacity", "layout_coords", "port_distance", "random_seed", "random_generator");
        project.Config.Pass("maintenance_start", "vessels", "turbines", "substations", "cables", "electrolyzers");
        foreach (string key in project.UnknownKeys)
        {
            project.Account.LeftOut.Add("Keys that WOMBAT v0.13 ignores too", key);
        }

        return text.ToString();
    }

    private void WriteSite(string curve, double cutOutMps)
    {
        int[][] strings = plant.Strings;
        text.Line("farm: " + StudyText.Map(
            ("turbines", plant.Turbines),
            ("life_years", period.Years),
            ("port_distance_km", fleet.PortDistanceKm > 0 ? fleet.PortDistanceKm : null),
            ("strings", strings is not [int[] only] ? StudyText.List(strings.Select(StudyText.List))
                : only.All(length => length == only[0]) ? only[0]
                : StudyText.List(only))));
        text.Line(
            "turbine: " + StudyText.Map(
                ("power_curve", PathTo(curve)), ("wind_column", "windspeed_ms"), ("power_column", "power_kw"), ("cut_out_mps", cutOutMps)));
        text.Line("weather: " + (period.WeatherFile is not { } file ? StudyText.Map(("synthetic", period.Climate)) : StudyText.Map(
            ("file", PathTo(file)),
            ("time_column", period.Columns.TimeColumn),
            ("wind_column", period.Columns.WindColumn),
            ("wave_column", period.Columns.WaveColumn),
            ("wind_unit", period.IsOwnWeather ? "m/s" : null),
            ("wave_unit", period.IsOwnWeather && period.HasWaves ? "m" : null))));
        text.Line("shift: " + StudyText.Map(("start_hour", period.StartHour), ("hours", period.EndHour - period.StartHour)));
        if (vessels.Find(vessel => vessel.Traits.Towing is not null) is { Traits.Towing: { } towing })
        {
            text.Line($"port: {port!.Line(towing)}");
        }

        project.Account.Warnings.AddIf(
            vessels.All(vessel => vessel.Traits.DistanceKm == 0) && project.Config.Number("port_distance", 0) == 0,
            "No vessel sails from port each day, so no time is spent travelling. "
                + "Give farm.port_distance_km and each vessel's speed_kmh to count it");
    }

    private void WriteWork()
    {
        text.Comment("As in WOMBAT, each vessel brings its own crew and does one task at a time. Give it seats to carry several teams.");
        text.Line("vessels:");
        vessels.ForEach(vessel => text.Line($"  {StudyText.Quoted(vessel.Name)}: {fleet.Facts(vessel)}", vessel.Traits.Capabilities));
        text.Line();
        text.Comment(
            "The highest level comes first. As in WOMBAT, work keeps a turbine stopped until it is done, through nights and storms.");
        text.Line("tasks:");
        int serviceMonth = tasks.ServiceMonth(work);
        work.ForEach(task => text.Line($"  - {tasks.Line(task, serviceMonth)}", FormattableString.Invariant($"level {task.Level}")));
        text.Line();
        text.Line("policies:");
        text.Line("  - name: imported");
        text.Line("    finish_started_first: true", "a vessel stays with its task");
        if (serviceMonth > 1)
        {
            text.Line($"    service_month: {StudyText.Value(serviceMonth)}");
        }

        text.Line("    fleet:");
        vessels.ForEach(vessel => text.Line($"      {StudyText.Quoted(vessel.Name)}: {fleet.Hiring(vessel)}"));
        project.Account.Approximated.Add("Jobs are given out each morning, so what fails during a shift waits for the next day");
    }

    private (string Curve, double CapacityKw, double CutOutMps) Turbine()
    {
        (string, double) Rating(WombatMapping turbine)
        {
            WombatMapping curve =
                project.Open(turbine["power_curve"] ?? throw turbine.Fault("power_curve", "is required"), "a power curve");
            curve.Pass("bin_width");
            return (project.PathOf("turbines", curve.RequiredText("file"), message => curve.Fault("file", message)),
                turbine.Number("capacity_kw"));
        }

        if (plant.Types.Where(type => type.Kind == AssetKind.Turbine).Select(type => Rating(type.Definition)).Distinct().ToArray()
            is not [(string file, double capacityKw)])
        {
            throw project.Config.Fault("layout",
                "has turbines of different ratings or power curves, and a study's are all alike; import each part of the farm alone");
        }

        // WOMBAT's turbines stop where the curve's last power is.
        TableRow[] working = [.. RecordTable.Read(file, "windspeed_ms", "power_kw").Rows.Where(row => row.Number("power_kw") != 0)];
        project.Account.Approximated.Add("Power is interpolated between the points of the curve, where WOMBAT takes the mean of a bin");
        return working.Length > 0
            ? (file, capacityKw, working.Max(row => row.Number("windspeed_ms")))
            : throw new InputException("has no power at any wind speed", file);
    }

    private string PathTo(string file) => StudyText.Quoted(Path.GetRelativePath(folder, file).Replace('\\', '/'));

    private void Check(string body, string config)
    {
        try
        {
            Runner.Check(Study.Parse(body, folder));
        }
        catch (InputException refusal)
        {
            // Line numbers in the generated study are dropped, since a refused study is never written.
            throw new InputException([.. refusal.ToolFaults.Select(fault => File.Exists(fault.File)
                ? fault
                : new Fault($"the study made from it could not run: {fault with { File = null, Line = 0 }}", config))]);
        }
    }
}
