model: logistics
electricity_price_per_mwh: 112.5
discount_rate: 0
technician_cost_per_year: 73000
fixed_cost_per_year: 250000
prediction_error_sd: 0.4
farm: { turbines: 3, life_years: 4, port_distance_km: 35, strings: 2, energy_loss: 0 }
turbine: { rated_power_mw: 5, cut_in_mps: 3, rated_speed_mps: 12, cut_out_mps: 25, hub_height_m: 100, power_curve: cubic }
weather: { file: sea.csv, height_m: 10, start: random_year }
shift: { start_hour: 0, hours: 12, min_work_hours: 1 }
vessels:
  a: { day_rate: 1994, fuel_per_day: 0, mobilisation: 20000, lead_days: 25, seats: 6, max_teams: 2, speed_kmh: 30, max_wave_m: 2.5 }
  b: { day_rate: 2020, fuel_per_day: 0, mobilisation: 20000, lead_days: 0, speed_kmh: 30, transfer_minutes: 45, max_wave_m: 2.5 }
  c: { day_rate: 1730, fuel_per_day: 0, mobilisation: 20000, lead_days: 40, speed_kmh: 30, max_wave_m: 1.3, max_wind_mps: 12.5 }
  d: { day_rate: 1141, fuel_per_day: 0, mobilisation: 20000, lead_days: 3, seats: 11, max_teams: 2, transfer_minutes: 45, max_wave_m: 1.3 }
tasks:
  - { name: t0, asset: substation, hours: 3, material_cost: 31411, life: { distribution: weibull, shape: [1.944, 4.896], mean_days: 900 }, vessel: b, technicians: 2, stops_for_work: false, output_loss: 0 }
  - { name: t1, asset: turbine, hours: 12, material_cost: 741, life: { distribution: lognormal, sd_days: 104.89, mean_days: 900 }, vessel: d, technicians: 4, stops_for_work: false, lead_days: 2 }
  - { name: t2, asset: turbine, hours: 3, material_cost: 34394, every_months: 18, vessel: [c, a], technicians: 1 }
  - { name: t3, asset: turbine, hours: 12, material_cost: 44349, per_year: 0.4, vessel: d, technicians: 2 }
  - { name: t4, asset: export_cable, hours: 70, material_cost: 46184, every_months: 18, vessel: c, technicians: 2 }
  - { name: t5, asset: substation, hours: 70, material_cost: 1260, per_year: 8, vessel: [c, a], technicians: 2, stops_for_work: until_done, lead_days: 0.5 }
  - { name: t6, asset: turbine, hours: 30, material_cost: 46997, per_year: 8, vessel: b, technicians: 4 }
  - { name: t7, asset: export_cable, hours: 12, material_cost: 28583, life: { distribution: lognormal, sd_days: 193.383, mean_days: 400 }, vessel: d, technicians: 3, stops_for_work: false, lead_days: 2, preventive: { hours: 70, material_cost: 700, detectable: 1 } }
policies:
  - { name: p, technicians: 12, service_month: 6, replace_above: 0.6, finish_started_first: true,
      fleet: { a: { count: 1, season_count: 2 }, b: { charter_days: 40 }, c: { count: 2 }, d: { charter_days: 15 } } }
run: { replications: 16, seed: 2 }
