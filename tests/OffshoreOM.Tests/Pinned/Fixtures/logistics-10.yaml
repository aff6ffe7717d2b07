model: logistics
discount_rate: 0
technician_cost_per_year: 73000
fixed_cost_per_year: 250000
prediction_error_sd: 0.4
farm: { turbines: 1, life_years: 2, port_distance_km: 70, strings: 3, energy_loss: 0 }
turbine: { rated_power_mw: 3, cut_in_mps: 3, rated_speed_mps: 12, cut_out_mps: 25, hub_height_m: 100, power_curve: cubic }
weather: { file: sea.csv, height_m: 100, start: first }
shift: { start_hour: 19, hours: 12, min_work_hours: 4 }
vessels:
  a: { day_rate: 3293, fuel_per_day: 0, mobilisation: 20000, lead_days: 40, seats: 12, max_teams: 2, transfer_minutes: 10, max_wave_m: 1.6, max_wind_mps: 12.5 }
  b: { day_rate: 270, fuel_per_day: 300, mobilisation: 20000, lead_days: 3, speed_kmh: 30, shift_hours: 24, transfer_minutes: 10, max_wave_m: 2.5 }
  c: { day_rate: 1961, fuel_per_day: 300, mobilisation: 20000, lead_days: 40, speed_kmh: 30, transfer_minutes: 10, max_wave_m: 1.6, max_wind_mps: 12.5 }
  d: { day_rate: 4785, fuel_per_day: 0, mobilisation: 20000, lead_days: 3, speed_kmh: 30, transfer_minutes: 45, max_wave_m: 2.5, max_wind_mps: 12.5 }
tasks:
  - { name: t0, asset: substation, hours: 0.5, material_cost: 14760, life: { distribution: lognormal, sd_days: 134.922, mean_days: 150 } }
  - { name: t1, asset: turbine, hours: 0.5, material_cost: 2872, per_year: 3 }
  - { name: t2, asset: turbine, hours: 30, material_cost: 22325, life: { distribution: exponential, mean_days: 900 }, vessel: a, technicians: 2, lead_days: 2, output_loss: 0.25 }
  - { name: t3, asset: turbine, hours: 7.5, material_cost: 33977, life: { distribution: uniform, spread: 0.297, mean_days: 150 }, vessel: a, technicians: 4, lead_days: 20, preventive: { hours: 0.5, material_cost: 700, detectable: 0.6 } }
  - { name: t4, asset: turbine, hours: 0.5, material_cost: 35726, per_year: 3, vessel: a, technicians: 4, stops_for_work: until_done, lead_days: 2 }
  - { name: t5, asset: turbine, hours: 3, material_cost: 9281, per_year: 3, vessel: [b, a], technicians: 3, output_loss: 0.5 }
  - { name: t6, asset: turbine, hours: 3, material_cost: 9513, every_months: 6, vessel: c, technicians: 4 }
  - { name: t7, asset: substation, hours: 12, material_cost: 657, life: { distribution: weibull, shape: [1.804, 2.852], mean_days: 400 }, vessel: d, technicians: 3, stops_for_work: false, lead_days: 0.5, output_loss: 0 }
  - { name: t8, asset: turbine, hours: 70, material_cost: 37935, life: { distribution: normal, sd_days: 195.679, mean_days: 150 }, vessel: d, technicians: 1, lead_days: 0.5, preventive: { hours: 70, material_cost: 700, detectable: 1 } }
policies:
  - { name: p, technicians: 14, service_month: 6, season_technicians: 3, replace_above: 0.6, finish_started_first: true,
      fleet: { a: { count: 1 }, b: { count: 1 }, c: { charter_days: 40, call_at_failures: never, campaign_months: [3, 4, 9] }, d: { charter_days: 15, call_at_worn: 2, call_after_days: 10, campaign_months: [3, 4, 9] } } }
run: { replications: 16, seed: 10 }
