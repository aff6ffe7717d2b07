using OffshoreOM.Models.Logistics.Sections;
using static System.FormattableString;

namespace OffshoreOM.Tests.Logistics;

/// <summary>Adds the keys of shifts, charters, spares, towing, ages and money to a generated farm, in random company.</summary>
internal sealed class GeneratedOperations(LogisticsStudy farm, Random random, string agesFile, string pricesFile)
{
    private readonly int startYear = random.Next(3) == 0 ? random.Next(2, 9) : 1, years = random.Next(1, 4);
    private readonly List<string> overrides = [];
    private readonly List<string> ages = ["turbine,task,age_days"];

    public List<string> Overrides()
    {
        overrides.AddRange([$"farm.start_year={startYear}", $"farm.life_years={startYear + years - 1}"]);
        AddVessels();
        AddShifts();
        bool tows = random.Next(3) > 0 && farm.Tasks.Any(CanBeTowed);
        foreach (TaskSection task in farm.Tasks)
        {
            AddTask(task, tows);
        }

        if (tows)
        {
            AddPort();
        }

        AddMoney();
        File.WriteAllLines(agesFile, ages);
        overrides.AddRange(ages.Count > 1 ? [$"farm.ages='{agesFile}'"] : []);
        return overrides;
    }

    private static bool CanBeTowed(TaskSection task) => task is { IsService: false, IsRemote: false, Asset: AssetKind.Turbine };

    private string Any(params string[] choices) => choices[random.Next(choices.Length)];

    private void Maybe(string path, params string[] values) => Sometimes(2, path, values);

    private void Sometimes(int oneIn, string path, params string[] values) =>
        overrides.AddRange(random.Next(oneIn) == 0 ? [$"{path}={Any(values)}"] : []);

    private string Schedule(string first, string second, string third) => Any(
        $"{{1-{startYear}: {first}, {startYear + 1}-{startYear + 1}: {second}, {startYear + 2}-30: {third}}}",
        $"{{{startYear}: {second}, {startYear + 1}: {first}}}");

    private void AddVessels()
    {
        Sometimes(4, "vessels.a.mother", "b");
        foreach (string name in farm.Vessels.Keys)
        {
            Sometimes(4, $"vessels.{name}.closed_months", "[12, 1]", "[3, 7]");
            Sometimes(3, $"vessels.{name}.port_call_every_days", "2", "7");
            Maybe($"vessels.{name}.co2_tonnes_per_day", "3.5");
            if (farm.Policies[0].HireOf(name).IsChartered)
            {
                Maybe($"policy.fleet.{name}.extend_days", "1", "20");
                Sometimes(3, $"policy.fleet.{name}.call_months", "[4, 5, 6, 10]", "[1, 8]");
            }
        }
    }

    private void AddShifts()
    {
        if (random.Next(2) == 0)
        {
            overrides.Add($"policy.night_technicians={random.Next(8)}");
            Maybe("shift.night_pay", "1.5");
            foreach (string name in farm.Vessels.Keys.Where(name => !(farm.Vessels[name].ShiftHours > farm.Shift.Hours)))
            {
                Maybe($"policy.fleet.{name}.nights", "true");
            }
        }

        Maybe("policy.dispatch_every_hours", "1", "3", "5");
        Maybe("policy.vessel_order", "longest_window");
        Maybe("policy.people_per_position", "1.6", "0.75");
    }

    private void AddTask(TaskSection task, bool tows)
    {
        string key = $"tasks.{task.Name}";
        if (!task.IsRemote)
        {
            Sometimes(4, $"{key}.min_work_hours", "0.2", "3");
        }

        if (task.IsService)
        {
            Sometimes(3, $"{key}.first_year", "2", $"{startYear + 1}");
            Sometimes(3, $"{key}.month", "2", "12");
            return;
        }

        if (task is { PerYear: not null, Preventive: null })
        {
            Maybe($"{key}.per_year", Schedule(Any("0", "5"), "2", "9"));
        }

        if (!task.IsRemote)
        {
            Sometimes(3, $"policy.stock.{task.Name}", "1", "3");
        }

        if (task.Preventive is not null)
        {
            overrides.Add($"{key}.preventive.warning_days={Any("10", "120")}");
            Maybe($"policy.monitor.{task.Name}", "true");
        }

        if (tows && CanBeTowed(task) && random.Next(2) == 0)
        {
            overrides.Add(
                $"{key}.tow={{vessel: {Any("tug", "tug", "other-tug")}, disconnect_hours: {Any("0", "5.5")}, "
                + $"hours: {Any("0", "30", "100")}, "
                + $"reconnect_hours: {Any("2", "14")}, cost: 900, cuts_string: {Any("true", "false")}}}");
            overrides.Add(
                Any($"policy.tow.{task.Name}=true", $"policy.tow.{task.Name}=true", $"{key}.vessel=null", $"policy.tow.{task.Name}=false"));
        }

        int assets = task.Asset is AssetKind.Turbine or AssetKind.ArrayCable ? farm.Farm.Turbines : 1;
        ages.AddRange(Enumerable.Range(1, startYear > 1 ? assets : 0).Where(_ => random.Next(3) == 0)
            .Select(number => $"{number},{task.Name},{(random.Next(task.IsRemote ? 12 : 2) == 0 ? "failed" : $"{random.Next(700)}")}"));
    }

    private void AddPort()
    {
        overrides.Add(
            $"port={{distance_km: {Any("20", "90")}, berths: {Any("1", "2", "5")}, shift_hours: {Any("10", "24")}, berth_per_day: 150}}");
        foreach (string tug in new[] { "tug", "other-tug" })
        {
            overrides.Add(
                $"vessels.{tug}={{day_rate: 800, fuel_per_day: 500, mobilisation: 3000, lead_days: {Any("0", "6")}, tow_speed_kmh: 7}}");
            Maybe($"vessels.{tug}.speed_kmh", "11");
            Maybe($"vessels.{tug}.max_wave_m", "1.1", "1.7");
            Sometimes(4, $"vessels.{tug}.closed_months", "[2, 11]");
            Sometimes(5, $"vessels.{tug}.port_call_every_days", "3");
            overrides.Add($"policy.fleet.{tug}=" + Any(
                "{count: 1}", "{count: 3}", "{charter_days: 2}", "{charter_days: 9, extend_days: 15, call_at_worn: 1}",
                "{charter_days: 5, call_at_failures: 2, call_after_days: 20, call_months: [3, 4, 5, 9]}"));
        }
    }

    private void AddMoney()
    {
        overrides.AddRange(["discount_rate=0.07", "capital_cost=2e6", $"electricity_price_per_mwh={Any("80", Schedule("85", "40", "0"))}"]);
        Maybe("fixed_cost_per_year", "1000", Schedule("500", "0", "700.5"));
        Maybe("policy.extra_cost_per_year", "123.456", Schedule("50", "0", "0.25"));
        Maybe("holding_cost_share", "0.2");
        Sometimes(3, "policy.replace_until_year", $"{startYear}", "1");
        Maybe("market", $"{{file: '{pricesFile}', share: {Any("1", Schedule("0", "0.5", "1"))}}}");
        string Some(params string[] names) => string.Join(", ", names.Where(_ => random.Next(3) == 0));
        Maybe(
            "warranty",
            Invariant($"{{years: {startYear + random.Next(2)}, fee_per_year: 4000, guarantee: {Any("0.6", "0.9", "0.995")}, ")
                + $"covers: [{Some(["technicians", "a", "c", .. farm.Tasks.Select(task => task.Name)])}], "
                + $"excludes: [{Some("grid", "planned", "weather", "next_shift", "repair", "tow", "berth", "parts", "vessel", "crew")}]"
                + $"{Any("", ", damages_cap_per_year: 90000")}}}");
    }
}
