model: logistics
discount_rate: 0.06
technician_cost_per_year: 73000
fixed_cost_per_year: 250000
prediction_error_sd: 0
farm: { turbines: 70, life_years: 3, port_distance_km: 35, strings: 4, energy_loss: 0 }
turbine: { rated_power_mw: 12, cut_in_mps: 3, rated_speed_mps: 12, cut_out_mps: 25, hub_height_m: 100, power_curve: quadratic }
weather: { synthetic: north-sea, years: 2, start: random_year }
shift: { start_hour: 7, hours: 10, min_work_hours: 1 }
vessels:
  a: { day_rate: 1297, fuel_per_day: 0, mobilisation: 20000, lead_days: 25, seats: 12, speed_kmh: 30, shift_hours: 24, transfer_minutes: 10, max_wave_m: 1.6, max_wind_mps: 12.5 }
  b: { day_rate: 4942, fuel_per_day: 300, mobilisation: 20000, lead_days: 0, max_wave_m: 1.3, max_wind_mps: 12.5 }
  c: { day_rate: 932, fuel_per_day: 300, mobilisation: 20000, lead_days: 0, seats: 8, speed_kmh: 30, max_wave_m: 1.6, max_wind_mps: 12.5 }
  d: { day_rate: 3270, fuel_per_day: 0, mobilisation: 20000, lead_days: 3, speed_kmh: 30, shift_hours: 24, max_wave_m: 1.3 }
tasks:
  - { name: t0, asset: turbine, hours: 12, material_cost: 23535, every_months: 18, vessel: b, technicians: 4 }
  - { name: t1, asset: substation, hours: 70, material_cost: 8605, per_year: 3, vessel: d, technicians: 1, lead_days: 2 }
  - { name: t2, asset: turbine, hours: 7.5, material_cost: 36148, every_months: 6, vessel: b, technicians: 4 }
  - { name: t3, asset: substation, hours: 70, material_cost: 10294, per_year: 8, vessel: a, technicians: 4, stops_for_work: until_done, lead_days: 9, output_loss: 0 }
  - { name: t4, asset: substation, hours: 3, material_cost: 10181, per_year: 0.4, vessel: b, technicians: 3, preventive: { hours: 70, material_cost: 700, detectable: 0.6 } }
policies:
  - { name: p, technicians: 37, service_month: 12, replace_above: 0.85, finish_started_first: true,
      fleet: { a: { count: 1, season_count: 1 }, b: { charter_days: 1, call_after_days: 10 }, c: { count: 2 }, d: { charter_days: 1 } } }
run: { replications: 16, seed: 7 }
