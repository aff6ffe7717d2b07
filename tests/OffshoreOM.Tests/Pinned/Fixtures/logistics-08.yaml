model: logistics
electricity_price_per_mwh: 112.5
discount_rate: 0
technician_cost_per_year: 73000
fixed_cost_per_year: 0
prediction_error_sd: 0
farm: { turbines: 12, life_years: 3, port_distance_km: 35, strings: [[2, 1], [9]], energy_loss: 0.1 }
turbine: { rated_power_mw: 5, cut_in_mps: 3, rated_speed_mps: 12, cut_out_mps: 25, hub_height_m: 100, power_curve: quadratic }
weather: { file: sea.csv, height_m: 100, start: random_year }
shift: { start_hour: 19, hours: 10, min_work_hours: 4 }
vessels:
  a: { day_rate: 43, fuel_per_day: 0, mobilisation: 20000, lead_days: 25, seats: 7, max_teams: 2, max_wave_m: 2.5, max_wind_mps: 12.5 }
  b: { day_rate: 0, fuel_per_day: 300, mobilisation: 20000, lead_days: 0, speed_kmh: 30, shift_hours: 8, max_wave_m: 1.6 }
  c: { day_rate: 7331, fuel_per_day: 300, mobilisation: 20000, lead_days: 40, max_wind_mps: 12.5 }
  d: { day_rate: 5011, fuel_per_day: 300, mobilisation: 20000, lead_days: 3, seats: 12, max_teams: 2, speed_kmh: 30, shift_hours: 8, transfer_minutes: 45, max_wave_m: 1.3, max_wind_mps: 12.5 }
tasks:
  - { name: t0, asset: turbine, hours: 0.5, material_cost: 24298, per_year: 3, vessel: c, technicians: 2, lead_days: 9, preventive: { hours: 12, material_cost: 700, detectable: 1 } }
  - { name: t1, asset: turbine, hours: 12, material_cost: 8442, life: { distribution: lognormal, sd_days: 102.353, mean_days: 900 }, vessel: c, technicians: 4, stops_for_work: false, output_loss: 0.5, preventive: { hours: 70, material_cost: 700, detectable: 1 } }
  - { name: t2, asset: substation, hours: 70, material_cost: 11846, life: { distribution: uniform, spread: 0.473, mean_days: 150 }, vessel: a, technicians: 2, stops_for_work: false, preventive: { hours: 70, material_cost: 700, detectable: 1 } }
policies:
  - { name: p, technicians: 14, service_month: 6, season_technicians: 3, replace_above: 0.6, finish_started_first: true,
      fleet: { a: { count: 1, season_count: 1 }, b: { count: 1, season_count: 1 }, c: { charter_days: 5, call_after_days: 10, campaign_months: [3, 4, 9] }, d: { charter_days: 1, call_at_failures: never, campaign_months: [3, 4, 9] } } }
run: { replications: 16, seed: 8 }
