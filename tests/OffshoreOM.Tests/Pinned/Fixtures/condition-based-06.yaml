model: condition-based
farm: { turbines: 1, life_years: 4.822 }
turbine: { rated_power_mw: 5, cut_in_mps: 3, rated_speed_mps: 12, cut_out_mps: 25, hub_height_m: 100, power_curve: cubic }
weather: { file: sea.csv, height_m: 100, generate: arma, years: 3 }
components:
  - name: part0
    degradation: { exponent: 2.332, coefficient: 3e-4 }
    hours: { service: 12.011, preventive: 10.824, failure: 240.058 }
    cost: { service: 6002.438, preventive: 27049.123, failure: 75122.522, inspection: 150 }
maintenance: { initial_damage: 0.02, setup_hours: 0, inspection_cost: 800, repair_times: exponential, max_wave_m: 1.8 }
policies:
  - { name: run-to-failure }
  - { name: p, service_every_hours: 3000, inspect_every_hours: { part0: 500, others: 1500 }, replace_above: { part0: 0.2, others: 0.5 } }
run: { replications: 32, seed: 6 }
