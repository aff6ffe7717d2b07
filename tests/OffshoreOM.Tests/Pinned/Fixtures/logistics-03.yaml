model: logistics
electricity_price_per_mwh: 80
discount_rate: 0.06
technician_cost_per_year: 73000
fixed_cost_per_year: 250000
prediction_error_sd: 0
farm: { turbines: 4, life_years: 2, port_distance_km: 20, strings: 1, energy_loss: 0 }
turbine: { rated_power_mw: 12, cut_in_mps: 3, rated_speed_mps: 12, cut_out_mps: 25, hub_height_m: 100, power_curve: cubic }
weather: { synthetic: north-sea, years: 4, start: random_year }
shift: { start_hour: 0, hours: 10, min_work_hours: 0 }
vessels:
  a: { day_rate: 3334, fuel_per_day: 300, mobilisation: 20000, lead_days: 40, seats: 8, max_wave_m: 2.5, max_wind_mps: 12.5 }
  b: { day_rate: 4442, fuel_per_day: 0, mobilisation: 20000, lead_days: 3, transfer_minutes: 45, max_wave_m: 1.3 }
  c: { day_rate: 6583, fuel_per_day: 0, mobilisation: 20000, lead_days: 3, seats: 5, max_wave_m: 1.3, max_wind_mps: 12.5 }
  d: { day_rate: 6100, fuel_per_day: 0, mobilisation: 20000, lead_days: 0, speed_kmh: 30, max_wave_m: 1.6 }
tasks:
  - { name: t0, asset: substation, hours: 0.5, material_cost: 18973, per_year: 0.4 }
  - { name: t1, asset: export_cable, hours: 12, material_cost: 20233, per_year: 8, vessel: d, technicians: 3 }
  - { name: t2, asset: turbine, hours: 3, material_cost: 30042, life: { distribution: weibull, shape: [1.523, 3.012], mean_days: 900 }, vessel: [a, b], technicians: 3, preventive: { hours: 3, material_cost: 700, detectable: 1 } }
  - { name: t3, asset: turbine, hours: 70, material_cost: 20821, every_months: 6, vessel: a, technicians: 3 }
  - { name: t4, asset: turbine, hours: 0.5, material_cost: 40026, per_year: 3, vessel: a, technicians: 2, stops_for_work: false }
  - { name: t5, asset: array_cable, hours: 0.5, material_cost: 49335, per_year: 8, vessel: d, technicians: 1, stops_for_work: until_done, output_loss: 0 }
  - { name: t6, asset: turbine, hours: 3, material_cost: 9493, life: { distribution: normal, sd_days: 50.532, mean_days: 150 } }
policies:
  - { name: p, technicians: 8, service_month: 2, season_months: [11, 12, 1, 6], replace_above: 0.6, finish_started_first: true,
      fleet: { a: { count: 1 }, b: { count: 3 }, c: { charter_days: 1, call_at_failures: never, call_after_days: 10 }, d: { charter_days: 1, call_at_failures: 3, call_at_worn: 2, call_after_days: 10, campaign_months: [3, 4, 9] } } }
run: { replications: 16, seed: 3 }
