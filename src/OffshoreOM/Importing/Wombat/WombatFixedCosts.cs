using OffshoreOM.Basics;

namespace OffshoreOM.Importing.Wombat;

/// <summary>What a project pays each year whatever happens.</summary>
internal static class WombatFixedCosts
{
    /// <summary>WOMBAT's tree of fixed costs. If a cost is given, it replaces all those beneath it.</summary>
    private static readonly Dictionary<string, string[]> Beneath = new()
    {
        ["operations"] =
        [
            "operations_management_administration", "insurance", "annual_leases_fees", "operating_facilities",
            "environmental_health_safety_monitoring", "onshore_electrical_maintenance", "labor",
        ],
        ["operations_management_administration"] =
            ["project_management_administration", "marine_management", "weather_forecasting", "condition_monitoring"],
        ["insurance"] = ["brokers_fee", "operations_all_risk", "business_interruption", "third_party_liability", "storm_coverage"],
        ["annual_leases_fees"] = ["submerge_land_lease_costs", "transmission_charges_rights"],
    };

    /// <summary>The amounts a year, by name.</summary>
    public static List<(string Name, double PerYear)> Read(Project project, WombatPort? port, double capacityKw)
    {
        List<(string Name, double PerYear)> costs = [];
        if (project.Section("fixed_costs", "project/config") is { } given)
        {
            double factor = given.Choice("units", "$/kw/yr", "$/yr") == "$/yr" ? 1 : capacityKw;
            given.Pass([.. Beneath.Values.SelectMany(names => names)]);
            IEnumerable<(string, double)> Under(string name) => given.Number(name, 0) is > 0 and double amount
                ? [(name, amount * factor)]
                : Beneath.GetValueOrDefault(name, []).SelectMany(Under);
            costs.AddRange(Under("operations"));
        }

        costs.Add(("port fees", port?.FeesPerYear ?? 0));
        double inflation = project.Config.Number("inflation_rate", 0, least: -1);
        project.Account.LeftOut.AddIf(
            inflation != 0, $"The inflation_rate of {NumberText.Brief(inflation)}: all costs are in the first year's money");
        return costs.FindAll(cost => cost.PerYear > 0);
    }
}
