model: logistics
discount_rate: 0
technician_cost_per_year: 73000
fixed_cost_per_year: 0
prediction_error_sd: 0
farm: { turbines: 9, life_years: 2, port_distance_km: 35, strings: 1, energy_loss: 0.1 }
turbine: { rated_power_mw: 12, cut_in_mps: 3, rated_speed_mps: 12, cut_out_mps: 25, hub_height_m: 100, power_curve: cubic }
weather: { file: sea.csv, height_m: 100, generate: arma, years: 3 }
shift: { start_hour: 7, hours: 12, min_work_hours: 0 }
vessels:
  a: { day_rate: 2987, fuel_per_day: 300, mobilisation: 20000, lead_days: 3, seats: 7, max_teams: 2, speed_kmh: 30, shift_hours: 8, max_wave_m: 1.3, max_wind_mps: 12.5 }
  b: { day_rate: 1863, fuel_per_day: 300, mobilisation: 20000, lead_days: 0, speed_kmh: 30, transfer_minutes: 45, max_wave_m: 2.5, max_wind_mps: 12.5 }
  c: { day_rate: 6347, fuel_per_day: 0, mobilisation: 20000, lead_days: 40, shift_hours: 8, max_wave_m: 1.6 }
  d: { day_rate: 3565, fuel_per_day: 300, mobilisation: 20000, lead_days: 40, speed_kmh: 30, max_wave_m: 2.5, max_wind_mps: 12.5 }
tasks:
  - { name: t0, asset: export_cable, hours: 30, material_cost: 13612, per_year: 0.4, vessel: [a, b], technicians: 4, lead_days: 20 }
  - { name: t1, asset: substation, hours: 30, material_cost: 37366, per_year: 8, vessel: b, technicians: 1, lead_days: 0.5, preventive: { hours: 70, material_cost: 700, detectable: 0.6 } }
  - { name: t2, asset: turbine, hours: 70, material_cost: 126, life: { distribution: weibull, shape: [0.92, 3.678], mean_days: 900 }, vessel: a, technicians: 3, output_loss: 0.25 }
  - { name: t3, asset: turbine, hours: 3, material_cost: 14608, every_months: 12, vessel: [b, a], technicians: 3 }
  - { name: t4, asset: array_cable, hours: 3, material_cost: 5070, per_year: 8, vessel: a, technicians: 1, stops_for_work: until_done, output_loss: 0 }
  - { name: t5, asset: turbine, hours: 30, material_cost: 47313, every_months: 1, vessel: [b, a], technicians: 4, stops_for_work: until_done }
  - { name: t6, asset: turbine, hours: 12, material_cost: 48318, life: { distribution: weibull, shape: 3.136, mean_days: 150 }, vessel: a, technicians: 3, lead_days: 0.5, output_loss: 0.5, preventive: { hours: 3, material_cost: 700, detectable: 0.6 } }
  - { name: t7, asset: turbine, hours: 12, material_cost: 13529, per_year: 0.4 }
policies:
  - { name: p, technicians: 11, service_month: 10, replace_above: 0.6,
      fleet: { a: { count: 0, season_count: 2 }, b: { count: 1, season_count: 1 }, c: { charter_days: 5, call_at_failures: never, call_at_worn: 2, call_after_days: 10, campaign_months: [3, 4, 9] }, d: { charter_days: 40, call_at_failures: 2, campaign_months: [3, 4, 9] } } }
run: { replications: 16, seed: 24 }
