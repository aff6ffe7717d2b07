model: opportunistic
electricity_price_per_mwh: 90
farm: { turbines: 50, life_years: 6.913, decision_interval_days: 55.406 }
turbine: { rated_power_mw: 12, cut_in_mps: 3, rated_speed_mps: 12, cut_out_mps: 25, hub_height_m: 100, power_curve: quadratic }
weather: { file: sea.csv, height_m: 10, start: first }
components:
  - name: part0
    life: { distribution: weibull, shape: [1.736, 2.125], mean_days: 1707.512 }
    material_cost: { failure: 132763.103, preventive: 24703.853, basic: 1192.775 }
    hours: { failure: 31.5 }
    exposed_to: [critical, influential]
    vessel: { failure: small, major: large }
    major: { cost_factor: 2 }
  - name: part1
    life: { distribution: weibull, shape: 3.463, mean_days: 1162.535 }
    material_cost: { failure: 187234.656, preventive: 33818.02, basic: 2486.447 }
    hours: {}
    exposed_to: []
  - name: part2
    life: { distribution: exponential, mean_days: 745.663 }
    material_cost: { failure: 92197.408, preventive: 42870.132, basic: 648.386 }
    hours: {}
    exposed_to: []
  - name: part3
    life: { distribution: uniform, spread: 0.268, mean_days: 1769.542 }
    material_cost: { failure: 154001.062, preventive: 41278.513, basic: 2475.943 }
    hours: {}
    exposed_to: []
impacts: { scale_days: 200, shape: 1.194, critical_probability: 0.01, influential_probability: 0.053, age_increase: [0.296, 0.271, 0.213, 0.163, 0.298, 0.215] }
vessels:
  small: { day_rate: 5000, mobilisation: 1000, max_wave_m: 1.8 }
  large: { day_rate: 40000, mobilisation: 60000, lead_days: 3.3, max_wave_m: 2.5, max_wind_mps: 14 }
maintenance:
  shift_hours: 24
  technician_day_rate: 500
  cycle_cost: 20000
  turbine_visit_cost: 3000
  failure: { hours: 40, vessel: large, technicians: 6 }
  preventive: { hours: 25, vessel: large, technicians: 4 }
  major: { vessel: large, technicians: 3, age_factors: [0.326, 0.647, 0.583, 0.261], cost_exponent: 1.243, time_exponent: 1.983, life_after: blended }
  basic: { hours: 4, vessel: small, technicians: 2 }
policies:
  - { name: p, repair_above: 0.445, replace_above: 0.829, dispatch_at_aged: 1 }
run: { replications: 64, seed: 11 }
