model: logistics
discount_rate: 0
technician_cost_per_year: 73000
fixed_cost_per_year: 250000
prediction_error_sd: 0.4
farm: { turbines: 4, life_years: 2, port_distance_km: 35, strings: 2, energy_loss: 0 }
turbine: { rated_power_mw: 5, cut_in_mps: 3, rated_speed_mps: 12, cut_out_mps: 25, hub_height_m: 100, power_curve: quadratic }
weather: { synthetic: german-bight, years: 1, start: random_year }
shift: { start_hour: 7, hours: 10, min_work_hours: 1 }
vessels:
  a: { day_rate: 5184, fuel_per_day: 0, mobilisation: 20000, lead_days: 40, seats: 11, max_wave_m: 2.5 }
  b: { day_rate: 6988, fuel_per_day: 0, mobilisation: 20000, lead_days: 0, transfer_minutes: 10, max_wave_m: 1.6, max_wind_mps: 12.5 }
  c: { day_rate: 7485, fuel_per_day: 0, mobilisation: 20000, lead_days: 0, seats: 12, transfer_minutes: 45, max_wind_mps: 12.5 }
  d: { day_rate: 2006, fuel_per_day: 0, mobilisation: 20000, lead_days: 25, seats: 4, max_teams: 2, speed_kmh: 30, max_wave_m: 1.6, max_wind_mps: 12.5 }
tasks:
  - { name: t0, asset: turbine, hours: 0.5, material_cost: 2256, every_months: 12, vessel: b, technicians: 4 }
  - { name: t1, asset: turbine, hours: 0.5, material_cost: 12471, life: { distribution: weibull, shape: [1.215, 4.139], mean_days: 400 }, vessel: a, technicians: 1, stops_for_work: until_done, lead_days: 2, preventive: { hours: 12, material_cost: 700, detectable: 1 } }
  - { name: t2, asset: turbine, hours: 3, material_cost: 13487, life: { distribution: lognormal, sd_days: 115.154, mean_days: 150 }, vessel: a, technicians: 2, lead_days: 0.5, output_loss: 0 }
  - { name: t3, asset: turbine, hours: 0.5, material_cost: 22038, life: { distribution: exponential, mean_days: 150 }, vessel: b, technicians: 4, output_loss: 0.5, preventive: { hours: 30, material_cost: 700, detectable: 0.6 } }
  - { name: t4, asset: turbine, hours: 70, material_cost: 8354, per_year: 0.4, vessel: a, technicians: 1, stops_for_work: false, lead_days: 0.5 }
  - { name: t5, asset: turbine, hours: 0.5, material_cost: 598, life: { distribution: normal, sd_days: 161.265, mean_days: 150 }, vessel: b, technicians: 3, preventive: { hours: 30, material_cost: 700, detectable: 1 } }
  - { name: t6, asset: turbine, hours: 0.5, material_cost: 21603, life: { distribution: exponential, mean_days: 900 }, vessel: a, technicians: 1, stops_for_work: until_done, output_loss: 0 }
  - { name: t7, asset: turbine, hours: 30, material_cost: 48172, per_year: 3, vessel: a, technicians: 3, lead_days: 9 }
  - { name: t8, asset: export_cable, hours: 3, material_cost: 20812, per_year: 8, vessel: a, technicians: 1, stops_for_work: false }
policies:
  - { name: p, technicians: 4, service_month: 3, season_technicians: 3, replace_above: 0.85,
      fleet: { a: { count: 2 }, b: { charter_days: 5, call_at_failures: 2, call_at_worn: 2 }, c: { charter_days: 1, call_after_days: 10 }, d: { charter_days: 40, call_after_days: 10 } } }
run: { replications: 16, seed: 23 }
