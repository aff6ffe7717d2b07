model: opportunistic
electricity_price_per_mwh: 90
farm: { turbines: 7, life_years: 3.182, decision_interval_days: 30.172 }
turbine: { rated_power_mw: 5, cut_in_mps: 3, rated_speed_mps: 12, cut_out_mps: 25 }
weather: { weibull: { scale_mps: 10, shape: 2 } }
components:
  - name: part0
    life: { distribution: uniform, spread: 0.229, mean_days: 917.7 }
    material_cost: { failure: 52433.92, preventive: 21125.467, basic: 1379.4 }
    hours: {}
    exposed_to: []
  - name: part1
    life: { distribution: normal, sd_days: 380.76, mean_days: 1525.315 }
    material_cost: { failure: 146329.374, preventive: 14869.552, basic: 419.703 }
    hours: {}
    exposed_to: [critical, influential]
  - name: part2
    life: { distribution: lognormal, sd_days: 756.225, mean_days: 1879.243 }
    material_cost: { failure: 167838.51, preventive: 41746.021, basic: 437.004 }
    hours: { preventive: 20, basic: 2.5 }
    exposed_to: [critical]
impacts: { scale_days: 900, shape: 1.374, critical_probability: 0.012, influential_probability: 0.429, age_increase: [0.235, 0.296, 0.14, 0.298, 0.087] }
vessels:
  small: { day_rate: 5000, mobilisation: 1000 }
  large: { day_rate: 40000, mobilisation: 60000, lead_days: 0 }
maintenance:
  shift_hours: 12
  technician_day_rate: 500
  cycle_cost: 20000
  turbine_visit_cost: 3000
  failure: { hours: 40, vessel: large, technicians: 6 }
  preventive: { hours: 25, vessel: large, technicians: 4 }
  major: { vessel: small, technicians: 3, age_factors: [0.608, 0.698, 0.528], cost_exponent: 1.403, time_exponent: 2.564, life_after: blended }
  basic: { hours: 4, vessel: small, technicians: 2 }
policies:
  - { name: p, repair_above: 0.581, replace_above: 0.974, dispatch_at_aged: 1 }
run: { replications: 64, seed: 2 }
