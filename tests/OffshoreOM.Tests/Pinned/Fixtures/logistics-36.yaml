model: logistics
discount_rate: 0
technician_cost_per_year: 73000
fixed_cost_per_year: 0
prediction_error_sd: 0
farm: { turbines: 33, life_years: 2, port_distance_km: 35, strings: [[2, 1], [30]], energy_loss: 0 }
turbine: { rated_power_mw: 5, cut_in_mps: 3, rated_speed_mps: 12, cut_out_mps: 25, hub_height_m: 100, power_curve: cubic }
weather: { file: sea.csv, height_m: 10, start: first }
shift: { start_hour: 7, hours: 10, min_work_hours: 4 }
vessels:
  a: { day_rate: 74, fuel_per_day: 0, mobilisation: 20000, lead_days: 3, seats: 10, max_teams: 2, speed_kmh: 30, max_wave_m: 2.5 }
  b: { day_rate: 7634, fuel_per_day: 300, mobilisation: 20000, lead_days: 0, speed_kmh: 30, transfer_minutes: 45, max_wave_m: 1.3, max_wind_mps: 12.5 }
  c: { day_rate: 1244, fuel_per_day: 300, mobilisation: 20000, lead_days: 25, speed_kmh: 30, shift_hours: 24, transfer_minutes: 45, max_wave_m: 1.6 }
  d: { day_rate: 962, fuel_per_day: 0, mobilisation: 20000, lead_days: 0, max_wave_m: 2.5 }
tasks:
  - { name: t0, asset: substation, hours: 30, material_cost: 34435, life: { distribution: exponential, mean_days: 400 }, vessel: a, technicians: 2, stops_for_work: false, lead_days: 0.5, preventive: { hours: 70, material_cost: 700, detectable: 0.6 } }
  - { name: t1, asset: turbine, hours: 7.5, material_cost: 17869, life: { distribution: weibull, shape: [1.59, 2.195], mean_days: 900 }, vessel: c, technicians: 4, preventive: { hours: 12, material_cost: 700, detectable: 0.6 } }
  - { name: t2, asset: turbine, hours: 30, material_cost: 49367, life: { distribution: lognormal, sd_days: 188.59, mean_days: 900 }, vessel: [b, c], technicians: 2, stops_for_work: until_done, lead_days: 2, output_loss: 0.25 }
  - { name: t3, asset: turbine, hours: 7.5, material_cost: 19514, every_months: 12, vessel: [b, c], technicians: 4 }
policies:
  - { name: p, technicians: 12, service_month: 2, season_technicians: 3, replace_above: 0.6,
      fleet: { a: { count: 3 }, b: { count: 1, season_count: 1 }, c: { count: 1, season_count: 2 }, d: { charter_days: 40, call_at_worn: 2, call_after_days: 10, campaign_months: [3, 4, 9] } } }
run: { replications: 16, seed: 36 }
