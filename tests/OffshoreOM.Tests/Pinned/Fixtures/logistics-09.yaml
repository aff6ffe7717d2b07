model: logistics
electricity_price_per_mwh: 80
discount_rate: 0
technician_cost_per_year: 73000
fixed_cost_per_year: 250000
prediction_error_sd: 0.4
farm: { turbines: 6, life_years: 4, port_distance_km: 70, strings: [[2, 1], [3]], energy_loss: 0 }
turbine: { rated_power_mw: 3, cut_in_mps: 3, rated_speed_mps: 12, cut_out_mps: 25, hub_height_m: 100, power_curve: cubic }
weather: { synthetic: german-bight, years: 1, start: first }
shift: { start_hour: 0, hours: 10, min_work_hours: 0 }
vessels:
  a: { day_rate: 2004, fuel_per_day: 0, mobilisation: 20000, lead_days: 3, seats: 11, max_teams: 2, shift_hours: 8, transfer_minutes: 10, max_wave_m: 1.6, max_wind_mps: 12.5 }
  b: { day_rate: 832, fuel_per_day: 0, mobilisation: 20000, lead_days: 25, seats: 4, max_teams: 2, speed_kmh: 30, transfer_minutes: 10, max_wave_m: 2.5 }
  c: { day_rate: 1539, fuel_per_day: 0, mobilisation: 20000, lead_days: 0, transfer_minutes: 45, max_wave_m: 1.3 }
  d: { day_rate: 3644, fuel_per_day: 300, mobilisation: 20000, lead_days: 3, seats: 11, speed_kmh: 30, max_wave_m: 1.6, max_wind_mps: 12.5 }
tasks:
  - { name: t0, asset: turbine, hours: 0.5, material_cost: 2391, life: { distribution: normal, sd_days: 188.644, mean_days: 150 } }
  - { name: t1, asset: turbine, hours: 70, material_cost: 13703, life: { distribution: uniform, spread: 0.74, mean_days: 900 }, vessel: a, technicians: 4, lead_days: 0.5 }
  - { name: t2, asset: turbine, hours: 12, material_cost: 47004, life: { distribution: weibull, shape: [1.786, 3.88], mean_days: 900 }, vessel: [a, c], technicians: 4, lead_days: 0.5 }
  - { name: t3, asset: turbine, hours: 0.5, material_cost: 38035, per_year: 0.4, vessel: b, technicians: 4, stops_for_work: until_done, lead_days: 0.5, output_loss: 0.5 }
  - { name: t4, asset: turbine, hours: 0.5, material_cost: 42143, life: { distribution: weibull, shape: [1.614, 2.962], mean_days: 150 }, vessel: a, technicians: 1, output_loss: 0.25 }
  - { name: t5, asset: export_cable, hours: 30, material_cost: 35331, life: { distribution: lognormal, sd_days: 45.144, mean_days: 900 }, vessel: d, technicians: 3, stops_for_work: false, lead_days: 0.5, output_loss: 0.5, preventive: { hours: 0.5, material_cost: 700, detectable: 1 } }
  - { name: t6, asset: turbine, hours: 70, material_cost: 15674, life: { distribution: weibull, shape: [1.958, 4.046], mean_days: 150 }, vessel: c, technicians: 4, lead_days: 0.5, preventive: { hours: 70, material_cost: 700, detectable: 1 } }
  - { name: t7, asset: turbine, hours: 0.5, material_cost: 24876, per_year: 8, vessel: a, technicians: 1, output_loss: 0 }
  - { name: t8, asset: turbine, hours: 0.5, material_cost: 13469, life: { distribution: normal, sd_days: 164.918, mean_days: 900 }, vessel: b, technicians: 1, output_loss: 0.5, preventive: { hours: 7.5, material_cost: 700, detectable: 1 } }
  - { name: t9, asset: array_cable, hours: 12, material_cost: 35464, life: { distribution: weibull, shape: [1.675, 2.511], mean_days: 900 }, vessel: [c, a], technicians: 4, stops_for_work: until_done, lead_days: 20, preventive: { hours: 12, material_cost: 700, detectable: 0.6 } }
  - { name: t10, asset: turbine, hours: 0.5, material_cost: 39668, life: { distribution: weibull, shape: [1.973, 2.434], mean_days: 150 }, vessel: [a, c], technicians: 2, stops_for_work: false, lead_days: 2, preventive: { hours: 70, material_cost: 700, detectable: 0.6 } }
  - { name: t11, asset: turbine, hours: 30, material_cost: 49733, every_months: 6, vessel: c, technicians: 4 }
  - { name: t12, asset: turbine, hours: 3, material_cost: 37633, per_year: 0.4 }
  - { name: t13, asset: turbine, hours: 7.5, material_cost: 11234, per_year: 0.4, vessel: a, technicians: 1, stops_for_work: false, lead_days: 9, output_loss: 0 }
  - { name: t14, asset: turbine, hours: 0.5, material_cost: 39907, per_year: 3, vessel: b, technicians: 4, stops_for_work: until_done, lead_days: 0.5 }
  - { name: t15, asset: turbine, hours: 0.5, material_cost: 2609, life: { distribution: uniform, spread: 0.826, mean_days: 150 }, vessel: b, technicians: 1, stops_for_work: false, lead_days: 2 }
  - { name: t16, asset: array_cable, hours: 12, material_cost: 41243, life: { distribution: weibull, shape: 0.894, mean_days: 900 } }
  - { name: t17, asset: turbine, hours: 30, material_cost: 16786, life: { distribution: lognormal, sd_days: 105.914, mean_days: 400 }, vessel: a, technicians: 3, stops_for_work: until_done, preventive: { hours: 12, material_cost: 700, detectable: 0.6 } }
  - { name: t18, asset: turbine, hours: 30, material_cost: 34765, per_year: 0.4 }
  - { name: t19, asset: turbine, hours: 3, material_cost: 22227, life: { distribution: uniform, spread: 0.573, mean_days: 900 }, vessel: c, technicians: 3 }
  - { name: t20, asset: turbine, hours: 70, material_cost: 34033, per_year: 3, vessel: a, technicians: 2 }
  - { name: t21, asset: export_cable, hours: 3, material_cost: 45470, life: { distribution: uniform, spread: 0.618, mean_days: 150 }, vessel: b, technicians: 3, lead_days: 2 }
  - { name: t22, asset: turbine, hours: 70, material_cost: 5422, per_year: 0.4 }
  - { name: t23, asset: turbine, hours: 12, material_cost: 17357, every_months: 18, vessel: a, technicians: 2, stops_for_work: false }
  - { name: t24, asset: turbine, hours: 30, material_cost: 34105, life: { distribution: weibull, shape: 0.861, mean_days: 900 }, vessel: [a, c], technicians: 2, output_loss: 0.5, preventive: { hours: 7.5, material_cost: 700, detectable: 0.6 } }
  - { name: t25, asset: substation, hours: 7.5, material_cost: 9557, life: { distribution: lognormal, sd_days: 65.212, mean_days: 150 }, vessel: d, technicians: 3, stops_for_work: until_done, lead_days: 2, preventive: { hours: 7.5, material_cost: 700, detectable: 1 } }
  - { name: t26, asset: turbine, hours: 0.5, material_cost: 26257, per_year: 3, vessel: a, technicians: 1, stops_for_work: until_done }
  - { name: t27, asset: substation, hours: 0.5, material_cost: 27657, life: { distribution: weibull, shape: 3.036, mean_days: 400 }, vessel: c, technicians: 2, output_loss: 0.5, preventive: { hours: 30, material_cost: 700, detectable: 0.6 } }
  - { name: t28, asset: substation, hours: 3, material_cost: 24816, every_months: 1, vessel: b, technicians: 4 }
  - { name: t29, asset: turbine, hours: 70, material_cost: 11005, every_months: 12, vessel: a, technicians: 1 }
  - { name: t30, asset: array_cable, hours: 7.5, material_cost: 16949, every_months: 12, vessel: c, technicians: 1 }
  - { name: t31, asset: array_cable, hours: 7.5, material_cost: 21539, life: { distribution: weibull, shape: 1.808, mean_days: 400 }, vessel: b, technicians: 2, stops_for_work: until_done, lead_days: 9 }
  - { name: t32, asset: turbine, hours: 30, material_cost: 44150, life: { distribution: lognormal, sd_days: 116.047, mean_days: 400 }, vessel: d, technicians: 2, lead_days: 0.5 }
  - { name: t33, asset: export_cable, hours: 0.5, material_cost: 36348, per_year: 8, vessel: [a, c], technicians: 4 }
  - { name: t34, asset: export_cable, hours: 70, material_cost: 40050, life: { distribution: normal, sd_days: 51.557, mean_days: 900 }, vessel: c, technicians: 2, lead_days: 20, preventive: { hours: 12, material_cost: 700, detectable: 0.6 } }
  - { name: t35, asset: turbine, hours: 30, material_cost: 29694, per_year: 8, vessel: a, technicians: 1, stops_for_work: until_done, lead_days: 0.5 }
policies:
  - { name: p, technicians: 6, service_month: 5, season_technicians: 3, season_months: [11, 12, 1, 6], replace_above: 0.85,
      fleet: { a: { count: 0, season_count: 1 }, b: { charter_days: 5, call_after_days: 10 }, c: { count: 1, season_count: 1 }, d: { charter_days: 40, call_at_worn: 2 } } }
run: { replications: 16, seed: 9 }
