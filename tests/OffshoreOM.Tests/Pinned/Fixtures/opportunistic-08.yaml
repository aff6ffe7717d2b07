model: opportunistic
electricity_price_per_mwh: 90
farm: { turbines: 7, life_years: 5.685, decision_interval_days: 67.493 }
turbine: { rated_power_mw: 5, cut_in_mps: 3, rated_speed_mps: 12, cut_out_mps: 25 }
weather: { weibull: { scale_mps: 10, shape: 2 } }
components:
  - name: part0
    life: { distribution: uniform, spread: 0.508, mean_days: 1004.731 }
    material_cost: { failure: 191135.722, preventive: 31535.491, basic: 2490.742 }
    hours: { failure: 31.5 }
    exposed_to: [critical, influential]
    vessel: { failure: small, major: large }
    major: { cost_factor: 2 }
impacts: { scale_days: 60, shape: 1.012, critical_probability: 0.006, influential_probability: 0.241, age_increase: [0.051, 0.137, 0.066] }
vessels:
  small: { day_rate: 5000, mobilisation: 1000 }
  large: { day_rate: 40000, mobilisation: 60000, lead_days: 0 }
maintenance:
  shift_hours: 24
  technician_day_rate: 500
  cycle_cost: 20000
  turbine_visit_cost: 3000
  failure: { hours: 40, vessel: large, technicians: 6 }
  preventive: { hours: 25, vessel: large, technicians: 4 }
  major: { vessel: small, technicians: 3, age_factors: [0.594], cost_exponent: 0.942, time_exponent: 2.716, life_after: unchanged }
policies:
  - { name: p, repair_above: 0.228, replace_above: 0.83, dispatch_at_aged: 8% }
run: { replications: 64, seed: 8 }
