model: opportunistic
electricity_price_per_mwh: 90
farm: { turbines: 17, life_years: 5.391, decision_interval_days: 37.235 }
turbine: { rated_power_mw: 12, cut_in_mps: 3, rated_speed_mps: 12, cut_out_mps: 25, hub_height_m: 100, power_curve: quadratic }
weather: { file: sea.csv, height_m: 10, start: random_year }
components:
  - name: part0
    life: { distribution: normal, sd_days: 394.559, mean_days: 2250.355 }
    material_cost: { failure: 125420.24, preventive: 30608.374, basic: 2316.128 }
    hours: { preventive: 20, basic: 2.5 }
    exposed_to: []
  - name: part1
    life: { distribution: lognormal, sd_days: 865.634, mean_days: 726.065 }
    material_cost: { failure: 170651.629, preventive: 34968.523, basic: 2427.194 }
    hours: { failure: 31.5 }
    exposed_to: [influential]
  - name: part2
    life: { distribution: weibull, shape: [1.805, 4.863], mean_days: 1990.48 }
    material_cost: { failure: 116638.333, preventive: 34725.841, basic: 813.399 }
    hours: {}
    exposed_to: [critical, influential]
  - name: part3
    life: { distribution: weibull, shape: 1.562, mean_days: 1055.249 }
    material_cost: { failure: 162931.207, preventive: 36335.957, basic: 1205.43 }
    hours: {}
    exposed_to: []
impacts: { scale_days: 200, shape: 1.307, critical_probability: 0.013, influential_probability: 0.377, age_increase: [0.078, 0.111, 0.153, 0.02, 0.112, 0.009] }
vessels:
  small: { day_rate: 5000, mobilisation: 1000, max_wave_m: 1.8 }
  large: { day_rate: 40000, mobilisation: 60000, lead_days: 0, max_wave_m: 2.5, max_wind_mps: 14 }
maintenance:
  shift_hours: 7.5
  technician_day_rate: 500
  cycle_cost: 20000
  turbine_visit_cost: 3000
  failure: { hours: 40, vessel: large, technicians: 6 }
  preventive: { hours: 25, vessel: large, technicians: 4 }
  major: { vessel: small, technicians: 3, age_factors: [0.747, 0.431, 0.538, 0.451], cost_exponent: 0.72, time_exponent: 1.733, life_after: blended }
uncertainty:
  prediction_error: { mean: 0.05, mean_slope: 0.142, sd: 0.009, sd_slope: 0.001 }
  repair_quality_sd: 0.005
  cost_exponent_sd: 0
  time_exponent_sd: 0
policies:
  - { name: p, repair_above: 0.218, replace_above: 0.944, dispatch_at_aged: 4 }
run: { replications: 64, seed: 3 }
