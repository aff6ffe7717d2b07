model: logistics
electricity_price_per_mwh: 112.5
discount_rate: 0
technician_cost_per_year: 73000
fixed_cost_per_year: 250000
prediction_error_sd: 0.4
farm: { turbines: 2, life_years: 4, port_distance_km: 35, strings: 4, energy_loss: 0 }
turbine: { rated_power_mw: 5, cut_in_mps: 3, rated_speed_mps: 12, cut_out_mps: 25, hub_height_m: 100, power_curve: quadratic }
weather: { synthetic: german-bight, years: 1, start: first }
shift: { start_hour: 0, hours: 10, min_work_hours: 0 }
vessels:
  a: { day_rate: 1179, fuel_per_day: 300, mobilisation: 20000, lead_days: 3, seats: 10, max_teams: 2, shift_hours: 24, transfer_minutes: 10, max_wave_m: 1.3, max_wind_mps: 12.5 }
  b: { day_rate: 8196, fuel_per_day: 0, mobilisation: 20000, lead_days: 25, shift_hours: 8, max_wave_m: 2.5 }
  c: { day_rate: 1247, fuel_per_day: 0, mobilisation: 20000, lead_days: 0, shift_hours: 8, transfer_minutes: 45, max_wind_mps: 12.5 }
  d: { day_rate: 4118, fuel_per_day: 300, mobilisation: 20000, lead_days: 40, seats: 9, max_teams: 2, speed_kmh: 30, max_wave_m: 1.3 }
tasks:
  - { name: t0, asset: substation, hours: 7.5, material_cost: 9974, life: { distribution: uniform, spread: 0.405, mean_days: 900 }, vessel: d, technicians: 3, stops_for_work: until_done, lead_days: 20, output_loss: 0.5, preventive: { hours: 0.5, material_cost: 700, detectable: 0.6 } }
  - { name: t1, asset: turbine, hours: 3, material_cost: 24842, life: { distribution: weibull, shape: [1.581, 3.676], mean_days: 900 }, vessel: c, technicians: 1 }
  - { name: t2, asset: substation, hours: 30, material_cost: 15306, life: { distribution: uniform, spread: 0.967, mean_days: 900 }, vessel: c, technicians: 1, stops_for_work: until_done, preventive: { hours: 30, material_cost: 700, detectable: 1 } }
  - { name: t3, asset: turbine, hours: 0.5, material_cost: 36570, life: { distribution: lognormal, sd_days: 77.032, mean_days: 400 } }
policies:
  - { name: p, technicians: 5, service_month: 8, replace_above: 0.6, finish_started_first: true,
      fleet: { a: { count: 1 }, b: { count: 1, season_count: 2 }, c: { charter_days: 5 }, d: { charter_days: 5, call_at_failures: never, call_at_worn: 2, campaign_months: [3, 4, 9] } } }
run: { replications: 16, seed: 31 }
