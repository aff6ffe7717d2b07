model: logistics
electricity_price_per_mwh: 80
discount_rate: 0
technician_cost_per_year: 73000
fixed_cost_per_year: 0
prediction_error_sd: 0.4
farm: { turbines: 9, life_years: 3, port_distance_km: 20, strings: [[2, 1], [6]], energy_loss: 0 }
turbine: { rated_power_mw: 12, cut_in_mps: 3, rated_speed_mps: 12, cut_out_mps: 25, hub_height_m: 100, power_curve: cubic }
weather: { file: sea.csv, height_m: 100, start: random_year }
shift: { start_hour: 7, hours: 10, min_work_hours: 4 }
vessels:
  a: { day_rate: 4274, fuel_per_day: 300, mobilisation: 20000, lead_days: 3, seats: 8, max_teams: 2, shift_hours: 8, transfer_minutes: 45 }
  b: { day_rate: 4048, fuel_per_day: 300, mobilisation: 20000, lead_days: 40, seats: 5, max_wave_m: 2.5 }
  c: { day_rate: 3985, fuel_per_day: 300, mobilisation: 20000, lead_days: 40, seats: 6, shift_hours: 24, max_wave_m: 2.5, max_wind_mps: 12.5 }
  d: { day_rate: 1431, fuel_per_day: 0, mobilisation: 20000, lead_days: 0, shift_hours: 24, transfer_minutes: 45, max_wave_m: 1.3, max_wind_mps: 12.5 }
tasks:
  - { name: t0, asset: turbine, hours: 7.5, material_cost: 32780, life: { distribution: lognormal, sd_days: 89.263, mean_days: 150 }, vessel: c, technicians: 1, lead_days: 9 }
  - { name: t1, asset: array_cable, hours: 3, material_cost: 22201, life: { distribution: normal, sd_days: 183.213, mean_days: 900 }, vessel: c, technicians: 1, preventive: { hours: 0.5, material_cost: 700, detectable: 0.6 } }
  - { name: t2, asset: turbine, hours: 30, material_cost: 8045, life: { distribution: weibull, shape: 3.262, mean_days: 400 }, vessel: a, technicians: 3, lead_days: 20 }
  - { name: t3, asset: turbine, hours: 30, material_cost: 44468, every_months: 12, vessel: [b, c, a], technicians: 2, stops_for_work: until_done }
  - { name: t4, asset: turbine, hours: 70, material_cost: 13530, every_months: 1, vessel: [c, b], technicians: 1 }
  - { name: t5, asset: export_cable, hours: 30, material_cost: 14535, life: { distribution: uniform, spread: 0.145, mean_days: 400 }, vessel: a, technicians: 2, stops_for_work: false, output_loss: 0.25 }
  - { name: t6, asset: export_cable, hours: 70, material_cost: 19660, per_year: 3, vessel: c, technicians: 4, lead_days: 2, output_loss: 0.5 }
policies:
  - { name: p, technicians: 10, service_month: 3, season_technicians: 3, replace_above: 0.85, teams_move_on: false,
      fleet: { a: { count: 0, season_count: 1 }, b: { count: 3 }, c: { count: 1, season_count: 2 }, d: { charter_days: 40, call_at_failures: never, campaign_months: [3, 4, 9] } } }
run: { replications: 16, seed: 14 }
