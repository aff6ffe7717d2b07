using OffshoreOM.Binding;
using OffshoreOM.Fitting.Output;
using OffshoreOM.Models.Logistics.Sections;
using OffshoreOM.Syntax;

namespace OffshoreOM.Importing.Wombat;

/// <summary>A failure or a maintenance of a WOMBAT project, which becomes one task of the study.</summary>
/// <param name="Needs">The codes of the equipment that can do it, joined by blanks.</param>
/// <param name="Shape">0 for a maintenance.</param>
/// <param name="Years">A failure's Weibull scale, or a maintenance's interval.</param>
internal sealed record WombatTask(
    string Name, AssetKind Asset, string Part, string Needs, int Level, double Shape, double Years, double Hours, double Materials,
    double Loss)
{
    /// <summary>The code of a tug's capability.</summary>
    public const string Tow = "TOW";

    public bool IsService => Shape == 0;

    /// <summary>Its name in the study.</summary>
    public string Task { get; init; } = "";

    /// <summary>Where it was first written.</summary>
    public required WombatMapping Source { get; init; }

    /// <summary>A maintenance's own start date, or else the project's.</summary>
    public DateTime? StartDate { get; init; }

    public bool Replaces { get; init; }

    /// <summary>WOMBAT tows the turbine at once, whatever other equipment could do the work.</summary>
    public bool IsTowed => Needs == Tow;

    public bool IsOnCable => Asset is AssetKind.ArrayCable or AssetKind.ExportCable;

    /// <summary>In WOMBAT only a whole cable fault costs energy.</summary>
    public double OutputLoss => IsOnCable && Loss < 1 ? 0 : Loss;
}

/// <summary>Reads every failure and maintenance of a plant.</summary>
internal static class WombatTasks
{
    private const double DaysPerYear = 365;

    private static readonly string[] KeysOfSystem = ["capacity_kw", "capex_kw", "power_curve"];

    /// <summary>The failures and maintenance that ever happen, the most urgent first.</summary>
    public static List<WombatTask> Read(Project project, Plant plant)
    {
        List<WombatTask> tasks = [];
        foreach (IGrouping<AssetKind, WombatAssetType> kind in plant.Types.GroupBy(type => type.Kind))
        {
            // A study's assets of one kind are alike, so a task that only some have is spread over all at a lower rate.
            foreach (var same in kind.SelectMany(type => Of(project, type).Select(task => (Item: task, type.Share)))
                .GroupBy(entry => entry.Item with { Source = project.Config }))
            {
                (WombatTask task, double share) = (same.First().Item, same.Sum(entry => entry.Share));
                project.Account.Approximated.AddIf(
                    Math.Abs(share - Math.Round(share)) > 1e-9,
                    "Assets of one kind are alike here, so what only some of them have is spread over all, at the same total rate",
                    task.Name);
                tasks.Add(task with { Years = task.Years / (Math.Abs(share - 1) < 1e-9 ? 1 : share) });
            }
        }

        tasks = [.. tasks.OrderBy(task => task.IsService).ThenByDescending(task => task.Level)];
        string Qualified(WombatTask task)
        {
            WombatTask[] namesakes = [.. tasks.Where(other => FileStems.Of(other.Name) == FileStems.Of(task.Name))];
            string owner = namesakes.Any(other => other.Asset != task.Asset) ? SectionType.SnakeCase(task.Asset.ToString())
                : namesakes.Any(other => other.Part != task.Part) ? task.Part
                : "";
            return $"{owner} {task.Name}".Replace("_cable cable", " cable", StringComparison.OrdinalIgnoreCase).Trim();
        }

        return [.. tasks.Zip(FileStems.Of(tasks.Select(Qualified)), (task, name) => task with { Task = name })];
    }

    private static IEnumerable<WombatTask> Of(Project project, WombatAssetType type)
    {
        (string Name, WombatMapping Entry)[] parts = type.Kind is AssetKind.ArrayCable or AssetKind.ExportCable
            ? [("cable", type.Definition)]
            : [.. type.Definition.Keys.Except(KeysOfSystem).Where(key => type.Definition[key] is not null)
                .Select(key => (key, project.Open(type.Definition[key]!, "a subassembly")))];
        foreach ((string name, WombatMapping part) in parts)
        {
            part.Pass("name");

            // Until v0.10 the failures were a mapping, whose keys meant nothing.
            IEnumerable<Node> failures = part["failures"] is MapNode numbered && numbered["scale"] is null
                ? numbered.Entries.Select(entry => entry.Value)
                : part.Items("failures");
            IEnumerable<WombatTask?> tasks =
            [
                .. failures.Select(node => Failure(project.Open(node, "a failure"), type, name)),
                .. part.Items("maintenance").Select(node => Maintenance(project, project.Open(node, "a maintenance"), type, name)),
            ];
            foreach (WombatTask task in tasks.OfType<WombatTask>())
            {
                yield return task;
            }
        }
    }

    private static WombatTask? Failure(WombatMapping entry, WombatAssetType type, string part) =>
        entry.Number("scale") is > 0 and double scale
        ? Common(entry, type, part, "failure") with
        {
            Years = scale,
            Shape = entry.Number("shape", least: StudyLife.LeastShape, most: StudyLife.MostShape),
            Replaces = entry.Flag("replacement"),
            Loss = entry.Number("operation_reduction", most: 1),
        }
        : Never(entry);

    private static WombatTask? Maintenance(Project project, WombatMapping entry, WombatAssetType type, string part)
    {
        string basis = entry.Choice("frequency_basis", "days", "months", "years", "date-days", "date-months", "date-years");
        double unit = basis.EndsWith("days", StringComparison.Ordinal) ? DaysPerYear
            : basis.EndsWith("months", StringComparison.Ordinal) ? 12
            : 1;
        (double given, int frequency) = (entry.Number("frequency"), entry.Whole("frequency"));
        project.Account.Warnings.AddIf(
            given != frequency,
            "WOMBAT drops the fraction of a frequency, and never does maintenance whose frequency is under 1. The same holds here",
            entry.Text("description") ?? part);
        return frequency > 0
            ? Common(entry, type, part, "maintenance") with
            {
                Years = frequency / unit,
                StartDate = WombatDates.Of(entry, "start_date") ?? WombatDates.Of(project.Config, "maintenance_start"),
            }
            : Never(entry);
    }

    private static WombatTask? Never(WombatMapping entry)
    {
        entry.Pass([.. entry.Keys]);
        return null;
    }

    private static WombatTask Common(WombatMapping entry, WombatAssetType type, string part, string kind)
    {
        string name = entry.Text("description") is { Length: > 0 } description ? description : $"{part} {kind}";
        string[] needs = entry.Capabilities("service_equipment");
        double materials = entry.Number("materials");
        bool isTowed = needs.Contains(WombatTask.Tow);
        return isTowed && (kind != "failure" || type.Kind != AssetKind.Turbine)
            ? throw entry.Fault("service_equipment", $"'{name}' needs towing to port (TOW), and only a turbine's failure can be towed")
            : new WombatTask(
                name, type.Kind, part, isTowed ? WombatTask.Tow : string.Join(' ', needs), entry.Whole("level", 0, least: -1000), Shape: 0,
                Years: 0, entry.Number("time"), materials <= 1 ? materials * type.Value : materials,
                entry.Number("operation_reduction", 0, most: 1))
            { Source = entry };
    }
}
