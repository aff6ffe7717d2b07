model: logistics
electricity_price_per_mwh: 112.5
discount_rate: 0
technician_cost_per_year: 73000
fixed_cost_per_year: 250000
prediction_error_sd: 0.4
farm: { turbines: 4, life_years: 3, port_distance_km: 20, strings: 3, energy_loss: 0.1 }
turbine: { rated_power_mw: 3, cut_in_mps: 3, rated_speed_mps: 12, cut_out_mps: 25, hub_height_m: 100, power_curve: cubic }
weather: { synthetic: german-bight, years: 2, start: first }
shift: { start_hour: 7, hours: 10, min_work_hours: 4 }
vessels:
  a: { day_rate: 6101, fuel_per_day: 300, mobilisation: 20000, lead_days: 25, seats: 5, max_teams: 2, speed_kmh: 30, max_wind_mps: 12.5 }
  b: { day_rate: 531, fuel_per_day: 300, mobilisation: 20000, lead_days: 40, seats: 12, speed_kmh: 30, shift_hours: 8, transfer_minutes: 10, max_wind_mps: 12.5 }
  c: { day_rate: 4134, fuel_per_day: 300, mobilisation: 20000, lead_days: 0, seats: 11 }
  d: { day_rate: 1009, fuel_per_day: 300, mobilisation: 20000, lead_days: 25, max_wave_m: 2.5 }
tasks:
  - { name: t0, asset: array_cable, hours: 30, material_cost: 39663, per_year: 8, vessel: [b, a], technicians: 3 }
  - { name: t1, asset: turbine, hours: 70, material_cost: 49877, life: { distribution: normal, sd_days: 36.109, mean_days: 900 }, vessel: b, technicians: 4, stops_for_work: false, lead_days: 0.5, output_loss: 0.5, preventive: { hours: 30, material_cost: 700, detectable: 0.6 } }
  - { name: t2, asset: array_cable, hours: 3, material_cost: 44746, life: { distribution: normal, sd_days: 149.289, mean_days: 900 }, vessel: [c, a], technicians: 3, stops_for_work: until_done, preventive: { hours: 7.5, material_cost: 700, detectable: 0.6 } }
  - { name: t3, asset: turbine, hours: 30, material_cost: 27549, life: { distribution: weibull, shape: 3.969, mean_days: 150 }, vessel: [c, b, a], technicians: 3, lead_days: 2 }
  - { name: t4, asset: export_cable, hours: 7.5, material_cost: 48606, per_year: 0.4, vessel: [c, b], technicians: 3, stops_for_work: until_done, lead_days: 9 }
  - { name: t5, asset: turbine, hours: 0.5, material_cost: 4355, per_year: 8 }
policies:
  - { name: p, technicians: 16, service_month: 10, season_technicians: 3, season_months: [11, 12, 1, 6], replace_above: 0.85, teams_move_on: false,
      fleet: { a: { count: 2 }, b: { count: 1, season_count: 2 }, c: { count: 1 }, d: { charter_days: 15 } } }
run: { replications: 16, seed: 13 }
