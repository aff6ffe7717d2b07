namespace OffshoreOM.Tests.Keys;

internal static class SmallModelEffects
{
    private const string Up = "cost_per_year rises";
    private const string Longer = "downtime_days_per_year rises";
    private const string More = "failures_per_year rises";
    private const string Fewer = "failures_per_year falls";
    private const string Daily = "cost_per_day rises";
    private const string Monthly = "cost_per_month rises";
    private const string Calibrated = "components.part.degradation={coefficient: null, failures_per_year: 0.5}";
    private const string Unwatched = "policy.replace_above=0.99";
    private const string Rolling = "policy.strategy=next-pm";

    public static EffectTable ConditionBased { get; } = new(
        "condition-based",
        """
        model: condition-based
        farm: { turbines: 1, life_years: 5 }
        weather: { synthetic: north-sea }
        components:
          - name: part
            degradation: { exponent: 2.3, coefficient: 2e-4 }
            hours: { service: 5, preventive: 30, failure: 80 }
            cost: { service: 5000, preventive: 40000, failure: 100000 }
        maintenance: { initial_damage: 0.002, setup_hours: 24, inspection_cost: 1000, service_reduction: 0.2, repair_times: fixed }
        policies: [{ name: plain, service_every_hours: 4000, inspect_every_hours: 1500, replace_above: 0.4 }]
        run: { replications: 128 }
        """,
        [
            new("farm.turbines=4", Up),
            new("farm.life_years=0.05", Fewer),
            new("components.part.name=rotor", "says rotor"),
            new("components.part.degradation.exponent=1", Fewer),
            new("components.part.degradation.coefficient=8e-4", More),
            new("components.part.degradation.failures_per_year=4", More, Calibrated),
            new("components.part.hours.service=200", Longer),
            new("components.part.hours.preventive=900", Longer),
            new("components.part.hours.failure=900", Longer),
            new("components.part.cost.service=200000", Up),
            new("components.part.cost.preventive=900000", Up),
            new("components.part.cost.failure=900000", Up),
            new("components.part.cost.inspection=50000", Up),
            new("components.part.initial_damage=0.2", More),
            new("components.part.service_reduction=0.95", Fewer, Unwatched),
            new("maintenance.initial_damage=0.2", More),
            new("maintenance.setup_hours=900", Longer),
            new("maintenance.inspection_cost=50000", Up),
            new("maintenance.service_reduction=0.95", Fewer, Unwatched),
            new("maintenance.max_wave_m=0.7", Longer),
            new("maintenance.max_wind_mps=3", Longer),
            new("maintenance.repair_times=exponential", "downtime_days_per_year.sd rises", "components.part.hours.service=500"),
            new("policy.name=bold", "says bold"),
            new("policy.label=The bold plan", "says The bold plan"),
            new("policy.service_every_hours=200", Fewer),
            new("policy.inspect_every_hours=50", Fewer),
            new("policy.replace_above=0.99", More),
        ]);

    public static EffectTable Blades { get; } = new(
        "blade-damage",
        """
        model: blade-damage
        blades: 3
        damage: { rate_per_day: 0.03, shape: 2, major_probability: 0.2 }
        logistics: { ordinary: { lead_days: 2, cost: 25000 }, expedited: { lead_days: 1, cost: 30000 } }
        costs: { replacement: 600000, preventive: 200000, minor_damage: 5000, downtime_per_day: 5000 }
        policies: [{ name: plain, call_at_minor: 3 }]
        run: { replications: 2048 }
        """,
        [
            new("blades=9", Daily),
            new("damage.rate_per_day=0.09", Daily),
            new("damage.shape=1", "cost_per_day falls", "damage.major_probability=0.01", "policy.call_at_minor=30"),
            new("damage.major_probability=0.9", Daily),
            new("logistics.ordinary.lead_days=30", "cost_per_day falls"),
            new("logistics.ordinary.cost=900000", Daily),
            new("logistics.expedited.lead_days=30", "cost_per_day falls"),
            new("logistics.expedited.cost=900000", Daily),
            new("costs.replacement=3000000", Daily),
            new("costs.preventive=900000", Daily),
            new("costs.minor_damage=200000", Daily),
            new("costs.downtime_per_day=900000", Daily),
            new("minor_count=published", Daily, "costs.minor_damage=9000000"),
            new("policy.name=bold", "says bold"),
            new("policy.label=The bold plan", "says The bold plan"),
            new("policy.call_at_minor=1", Daily),
        ]);

    public static EffectTable Plan { get; } = new(
        "replacement-plan",
        """
        model: replacement-plan
        life_months: 60
        window_months: 24
        visit_cost: 5000
        components:
          - { name: part, life: { distribution: weibull, scale_months: 20, shape: 3 }, cost: { failure: 200000, preventive: 30000 } }
        policies: [{ name: plain, strategy: corrective }]
        run: { replications: 256 }
        """,
        [
            new("life_months=10", "cost_per_month falls"),
            new("window_months=2", Monthly, Rolling),
            new("current_month=50", "cost_per_month falls"),
            new("first_month=july", "cost_per_month falls", "life_months=6", "components.part.life.scale_months=3",
                "visit_cost=[9e5, 9e5, 9e5, 9e5, 9e5, 9e5, 0, 0, 0, 0, 0, 0]"),
            new("visit_cost=200000", Monthly),
            new("visit_cost_in_month={20: 9e7}", Monthly),
            new("components.part.name=rotor", "says rotor"),
            new("components.part.life.distribution=exponential; components.part.life.mean_months=17.86", Monthly, Rolling),
            new("components.part.life.scale_months=10", Monthly),
            new("components.part.life.mean_months=10", Monthly, "components.part.life={scale_months: null, mean_months: 20}"),
            new("components.part.life.shape=1", Monthly, Rolling),
            new("components.part.cost.failure=900000", Monthly),
            new("components.part.cost.preventive=120000", Monthly, Rolling),
            new("components.part.age_months=30", Monthly, "current_month=40"),
            new("policy.name=bold", "says bold"),
            new("policy.label=The bold plan", "says The bold plan"),
            new("policy.strategy=next-pm", "cost_per_month falls"),
            new("policy.window_months=2", Monthly, Rolling),
        ]);
}
