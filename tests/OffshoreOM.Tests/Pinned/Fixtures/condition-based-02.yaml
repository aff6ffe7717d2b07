model: condition-based
farm: { turbines: 20, life_years: 2.137 }
turbine: { rated_power_mw: 3, cut_in_mps: 3, rated_speed_mps: 12, cut_out_mps: 25, hub_height_m: 100, power_curve: cubic }
weather: { file: sea.csv, height_m: 10, start: first }
components:
  - name: part0
    degradation: { exponent: 2.652, failures_per_year: 2.297 }
    hours: { service: 7.006, preventive: 46.784, failure: 98.214 }
    cost: { service: 7822.596, preventive: 25001.228, failure: 155124.037, inspection: 150 }
  - name: part1
    degradation: { exponent: 2.356, failures_per_year: 1.075 }
    hours: { service: 7.299, preventive: 67.239, failure: 233.921 }
    cost: { service: 7903.71, preventive: 34102.746, failure: 74082.355, inspection: 150 }
    service_reduction: 0.3
  - name: part2
    degradation: { exponent: 2.784, coefficient: 3e-4 }
    hours: { service: 11.849, preventive: 61.965, failure: 131.439 }
    cost: { service: 1986.627, preventive: 55854.447, failure: 147628.2 }
maintenance: { initial_damage: 0.02, setup_hours: 24, inspection_cost: 800, repair_times: exponential, max_wind_mps: 14 }
policies:
  - { name: run-to-failure }
  - { name: p, service_every_hours: { part0: 2000, others: never }, inspect_every_hours: { part0: 500, others: 1500 }, replace_above: 0.541 }
run: { replications: 32, seed: 2 }
