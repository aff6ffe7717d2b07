model: logistics
discount_rate: 0.06
technician_cost_per_year: 73000
fixed_cost_per_year: 0
prediction_error_sd: 0
farm: { turbines: 12, life_years: 4, port_distance_km: 70, strings: [[2, 1], [9]], energy_loss: 0 }
turbine: { rated_power_mw: 3, cut_in_mps: 3, rated_speed_mps: 12, cut_out_mps: 25, hub_height_m: 100, power_curve: quadratic }
weather: { file: sea.csv, height_m: 100, start: first }
shift: { start_hour: 7, hours: 10, min_work_hours: 4 }
vessels:
  a: { day_rate: 2148, fuel_per_day: 0, mobilisation: 20000, lead_days: 40, seats: 8, max_teams: 2, shift_hours: 24, transfer_minutes: 45, max_wave_m: 1.6, max_wind_mps: 12.5 }
  b: { day_rate: 2899, fuel_per_day: 300, mobilisation: 20000, lead_days: 3, seats: 11, max_teams: 2, speed_kmh: 30, shift_hours: 24, transfer_minutes: 45, max_wave_m: 1.6 }
  c: { day_rate: 1511, fuel_per_day: 300, mobilisation: 20000, lead_days: 3, max_wave_m: 2.5 }
  d: { day_rate: 8394, fuel_per_day: 0, mobilisation: 20000, lead_days: 40, seats: 7, speed_kmh: 30, max_wave_m: 1.6 }
tasks:
  - { name: t0, asset: array_cable, hours: 7.5, material_cost: 49181, life: { distribution: uniform, spread: 0.425, mean_days: 900 }, vessel: a, technicians: 2, preventive: { hours: 7.5, material_cost: 700, detectable: 1 } }
  - { name: t1, asset: array_cable, hours: 12, material_cost: 38455, per_year: 0.4, vessel: a, technicians: 3, output_loss: 0.5, preventive: { hours: 12, material_cost: 700, detectable: 1 } }
  - { name: t2, asset: turbine, hours: 30, material_cost: 47148, per_year: 0.4, vessel: b, technicians: 4, output_loss: 0.5 }
  - { name: t3, asset: export_cable, hours: 12, material_cost: 38187, life: { distribution: weibull, shape: 1.14, mean_days: 400 }, vessel: d, technicians: 1, stops_for_work: until_done, preventive: { hours: 7.5, material_cost: 700, detectable: 0.6 } }
  - { name: t4, asset: substation, hours: 12, material_cost: 47877, life: { distribution: lognormal, sd_days: 35.29, mean_days: 150 }, vessel: c, technicians: 1, stops_for_work: false, output_loss: 0.5 }
  - { name: t5, asset: substation, hours: 12, material_cost: 41610, per_year: 0.4, vessel: b, technicians: 3, stops_for_work: until_done, lead_days: 0.5 }
  - { name: t6, asset: turbine, hours: 30, material_cost: 10893, per_year: 0.4, vessel: a, technicians: 4, stops_for_work: until_done, lead_days: 20, output_loss: 0 }
policies:
  - { name: p, technicians: 10, service_month: 10, season_technicians: 3, season_months: [11, 12, 1, 6], replace_above: 0.6,
      fleet: { a: { count: 0, season_count: 1 }, b: { charter_days: 15, call_at_failures: 2, call_at_worn: 2 }, c: { charter_days: 15, call_at_failures: 3 }, d: { charter_days: 15, call_at_failures: 3, campaign_months: [3, 4, 9] } } }
run: { replications: 16, seed: 18 }
