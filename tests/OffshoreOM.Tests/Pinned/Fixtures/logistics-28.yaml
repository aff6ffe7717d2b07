model: logistics
electricity_price_per_mwh: 112.5
discount_rate: 0
technician_cost_per_year: 73000
fixed_cost_per_year: 0
prediction_error_sd: 0.4
farm: { turbines: 12, life_years: 3, port_distance_km: 70, strings: 2, energy_loss: 0.1 }
turbine: { rated_power_mw: 3, cut_in_mps: 3, rated_speed_mps: 12, cut_out_mps: 25, hub_height_m: 100, power_curve: cubic }
weather: { file: sea.csv, height_m: 10, start: first }
shift: { start_hour: 0, hours: 10, min_work_hours: 0 }
vessels:
  a: { day_rate: 6105, fuel_per_day: 0, mobilisation: 20000, lead_days: 25, seats: 8, max_wave_m: 2.5, max_wind_mps: 12.5 }
  b: { day_rate: 5420, fuel_per_day: 300, mobilisation: 20000, lead_days: 25, seats: 10, max_teams: 2, shift_hours: 8, max_wave_m: 1.3 }
  c: { day_rate: 8547, fuel_per_day: 300, mobilisation: 20000, lead_days: 3, speed_kmh: 30, max_wave_m: 1.6 }
  d: { day_rate: 7801, fuel_per_day: 300, mobilisation: 20000, lead_days: 25, speed_kmh: 30, max_wave_m: 2.5 }
tasks:
  - { name: t0, asset: turbine, hours: 3, material_cost: 31066, per_year: 8, vessel: a, technicians: 4, stops_for_work: false, output_loss: 0 }
  - { name: t1, asset: turbine, hours: 7.5, material_cost: 18970, life: { distribution: lognormal, sd_days: 131.163, mean_days: 900 }, vessel: a, technicians: 1, lead_days: 0.5 }
  - { name: t2, asset: turbine, hours: 3, material_cost: 41034, every_months: 1, vessel: a, technicians: 3 }
policies:
  - { name: p, technicians: 12, service_month: 12, season_months: [11, 12, 1, 6], finish_started_first: true,
      fleet: { a: { count: 1, season_count: 1 }, b: { count: 2 }, c: { charter_days: 40, call_at_failures: 2, call_at_worn: 2, call_after_days: 10 }, d: { charter_days: 15 } } }
run: { replications: 16, seed: 28 }
