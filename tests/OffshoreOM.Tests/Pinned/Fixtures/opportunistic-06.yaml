model: opportunistic
electricity_price_per_mwh: 90
farm: { turbines: 1, life_years: 6.762, decision_interval_days: 37.2 }
turbine: { rated_power_mw: 5, cut_in_mps: 3, rated_speed_mps: 12, cut_out_mps: 25, hub_height_m: 100, power_curve: cubic }
weather: { file: sea.csv, height_m: 100, generate: arma, years: 3 }
components:
  - name: part0
    life: { distribution: weibull, shape: 3.721, mean_days: 1247.867 }
    material_cost: { failure: 75122.522, preventive: 10117.137, basic: 485.931 }
    hours: {}
    exposed_to: []
  - name: part1
    life: { distribution: exponential, mean_days: 1906.309 }
    material_cost: { failure: 130971.155, preventive: 42743.623, basic: 847.504 }
    hours: { preventive: 20, basic: 2.5 }
    exposed_to: [influential]
  - name: part2
    life: { distribution: uniform, spread: 0.675, mean_days: 2306.28 }
    material_cost: { failure: 194243.716, preventive: 19395.586, basic: 391.6 }
    hours: {}
    exposed_to: [critical, influential]
impacts: { scale_days: 200, shape: 1.081, critical_probability: 0.018, influential_probability: 0.151, age_increase: [0.028, 0.272, 0.073, 0.139, 0.174] }
vessels:
  small: { day_rate: 5000, mobilisation: 1000, max_wave_m: 1.8 }
  large: { day_rate: 40000, mobilisation: 60000, lead_days: 20, max_wave_m: 2.5, max_wind_mps: 14 }
maintenance:
  shift_hours: 7.5
  technician_day_rate: 500
  cycle_cost: 20000
  turbine_visit_cost: 3000
  failure: { hours: 40, vessel: large, technicians: 6 }
  preventive: { hours: 25, vessel: large, technicians: 4 }
  major: { vessel: large, technicians: 3, age_factors: [0.585, 0.645, 0.637], cost_exponent: 1.767, time_exponent: 2.454, life_after: unchanged }
uncertainty:
  prediction_error: { mean: 0.003, mean_slope: 0.055, sd: 0.016, sd_slope: 0.14 }
  repair_quality_sd: 0.005
  cost_exponent_sd: 0.3
  time_exponent_sd: 0
policies:
  - { name: p, repair_above: 0.522, replace_above: 0.687, dispatch_at_aged: 8%, planned_months: [4, 5, 6, 7, 8, 9] }
run: { replications: 64, seed: 6 }
