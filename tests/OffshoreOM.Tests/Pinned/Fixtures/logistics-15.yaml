model: logistics
electricity_price_per_mwh: 80
discount_rate: 0
technician_cost_per_year: 73000
fixed_cost_per_year: 0
prediction_error_sd: 0.4
farm: { turbines: 17, life_years: 1, port_distance_km: 20, strings: 3, energy_loss: 0 }
turbine: { rated_power_mw: 5, cut_in_mps: 3, rated_speed_mps: 12, cut_out_mps: 25, hub_height_m: 100, power_curve: cubic }
weather: { synthetic: german-bight, years: 4, start: random_year }
shift: { start_hour: 0, hours: 12, min_work_hours: 1 }
vessels:
  a: { day_rate: 274, fuel_per_day: 0, mobilisation: 20000, lead_days: 25, seats: 6, max_teams: 2, speed_kmh: 30, shift_hours: 24, max_wave_m: 1.6, max_wind_mps: 12.5 }
  b: { day_rate: 6752, fuel_per_day: 0, mobilisation: 20000, lead_days: 3, speed_kmh: 30, transfer_minutes: 45, max_wind_mps: 12.5 }
  c: { day_rate: 4391, fuel_per_day: 300, mobilisation: 20000, lead_days: 3, transfer_minutes: 45, max_wave_m: 1.3 }
  d: { day_rate: 8755, fuel_per_day: 0, mobilisation: 20000, lead_days: 0, transfer_minutes: 10, max_wave_m: 1.3 }
tasks:
  - { name: t0, asset: array_cable, hours: 7.5, material_cost: 4480, life: { distribution: weibull, shape: [1.52, 2.254], mean_days: 150 }, vessel: [a, b], technicians: 4, stops_for_work: false }
  - { name: t1, asset: substation, hours: 30, material_cost: 28770, life: { distribution: lognormal, sd_days: 194.484, mean_days: 400 }, vessel: a, technicians: 2, output_loss: 0.5 }
  - { name: t2, asset: array_cable, hours: 3, material_cost: 30639, per_year: 0.4, vessel: [b, a], technicians: 3, stops_for_work: false }
  - { name: t3, asset: substation, hours: 70, material_cost: 19450, every_months: 6, vessel: a, technicians: 3 }
  - { name: t4, asset: substation, hours: 0.5, material_cost: 1721, life: { distribution: normal, sd_days: 182.59, mean_days: 150 }, vessel: b, technicians: 4, stops_for_work: until_done, lead_days: 9, output_loss: 0.5, preventive: { hours: 30, material_cost: 700, detectable: 1 } }
  - { name: t5, asset: turbine, hours: 7.5, material_cost: 10838, per_year: 0.4, vessel: [b, a], technicians: 2, stops_for_work: false, lead_days: 0.5 }
policies:
  - { name: p, technicians: 9, service_month: 7, season_technicians: 3, replace_above: 0.6, finish_started_first: true, teams_move_on: false,
      fleet: { a: { count: 3 }, b: { count: 1 }, c: { charter_days: 40, call_after_days: 10 }, d: { charter_days: 40, call_at_failures: never, call_at_worn: 2 } } }
run: { replications: 16, seed: 15 }
