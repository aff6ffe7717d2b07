model: condition-based
farm: { turbines: 5, life_years: 2.437 }
turbine: { rated_power_mw: 5, cut_in_mps: 3, rated_speed_mps: 12, cut_out_mps: 25, hub_height_m: 100, power_curve: quadratic }
weather: { synthetic: german-bight, years: 4, start: random_year }
components:
  - name: part0
    degradation: { exponent: 2.439, failures_per_year: 0.7 }
    hours: { service: 6.741, preventive: 62.705, failure: 211.875 }
    cost: { service: 2635.884, preventive: 21485.261, failure: 175835.659 }
  - name: part1
    degradation: { exponent: 1.969, failures_per_year: 2.732 }
    hours: { service: 13.274, preventive: 87.065, failure: 102.708 }
    cost: { service: 8648.805, preventive: 37769.983, failure: 185172.806 }
maintenance: { initial_damage: 0.02, setup_hours: 0, inspection_cost: 800, repair_times: exponential, max_wave_m: 1.8, max_wind_mps: 14 }
policies:
  - { name: run-to-failure }
  - { name: p, service_every_hours: 3000, inspect_every_hours: 720, replace_above: 0.184 }
run: { replications: 32, seed: 1 }
