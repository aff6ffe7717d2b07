model: logistics
electricity_price_per_mwh: 112.5
discount_rate: 0
technician_cost_per_year: 73000
fixed_cost_per_year: 0
prediction_error_sd: 0.4
farm: { turbines: 2, life_years: 4, port_distance_km: 35, strings: 1, energy_loss: 0.1 }
turbine: { rated_power_mw: 5, cut_in_mps: 3, rated_speed_mps: 12, cut_out_mps: 25, hub_height_m: 100, power_curve: quadratic }
weather: { synthetic: german-bight, years: 4, start: random_year }
shift: { start_hour: 7, hours: 12, min_work_hours: 1 }
vessels:
  a: { day_rate: 4854, fuel_per_day: 300, mobilisation: 20000, lead_days: 40, seats: 11, speed_kmh: 30, max_wave_m: 1.6, max_wind_mps: 12.5 }
  b: { day_rate: 3255, fuel_per_day: 0, mobilisation: 20000, lead_days: 25, speed_kmh: 30, shift_hours: 24, transfer_minutes: 45 }
  c: { day_rate: 329, fuel_per_day: 300, mobilisation: 20000, lead_days: 0, seats: 5, max_teams: 2, max_wave_m: 2.5, max_wind_mps: 12.5 }
  d: { day_rate: 6480, fuel_per_day: 300, mobilisation: 20000, lead_days: 0, seats: 4, max_teams: 2, shift_hours: 8, max_wave_m: 1.6, max_wind_mps: 12.5 }
tasks:
  - { name: t0, asset: turbine, hours: 7.5, material_cost: 19840, every_months: 1, vessel: a, technicians: 4 }
  - { name: t1, asset: turbine, hours: 12, material_cost: 25761, per_year: 3, vessel: a, technicians: 1, lead_days: 9, output_loss: 0 }
  - { name: t2, asset: export_cable, hours: 7.5, material_cost: 2880, life: { distribution: weibull, shape: 2.428, mean_days: 900 } }
  - { name: t3, asset: substation, hours: 3, material_cost: 9251, life: { distribution: normal, sd_days: 43.501, mean_days: 150 }, vessel: b, technicians: 3, stops_for_work: false, lead_days: 2 }
  - { name: t4, asset: substation, hours: 70, material_cost: 32968, life: { distribution: normal, sd_days: 84.655, mean_days: 900 }, vessel: b, technicians: 2, stops_for_work: until_done }
policies:
  - { name: p, technicians: 9, service_month: 7, replace_above: 0.6,
      fleet: { a: { count: 1 }, b: { count: 2 }, c: { charter_days: 1, call_at_failures: never, call_after_days: 10, campaign_months: [3, 4, 9] }, d: { charter_days: 15, call_at_failures: 2, call_at_worn: 2, campaign_months: [3, 4, 9] } } }
run: { replications: 16, seed: 21 }
