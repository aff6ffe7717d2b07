format: 1
model: opportunistic
name: North Sea 150 MW
currency: EUR
electricity_price_per_mwh: 128
farm:
  turbines: 5
  life_years: 20
  decision_interval_days: 60.833
turbine:
  rated_power_mw: 3
  cut_in_mps: 3
  rated_speed_mps: 12
  cut_out_mps: 25
  hub_height_m: 80
  power_curve: quadratic
weather:
  weibull: {scale_mps: 11.3, shape: 2.2}
components:
  - name: rotor
    life: {distribution: weibull, scale_days: 3000, shape: 3}
    material_cost: {failure: 185000, preventive: 60000, basic: 4000}
    exposed_to: [critical, influential]
  - name: bearing
    life: {distribution: weibull, scale_days: 3750, shape: 2}
    material_cost: {failure: 45000, preventive: 15000, basic: 1000}
  - name: gearbox
    life: {distribution: weibull, scale_days: 2400, shape: 3}
    material_cost: {failure: 230000, preventive: 75000, basic: 5000}
  - name: generator
    life: {distribution: weibull, scale_days: 3300, shape: 2}
    material_cost: {failure: 60000, preventive: 20000, basic: 1500}
  - name: pitch
    life: {distribution: weibull, scale_days: 1858, shape: 3}
    material_cost: {failure: 14000, preventive: 5000, basic: 500}
impacts:
  scale_days: 1642.5
  shape: 2
  critical_probability: 0.0001
  influential_probability: 0.03
  age_increase: [0.06, 0.09, 0.12, 0.15]
vessels:
  ctv: {day_rate: 8000}
  field_support: {day_rate: 18000}
  heavy_lift: {day_rate: 50000, mobilisation: 57000}
maintenance:
  shift_hours: 12
  technician_day_rate: 600
  failure: {hours: 70, vessel: heavy_lift, technicians: 8}
  preventive: {hours: 50, vessel: heavy_lift, technicians: 6}
  major:
    vessel: field_support
    technicians: 4
    age_factors: [0.7, 0.5]
    cost_exponent: 2
    time_exponent: 2
  basic: {hours: 6, vessel: ctv, technicians: 2}
policies:
  - {name: cost-priority, repair_above: 0.571, replace_above: 0.955, dispatch_at_aged: 1}
  - {name: compromise, repair_above: 0.569, replace_above: 0.939, dispatch_at_aged: 1}
  - {name: production-priority, repair_above: 0.559, replace_above: 0.918, dispatch_at_aged: 1}
optimize:
  objectives: [cost_per_year, lost_mwh_per_year]
  variables:
    repair_above: [0.2, 0.9]
    replace_above: [0.5, 0.999]
    dispatch_at_aged: [1, 10]
  population: 4
  generations: 3
run:
  replications: 128
  seed: 1
  policies: ["compromise"]
