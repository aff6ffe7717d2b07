model: opportunistic
electricity_price_per_mwh: 90
farm: { turbines: 3, life_years: 3.583, decision_interval_days: 42.746 }
turbine: { rated_power_mw: 12, cut_in_mps: 3, rated_speed_mps: 12, cut_out_mps: 25, hub_height_m: 100, power_curve: quadratic }
weather: { synthetic: german-bight, years: 2, start: first }
components:
  - name: part0
    life: { distribution: exponential, mean_days: 1187.871 }
    material_cost: { failure: 165202.722, preventive: 18154.781, basic: 535.382 }
    hours: {}
    exposed_to: [influential]
  - name: part1
    life: { distribution: uniform, spread: 0.469, mean_days: 2105.42 }
    material_cost: { failure: 106264.852, preventive: 44259.334, basic: 1915.368 }
    hours: {}
    exposed_to: []
impacts: { scale_days: 900, shape: 1.056, critical_probability: 0.015, influential_probability: 0.361, age_increase: [0.058, 0.252, 0.274, 0.071] }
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
  major: { vessel: large, technicians: 3, age_factors: [0.313, 0.527], cost_exponent: 2.921, time_exponent: 2.023, life_after: blended }
  basic: { hours: 4, vessel: small, technicians: 2 }
policies:
  - { name: p, repair_above: 0.411, replace_above: 0.763, dispatch_at_aged: 2 }
run: { replications: 64, seed: 1 }
