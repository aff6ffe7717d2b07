namespace OffshoreOM.Tests.Keys;

internal static class LogisticsEffects
{
    private const string Up = "cost_per_year rises";
    private const string Down = "cost_per_year falls";
    private const string Worse = "availability falls";
    private const string Better = "availability rises";
    private const string More = "failures_per_year rises";
    private const string Charters = "charters_per_year rises";
    private const string Short = "policy.technicians=3";
    private const string Busy = "tasks.minor.per_year=25";
    private const string Warns = "policy.replace_above=0.7";
    private const string Worn = "policy.fleet.crane.call_at_worn=1";
    private const string Preventive = "tasks.gear.preventive={hours: 24, material_cost: 50000}";
    private const string NoResets = "tasks.minor.per_year=0.001";
    private const string Normal = "tasks.gear.life={distribution: normal, mean_days: 900, sd_days: 50}";
    private const string Uniform = "tasks.gear.life={distribution: uniform, mean_days: 900, spread: 0.05}";

    public static EffectTable Table { get; } = new(
        "logistics",
        """
        model: logistics
        electricity_price_per_mwh: 100
        technician_cost_per_year: 50000
        farm: { turbines: 10, life_years: 2, port_distance_km: 20, strings: 5 }
        turbine: { rated_power_mw: 6, cut_in_mps: 3, rated_speed_mps: 12, cut_out_mps: 25, hub_height_m: 100, power_curve: cubic }
        weather: { synthetic: german-bight, years: 1 }
        vessels:
          boat: { day_rate: 1500, speed_kmh: 40, seats: 12, transfer_minutes: 10, max_wave_m: 2.5 }
          crane: { day_rate: 50000, mobilisation: 100000, lead_days: 10, shift_hours: 24 }
        tasks:
          - { name: minor, per_year: 8, hours: 6, vessel: boat, technicians: 2 }
          - { name: gear, life: { distribution: weibull, scale_days: 900, shape: 3 }, hours: 48, vessel: crane, material_cost: 100000 }
          - { name: service, every_months: 12, hours: 40, vessel: boat, technicians: 3 }
        policies: [{ name: plain, technicians: 12, fleet: { boat: { count: 1 }, crane: { charter_days: 5 } } }]
        run: { replications: 128 }
        """,
        [
            new("electricity_price_per_mwh=900", "profit_loss_per_year rises"),
            new("discount_rate=0.5", "present_cost falls"),
            new("technician_cost_per_year=200000", Up),
            new("fixed_cost_per_year=1000000", Up),
            new("prediction_error_sd=0.5", More, Preventive, Warns, Worn, NoResets),
            new("farm.turbines=30", More),
            new("farm.life_years=4", "present_cost rises"),
            new("farm.port_distance_km=150", Worse),
            new("farm.strings=10", Worse, "tasks.minor.asset=array_cable"),
            new("farm.energy_loss=0.2", "net_mwh_per_year falls"),
            new("shift.hours=4", Worse),
            new("shift.min_work_hours=10", Worse, "tasks.minor.hours=30", "vessels.boat.max_wave_m=1.3"),
            new("vessels.boat.label=crew boat", "says crew boat"),
            new("tasks.minor.label=small repair", "says small repair"),
            new("vessels.boat.day_rate=9000", Up),
            new("vessels.boat.max_wave_m=1", Worse),
            new("vessels.boat.max_wind_mps=8", Worse),
            new("vessels.boat.fuel_per_day=20000", Up),
            new("vessels.crane.mobilisation=900000", Up),
            new("vessels.crane.lead_days=120", Worse),
            new("vessels.boat.speed_kmh=5", Worse),
            new("vessels.boat.seats=3", Worse, Busy),
            new("vessels.boat.max_teams=1", Worse, Busy),
            new("vessels.boat.transfer_minutes=120", Worse),
            new("vessels.crane.shift_hours=4", Worse),
            new("tasks.minor.name=inverter", "says inverter"),
            new("tasks.minor.asset=export_cable", "failures_per_year falls"),
            new("tasks.minor.per_year=16", More),
            new("tasks.gear.life.distribution=exponential; tasks.gear.life.mean_days=900", More, Normal, NoResets),
            new("tasks.gear.life.shape=1", More, NoResets),
            new("tasks.gear.life.spread=0.95", More, Uniform, NoResets),
            new("tasks.gear.life.sd_days=400", More, Normal, NoResets),
            new("tasks.gear.life.mean_days=300", More, Normal, NoResets),
            new("tasks.gear.life.scale_days=300", More, NoResets),
            new("tasks.service.every_months=3", Worse),
            new("tasks.minor.hours=30", Worse),
            new("tasks.minor.vessel=crane", Charters),
            new("tasks.minor.technicians=12", Worse, Busy),
            new("tasks.minor.material_cost=20000", Up),
            new("tasks.minor.lead_days=5", Worse),
            new("tasks.minor.output_loss=0.1", "lost_mwh_per_year falls"),
            new("tasks.service.stops_for_work=until_done", Worse),
            new("tasks.gear.preventive.hours=400", Worse, Preventive, Warns, Worn),
            new("tasks.gear.preventive.material_cost=900000", Up, Preventive, Warns, Worn),
            new("tasks.gear.preventive.detectable=0.2", More, Preventive, Warns, Worn, NoResets),
            new("policy.name=bold", "says bold"),
            new("policy.label=The bold plan", "says The bold plan"),
            new("policy.technicians=3", Worse, Busy),
            new("policy.season_technicians=9", Better, Short, Busy),
            new("policy.season_months=[6]", Down, "policy.season_technicians=50"),
            new("policy.service_month=6", "lost_mwh_per_year falls", NoResets, "tasks.service.hours=100",
                "tasks.gear.life.scale_days=90000"),
            new("policy.replace_above=0.3", "preventive_replacements_per_year rises", Preventive, Warns, Worn),
            new("policy.finish_started_first=true", "service_completion rises", Short, "tasks.minor.per_year=70"),
            new("policy.teams_move_on=false", Worse, Short, Busy, "tasks.minor.hours=1"),
            new("policy.fleet.boat.count=3", Up),
            new("policy.fleet.boat.season_count=4", Up),
            new("policy.fleet.crane.charter_days=30", Up),
            new("policy.fleet.crane.call_at_failures=3", "charters_per_year falls"),
            new("policy.fleet.crane.call_at_worn=1", "preventive_replacements_per_year rises", Preventive, Warns),
            new("policy.fleet.crane.call_after_days=5", Charters, "policy.fleet.crane.call_at_failures=9"),
            new("policy.fleet.crane.campaign_months=[3, 6, 9]", Charters),
        ]);
}
