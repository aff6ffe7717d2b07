model: logistics
electricity_price_per_mwh: 112.5
discount_rate: 0.06
technician_cost_per_year: 73000
fixed_cost_per_year: 250000
prediction_error_sd: 0
farm: { turbines: 33, life_years: 3, port_distance_km: 70, strings: 1, energy_loss: 0.1 }
turbine: { rated_power_mw: 12, cut_in_mps: 3, rated_speed_mps: 12, cut_out_mps: 25, hub_height_m: 100, power_curve: cubic }
weather: { file: sea.csv, height_m: 100, start: first }
shift: { start_hour: 0, hours: 10, min_work_hours: 4 }
vessels:
  a: { day_rate: 3841, fuel_per_day: 0, mobilisation: 20000, lead_days: 0, seats: 12, speed_kmh: 30, max_wave_m: 1.6 }
  b: { day_rate: 8297, fuel_per_day: 0, mobilisation: 20000, lead_days: 3, transfer_minutes: 10, max_wave_m: 1.3 }
  c: { day_rate: 7054, fuel_per_day: 300, mobilisation: 20000, lead_days: 3, seats: 6, transfer_minutes: 10, max_wave_m: 1.6 }
  d: { day_rate: 484, fuel_per_day: 300, mobilisation: 20000, lead_days: 25, speed_kmh: 30, transfer_minutes: 45, max_wave_m: 2.5 }
tasks:
  - { name: t0, asset: substation, hours: 3, material_cost: 33543, life: { distribution: normal, sd_days: 31.979, mean_days: 400 }, vessel: a, technicians: 1, stops_for_work: until_done, lead_days: 2, preventive: { hours: 3, material_cost: 700, detectable: 0.6 } }
  - { name: t1, asset: turbine, hours: 12, material_cost: 46024, per_year: 8, vessel: a, technicians: 2, lead_days: 2 }
  - { name: t2, asset: turbine, hours: 70, material_cost: 7667, per_year: 0.4 }
  - { name: t3, asset: turbine, hours: 12, material_cost: 3147, life: { distribution: exponential, mean_days: 400 }, vessel: b, technicians: 3, lead_days: 2, output_loss: 0.5, preventive: { hours: 12, material_cost: 700, detectable: 1 } }
  - { name: t4, asset: turbine, hours: 12, material_cost: 46842, per_year: 3 }
policies:
  - { name: p, technicians: 5, service_month: 4, season_technicians: 3, season_months: [11, 12, 1, 6], replace_above: 0.85, finish_started_first: true, teams_move_on: false,
      fleet: { a: { count: 0, season_count: 2 }, b: { charter_days: 5, call_at_worn: 2 }, c: { count: 3 }, d: { charter_days: 40, call_after_days: 10 } } }
run: { replications: 16, seed: 26 }
