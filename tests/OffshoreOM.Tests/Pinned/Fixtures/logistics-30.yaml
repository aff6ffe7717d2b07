model: logistics
discount_rate: 0
technician_cost_per_year: 73000
fixed_cost_per_year: 0
prediction_error_sd: 0.4
farm: { turbines: 1, life_years: 4, port_distance_km: 35, strings: 3, energy_loss: 0.1 }
turbine: { rated_power_mw: 12, cut_in_mps: 3, rated_speed_mps: 12, cut_out_mps: 25, hub_height_m: 100, power_curve: cubic }
weather: { file: sea.csv, height_m: 100, start: first }
shift: { start_hour: 19, hours: 12, min_work_hours: 0 }
vessels:
  a: { day_rate: 2199, fuel_per_day: 0, mobilisation: 20000, lead_days: 3, seats: 12, max_teams: 2, transfer_minutes: 45, max_wave_m: 1.6 }
  b: { day_rate: 3567, fuel_per_day: 300, mobilisation: 20000, lead_days: 40, seats: 12, max_teams: 2, speed_kmh: 30, max_wave_m: 2.5, max_wind_mps: 12.5 }
  c: { day_rate: 3487, fuel_per_day: 0, mobilisation: 20000, lead_days: 25, transfer_minutes: 10, max_wave_m: 1.3, max_wind_mps: 12.5 }
  d: { day_rate: 2114, fuel_per_day: 300, mobilisation: 20000, lead_days: 3, seats: 10 }
tasks:
  - { name: t0, asset: array_cable, hours: 7.5, material_cost: 44815, life: { distribution: weibull, shape: 2.952, mean_days: 400 }, vessel: a, technicians: 4, lead_days: 20, output_loss: 0.5, preventive: { hours: 30, material_cost: 700, detectable: 1 } }
  - { name: t1, asset: turbine, hours: 0.5, material_cost: 38679, every_months: 12, vessel: b, technicians: 4, stops_for_work: until_done }
  - { name: t2, asset: array_cable, hours: 7.5, material_cost: 41481, life: { distribution: uniform, spread: 0.645, mean_days: 900 }, vessel: c, technicians: 3, lead_days: 2 }
policies:
  - { name: p, technicians: 4, service_month: 9, season_technicians: 3, season_months: [11, 12, 1, 6], replace_above: 0.85, finish_started_first: true,
      fleet: { a: { count: 3 }, b: { count: 0, season_count: 2 }, c: { charter_days: 40, call_after_days: 10, campaign_months: [3, 4, 9] }, d: { charter_days: 15, call_at_failures: 3, call_at_worn: 2, campaign_months: [3, 4, 9] } } }
run: { replications: 16, seed: 30 }
