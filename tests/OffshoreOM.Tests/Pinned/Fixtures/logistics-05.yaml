model: logistics
electricity_price_per_mwh: 112.5
discount_rate: 0
technician_cost_per_year: 73000
fixed_cost_per_year: 0
prediction_error_sd: 0
farm: { turbines: 17, life_years: 3, port_distance_km: 20, strings: [[2, 1], [14]], energy_loss: 0.1 }
turbine: { rated_power_mw: 5, cut_in_mps: 3, rated_speed_mps: 12, cut_out_mps: 25, hub_height_m: 100, power_curve: quadratic }
weather: { synthetic: north-sea }
shift: { start_hour: 7, hours: 10, min_work_hours: 0 }
vessels:
  a: { day_rate: 6063, fuel_per_day: 0, mobilisation: 20000, lead_days: 40, seats: 9, max_teams: 2, shift_hours: 8, max_wave_m: 2.5 }
  b: { day_rate: 7822, fuel_per_day: 300, mobilisation: 20000, lead_days: 3, max_wave_m: 2.5 }
  c: { day_rate: 7774, fuel_per_day: 300, mobilisation: 20000, lead_days: 0, seats: 8, max_wave_m: 1.3 }
  d: { day_rate: 6872, fuel_per_day: 0, mobilisation: 20000, lead_days: 25, seats: 9, max_teams: 2, speed_kmh: 30, max_wave_m: 1.3, max_wind_mps: 12.5 }
tasks:
  - { name: t0, asset: turbine, hours: 12, material_cost: 30217, per_year: 0.4, vessel: a, technicians: 2, lead_days: 20, output_loss: 0.25 }
  - { name: t1, asset: substation, hours: 12, material_cost: 12559, per_year: 3, vessel: c, technicians: 1, output_loss: 0.5 }
  - { name: t2, asset: turbine, hours: 12, material_cost: 294, life: { distribution: uniform, spread: 0.75, mean_days: 900 } }
  - { name: t3, asset: turbine, hours: 12, material_cost: 48975, per_year: 8, vessel: a, technicians: 3, lead_days: 9 }
  - { name: t4, asset: export_cable, hours: 30, material_cost: 3254, life: { distribution: uniform, spread: 0.427, mean_days: 900 }, vessel: b, technicians: 4, stops_for_work: false, output_loss: 0.25 }
  - { name: t5, asset: turbine, hours: 30, material_cost: 46039, every_months: 1, vessel: b, technicians: 4 }
policies:
  - { name: p, technicians: 7, service_month: 11, season_technicians: 3,
      fleet: { a: { count: 1, season_count: 1 }, b: { count: 1 }, c: { charter_days: 5, call_at_worn: 2 }, d: { charter_days: 1, call_at_failures: 2, call_after_days: 10, campaign_months: [3, 4, 9] } } }
run: { replications: 16, seed: 5 }
