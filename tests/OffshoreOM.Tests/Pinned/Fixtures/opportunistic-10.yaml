model: opportunistic
electricity_price_per_mwh: 90
farm: { turbines: 33, life_years: 6.109, decision_interval_days: 53.491 }
turbine: { rated_power_mw: 5, cut_in_mps: 3, rated_speed_mps: 12, cut_out_mps: 25 }
weather: { weibull: { scale_mps: 10, shape: 2 } }
components:
  - name: part0
    life: { distribution: lognormal, sd_days: 527.747, mean_days: 1875.363 }
    material_cost: { failure: 104634.412, preventive: 29553.428, basic: 609.037 }
    hours: { preventive: 20, basic: 2.5 }
    exposed_to: [influential]
    vessel: { failure: small, major: large }
    major: { cost_factor: 2 }
  - name: part1
    life: { distribution: weibull, shape: [1.436, 3.385], mean_days: 1956.88 }
    material_cost: { failure: 112359.222, preventive: 45520.468, basic: 69.88 }
    hours: { preventive: 20, basic: 2.5 }
    exposed_to: [critical, influential]
  - name: part2
    life: { distribution: weibull, shape: 3.093, mean_days: 1079.127 }
    material_cost: { failure: 92892.846, preventive: 10041.511, basic: 2442.515 }
    hours: { preventive: 20, basic: 2.5 }
    exposed_to: [influential]
impacts: { scale_days: 200, shape: 1.167, critical_probability: 0.015, influential_probability: 0.115, age_increase: [0.272, 0.114, 0.296, 0.068, 0.107] }
vessels:
  small: { day_rate: 5000, mobilisation: 1000 }
  large: { day_rate: 40000, mobilisation: 60000, lead_days: 3.3 }
maintenance:
  shift_hours: 12
  technician_day_rate: 500
  cycle_cost: 20000
  turbine_visit_cost: 3000
  failure: { hours: 40, vessel: large, technicians: 6 }
  preventive: { hours: 25, vessel: large, technicians: 4 }
  major: { vessel: large, technicians: 3, age_factors: [0.438, 0.433, 0.548], cost_exponent: 1.678, time_exponent: 2.872, life_after: unchanged }
policies:
  - { name: p, repair_above: 0.257, replace_above: 0.865, dispatch_at_aged: 1 }
run: { replications: 64, seed: 10 }
