model: condition-based
farm: { turbines: 5, life_years: 2.923 }
turbine: { rated_power_mw: 5, cut_in_mps: 3, rated_speed_mps: 12, cut_out_mps: 25, hub_height_m: 100, power_curve: cubic }
weather: { file: sea.csv, height_m: 100, start: first }
components:
  - name: part0
    degradation: { exponent: 2.932, coefficient: 3e-4 }
    hours: { service: 13.909, preventive: 44.445, failure: 85.486 }
    cost: { service: 7440.519, preventive: 59186.139, failure: 179704.918 }
  - name: part1
    degradation: { exponent: 2.263, failures_per_year: 2.044 }
    hours: { service: 18.802, preventive: 27.51, failure: 74.658 }
    cost: { service: 3607.591, preventive: 56154.416, failure: 139467.537 }
    service_reduction: 0.3
maintenance: { initial_damage: 0.02, setup_hours: 0, inspection_cost: 800, repair_times: exponential, max_wave_m: 1.8, max_wind_mps: 14 }
policies:
  - { name: run-to-failure }
  - { name: p, service_every_hours: 3000, inspect_every_hours: { part0: 500, others: 1500 }, replace_above: { part0: 0.2, others: 0.5 } }
run: { replications: 32, seed: 4 }
