model: logistics
discount_rate: 0
technician_cost_per_year: 73000
fixed_cost_per_year: 250000
prediction_error_sd: 0.4
farm: { turbines: 1, life_years: 4, port_distance_km: 20, strings: 2, energy_loss: 0 }
turbine: { rated_power_mw: 3, cut_in_mps: 3, rated_speed_mps: 12, cut_out_mps: 25, hub_height_m: 100, power_curve: cubic }
weather: { file: sea.csv, height_m: 100, start: first }
shift: { start_hour: 19, hours: 10, min_work_hours: 4 }
vessels:
  a: { day_rate: 3591, fuel_per_day: 0, mobilisation: 20000, lead_days: 25, seats: 8, max_teams: 2, shift_hours: 8, max_wave_m: 1.6 }
  b: { day_rate: 56, fuel_per_day: 0, mobilisation: 20000, lead_days: 3, speed_kmh: 30, transfer_minutes: 10, max_wave_m: 1.3, max_wind_mps: 12.5 }
  c: { day_rate: 3999, fuel_per_day: 0, mobilisation: 20000, lead_days: 3, transfer_minutes: 45, max_wind_mps: 12.5 }
  d: { day_rate: 6364, fuel_per_day: 300, mobilisation: 20000, lead_days: 40, shift_hours: 24, transfer_minutes: 10, max_wave_m: 1.3, max_wind_mps: 12.5 }
tasks:
  - { name: t0, asset: array_cable, hours: 7.5, material_cost: 13260, per_year: 8, vessel: [a, b], technicians: 2, output_loss: 0.25 }
  - { name: t1, asset: turbine, hours: 3, material_cost: 15390, every_months: 12, vessel: a, technicians: 3 }
  - { name: t2, asset: substation, hours: 7.5, material_cost: 42393, per_year: 8, vessel: d, technicians: 4, stops_for_work: until_done, lead_days: 2, output_loss: 0 }
  - { name: t3, asset: turbine, hours: 3, material_cost: 37101, every_months: 1, vessel: c, technicians: 2 }
  - { name: t4, asset: turbine, hours: 70, material_cost: 36634, per_year: 0.4, vessel: a, technicians: 1, lead_days: 20 }
  - { name: t5, asset: export_cable, hours: 12, material_cost: 33837, life: { distribution: normal, sd_days: 85.203, mean_days: 400 }, vessel: c, technicians: 4, lead_days: 0.5 }
  - { name: t6, asset: substation, hours: 7.5, material_cost: 31838, every_months: 12, vessel: a, technicians: 1, stops_for_work: until_done }
  - { name: t7, asset: turbine, hours: 7.5, material_cost: 3974, life: { distribution: exponential, mean_days: 900 }, vessel: c, technicians: 2, stops_for_work: until_done }
policies:
  - { name: p, technicians: 12, service_month: 11, replace_above: 0.85, finish_started_first: true,
      fleet: { a: { count: 3 }, b: { count: 0, season_count: 1 }, c: { charter_days: 15, call_at_worn: 2 }, d: { charter_days: 40, call_at_worn: 2, call_after_days: 10, campaign_months: [3, 4, 9] } } }
run: { replications: 16, seed: 20 }
