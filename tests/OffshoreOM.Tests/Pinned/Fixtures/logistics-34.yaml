model: logistics
electricity_price_per_mwh: 112.5
discount_rate: 0.06
technician_cost_per_year: 73000
fixed_cost_per_year: 0
prediction_error_sd: 0
farm: { turbines: 9, life_years: 1, port_distance_km: 35, strings: 2, energy_loss: 0.1 }
turbine: { rated_power_mw: 5, cut_in_mps: 3, rated_speed_mps: 12, cut_out_mps: 25, hub_height_m: 100, power_curve: cubic }
weather: { file: sea.csv, height_m: 100, start: first }
shift: { start_hour: 7, hours: 10, min_work_hours: 0 }
vessels:
  a: { day_rate: 6786, fuel_per_day: 0, mobilisation: 20000, lead_days: 40, seats: 9, max_teams: 2, transfer_minutes: 10, max_wave_m: 1.3 }
  b: { day_rate: 1776, fuel_per_day: 0, mobilisation: 20000, lead_days: 3, seats: 6, shift_hours: 8, max_wave_m: 2.5 }
  c: { day_rate: 4469, fuel_per_day: 300, mobilisation: 20000, lead_days: 25, seats: 12, max_teams: 2, shift_hours: 24, transfer_minutes: 10, max_wave_m: 1.3 }
  d: { day_rate: 6982, fuel_per_day: 300, mobilisation: 20000, lead_days: 25, seats: 10, speed_kmh: 30, transfer_minutes: 10 }
tasks:
  - { name: t0, asset: turbine, hours: 3, material_cost: 17757, every_months: 12, vessel: a, technicians: 3 }
  - { name: t1, asset: turbine, hours: 3, material_cost: 26621, per_year: 8 }
  - { name: t2, asset: array_cable, hours: 70, material_cost: 15701, every_months: 6, vessel: a, technicians: 2 }
  - { name: t3, asset: turbine, hours: 12, material_cost: 42716, life: { distribution: lognormal, sd_days: 127.879, mean_days: 900 }, vessel: a, technicians: 2, lead_days: 20, preventive: { hours: 0.5, material_cost: 700, detectable: 1 } }
  - { name: t4, asset: turbine, hours: 12, material_cost: 6874, life: { distribution: weibull, shape: 2.177, mean_days: 900 }, vessel: a, technicians: 4, preventive: { hours: 12, material_cost: 700, detectable: 0.6 } }
policies:
  - { name: p, technicians: 5, service_month: 8, season_months: [11, 12, 1, 6], finish_started_first: true, teams_move_on: false,
      fleet: { a: { count: 0, season_count: 1 }, b: { count: 1 }, c: { charter_days: 1, call_after_days: 10, campaign_months: [3, 4, 9] }, d: { charter_days: 1, campaign_months: [3, 4, 9] } } }
run: { replications: 16, seed: 34 }
