model: logistics
discount_rate: 0.06
technician_cost_per_year: 73000
fixed_cost_per_year: 250000
prediction_error_sd: 0
farm: { turbines: 17, life_years: 4, port_distance_km: 35, strings: [[2, 1], [14]], energy_loss: 0.1 }
turbine: { rated_power_mw: 3, cut_in_mps: 3, rated_speed_mps: 12, cut_out_mps: 25, hub_height_m: 100, power_curve: quadratic }
weather: { synthetic: north-sea, years: 4, start: random_year }
shift: { start_hour: 0, hours: 12, min_work_hours: 0 }
vessels:
  a: { day_rate: 4720, fuel_per_day: 300, mobilisation: 20000, lead_days: 25, seats: 12, speed_kmh: 30 }
  b: { day_rate: 3241, fuel_per_day: 0, mobilisation: 20000, lead_days: 3, seats: 6, shift_hours: 8, transfer_minutes: 45, max_wave_m: 2.5, max_wind_mps: 12.5 }
  c: { day_rate: 8640, fuel_per_day: 300, mobilisation: 20000, lead_days: 3, seats: 9, speed_kmh: 30, transfer_minutes: 45, max_wave_m: 2.5 }
  d: { day_rate: 4524, fuel_per_day: 300, mobilisation: 20000, lead_days: 3, speed_kmh: 30, transfer_minutes: 45, max_wave_m: 1.6 }
tasks:
  - { name: t0, asset: array_cable, hours: 0.5, material_cost: 44896, life: { distribution: weibull, shape: 3.635, mean_days: 400 }, vessel: a, technicians: 1, stops_for_work: false, lead_days: 20 }
  - { name: t1, asset: turbine, hours: 7.5, material_cost: 32373, per_year: 8, vessel: [b, c, a], technicians: 3 }
  - { name: t2, asset: array_cable, hours: 70, material_cost: 39405, per_year: 0.4, vessel: a, technicians: 2, stops_for_work: false, lead_days: 9 }
  - { name: t3, asset: turbine, hours: 0.5, material_cost: 609, life: { distribution: weibull, shape: [1.979, 4.495], mean_days: 400 }, vessel: [c, a], technicians: 4, lead_days: 9 }
  - { name: t4, asset: substation, hours: 3, material_cost: 30609, life: { distribution: normal, sd_days: 120.799, mean_days: 400 }, vessel: [b, a, c], technicians: 3, stops_for_work: false, output_loss: 0.5, preventive: { hours: 0.5, material_cost: 700, detectable: 0.6 } }
  - { name: t5, asset: turbine, hours: 7.5, material_cost: 10400, life: { distribution: uniform, spread: 0.784, mean_days: 900 }, vessel: d, technicians: 3, lead_days: 2, output_loss: 0.25 }
  - { name: t6, asset: export_cable, hours: 70, material_cost: 32669, per_year: 3, vessel: c, technicians: 3, stops_for_work: false, lead_days: 9 }
policies:
  - { name: p, technicians: 10, service_month: 1, season_months: [11, 12, 1, 6], replace_above: 0.85, teams_move_on: false,
      fleet: { a: { count: 3 }, b: { count: 3 }, c: { count: 1, season_count: 1 }, d: { charter_days: 40, call_at_failures: 2, call_at_worn: 2 } } }
run: { replications: 16, seed: 35 }
