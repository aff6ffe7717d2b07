model: logistics
electricity_price_per_mwh: 112.5
discount_rate: 0
technician_cost_per_year: 73000
fixed_cost_per_year: 0
prediction_error_sd: 0.4
farm: { turbines: 3, life_years: 3, port_distance_km: 70, strings: 4, energy_loss: 0 }
turbine: { rated_power_mw: 5, cut_in_mps: 3, rated_speed_mps: 12, cut_out_mps: 25, hub_height_m: 100, power_curve: cubic }
weather: { file: sea.csv, height_m: 10, start: first }
shift: { start_hour: 7, hours: 10, min_work_hours: 0 }
vessels:
  a: { day_rate: 409, fuel_per_day: 0, mobilisation: 20000, lead_days: 40, seats: 9, max_teams: 2, transfer_minutes: 10, max_wind_mps: 12.5 }
  b: { day_rate: 3785, fuel_per_day: 0, mobilisation: 20000, lead_days: 3, speed_kmh: 30, transfer_minutes: 10, max_wave_m: 2.5 }
  c: { day_rate: 5498, fuel_per_day: 300, mobilisation: 20000, lead_days: 0, seats: 5, max_teams: 2, speed_kmh: 30, max_wave_m: 2.5 }
  d: { day_rate: 7584, fuel_per_day: 0, mobilisation: 20000, lead_days: 3, seats: 6, shift_hours: 24, transfer_minutes: 10, max_wave_m: 1.3 }
tasks:
  - { name: t0, asset: turbine, hours: 30, material_cost: 44245, every_months: 12, vessel: d, technicians: 2 }
  - { name: t1, asset: turbine, hours: 7.5, material_cost: 29600, per_year: 8 }
  - { name: t2, asset: turbine, hours: 12, material_cost: 41196, life: { distribution: weibull, shape: [1.314, 2.499], mean_days: 400 }, vessel: b, technicians: 1, stops_for_work: until_done, lead_days: 2, preventive: { hours: 3, material_cost: 700, detectable: 0.6 } }
  - { name: t3, asset: export_cable, hours: 70, material_cost: 46773, life: { distribution: weibull, shape: 1.915, mean_days: 900 }, vessel: [a, b], technicians: 1, lead_days: 20, preventive: { hours: 7.5, material_cost: 700, detectable: 1 } }
  - { name: t4, asset: turbine, hours: 30, material_cost: 34613, life: { distribution: uniform, spread: 0.33, mean_days: 900 }, vessel: [b, a], technicians: 2, lead_days: 2, output_loss: 0.5, preventive: { hours: 3, material_cost: 700, detectable: 0.6 } }
policies:
  - { name: p, technicians: 16, service_month: 9,
      fleet: { a: { count: 1, season_count: 1 }, b: { count: 1 }, c: { charter_days: 1, call_after_days: 10 }, d: { charter_days: 5, call_at_failures: 2, call_at_worn: 2, call_after_days: 10 } } }
run: { replications: 16, seed: 32 }
