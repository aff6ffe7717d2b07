model: logistics
electricity_price_per_mwh: 112.5
discount_rate: 0
technician_cost_per_year: 73000
fixed_cost_per_year: 250000
prediction_error_sd: 0.4
farm: { turbines: 6, life_years: 4, port_distance_km: 35, strings: [[2, 1], [3]], energy_loss: 0.1 }
turbine: { rated_power_mw: 12, cut_in_mps: 3, rated_speed_mps: 12, cut_out_mps: 25, hub_height_m: 100, power_curve: quadratic }
weather: { synthetic: north-sea, years: 2, start: random_year }
shift: { start_hour: 7, hours: 12, min_work_hours: 1 }
vessels:
  a: { day_rate: 8158, fuel_per_day: 0, mobilisation: 20000, lead_days: 0, seats: 5, transfer_minutes: 10, max_wave_m: 2.5 }
  b: { day_rate: 3194, fuel_per_day: 0, mobilisation: 20000, lead_days: 25, seats: 7, speed_kmh: 30, max_wave_m: 2.5, max_wind_mps: 12.5 }
  c: { day_rate: 8268, fuel_per_day: 0, mobilisation: 20000, lead_days: 0, seats: 6, shift_hours: 24, transfer_minutes: 45 }
  d: { day_rate: 7460, fuel_per_day: 0, mobilisation: 20000, lead_days: 0, speed_kmh: 30, shift_hours: 8, transfer_minutes: 45, max_wave_m: 2.5, max_wind_mps: 12.5 }
tasks:
  - { name: t0, asset: array_cable, hours: 3, material_cost: 35419, life: { distribution: exponential, mean_days: 400 } }
  - { name: t1, asset: turbine, hours: 70, material_cost: 11297, life: { distribution: exponential, mean_days: 900 }, vessel: b, technicians: 1, stops_for_work: until_done, lead_days: 2, output_loss: 0.25 }
  - { name: t2, asset: turbine, hours: 12, material_cost: 43828, life: { distribution: exponential, mean_days: 150 }, vessel: a, technicians: 4, lead_days: 2, output_loss: 0.5 }
policies:
  - { name: p, technicians: 15, service_month: 4, season_months: [11, 12, 1, 6],
      fleet: { a: { count: 1, season_count: 1 }, b: { count: 3 }, c: { count: 2 }, d: { charter_days: 15, call_at_failures: 3, call_at_worn: 2, call_after_days: 10, campaign_months: [3, 4, 9] } } }
run: { replications: 16, seed: 19 }
