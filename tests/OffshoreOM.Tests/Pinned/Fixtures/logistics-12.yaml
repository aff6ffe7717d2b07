model: logistics
electricity_price_per_mwh: 80
discount_rate: 0.06
technician_cost_per_year: 73000
fixed_cost_per_year: 0
prediction_error_sd: 0
farm: { turbines: 3, life_years: 2, port_distance_km: 35, strings: 1, energy_loss: 0.1 }
turbine: { rated_power_mw: 3, cut_in_mps: 3, rated_speed_mps: 12, cut_out_mps: 25, hub_height_m: 100, power_curve: cubic }
weather: { file: sea.csv, height_m: 100, start: first }
shift: { start_hour: 19, hours: 10, min_work_hours: 0 }
vessels:
  a: { day_rate: 3140, fuel_per_day: 300, mobilisation: 20000, lead_days: 0, seats: 7, speed_kmh: 30, max_wave_m: 1.3 }
  b: { day_rate: 3989, fuel_per_day: 300, mobilisation: 20000, lead_days: 3, seats: 4, shift_hours: 8, max_wave_m: 2.5, max_wind_mps: 12.5 }
  c: { day_rate: 5375, fuel_per_day: 300, mobilisation: 20000, lead_days: 25, transfer_minutes: 45, max_wave_m: 1.3, max_wind_mps: 12.5 }
  d: { day_rate: 1582, fuel_per_day: 300, mobilisation: 20000, lead_days: 0, transfer_minutes: 10 }
tasks:
  - { name: t0, asset: turbine, hours: 0.5, material_cost: 42735, life: { distribution: weibull, shape: 2.021, mean_days: 900 }, vessel: b, technicians: 2, lead_days: 0.5, preventive: { hours: 3, material_cost: 700, detectable: 1 } }
  - { name: t1, asset: array_cable, hours: 30, material_cost: 44318, life: { distribution: lognormal, sd_days: 131.329, mean_days: 400 } }
  - { name: t2, asset: array_cable, hours: 3, material_cost: 7899, life: { distribution: exponential, mean_days: 900 }, vessel: b, technicians: 3 }
  - { name: t3, asset: turbine, hours: 30, material_cost: 44186, per_year: 0.4, vessel: [a, b], technicians: 2 }
  - { name: t4, asset: turbine, hours: 70, material_cost: 32889, life: { distribution: weibull, shape: [1.138, 4.545], mean_days: 400 }, vessel: b, technicians: 2, stops_for_work: until_done, lead_days: 9 }
  - { name: t5, asset: export_cable, hours: 70, material_cost: 4853, per_year: 0.4, vessel: c, technicians: 4 }
  - { name: t6, asset: turbine, hours: 3, material_cost: 38132, life: { distribution: lognormal, sd_days: 183.36, mean_days: 400 }, vessel: a, technicians: 4, preventive: { hours: 3, material_cost: 700, detectable: 0.6 } }
policies:
  - { name: p, technicians: 7, service_month: 3, season_months: [11, 12, 1, 6], finish_started_first: true, teams_move_on: false,
      fleet: { a: { count: 1, season_count: 1 }, b: { count: 2 }, c: { charter_days: 15, call_at_worn: 2 }, d: { charter_days: 40, call_at_failures: 3 } } }
run: { replications: 16, seed: 12 }
