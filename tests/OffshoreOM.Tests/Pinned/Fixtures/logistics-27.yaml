model: logistics
discount_rate: 0.06
technician_cost_per_year: 73000
fixed_cost_per_year: 250000
prediction_error_sd: 0
farm: { turbines: 70, life_years: 1, port_distance_km: 20, strings: 4, energy_loss: 0 }
turbine: { rated_power_mw: 5, cut_in_mps: 3, rated_speed_mps: 12, cut_out_mps: 25, hub_height_m: 100, power_curve: cubic }
weather: { synthetic: german-bight, years: 4, start: first }
shift: { start_hour: 7, hours: 12, min_work_hours: 4 }
vessels:
  a: { day_rate: 3303, fuel_per_day: 0, mobilisation: 20000, lead_days: 0, seats: 8, max_teams: 2, speed_kmh: 30, max_wave_m: 1.3 }
  b: { day_rate: 8588, fuel_per_day: 300, mobilisation: 20000, lead_days: 3, speed_kmh: 30, shift_hours: 24, transfer_minutes: 45 }
  c: { day_rate: 7011, fuel_per_day: 0, mobilisation: 20000, lead_days: 0, speed_kmh: 30, max_wave_m: 2.5, max_wind_mps: 12.5 }
  d: { day_rate: 4540, fuel_per_day: 300, mobilisation: 20000, lead_days: 40, transfer_minutes: 10, max_wave_m: 1.3, max_wind_mps: 12.5 }
tasks:
  - { name: t0, asset: array_cable, hours: 70, material_cost: 7510, life: { distribution: normal, sd_days: 102.685, mean_days: 150 }, vessel: [a, b], technicians: 2, preventive: { hours: 12, material_cost: 700, detectable: 1 } }
  - { name: t1, asset: export_cable, hours: 3, material_cost: 39394, every_months: 1, vessel: b, technicians: 2 }
  - { name: t2, asset: turbine, hours: 7.5, material_cost: 3011, per_year: 8, vessel: c, technicians: 2, stops_for_work: until_done, output_loss: 0.5 }
  - { name: t3, asset: turbine, hours: 0.5, material_cost: 7428, every_months: 18, vessel: c, technicians: 3 }
  - { name: t4, asset: array_cable, hours: 7.5, material_cost: 6771, life: { distribution: uniform, spread: 0.287, mean_days: 150 } }
  - { name: t5, asset: turbine, hours: 0.5, material_cost: 41210, per_year: 8, vessel: [b, a], technicians: 4, stops_for_work: until_done }
policies:
  - { name: p, technicians: 36, service_month: 11, season_technicians: 3, replace_above: 0.6,
      fleet: { a: { count: 2 }, b: { count: 1 }, c: { charter_days: 40, call_at_worn: 2, campaign_months: [3, 4, 9] }, d: { charter_days: 40, call_at_failures: 3, call_at_worn: 2 } } }
run: { replications: 16, seed: 27 }
