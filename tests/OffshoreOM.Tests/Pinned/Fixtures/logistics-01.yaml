model: logistics
discount_rate: 0.06
technician_cost_per_year: 73000
fixed_cost_per_year: 250000
prediction_error_sd: 0
farm: { turbines: 2, life_years: 2, port_distance_km: 35, strings: 2, energy_loss: 0.1 }
turbine: { rated_power_mw: 5, cut_in_mps: 3, rated_speed_mps: 12, cut_out_mps: 25, hub_height_m: 100, power_curve: cubic }
weather: { synthetic: north-sea, years: 1, start: random_year }
shift: { start_hour: 0, hours: 12, min_work_hours: 1 }
vessels:
  a: { day_rate: 4518, fuel_per_day: 300, mobilisation: 20000, lead_days: 25, seats: 6, speed_kmh: 30, shift_hours: 24, transfer_minutes: 10, max_wind_mps: 12.5 }
  b: { day_rate: 7343, fuel_per_day: 300, mobilisation: 20000, lead_days: 40, speed_kmh: 30, max_wave_m: 1.6, max_wind_mps: 12.5 }
  c: { day_rate: 5947, fuel_per_day: 300, mobilisation: 20000, lead_days: 0, shift_hours: 24 }
  d: { day_rate: 4164, fuel_per_day: 0, mobilisation: 20000, lead_days: 0, speed_kmh: 30 }
tasks:
  - { name: t0, asset: turbine, hours: 70, material_cost: 49070, every_months: 1, vessel: [b, a], technicians: 1, stops_for_work: until_done }
  - { name: t1, asset: substation, hours: 70, material_cost: 6817, life: { distribution: weibull, shape: 3.986, mean_days: 400 }, vessel: c, technicians: 4, lead_days: 2 }
  - { name: t2, asset: substation, hours: 0.5, material_cost: 35424, life: { distribution: normal, sd_days: 75.728, mean_days: 150 }, vessel: b, technicians: 3, lead_days: 9, output_loss: 0.5, preventive: { hours: 0.5, material_cost: 700, detectable: 1 } }
  - { name: t3, asset: turbine, hours: 0.5, material_cost: 17778, life: { distribution: exponential, mean_days: 150 }, vessel: d, technicians: 3, preventive: { hours: 7.5, material_cost: 700, detectable: 1 } }
  - { name: t4, asset: export_cable, hours: 0.5, material_cost: 47723, life: { distribution: lognormal, sd_days: 154.986, mean_days: 150 }, vessel: d, technicians: 2, stops_for_work: false, output_loss: 0.25 }
  - { name: t5, asset: export_cable, hours: 3, material_cost: 13931, every_months: 1, vessel: [c, b, a], technicians: 4 }
  - { name: t6, asset: turbine, hours: 0.5, material_cost: 25790, life: { distribution: weibull, shape: 0.949, mean_days: 900 }, vessel: d, technicians: 4, preventive: { hours: 30, material_cost: 700, detectable: 0.6 } }
policies:
  - { name: p, technicians: 6, service_month: 9, season_months: [11, 12, 1, 6], finish_started_first: true,
      fleet: { a: { count: 1, season_count: 2 }, b: { count: 1, season_count: 2 }, c: { count: 1 }, d: { charter_days: 1, call_at_failures: 2, call_at_worn: 2, call_after_days: 10 } } }
run: { replications: 16, seed: 1 }
