namespace OffshoreOM.Tests.Keys;

/// <summary>The keys of shifts, charters, spares, towing, ages and contracts, on the study of <see cref="LogisticsEffects"/>.</summary>
internal static class OperationsEffects
{
    private const string Up = "cost_per_year rises";
    private const string Worse = "availability falls";
    private const string Better = "availability rises";
    private const string OwnerPays = "owner_cost_per_year rises";
    private const string Fewer = "damages_per_year falls";
    private const string Nights = "policy.fleet.boat.nights=true";
    private const string NightCrew = "policy.night_technicians=6";
    private const string Slow = "tasks.gear.lead_days=200";
    private const string Stock = "policy.stock.gear=3";
    private const string Preventive = "tasks.gear.preventive={hours: 24, material_cost: 50000, warning_days: 200}";
    private const string Monitor = "policy.monitor.gear=true";
    private const string Worn = "policy.fleet.crane.call_at_worn=1";
    private const string Warranty = "warranty={years: 1, guarantee: 0.999}";
    private const string Tug = "vessels.tug={day_rate: 100, tow_speed_kmh: 5, speed_kmh: 20}";
    private const string Tow = "tasks.gear.tow={vessel: tug, hours: 240}";
    private const string Tugs = "policy.fleet.tug.count=2";
    private const string Towed = "policy.tow.gear=true";
    private const string Often = "tasks.gear.life.scale_days=250";

    public static KeyEffect[] All { get; } =
    [
        new("capital_cost=1e8", "net_present_value falls"),
        new("holding_cost_share=0.5", "stock_cost_per_year rises", Stock),
        new("farm.start_year=6", "charters_per_year rises", "farm.life_years=7", "tasks.gear.life.scale_days=2500"),
        new("shift.night_pay=2", Up, Nights, NightCrew),
        new("port.distance_km=900", Worse, Tug, Tow, Tugs, Towed),
        new("port.berths=5", Better, Tug, Tow, Tugs, Towed, Often),
        new("port.shift_hours=24", Better, Tug, Tow, Tugs, Towed),
        new("port.berth_per_day=5000", "port_cost_per_year rises", Tug, Tow, Tugs, Towed),
        new("warranty.years=2", "damages_per_year rises", Warranty),
        new("warranty.fee_per_year=2e6", OwnerPays, Warranty),
        new("warranty.covers=[boat, technicians]", "owner_cost_per_year falls", Warranty),
        new("warranty.guarantee=0.98", Fewer, Warranty),
        new("warranty.excludes=[planned, next_shift]", Fewer, Warranty),
        new("warranty.damages_cap_per_year=1000", Fewer, Warranty),
        new("vessels.boat.closed_months=[1, 2, 3]", Worse),
        new("vessels.boat.port_call_every_days=2", Worse),
        new("vessels.boat.mother=crane", Worse),
        new("vessels.tug.tow_speed_kmh=0.5", Worse, Tug, Tow, Tugs, Towed, "port.distance_km=200"),
        new("vessels.boat.co2_tonnes_per_day=4", "co2_tonnes_per_year rises"),
        new("tasks.service.first_year=2", "material_cost_per_year falls", "tasks.service.material_cost=100000"),
        new("tasks.service.month=7", "lost_mwh_per_year falls", "tasks.service.hours=200", "tasks.minor.per_year=0",
            "tasks.gear.life.scale_days=90000"),
        new("tasks.minor.min_work_hours=10", Worse, "tasks.minor.hours=30", "vessels.boat.max_wave_m=1.3"),
        new("tasks.gear.preventive.warning_days=1", "preventive_replacements_per_year falls", Preventive, Monitor, Worn),
        new("tasks.gear.tow.vessel=slow", Worse, Tug, Tow, Tugs, Towed, "port.distance_km=200", "vessels.slow={tow_speed_kmh: 0.5}",
            "policy.fleet.slow.count=1"),
        new("tasks.gear.tow.disconnect_hours=400", Worse, Tug, Tow, Tugs, Towed),
        new("tasks.gear.tow.hours=900", Worse, Tug, Tow, Tugs, Towed),
        new("tasks.gear.tow.reconnect_hours=400", Worse, Tug, Tow, Tugs, Towed),
        new("tasks.gear.tow.cost=500000", "port_cost_per_year rises", Tug, Tow, Tugs, Towed),
        new("tasks.gear.tow.cuts_string=true", Worse, Tug, Tow, Tugs, Towed),
        new(NightCrew, Better, Nights),
        new("policy.people_per_position=2", Up),
        new("policy.monitor={gear: true}", "preventive_replacements_per_year rises", Preventive, Worn),
        new("policy.replace_until_year=1", "preventive_replacements_per_year falls", Preventive, Monitor, Worn),
        new("policy.stock={gear: 3}", Better, Slow),
        new("policy.tow={gear: true}", "tows_per_year rises", Tug, Tow, Tugs),
        new("policy.extra_cost_per_year=1e6", Up),
        new("policy.dispatch_every_hours=1", Better, "tasks.minor.hours=1", "tasks.gear.life.scale_days=90000"),
        new(
            "policy.vessel_order=longest_window",
            Better,
            "vessels.skiff={seats: 12, shift_hours: 2}",
            "policy.fleet.skiff.count=1",
            "tasks.minor.vessel=[skiff, boat]"),
        new("policy.fleet.crane.extend_days=90", "charters_per_year falls", Often, "policy.fleet.crane.charter_days=1",
            "vessels.crane.lead_days=60"),
        new("policy.fleet.crane.call_months=[7]", Worse),
        new(Nights, Better, NightCrew),
    ];
}
