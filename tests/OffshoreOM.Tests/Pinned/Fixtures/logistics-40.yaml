model: logistics
electricity_price_per_mwh: 80
discount_rate: 0.06
technician_cost_per_year: 73000
fixed_cost_per_year: 250000
prediction_error_sd: 0
farm: { turbines: 1, life_years: 3, port_distance_km: 20, strings: 1, energy_loss: 0.1 }
turbine: { rated_power_mw: 5, cut_in_mps: 3, rated_speed_mps: 12, cut_out_mps: 25, hub_height_m: 100, power_curve: cubic }
weather: { file: sea.csv, height_m: 100, start: first }
shift: { start_hour: 7, hours: 10, min_work_hours: 1 }
vessels:
  a: { day_rate: 1279, fuel_per_day: 300, mobilisation: 20000, lead_days: 40, seats: 8, speed_kmh: 30, max_wave_m: 1.6, max_wind_mps: 12.5 }
  b: { day_rate: 6741, fuel_per_day: 300, mobilisation: 20000, lead_days: 25, shift_hours: 24, transfer_minutes: 45, max_wave_m: 1.6, max_wind_mps: 12.5 }
  c: { day_rate: 8926, fuel_per_day: 300, mobilisation: 20000, lead_days: 40, seats: 5, max_teams: 2, max_wind_mps: 12.5 }
  d: { day_rate: 1730, fuel_per_day: 0, mobilisation: 20000, lead_days: 0, speed_kmh: 30, max_wave_m: 1.3 }
tasks:
  - { name: t0, asset: turbine, hours: 3, material_cost: 27931, life: { distribution: uniform, spread: 0.614, mean_days: 900 }, vessel: b, technicians: 4, stops_for_work: until_done, preventive: { hours: 30, material_cost: 700, detectable: 1 } }
  - { name: t1, asset: array_cable, hours: 70, material_cost: 13052, life: { distribution: weibull, shape: [0.914, 2.868], mean_days: 900 }, vessel: [b, a], technicians: 1, lead_days: 0.5, preventive: { hours: 7.5, material_cost: 700, detectable: 1 } }
  - { name: t2, asset: turbine, hours: 3, material_cost: 10363, per_year: 0.4, vessel: a, technicians: 1 }
policies:
  - { name: p, technicians: 14, service_month: 7, season_months: [11, 12, 1, 6], replace_above: 0.6,
      fleet: { a: { count: 1 }, b: { count: 1 }, c: { charter_days: 1, call_at_worn: 2 }, d: { charter_days: 1, call_at_failures: never, call_after_days: 10 } } }
run: { replications: 16, seed: 40 }
