model: logistics
electricity_price_per_mwh: 112.5
discount_rate: 0
technician_cost_per_year: 73000
fixed_cost_per_year: 0
prediction_error_sd: 0
farm: { turbines: 12, life_years: 4, port_distance_km: 35, strings: [[2, 1], [9]], energy_loss: 0.1 }
turbine: { rated_power_mw: 3, cut_in_mps: 3, rated_speed_mps: 12, cut_out_mps: 25, hub_height_m: 100, power_curve: quadratic }
weather: { file: sea.csv, height_m: 100, start: random_year }
shift: { start_hour: 7, hours: 12, min_work_hours: 1 }
vessels:
  a: { day_rate: 6583, fuel_per_day: 300, mobilisation: 20000, lead_days: 25, seats: 8, speed_kmh: 30, shift_hours: 8, transfer_minutes: 45, max_wave_m: 1.6, max_wind_mps: 12.5 }
  b: { day_rate: 8635, fuel_per_day: 300, mobilisation: 20000, lead_days: 0, speed_kmh: 30, max_wave_m: 1.6 }
  c: { day_rate: 3964, fuel_per_day: 0, mobilisation: 20000, lead_days: 3, seats: 8, speed_kmh: 30, transfer_minutes: 45, max_wave_m: 1.3 }
  d: { day_rate: 791, fuel_per_day: 300, mobilisation: 20000, lead_days: 40, seats: 12, max_teams: 2, transfer_minutes: 45, max_wind_mps: 12.5 }
tasks:
  - { name: t0, asset: turbine, hours: 12, material_cost: 9242, per_year: 8, vessel: d, technicians: 3, lead_days: 9 }
  - { name: t1, asset: export_cable, hours: 70, material_cost: 47435, per_year: 0.4, vessel: a, technicians: 2, lead_days: 20 }
  - { name: t2, asset: turbine, hours: 30, material_cost: 32499, life: { distribution: weibull, shape: 1.507, mean_days: 400 }, vessel: [a, b], technicians: 4, stops_for_work: false, lead_days: 20, output_loss: 0.5 }
  - { name: t3, asset: turbine, hours: 0.5, material_cost: 44160, per_year: 0.4, vessel: c, technicians: 1, stops_for_work: until_done, lead_days: 0.5, output_loss: 0.5 }
  - { name: t4, asset: turbine, hours: 0.5, material_cost: 7979, per_year: 3, vessel: c, technicians: 1, lead_days: 2, output_loss: 0.25 }
  - { name: t5, asset: substation, hours: 30, material_cost: 1140, life: { distribution: weibull, shape: [1.717, 3.165], mean_days: 400 } }
  - { name: t6, asset: array_cable, hours: 12, material_cost: 26833, per_year: 3, vessel: b, technicians: 1, lead_days: 2 }
  - { name: t7, asset: array_cable, hours: 0.5, material_cost: 4101, every_months: 18, vessel: a, technicians: 3, stops_for_work: until_done }
  - { name: t8, asset: array_cable, hours: 3, material_cost: 16077, life: { distribution: uniform, spread: 0.236, mean_days: 150 }, vessel: b, technicians: 4, lead_days: 20, preventive: { hours: 7.5, material_cost: 700, detectable: 1 } }
policies:
  - { name: p, technicians: 11, service_month: 10,
      fleet: { a: { count: 0, season_count: 2 }, b: { count: 1, season_count: 2 }, c: { charter_days: 5, call_at_failures: never, call_after_days: 10 }, d: { charter_days: 40, call_at_failures: never, call_after_days: 10, campaign_months: [3, 4, 9] } } }
run: { replications: 16, seed: 38 }
