model: opportunistic
electricity_price_per_mwh: 90
farm: { turbines: 33, life_years: 4.231, decision_interval_days: 32.69 }
turbine: { rated_power_mw: 5, cut_in_mps: 3, rated_speed_mps: 12, cut_out_mps: 25 }
weather: { weibull: { scale_mps: 10, shape: 2 } }
components:
  - name: part0
    life: { distribution: lognormal, sd_days: 466.704, mean_days: 1639.501 }
    material_cost: { failure: 191451.597, preventive: 21394.099, basic: 636.877 }
    hours: { failure: 31.5 }
    exposed_to: [critical]
impacts: { scale_days: 900, shape: 1.585, critical_probability: 0.017, influential_probability: 0.391, age_increase: [0.245, 0.116, 0.185] }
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
  major: { vessel: small, technicians: 3, age_factors: [0.299], cost_exponent: 1.315, time_exponent: 2.808, life_after: unchanged }
  basic: { hours: 4, vessel: small, technicians: 2 }
policies:
  - { name: p, repair_above: 0.547, replace_above: 0.979, dispatch_at_aged: never }
run: { replications: 64, seed: 4 }
