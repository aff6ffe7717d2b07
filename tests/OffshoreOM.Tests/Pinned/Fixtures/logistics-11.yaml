model: logistics
electricity_price_per_mwh: 112.5
discount_rate: 0
technician_cost_per_year: 73000
fixed_cost_per_year: 0
prediction_error_sd: 0
farm: { turbines: 2, life_years: 4, port_distance_km: 20, strings: 4, energy_loss: 0 }
turbine: { rated_power_mw: 5, cut_in_mps: 3, rated_speed_mps: 12, cut_out_mps: 25, hub_height_m: 100, power_curve: quadratic }
weather: { synthetic: german-bight, years: 2, start: random_year }
shift: { start_hour: 7, hours: 10, min_work_hours: 0 }
vessels:
  a: { day_rate: 7767, fuel_per_day: 300, mobilisation: 20000, lead_days: 3, seats: 12, transfer_minutes: 10, max_wave_m: 1.3 }
  b: { day_rate: 7970, fuel_per_day: 300, mobilisation: 20000, lead_days: 0, seats: 8, max_teams: 2, speed_kmh: 30, transfer_minutes: 45, max_wave_m: 1.3, max_wind_mps: 12.5 }
  c: { day_rate: 3202, fuel_per_day: 0, mobilisation: 20000, lead_days: 40, seats: 12, shift_hours: 24, transfer_minutes: 10 }
  d: { day_rate: 8911, fuel_per_day: 0, mobilisation: 20000, lead_days: 3, max_wave_m: 1.3, max_wind_mps: 12.5 }
tasks:
  - { name: t0, asset: export_cable, hours: 12, material_cost: 40144, life: { distribution: lognormal, sd_days: 110.062, mean_days: 150 }, vessel: b, technicians: 4, stops_for_work: false, lead_days: 0.5, preventive: { hours: 12, material_cost: 700, detectable: 1 } }
  - { name: t1, asset: turbine, hours: 3, material_cost: 30906, per_year: 0.4, vessel: b, technicians: 2, output_loss: 0.25 }
  - { name: t2, asset: turbine, hours: 30, material_cost: 4388, life: { distribution: uniform, spread: 0.305, mean_days: 400 }, vessel: [b, a], technicians: 2, stops_for_work: until_done, lead_days: 2, preventive: { hours: 3, material_cost: 700, detectable: 0.6 } }
  - { name: t3, asset: array_cable, hours: 30, material_cost: 45681, per_year: 0.4, vessel: [a, b], technicians: 4 }
  - { name: t4, asset: turbine, hours: 70, material_cost: 31006, per_year: 0.4, vessel: c, technicians: 4, lead_days: 0.5, preventive: { hours: 30, material_cost: 700, detectable: 0.6 } }
policies:
  - { name: p, technicians: 12, service_month: 2, season_technicians: 3, season_months: [11, 12, 1, 6], replace_above: 0.85,
      fleet: { a: { count: 0, season_count: 2 }, b: { count: 2 }, c: { charter_days: 40, call_at_failures: 2, call_at_worn: 2 }, d: { charter_days: 1, call_at_failures: 2, call_after_days: 10, campaign_months: [3, 4, 9] } } }
run: { replications: 16, seed: 11 }
