model: opportunistic
electricity_price_per_mwh: 90
farm: { turbines: 3, life_years: 3.665, decision_interval_days: 29.591 }
turbine: { rated_power_mw: 12, cut_in_mps: 3, rated_speed_mps: 12, cut_out_mps: 25, hub_height_m: 100, power_curve: quadratic }
weather: { file: sea.csv, height_m: 10, start: random_year }
components:
  - name: part0
    life: { distribution: exponential, mean_days: 1158.458 }
    material_cost: { failure: 158891.739, preventive: 38184.415, basic: 715.809 }
    hours: { preventive: 20, basic: 2.5 }
    exposed_to: []
  - name: part1
    life: { distribution: uniform, spread: 0.597, mean_days: 1494.066 }
    material_cost: { failure: 139877.177, preventive: 42975.612, basic: 499.621 }
    hours: { failure: 31.5 }
    exposed_to: []
  - name: part2
    life: { distribution: normal, sd_days: 436.937, mean_days: 1269.623 }
    material_cost: { failure: 135907.032, preventive: 35270.575, basic: 1963.703 }
    hours: { failure: 31.5 }
    exposed_to: [critical, influential]
  - name: part3
    life: { distribution: lognormal, sd_days: 245.554, mean_days: 2166.969 }
    material_cost: { failure: 117497.577, preventive: 10080.658, basic: 170.661 }
    hours: { failure: 31.5 }
    exposed_to: [influential]
impacts: { scale_days: 900, shape: 0.875, critical_probability: 0.004, influential_probability: 0.4, age_increase: [0.044, 0.276, 0.004, 0.022, 0.12, 0.087] }
vessels:
  small: { day_rate: 5000, mobilisation: 1000, max_wave_m: 1.8 }
  large: { day_rate: 40000, mobilisation: 60000, lead_days: 3.3, max_wave_m: 2.5, max_wind_mps: 14 }
maintenance:
  shift_hours: 12
  technician_day_rate: 500
  cycle_cost: 20000
  turbine_visit_cost: 3000
  failure: { hours: 40, vessel: large, technicians: 6 }
  preventive: { hours: 25, vessel: large, technicians: 4 }
  major: { vessel: small, technicians: 3, age_factors: [0.717, 0.642, 0.57, 0.268], cost_exponent: 2.534, time_exponent: 1.548, life_after: unchanged }
policies:
  - { name: p, repair_above: 0.228, replace_above: 0.89, dispatch_at_aged: 2, planned_months: [4, 5, 6, 7, 8, 9] }
run: { replications: 64, seed: 7 }
