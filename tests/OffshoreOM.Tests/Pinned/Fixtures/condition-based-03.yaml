model: condition-based
farm: { turbines: 1, life_years: 3.793 }
turbine: { rated_power_mw: 12, cut_in_mps: 3, rated_speed_mps: 12, cut_out_mps: 25, hub_height_m: 100, power_curve: quadratic }
weather: { synthetic: german-bight, years: 2, start: random_year }
components:
  - name: part0
    degradation: { exponent: 1.994, failures_per_year: 1.569 }
    hours: { service: 12.28, preventive: 60.529, failure: 266.532 }
    cost: { service: 8174.95, preventive: 39889.189, failure: 166045.441 }
maintenance: { initial_damage: 0.02, setup_hours: 0, inspection_cost: 800, repair_times: fixed, max_wave_m: 1.8 }
policies:
  - { name: run-to-failure }
  - { name: p, service_every_hours: 3000, inspect_every_hours: { part0: 500, others: 1500 }, replace_above: 0.388 }
run: { replications: 32, seed: 3 }
