model: logistics
electricity_price_per_mwh: 80
discount_rate: 0
technician_cost_per_year: 73000
fixed_cost_per_year: 250000
prediction_error_sd: 0
farm: { turbines: 3, life_years: 2, port_distance_km: 35, strings: 3, energy_loss: 0.1 }
turbine: { rated_power_mw: 3, cut_in_mps: 3, rated_speed_mps: 12, cut_out_mps: 25, hub_height_m: 100, power_curve: quadratic }
weather: { file: sea.csv, height_m: 10, start: random_year }
shift: { start_hour: 0, hours: 10, min_work_hours: 1 }
vessels:
  a: { day_rate: 8409, fuel_per_day: 300, mobilisation: 20000, lead_days: 3, seats: 8, shift_hours: 24 }
  b: { day_rate: 313, fuel_per_day: 0, mobilisation: 20000, lead_days: 3, seats: 10, max_teams: 2, transfer_minutes: 10, max_wave_m: 1.3 }
  c: { day_rate: 7100, fuel_per_day: 0, mobilisation: 20000, lead_days: 0, seats: 5, speed_kmh: 30 }
  d: { day_rate: 300, fuel_per_day: 0, mobilisation: 20000, lead_days: 25, transfer_minutes: 45, max_wave_m: 1.3, max_wind_mps: 12.5 }
tasks:
  - { name: t0, asset: substation, hours: 0.5, material_cost: 7262, life: { distribution: exponential, mean_days: 400 }, vessel: [a, b], technicians: 4, lead_days: 9, output_loss: 0.5, preventive: { hours: 7.5, material_cost: 700, detectable: 0.6 } }
  - { name: t1, asset: substation, hours: 30, material_cost: 29390, every_months: 18, vessel: [a, b], technicians: 1, stops_for_work: false }
  - { name: t2, asset: array_cable, hours: 3, material_cost: 23691, life: { distribution: weibull, shape: [1.828, 4.076], mean_days: 400 }, vessel: [b, a], technicians: 4, stops_for_work: false, lead_days: 0.5, output_loss: 0.5, preventive: { hours: 12, material_cost: 700, detectable: 1 } }
policies:
  - { name: p, technicians: 7, service_month: 7, season_technicians: 3, replace_above: 0.6, finish_started_first: true, teams_move_on: false,
      fleet: { a: { count: 1, season_count: 2 }, b: { count: 3 }, c: { charter_days: 40, call_at_failures: never, call_after_days: 10 }, d: { charter_days: 15, call_at_worn: 2, call_after_days: 10 } } }
run: { replications: 16, seed: 22 }
