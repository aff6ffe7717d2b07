model: logistics
electricity_price_per_mwh: 112.5
discount_rate: 0.06
technician_cost_per_year: 73000
fixed_cost_per_year: 0
prediction_error_sd: 0
farm: { turbines: 6, life_years: 4, port_distance_km: 20, strings: 4, energy_loss: 0.1 }
turbine: { rated_power_mw: 3, cut_in_mps: 3, rated_speed_mps: 12, cut_out_mps: 25, hub_height_m: 100, power_curve: quadratic }
weather: { synthetic: german-bight, years: 4, start: first }
shift: { start_hour: 19, hours: 10, min_work_hours: 0 }
vessels:
  a: { day_rate: 6644, fuel_per_day: 300, mobilisation: 20000, lead_days: 25, seats: 5, max_teams: 2, speed_kmh: 30, shift_hours: 24, transfer_minutes: 45, max_wave_m: 1.3 }
  b: { day_rate: 3394, fuel_per_day: 0, mobilisation: 20000, lead_days: 40, seats: 6, max_wave_m: 1.3 }
  c: { day_rate: 7295, fuel_per_day: 300, mobilisation: 20000, lead_days: 0, seats: 8, max_teams: 2, shift_hours: 8, transfer_minutes: 10, max_wave_m: 1.6 }
  d: { day_rate: 7659, fuel_per_day: 0, mobilisation: 20000, lead_days: 3, seats: 12, shift_hours: 8, max_wave_m: 2.5, max_wind_mps: 12.5 }
tasks:
  - { name: t0, asset: array_cable, hours: 70, material_cost: 45000, per_year: 0.4, vessel: b, technicians: 1, stops_for_work: false, lead_days: 0.5, output_loss: 0.25 }
  - { name: t1, asset: substation, hours: 7.5, material_cost: 7082, life: { distribution: weibull, shape: [1.242, 4.869], mean_days: 900 }, vessel: [c, b, a], technicians: 2, lead_days: 2 }
  - { name: t2, asset: turbine, hours: 70, material_cost: 37574, life: { distribution: lognormal, sd_days: 129.385, mean_days: 400 } }
  - { name: t3, asset: export_cable, hours: 12, material_cost: 38995, life: { distribution: uniform, spread: 0.635, mean_days: 400 }, vessel: a, technicians: 1, lead_days: 0.5, output_loss: 0.5, preventive: { hours: 70, material_cost: 700, detectable: 0.6 } }
  - { name: t4, asset: export_cable, hours: 0.5, material_cost: 20767, life: { distribution: weibull, shape: 1.584, mean_days: 900 }, vessel: c, technicians: 4, lead_days: 0.5, output_loss: 0.5 }
  - { name: t5, asset: export_cable, hours: 30, material_cost: 4075, per_year: 8, vessel: c, technicians: 4, stops_for_work: until_done, output_loss: 0.25 }
  - { name: t6, asset: turbine, hours: 12, material_cost: 44335, per_year: 8, vessel: d, technicians: 1, lead_days: 2, output_loss: 0.5 }
  - { name: t7, asset: turbine, hours: 70, material_cost: 41883, life: { distribution: weibull, shape: [1.405, 4.243], mean_days: 900 }, vessel: [c, a], technicians: 2, lead_days: 2 }
policies:
  - { name: p, technicians: 12, service_month: 11, season_technicians: 3, replace_above: 0.85, finish_started_first: true,
      fleet: { a: { count: 1, season_count: 2 }, b: { count: 2 }, c: { count: 1, season_count: 1 }, d: { charter_days: 1, call_after_days: 10, campaign_months: [3, 4, 9] } } }
run: { replications: 16, seed: 39 }
