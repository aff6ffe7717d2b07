model: logistics
electricity_price_per_mwh: 112.5
discount_rate: 0
technician_cost_per_year: 73000
fixed_cost_per_year: 250000
prediction_error_sd: 0
farm: { turbines: 70, life_years: 1, port_distance_km: 70, strings: 3, energy_loss: 0.1 }
turbine: { rated_power_mw: 5, cut_in_mps: 3, rated_speed_mps: 12, cut_out_mps: 25, hub_height_m: 100, power_curve: quadratic }
weather: { synthetic: north-sea, years: 2, start: first }
shift: { start_hour: 19, hours: 12, min_work_hours: 4 }
vessels:
  a: { day_rate: 7964, fuel_per_day: 0, mobilisation: 20000, lead_days: 40, seats: 5, max_teams: 2, max_wind_mps: 12.5 }
  b: { day_rate: 678, fuel_per_day: 300, mobilisation: 20000, lead_days: 25, speed_kmh: 30, transfer_minutes: 45, max_wave_m: 1.3, max_wind_mps: 12.5 }
  c: { day_rate: 2921, fuel_per_day: 0, mobilisation: 20000, lead_days: 0, speed_kmh: 30, max_wave_m: 2.5 }
  d: { day_rate: 2066, fuel_per_day: 300, mobilisation: 20000, lead_days: 0, speed_kmh: 30, shift_hours: 24, transfer_minutes: 45, max_wave_m: 1.3 }
tasks:
  - { name: t0, asset: export_cable, hours: 3, material_cost: 20412, per_year: 0.4, vessel: d, technicians: 3, stops_for_work: false }
  - { name: t1, asset: substation, hours: 3, material_cost: 40448, life: { distribution: weibull, shape: [1.265, 3.31], mean_days: 150 }, vessel: b, technicians: 1, stops_for_work: until_done, lead_days: 20, preventive: { hours: 30, material_cost: 700, detectable: 0.6 } }
  - { name: t2, asset: substation, hours: 70, material_cost: 5993, every_months: 18, vessel: [b, a], technicians: 4 }
  - { name: t3, asset: turbine, hours: 70, material_cost: 14943, per_year: 3 }
  - { name: t4, asset: turbine, hours: 30, material_cost: 26493, per_year: 8 }
  - { name: t5, asset: turbine, hours: 30, material_cost: 38257, life: { distribution: exponential, mean_days: 900 }, vessel: c, technicians: 3, stops_for_work: until_done, preventive: { hours: 0.5, material_cost: 700, detectable: 1 } }
  - { name: t6, asset: turbine, hours: 30, material_cost: 24247, per_year: 8 }
policies:
  - { name: p, technicians: 27, service_month: 6, season_technicians: 3, replace_above: 0.85, finish_started_first: true,
      fleet: { a: { count: 2 }, b: { count: 3 }, c: { charter_days: 40, call_at_failures: never, call_at_worn: 2, call_after_days: 10 }, d: { charter_days: 5, call_at_worn: 2, call_after_days: 10 } } }
run: { replications: 16, seed: 37 }
