model: logistics
electricity_price_per_mwh: 112.5
discount_rate: 0.06
technician_cost_per_year: 73000
fixed_cost_per_year: 0
prediction_error_sd: 0
farm: { turbines: 70, life_years: 2, port_distance_km: 70, strings: 2, energy_loss: 0 }
turbine: { rated_power_mw: 12, cut_in_mps: 3, rated_speed_mps: 12, cut_out_mps: 25, hub_height_m: 100, power_curve: quadratic }
weather: { synthetic: north-sea }
shift: { start_hour: 19, hours: 12, min_work_hours: 0 }
vessels:
  a: { day_rate: 8390, fuel_per_day: 300, mobilisation: 20000, lead_days: 0, seats: 10, transfer_minutes: 45 }
  b: { day_rate: 7776, fuel_per_day: 300, mobilisation: 20000, lead_days: 3, shift_hours: 24, transfer_minutes: 45, max_wave_m: 2.5, max_wind_mps: 12.5 }
  c: { day_rate: 3045, fuel_per_day: 300, mobilisation: 20000, lead_days: 3, speed_kmh: 30, shift_hours: 8, transfer_minutes: 10 }
  d: { day_rate: 6082, fuel_per_day: 0, mobilisation: 20000, lead_days: 25, speed_kmh: 30, shift_hours: 24, max_wave_m: 1.6 }
tasks:
  - { name: t0, asset: turbine, hours: 7.5, material_cost: 16233, per_year: 0.4 }
  - { name: t1, asset: turbine, hours: 0.5, material_cost: 19308, per_year: 0.4, vessel: c, technicians: 3, stops_for_work: false, lead_days: 2 }
  - { name: t2, asset: turbine, hours: 0.5, material_cost: 43218, every_months: 12, vessel: a, technicians: 1, stops_for_work: until_done }
  - { name: t3, asset: turbine, hours: 3, material_cost: 1050, life: { distribution: exponential, mean_days: 400 }, vessel: b, technicians: 4, stops_for_work: false, output_loss: 0.5, preventive: { hours: 0.5, material_cost: 700, detectable: 1 } }
policies:
  - { name: p, technicians: 43, service_month: 2, season_technicians: 3, replace_above: 0.85, finish_started_first: true, teams_move_on: false,
      fleet: { a: { count: 1 }, b: { count: 1, season_count: 2 }, c: { charter_days: 1, call_at_failures: 3, call_at_worn: 2 }, d: { charter_days: 40, call_at_failures: 2, call_at_worn: 2, call_after_days: 10 } } }
run: { replications: 16, seed: 17 }
