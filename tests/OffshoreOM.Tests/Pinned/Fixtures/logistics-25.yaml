model: logistics
discount_rate: 0
technician_cost_per_year: 73000
fixed_cost_per_year: 250000
prediction_error_sd: 0.4
farm: { turbines: 17, life_years: 1, port_distance_km: 20, strings: [[2, 1], [14]], energy_loss: 0 }
turbine: { rated_power_mw: 5, cut_in_mps: 3, rated_speed_mps: 12, cut_out_mps: 25, hub_height_m: 100, power_curve: cubic }
weather: { synthetic: north-sea, years: 2, start: random_year }
shift: { start_hour: 19, hours: 10, min_work_hours: 1 }
vessels:
  a: { day_rate: 1126, fuel_per_day: 0, mobilisation: 20000, lead_days: 3, seats: 12, max_teams: 2, shift_hours: 24, max_wave_m: 1.6 }
  b: { day_rate: 2386, fuel_per_day: 0, mobilisation: 20000, lead_days: 0, speed_kmh: 30, shift_hours: 8, max_wave_m: 1.6 }
  c: { day_rate: 1468, fuel_per_day: 0, mobilisation: 20000, lead_days: 0, seats: 4, max_wave_m: 2.5, max_wind_mps: 12.5 }
  d: { day_rate: 402, fuel_per_day: 300, mobilisation: 20000, lead_days: 25, speed_kmh: 30, shift_hours: 24, transfer_minutes: 45, max_wave_m: 1.6 }
tasks:
  - { name: t0, asset: turbine, hours: 0.5, material_cost: 43987, life: { distribution: weibull, shape: [1.904, 3.541], mean_days: 400 }, vessel: a, technicians: 4, stops_for_work: false, lead_days: 20, output_loss: 0.5, preventive: { hours: 30, material_cost: 700, detectable: 1 } }
  - { name: t1, asset: turbine, hours: 3, material_cost: 2118, life: { distribution: weibull, shape: [1.965, 4.444], mean_days: 900 }, vessel: d, technicians: 1, lead_days: 9 }
  - { name: t2, asset: turbine, hours: 0.5, material_cost: 36177, life: { distribution: weibull, shape: 2.72, mean_days: 900 }, vessel: c, technicians: 2 }
  - { name: t3, asset: turbine, hours: 0.5, material_cost: 12132, life: { distribution: normal, sd_days: 38.484, mean_days: 900 }, vessel: a, technicians: 4, stops_for_work: false, preventive: { hours: 0.5, material_cost: 700, detectable: 1 } }
  - { name: t4, asset: export_cable, hours: 12, material_cost: 4932, per_year: 8, vessel: d, technicians: 2, lead_days: 9, preventive: { hours: 30, material_cost: 700, detectable: 0.6 } }
  - { name: t5, asset: array_cable, hours: 12, material_cost: 6058, per_year: 8, vessel: a, technicians: 1, lead_days: 0.5 }
  - { name: t6, asset: substation, hours: 0.5, material_cost: 35113, life: { distribution: lognormal, sd_days: 133.561, mean_days: 400 }, vessel: b, technicians: 4, stops_for_work: false }
  - { name: t7, asset: turbine, hours: 12, material_cost: 40427, life: { distribution: lognormal, sd_days: 138.753, mean_days: 900 } }
  - { name: t8, asset: turbine, hours: 70, material_cost: 24742, life: { distribution: exponential, mean_days: 400 }, vessel: a, technicians: 3, stops_for_work: until_done, output_loss: 0.5, preventive: { hours: 7.5, material_cost: 700, detectable: 0.6 } }
policies:
  - { name: p, technicians: 13, service_month: 8, season_technicians: 3, replace_above: 0.85,
      fleet: { a: { count: 1, season_count: 2 }, b: { charter_days: 1, call_after_days: 10 }, c: { charter_days: 1, call_at_failures: 3, call_at_worn: 2, call_after_days: 10, campaign_months: [3, 4, 9] }, d: { charter_days: 1, call_after_days: 10 } } }
run: { replications: 16, seed: 25 }
