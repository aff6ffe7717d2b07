model: opportunistic
electricity_price_per_mwh: 90
farm: { turbines: 50, life_years: 6.189, decision_interval_days: 67.473 }
turbine: { rated_power_mw: 5, cut_in_mps: 3, rated_speed_mps: 12, cut_out_mps: 25, hub_height_m: 100, power_curve: quadratic }
weather: { synthetic: north-sea }
components:
  - name: part0
    life: { distribution: weibull, shape: [1.911, 2.208], mean_days: 1451.552 }
    material_cost: { failure: 96137.404, preventive: 15350.698, basic: 349.991 }
    hours: {}
    exposed_to: [influential]
  - name: part1
    life: { distribution: weibull, shape: 2.512, mean_days: 877.32 }
    material_cost: { failure: 176716.083, preventive: 28703.239, basic: 1490.838 }
    hours: {}
    exposed_to: [critical, influential]
impacts: { scale_days: 900, shape: 1.552, critical_probability: 0.011, influential_probability: 0.147, age_increase: [0.172, 0.262, 0.226, 0.158] }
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
  major: { vessel: small, technicians: 3, age_factors: [0.671, 0.487], cost_exponent: 2.713, time_exponent: 1.365, life_after: blended }
  basic: { hours: 4, vessel: small, technicians: 2 }
policies:
  - { name: p, repair_above: 0.482, replace_above: 0.686, dispatch_at_aged: 2 }
run: { replications: 64, seed: 5 }
