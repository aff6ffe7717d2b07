model: condition-based
farm: { turbines: 20, life_years: 4.392 }
turbine: { rated_power_mw: 5, cut_in_mps: 3, rated_speed_mps: 12, cut_out_mps: 25, hub_height_m: 100, power_curve: quadratic }
weather: { synthetic: north-sea }
components:
  - name: part0
    degradation: { exponent: 1.822, failures_per_year: 1.326 }
    hours: { service: 16.465, preventive: 13.91, failure: 238.997 }
    cost: { service: 3600.649, preventive: 41180.216, failure: 106141.472, inspection: 150 }
  - name: part1
    degradation: { exponent: 2.244, failures_per_year: 2.804 }
    hours: { service: 8.589, preventive: 45.543, failure: 181.315 }
    cost: { service: 5849.348, preventive: 17297.883, failure: 176716.083, inspection: 150 }
    service_reduction: 0.3
  - name: part2
    degradation: { exponent: 2.666, failures_per_year: 2.706 }
    hours: { service: 13.922, preventive: 46.046, failure: 148.496 }
    cost: { service: 6174.452, preventive: 37131.887, failure: 117862.339, inspection: 150 }
    initial_damage: 0.05
maintenance: { initial_damage: 0.02, setup_hours: 24, inspection_cost: 800, repair_times: exponential, max_wind_mps: 14 }
policies:
  - { name: run-to-failure }
  - { name: p, service_every_hours: { part0: 2000, others: never }, inspect_every_hours: { part0: 500, others: 1500 }, replace_above: { part0: 0.2, others: 0.5 } }
run: { replications: 32, seed: 5 }
