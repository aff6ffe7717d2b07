model: opportunistic
electricity_price_per_mwh: 90
farm: { turbines: 1, life_years: 6.817, decision_interval_days: 50.872 }
turbine: { rated_power_mw: 5, cut_in_mps: 3, rated_speed_mps: 12, cut_out_mps: 25 }
weather: { weibull: { scale_mps: 10, shape: 2 } }
components:
  - name: part0
    life: { distribution: weibull, shape: 1.114, mean_days: 2279.09 }
    material_cost: { failure: 122894.224, preventive: 15507.951, basic: 606.059 }
    hours: { preventive: 20, basic: 2.5 }
    exposed_to: [critical]
    vessel: { failure: small, major: large }
    major: { cost_factor: 2 }
impacts: { scale_days: 200, shape: 0.707, critical_probability: 0.011, influential_probability: 0.335, age_increase: [0.06, 0.263, 0.192] }
vessels:
  small: { day_rate: 5000, mobilisation: 1000 }
  large: { day_rate: 40000, mobilisation: 60000, lead_days: 0 }
maintenance:
  shift_hours: 7.5
  technician_day_rate: 500
  cycle_cost: 20000
  turbine_visit_cost: 3000
  failure: { hours: 40, vessel: large, technicians: 6 }
  preventive: { hours: 25, vessel: large, technicians: 4 }
  major: { vessel: small, technicians: 3, age_factors: [0.337], cost_exponent: 1.992, time_exponent: 1.333, life_after: unchanged }
  basic: { hours: 4, vessel: small, technicians: 2 }
uncertainty:
  prediction_error: { mean: 0.048, mean_slope: 0.096, sd: 0.047, sd_slope: 0.117 }
  repair_quality_sd: 0.005
  cost_exponent_sd: 0.3
  time_exponent_sd: 0.5
policies:
  - { name: p, repair_above: 0.538, replace_above: 0.73, dispatch_at_aged: 1 }
run: { replications: 64, seed: 12 }
