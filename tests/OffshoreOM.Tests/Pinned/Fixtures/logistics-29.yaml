model: logistics
discount_rate: 0.06
technician_cost_per_year: 73000
fixed_cost_per_year: 0
prediction_error_sd: 0
farm: { turbines: 6, life_years: 4, port_distance_km: 20, strings: [[2, 1], [3]], energy_loss: 0.1 }
turbine: { rated_power_mw: 12, cut_in_mps: 3, rated_speed_mps: 12, cut_out_mps: 25, hub_height_m: 100, power_curve: quadratic }
weather: { synthetic: north-sea }
shift: { start_hour: 19, hours: 12, min_work_hours: 0 }
vessels:
  a: { day_rate: 715, fuel_per_day: 0, mobilisation: 20000, lead_days: 40, speed_kmh: 30, max_wave_m: 1.3 }
  b: { day_rate: 2118, fuel_per_day: 300, mobilisation: 20000, lead_days: 0, seats: 4, max_teams: 2, speed_kmh: 30 }
  c: { day_rate: 4687, fuel_per_day: 300, mobilisation: 20000, lead_days: 40, seats: 11, speed_kmh: 30, shift_hours: 8, transfer_minutes: 10, max_wave_m: 1.3, max_wind_mps: 12.5 }
  d: { day_rate: 5667, fuel_per_day: 300, mobilisation: 20000, lead_days: 25, shift_hours: 24, transfer_minutes: 10, max_wave_m: 1.6, max_wind_mps: 12.5 }
tasks:
  - { name: t0, asset: export_cable, hours: 30, material_cost: 8876, life: { distribution: weibull, shape: [1.839, 3.105], mean_days: 900 }, vessel: a, technicians: 3, lead_days: 2 }
  - { name: t1, asset: export_cable, hours: 0.5, material_cost: 4908, per_year: 0.4, vessel: [b, c, a], technicians: 3, stops_for_work: false, output_loss: 0.5 }
  - { name: t2, asset: turbine, hours: 7.5, material_cost: 14080, life: { distribution: lognormal, sd_days: 99.597, mean_days: 400 }, vessel: [c, a, b], technicians: 4, lead_days: 0.5, output_loss: 0 }
  - { name: t3, asset: substation, hours: 70, material_cost: 329, life: { distribution: normal, sd_days: 154.813, mean_days: 150 }, vessel: a, technicians: 4, stops_for_work: until_done, lead_days: 9 }
  - { name: t4, asset: turbine, hours: 0.5, material_cost: 42437, life: { distribution: exponential, mean_days: 400 }, vessel: d, technicians: 4, stops_for_work: until_done, lead_days: 9, preventive: { hours: 12, material_cost: 700, detectable: 0.6 } }
  - { name: t5, asset: turbine, hours: 12, material_cost: 23860, life: { distribution: normal, sd_days: 76.961, mean_days: 150 }, vessel: a, technicians: 1, stops_for_work: false, lead_days: 9, preventive: { hours: 30, material_cost: 700, detectable: 1 } }
  - { name: t6, asset: export_cable, hours: 70, material_cost: 30987, per_year: 3 }
  - { name: t7, asset: turbine, hours: 7.5, material_cost: 16900, life: { distribution: weibull, shape: [1.411, 2.241], mean_days: 150 }, vessel: d, technicians: 3, lead_days: 2, preventive: { hours: 7.5, material_cost: 700, detectable: 1 } }
  - { name: t8, asset: turbine, hours: 0.5, material_cost: 29697, life: { distribution: normal, sd_days: 44.916, mean_days: 150 }, vessel: b, technicians: 4, stops_for_work: until_done, lead_days: 0.5, output_loss: 0.5, preventive: { hours: 70, material_cost: 700, detectable: 1 } }
  - { name: t9, asset: turbine, hours: 3, material_cost: 46113, per_year: 0.4, vessel: [c, b, a], technicians: 1 }
  - { name: t10, asset: turbine, hours: 0.5, material_cost: 18778, per_year: 8, vessel: [b, a], technicians: 3, preventive: { hours: 3, material_cost: 700, detectable: 0.6 } }
  - { name: t11, asset: turbine, hours: 0.5, material_cost: 48032, life: { distribution: lognormal, sd_days: 92.603, mean_days: 900 } }
  - { name: t12, asset: turbine, hours: 12, material_cost: 5223, every_months: 1, vessel: a, technicians: 3, stops_for_work: until_done }
  - { name: t13, asset: array_cable, hours: 30, material_cost: 11775, life: { distribution: uniform, spread: 0.512, mean_days: 150 }, vessel: a, technicians: 1, preventive: { hours: 12, material_cost: 700, detectable: 0.6 } }
  - { name: t14, asset: turbine, hours: 30, material_cost: 1849, life: { distribution: exponential, mean_days: 150 }, vessel: [c, b, a], technicians: 2, preventive: { hours: 30, material_cost: 700, detectable: 1 } }
  - { name: t15, asset: turbine, hours: 30, material_cost: 26396, per_year: 0.4 }
  - { name: t16, asset: turbine, hours: 0.5, material_cost: 12836, life: { distribution: normal, sd_days: 114.496, mean_days: 900 } }
  - { name: t17, asset: turbine, hours: 30, material_cost: 19852, life: { distribution: uniform, spread: 0.139, mean_days: 150 }, vessel: a, technicians: 1, stops_for_work: until_done, preventive: { hours: 0.5, material_cost: 700, detectable: 1 } }
  - { name: t18, asset: turbine, hours: 70, material_cost: 47450, life: { distribution: lognormal, sd_days: 69.202, mean_days: 400 }, vessel: c, technicians: 2, stops_for_work: until_done }
  - { name: t19, asset: export_cable, hours: 12, material_cost: 33665, life: { distribution: normal, sd_days: 34.832, mean_days: 150 }, vessel: a, technicians: 2, output_loss: 0.5, preventive: { hours: 30, material_cost: 700, detectable: 0.6 } }
  - { name: t20, asset: turbine, hours: 70, material_cost: 48957, every_months: 12, vessel: a, technicians: 1 }
  - { name: t21, asset: turbine, hours: 3, material_cost: 12312, life: { distribution: lognormal, sd_days: 46.958, mean_days: 900 }, vessel: [b, c], technicians: 3 }
  - { name: t22, asset: turbine, hours: 30, material_cost: 30813, every_months: 12, vessel: c, technicians: 2 }
  - { name: t23, asset: turbine, hours: 7.5, material_cost: 21141, life: { distribution: exponential, mean_days: 400 }, vessel: [a, c, b], technicians: 2, lead_days: 2, preventive: { hours: 7.5, material_cost: 700, detectable: 0.6 } }
  - { name: t24, asset: turbine, hours: 3, material_cost: 35511, per_year: 8, vessel: b, technicians: 4, stops_for_work: until_done }
  - { name: t25, asset: turbine, hours: 70, material_cost: 39003, per_year: 0.4 }
  - { name: t26, asset: export_cable, hours: 0.5, material_cost: 45572, life: { distribution: weibull, shape: [1.948, 4.774], mean_days: 900 }, vessel: [c, a, b], technicians: 2, stops_for_work: false, lead_days: 9, output_loss: 0.5, preventive: { hours: 30, material_cost: 700, detectable: 0.6 } }
  - { name: t27, asset: turbine, hours: 30, material_cost: 1120, per_year: 0.4, vessel: [b, c], technicians: 4, stops_for_work: false, output_loss: 0 }
  - { name: t28, asset: turbine, hours: 70, material_cost: 26516, life: { distribution: lognormal, sd_days: 119.025, mean_days: 400 }, vessel: [a, b], technicians: 4, stops_for_work: false }
  - { name: t29, asset: turbine, hours: 7.5, material_cost: 28924, every_months: 1, vessel: c, technicians: 3, stops_for_work: false }
  - { name: t30, asset: turbine, hours: 70, material_cost: 47911, life: { distribution: exponential, mean_days: 150 }, vessel: b, technicians: 3, stops_for_work: until_done }
  - { name: t31, asset: turbine, hours: 0.5, material_cost: 31568, every_months: 1, vessel: d, technicians: 2 }
  - { name: t32, asset: turbine, hours: 12, material_cost: 9816, life: { distribution: lognormal, sd_days: 65.316, mean_days: 150 }, vessel: [c, b], technicians: 2, lead_days: 9, output_loss: 0.5, preventive: { hours: 0.5, material_cost: 700, detectable: 1 } }
  - { name: t33, asset: turbine, hours: 12, material_cost: 36084, per_year: 0.4, vessel: [c, a, b], technicians: 4 }
  - { name: t34, asset: array_cable, hours: 7.5, material_cost: 45197, life: { distribution: normal, sd_days: 48.364, mean_days: 900 }, vessel: [a, c, b], technicians: 3, lead_days: 2, preventive: { hours: 7.5, material_cost: 700, detectable: 0.6 } }
  - { name: t35, asset: turbine, hours: 3, material_cost: 19628, per_year: 8, vessel: c, technicians: 4, output_loss: 0.25 }
policies:
  - { name: p, technicians: 6, service_month: 1, replace_above: 0.6, finish_started_first: true, teams_move_on: false,
      fleet: { a: { count: 0, season_count: 1 }, b: { count: 2 }, c: { count: 0, season_count: 2 }, d: { charter_days: 40, call_at_failures: 3, call_at_worn: 2, call_after_days: 10, campaign_months: [3, 4, 9] } } }
run: { replications: 16, seed: 29 }
