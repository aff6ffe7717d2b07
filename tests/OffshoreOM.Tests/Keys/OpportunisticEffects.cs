namespace OffshoreOM.Tests.Keys;

internal static class OpportunisticEffects
{
    private const string Up = "cost_per_year rises";
    private const string Down = "cost_per_year falls";
    private const string Longer = "downtime_days_per_year rises";
    private const string More = "failures_per_year rises";
    private const string Fewer = "failures_per_year falls";
    private const string Normal = "components.part.life={distribution: normal, mean_days: 1000, sd_days: 100}";
    private const string Uniform = "components.part.life={distribution: uniform, mean_days: 1000, spread: 0.05}";
    private const string Waves = "weather={weibull: null, synthetic: german-bight, years: 2}";
    private const string Shocks =
        "impacts={scale_days: 200, shape: 1, critical_probability: 0.05, influential_probability: 0.2, age_increase: [0.1, 0.1, 0.1]}";
    private const string Exposed = "components.part.exposed_to=[critical, influential]";
    private const string Errs = "uncertainty.prediction_error={mean: 0, sd: 0.01}";

    public static EffectTable Table { get; } = new(
        "opportunistic",
        """
        model: opportunistic
        electricity_price_per_mwh: 100
        farm: { turbines: 10, life_years: 10, decision_interval_days: 30 }
        turbine: { rated_power_mw: 3, cut_in_mps: 3, rated_speed_mps: 12, cut_out_mps: 25, hub_height_m: 80, power_curve: cubic }
        weather: { weibull: { scale_mps: 10, shape: 2 } }
        components:
          - name: part
            life: { distribution: weibull, scale_days: 1000, shape: 3 }
            material_cost: { failure: 100000, preventive: 40000, basic: 500 }
        vessels: { boat: { day_rate: 1000 }, dear: { day_rate: 500000 } }
        maintenance:
          shift_hours: 12
          technician_day_rate: 500
          failure: { hours: 48, vessel: boat, technicians: 4 }
          preventive: { hours: 24, vessel: boat, technicians: 4 }
          major: { vessel: boat, technicians: 2, age_factors: [0.7], cost_exponent: 1, time_exponent: 1 }
          basic: { hours: 4, vessel: boat, technicians: 2 }
        policies: [{ name: plain, repair_above: 0.5, replace_above: 0.7, dispatch_at_aged: 4 }]
        run: { replications: 256 }
        """,
        [
            new("electricity_price_per_mwh=5000", "profit_loss_per_year rises"),
            new("farm.turbines=20", Up),
            new("farm.life_years=0.5", Fewer),
            new("farm.decision_interval_days=365", More),
            new("components.part.name=rotor", "says rotor"),
            new("components.part.life.distribution=exponential; components.part.life.mean_days=1000", More, Normal),
            new("components.part.life.shape=1", More),
            new("components.part.life.spread=0.95", More, Uniform),
            new("components.part.life.sd_days=500", More, Normal),
            new("components.part.life.mean_days=300", Up, Normal),
            new("components.part.life.scale_days=500", Up),
            new("components.part.material_cost.failure=900000", Up),
            new("components.part.material_cost.preventive=400000", Up),
            new("components.part.material_cost.basic=50000", Up),
            new("components.part.hours.failure=900", Longer),
            new("components.part.hours.preventive=900", Longer),
            new("components.part.hours.basic=200", Longer),
            new("components.part.vessel.failure=dear", Up),
            new("components.part.vessel.preventive=dear", Up),
            new("components.part.vessel.major=dear", Up),
            new("components.part.vessel.basic=dear", Up),
            new("components.part.major.cost_factor=9", Up),
            new("components.part.major.cost_exponent=4", Down),
            new("components.part.exposed_to=[critical]", More, Shocks, "components.part.exposed_to=[influential]"),
            new("impacts.scale_days=50", More, Shocks, Exposed),
            new("impacts.shape=1.5", More, Shocks, Exposed),
            new("impacts.critical_probability=0.3", More, Shocks, Exposed),
            new("impacts.influential_probability=0.9", Up, Shocks, Exposed),
            new("impacts.age_increase=[1, 1, 1]", More, Shocks, Exposed),
            new("vessels.boat.label=crew boat", "says crew boat"),
            new("vessels.boat.day_rate=50000", Up),
            new("vessels.boat.max_wave_m=0.8", Longer, Waves),
            new("vessels.boat.max_wind_mps=6", Longer, Waves),
            new("vessels.boat.mobilisation=100000", Up),
            new("vessels.boat.lead_days=60", Longer),
            new("maintenance.shift_hours=2", Longer),
            new("maintenance.technician_day_rate=9000", Up),
            new("maintenance.cycle_cost=100000", Up),
            new("maintenance.turbine_visit_cost=20000", Up),
            new("maintenance.failure.vessel=dear", Up),
            new("maintenance.failure.technicians=400", Up),
            new("maintenance.failure.hours=900", Longer),
            new("maintenance.preventive.vessel=dear", Up),
            new("maintenance.preventive.technicians=400", Up),
            new("maintenance.preventive.hours=900", Longer),
            new("maintenance.major.vessel=dear", Up),
            new("maintenance.major.technicians=400", Up),
            new("maintenance.major.age_factors=[0.1]", "preventive_replacements_per_year falls"),
            new("maintenance.major.cost_factor=9", Up),
            new("maintenance.major.cost_exponent=4", Down),
            new("maintenance.major.time_exponent=0", Longer, "maintenance.preventive.hours=300"),

            // A part that lives to be repaired has more than its share of life, and blending takes that away.
            new("maintenance.major.life_after=blended", More, "components.part.life.shape=1", "maintenance.major.age_factors=[0.2]",
                "policy.repair_above=0.1", "policy.dispatch_at_aged=1"),
            new("maintenance.basic.vessel=dear", Up),
            new("maintenance.basic.technicians=400", Up),
            new("maintenance.basic.hours=200", Longer),
            new("uncertainty.life.distribution=exponential", More, "uncertainty.life={distribution: uniform, spread: 0.1}"),
            new("uncertainty.life.shape=1", More, "uncertainty.life={distribution: weibull, shape: 5}"),
            new("uncertainty.life.spread=0.95", More, "uncertainty.life={distribution: uniform, spread: 0.1}"),
            new("uncertainty.life.sd_days=500", More, "uncertainty.life={distribution: normal, sd_days: 50}"),
            new("uncertainty.prediction_error.mean=0.4", "preventive_replacements_per_year rises", Errs),
            new("uncertainty.prediction_error.mean_slope=0.9", Up, Errs),
            new("uncertainty.prediction_error.sd=0.4", Up, Errs),
            new("uncertainty.prediction_error.sd_slope=0.9", Up, Errs),
            new("uncertainty.repair_quality_sd=0.4", Up, "maintenance.major={cost_exponent: 4, cost_factor: 20}"),
            new("uncertainty.cost_exponent_sd=1.5", Up, "maintenance.major={cost_exponent: 3, cost_factor: 50}"),
            new("uncertainty.time_exponent_sd=1.5", Longer, "maintenance.major.time_exponent=3", "maintenance.preventive.hours=5000",
                "maintenance.preventive.vessel=null", "policy.replace_above=0.99"),
            new("policy.name=bold", "says bold"),
            new("policy.label=The bold plan", "says The bold plan"),
            new("policy.repair_above=0.69", "preventive_replacements_per_year rises"),
            new("policy.replace_above=0.99", More),
            new("policy.dispatch_at_aged=never", More),
            new("policy.planned_months=[july]", More),
        ]);
}
