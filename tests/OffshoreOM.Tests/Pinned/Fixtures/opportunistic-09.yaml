model: opportunistic
electricity_price_per_mwh: 90
farm: { turbines: 17, life_years: 6.747, decision_interval_days: 31.416 }
turbine: { rated_power_mw: 3, cut_in_mps: 3, rated_speed_mps: 12, cut_out_mps: 25, hub_height_m: 100, power_curve: quadratic }
weather: { synthetic: north-sea, years: 4, start: random_year }
components:
  - name: part0
    life: { distribution: normal, sd_days: 524.628, mean_days: 1467.113 }
    material_cost: { failure: 99575.995, preventive: 23809.293, basic: 1581.059 }
    hours: {}
    exposed_to: []
    vessel: { failure: small, major: large }
    major: { cost_factor: 2 }
  - name: part1
    life: { distribution: lognormal, sd_days: 197.88, mean_days: 2198.952 }
    material_cost: { failure: 128815.365, preventive: 14490.218, basic: 2073.008 }
    hours: {}
    exposed_to: [influential]
impacts: { scale_days: 200, shape: 1.142, critical_probability: 0.018, influential_probability: 0.466, age_increase: [0.182, 0.016, 0.127, 0.065] }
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
  major: { vessel: large, technicians: 3, age_factors: [0.542, 0.324], cost_exponent: 1.244, time_exponent: 2.204, life_after: unchanged }
uncertainty:
  prediction_error: { mean: 0.025, mean_slope: 0.196, sd: 0.02, sd_slope: 0.079 }
  repair_quality_sd: 0.005
  cost_exponent_sd: 0
  time_exponent_sd: 0
policies:
  - { name: p, repair_above: 0.572, replace_above: 0.75, dispatch_at_aged: 1, planned_months: [4, 5, 6, 7, 8, 9] }
run: { replications: 64, seed: 9 }
