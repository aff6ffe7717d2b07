model: logistics
electricity_price_per_mwh: 80
discount_rate: 0
technician_cost_per_year: 73000
fixed_cost_per_year: 0
prediction_error_sd: 0
farm: { turbines: 33, life_years: 4, port_distance_km: 70, strings: [[2, 1], [30]], energy_loss: 0 }
turbine: { rated_power_mw: 3, cut_in_mps: 3, rated_speed_mps: 12, cut_out_mps: 25, hub_height_m: 100, power_curve: cubic }
weather: { file: sea.csv, height_m: 100, generate: arma, years: 3 }
shift: { start_hour: 19, hours: 10, min_work_hours: 1 }
vessels:
  a: { day_rate: 26, fuel_per_day: 300, mobilisation: 20000, lead_days: 0, seats: 12, shift_hours: 24, transfer_minutes: 45, max_wave_m: 2.5 }
  b: { day_rate: 416, fuel_per_day: 0, mobilisation: 20000, lead_days: 40, speed_kmh: 30, shift_hours: 24, transfer_minutes: 10, max_wind_mps: 12.5 }
  c: { day_rate: 7612, fuel_per_day: 300, mobilisation: 20000, lead_days: 40, max_wave_m: 1.3, max_wind_mps: 12.5 }
  d: { day_rate: 5233, fuel_per_day: 0, mobilisation: 20000, lead_days: 40, seats: 11, max_wind_mps: 12.5 }
tasks:
  - { name: t0, asset: turbine, hours: 70, material_cost: 17981, per_year: 8, vessel: c, technicians: 3, lead_days: 20, output_loss: 0.5 }
  - { name: t1, asset: turbine, hours: 3, material_cost: 17918, per_year: 0.4, vessel: [b, a], technicians: 3 }
  - { name: t2, asset: turbine, hours: 30, material_cost: 7611, per_year: 3, vessel: b, technicians: 2, preventive: { hours: 70, material_cost: 700, detectable: 1 } }
  - { name: t3, asset: turbine, hours: 70, material_cost: 13446, per_year: 8, vessel: b, technicians: 1, lead_days: 20, output_loss: 0.5, preventive: { hours: 7.5, material_cost: 700, detectable: 1 } }
policies:
  - { name: p, technicians: 13, service_month: 6, season_technicians: 3, replace_above: 0.6, finish_started_first: true,
      fleet: { a: { count: 3 }, b: { count: 3 }, c: { charter_days: 1, call_at_failures: 2, call_at_worn: 2 }, d: { charter_days: 5, call_at_failures: 2, campaign_months: [3, 4, 9] } } }
run: { replications: 16, seed: 6 }
