model: logistics
discount_rate: 0.06
technician_cost_per_year: 73000
fixed_cost_per_year: 250000
prediction_error_sd: 0.4
farm: { turbines: 33, life_years: 3, port_distance_km: 20, strings: 2, energy_loss: 0 }
turbine: { rated_power_mw: 5, cut_in_mps: 3, rated_speed_mps: 12, cut_out_mps: 25, hub_height_m: 100, power_curve: quadratic }
weather: { file: sea.csv, height_m: 100, start: random_year }
shift: { start_hour: 7, hours: 12, min_work_hours: 4 }
vessels:
  a: { day_rate: 2999, fuel_per_day: 0, mobilisation: 20000, lead_days: 40, transfer_minutes: 10, max_wave_m: 2.5 }
  b: { day_rate: 8138, fuel_per_day: 0, mobilisation: 20000, lead_days: 40, seats: 4, transfer_minutes: 45 }
  c: { day_rate: 2867, fuel_per_day: 0, mobilisation: 20000, lead_days: 3, transfer_minutes: 45 }
  d: { day_rate: 8310, fuel_per_day: 300, mobilisation: 20000, lead_days: 0, seats: 10, shift_hours: 8, transfer_minutes: 10 }
tasks:
  - { name: t0, asset: turbine, hours: 0.5, material_cost: 39642, life: { distribution: weibull, shape: [1.512, 3.911], mean_days: 150 }, vessel: [b, c], technicians: 1, output_loss: 0.5, preventive: { hours: 3, material_cost: 700, detectable: 0.6 } }
  - { name: t1, asset: turbine, hours: 12, material_cost: 6624, life: { distribution: uniform, spread: 0.131, mean_days: 150 }, vessel: b, technicians: 1, lead_days: 9, preventive: { hours: 30, material_cost: 700, detectable: 0.6 } }
  - { name: t2, asset: substation, hours: 3, material_cost: 39819, per_year: 0.4 }
  - { name: t3, asset: substation, hours: 12, material_cost: 12165, per_year: 0.4 }
  - { name: t4, asset: turbine, hours: 7.5, material_cost: 12536, per_year: 3, vessel: a, technicians: 2, stops_for_work: false, output_loss: 0.5, preventive: { hours: 12, material_cost: 700, detectable: 0.6 } }
  - { name: t5, asset: turbine, hours: 70, material_cost: 44460, life: { distribution: weibull, shape: [1.396, 2.37], mean_days: 400 }, vessel: b, technicians: 3, lead_days: 2, output_loss: 0.5, preventive: { hours: 70, material_cost: 700, detectable: 0.6 } }
policies:
  - { name: p, technicians: 53, service_month: 11, season_technicians: 3, season_months: [11, 12, 1, 6], replace_above: 0.6, finish_started_first: true, teams_move_on: false,
      fleet: { a: { count: 1 }, b: { count: 0, season_count: 2 }, c: { count: 2 }, d: { charter_days: 40 } } }
run: { replications: 16, seed: 16 }
