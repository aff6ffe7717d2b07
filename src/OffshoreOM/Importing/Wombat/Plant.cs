using OffshoreOM.Basics;
using OffshoreOM.Models.Logistics.Sections;
using OffshoreOM.Studies;
using OffshoreOM.Tables;

namespace OffshoreOM.Importing.Wombat;

/// <summary>One definition of a turbine, a substation or a cable, and the assets that have it.</summary>
/// <param name="Share">Of all assets of its kind.</param>
/// <param name="Value">The capital cost of which small material costs are shares.</param>
internal sealed record WombatAssetType(AssetKind Kind, WombatMapping Definition, double Share, double Value);

/// <summary>A project's layout, with the definitions that it names.</summary>
internal sealed class Plant
{
    private readonly Project project;
    private readonly Dictionary<(string Kind, string Name), WombatMapping> definitions = [];

    public Plant(Project project)
    {
        this.project = project;
        string file =
            project.PathOf("project/plant", project.Config.RequiredText("layout"), message => project.Config.Fault("layout", message));
        List<TableRow> rows = RecordTable.Read(file, "id", "substation_id", "string", "subassembly", "upstream_cable").Rows;
        if (rows.GroupBy(row => row["id"]).FirstOrDefault(same => same.Count() > 1)?.Last() is { } twice)
        {
            throw twice.Fault($"the id {CellText.Quote(twice["id"])} is used twice");
        }

        TableRow[] turbines = [.. rows.Where(row => !IsSubstation(row))];
        Dictionary<string, TableRow> substations = rows.Where(IsSubstation).ToDictionary(row => row["id"]);
        TableRow Hub(TableRow row) => substations.GetValueOrDefault(row["substation_id"])
            ?? throw row.Fault($"{CellText.Quote(row["substation_id"])} is no substation of this layout");
        TableRow[] hubs = turbines.Length > 0 ? [.. turbines.Select(Hub).Distinct()] : throw new InputException("has no turbine", file);
        TableRow[][][] strings =
        [
            .. hubs.Select(hub => turbines.Where(row => Hub(row) == hub).GroupBy(row => row.Number("string"))
                .Select(line => line.OrderBy(row => row["order"].Length > 0 ? row.Number("order") : 0).ToArray()).ToArray()),
        ];
        Strings = [.. strings.Select(hub => hub.Select(line => line.Length).ToArray())];

        // A cable's value is that of the system at its substation's end.
        IEnumerable<(TableRow Row, TableRow End)> sections =
            strings.SelectMany(hub => hub).SelectMany(line => line.Select((row, place) => (row, place == 0 ? Hub(row) : line[place - 1])));
        Types =
        [
            .. TypesOf(AssetKind.Turbine, turbines.Select(row => (row, row))),
            .. TypesOf(AssetKind.Substation, hubs.Select(row => (row, row))),
            .. TypesOf(AssetKind.ArrayCable, sections),
            .. TypesOf(AssetKind.ExportCable, hubs.Select(row => (row, row["substation_id"].Length > 0 ? Hub(row) : row))),
        ];
        foreach (TableRow row in substations.Values)
        {
            project.Account.LeftOut.AddIf(
                !hubs.Contains(row), "Substations without turbines of their own, with their export cables", row["id"]);
            project.Account.Approximated.AddIf(
                hubs.Contains(row) && row["substation_id"].Length > 0 && row["substation_id"] != row["id"],
                "A substation that feeds through another has its own link to shore here",
                row["id"]);
        }

        project.Account.LeftOut.Add("The positions of the turbines, and so the travel between them");
    }

    /// <summary>For each substation, the lengths of its strings.</summary>
    public int[][] Strings { get; }

    public IReadOnlyList<WombatAssetType> Types { get; }

    public int Turbines => Strings.Sum(lengths => lengths.Sum());

    private static bool IsSubstation(TableRow row) => row["type"].ToLowerInvariant() switch
    {
        "" => row["id"] == row["substation_id"],
        "substation" => true,
        "turbine" => false,
        "electrolyzer" =>
            throw row.Fault($"{row["id"]} is an electrolyzer, and the logistics model has none; remove its row to import the rest"),
        var other => throw row.Fault(Spelling.Unknown("type", other, ["turbine", "substation"])),
    };

    private IEnumerable<WombatAssetType> TypesOf(AssetKind kind, IEnumerable<(TableRow Row, TableRow Valued)> assets)
    {
        (TableRow Row, TableRow Valued)[] all = [.. assets];
        double ValueOf(WombatMapping system) => system.Number("capacity_kw") * system.Number("capex_kw");
        return all
            .GroupBy(asset =>
                kind is AssetKind.Turbine or AssetKind.Substation ? SystemOf(asset.Row) : Defined("cables", asset.Row, "upstream_cable"))
            .Select(same =>
                new WombatAssetType(
                    kind, same.Key, (double)same.Count() / all.Length, same.Average(asset => ValueOf(SystemOf(asset.Valued)))));
    }

    private WombatMapping SystemOf(TableRow row) => Defined(IsSubstation(row) ? "substations" : "turbines", row, "subassembly");

    private WombatMapping Defined(string kind, TableRow row, string column)
    {
        string name = row[column].Length > 0 ? row[column] : throw row.Fault($"{row["id"]} has no {column}");
        return definitions.TryGetValue((kind, name), out WombatMapping? known)
            ? known
            : definitions[(kind, name)] = project.Definition(kind, name, row.Fault);
    }
}
