model: logistics
discount_rate: 0
technician_cost_per_year: 73000
fixed_cost_per_year: 0
prediction_error_sd: 0.4
farm: { turbines: 4, life_years: 1, port_distance_km: 20, strings: 1, energy_loss: 0 }
turbine: { rated_power_mw: 5, cut_in_mps: 3, rated_speed_mps: 12, cut_out_mps: 25, hub_height_m: 100, power_curve: cubic }
weather: { synthetic: north-sea, years: 2, start: random_year }
shift: { start_hour: 19, hours: 10, min_work_hours: 0 }
vessels:
  a: { day_rate: 4270, fuel_per_day: 0, mobilisation: 20000, lead_days: 25, seats: 6, max_teams: 2, max_wave_m: 1.6 }
  b: { day_rate: 3319, fuel_per_day: 0, mobilisation: 20000, lead_days: 3, speed_kmh: 30, shift_hours: 24, transfer_minutes: 10, max_wind_mps: 12.5 }
  c: { day_rate: 8234, fuel_per_day: 0, mobilisation: 20000, lead_days: 25, speed_kmh: 30, max_wave_m: 1.3, max_wind_mps: 12.5 }
  d: { day_rate: 6570, fuel_per_day: 0, mobilisation: 20000, lead_days: 25, shift_hours: 8, max_wind_mps: 12.5 }
tasks:
  - { name: t0, asset: export_cable, hours: 12, material_cost: 25989, life: { distribution: exponential, mean_days: 900 }, vessel: c, technicians: 3, stops_for_work: until_done }
  - { name: t1, asset: turbine, hours: 0.5, material_cost: 17771, life: { distribution: weibull, shape: [1.209, 4.713], mean_days: 900 }, vessel: c, technicians: 4, stops_for_work: false }
  - { name: t2, asset: turbine, hours: 3, material_cost: 17494, life: { distribution: exponential, mean_days: 900 }, vessel: b, technicians: 4, lead_days: 9, preventive: { hours: 3, material_cost: 700, detectable: 0.6 } }
policies:
  - { name: p, technicians: 6, service_month: 2, season_technicians: 3, season_months: [11, 12, 1, 6],
      fleet: { a: { count: 2 }, b: { count: 1, season_count: 2 }, c: { count: 1 }, d: { charter_days: 1, call_at_failures: 2, call_after_days: 10, campaign_months: [3, 4, 9] } } }
run: { replications: 16, seed: 33 }
