model: logistics
electricity_price_per_mwh: 80
discount_rate: 0.06
technician_cost_per_year: 73000
fixed_cost_per_year: 0
prediction_error_sd: 0.4
farm: { turbines: 9, life_years: 2, port_distance_km: 70, strings: 2, energy_loss: 0 }
turbine: { rated_power_mw: 3, cut_in_mps: 3, rated_speed_mps: 12, cut_out_mps: 25, hub_height_m: 100, power_curve: quadratic }
weather: { file: sea.csv, height_m: 100, start: random_year }
shift: { start_hour: 0, hours: 12, min_work_hours: 0 }
vessels:
  a: { day_rate: 1234, fuel_per_day: 300, mobilisation: 20000, lead_days: 40, seats: 12, speed_kmh: 30, max_wave_m: 1.6 }
  b: { day_rate: 3934, fuel_per_day: 0, mobilisation: 20000, lead_days: 40, speed_kmh: 30, max_wave_m: 1.3, max_wind_mps: 12.5 }
  c: { day_rate: 4792, fuel_per_day: 0, mobilisation: 20000, lead_days: 40, shift_hours: 8, transfer_minutes: 10, max_wave_m: 1.6 }
  d: { day_rate: 7794, fuel_per_day: 0, mobilisation: 20000, lead_days: 25, shift_hours: 24, max_wave_m: 1.3 }
tasks:
  - { name: t0, asset: turbine, hours: 30, material_cost: 31174, per_year: 0.4 }
  - { name: t1, asset: turbine, hours: 7.5, material_cost: 4881, every_months: 18, vessel: a, technicians: 2 }
  - { name: t2, asset: turbine, hours: 7.5, material_cost: 37695, every_months: 12, vessel: a, technicians: 1 }
  - { name: t3, asset: array_cable, hours: 0.5, material_cost: 35933, every_months: 1, vessel: [a, c], technicians: 2 }
  - { name: t4, asset: turbine, hours: 70, material_cost: 45424, per_year: 8, vessel: d, technicians: 1, stops_for_work: false, lead_days: 0.5 }
  - { name: t5, asset: turbine, hours: 3, material_cost: 48117, life: { distribution: uniform, spread: 0.723, mean_days: 150 }, vessel: [a, b], technicians: 1, preventive: { hours: 70, material_cost: 700, detectable: 1 } }
  - { name: t6, asset: export_cable, hours: 3, material_cost: 37113, per_year: 0.4 }
  - { name: t7, asset: turbine, hours: 0.5, material_cost: 43158, life: { distribution: lognormal, sd_days: 109.977, mean_days: 400 }, vessel: a, technicians: 3 }
  - { name: t8, asset: substation, hours: 0.5, material_cost: 19747, per_year: 0.4, vessel: a, technicians: 1 }
policies:
  - { name: p, technicians: 11, service_month: 6, season_months: [11, 12, 1, 6], replace_above: 0.85,
      fleet: { a: { count: 2 }, b: { count: 0, season_count: 2 }, c: { count: 1, season_count: 1 }, d: { charter_days: 40, call_at_failures: 2 } } }
run: { replications: 16, seed: 4 }
