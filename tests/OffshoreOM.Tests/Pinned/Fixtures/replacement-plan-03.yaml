model: replacement-plan
life_months: 120
window_months: 40
current_month: 0
first_month: 8
steps_per_month: 1
visit_cost: [17000, 9000, 9000, 7000, 17000, 14000, 15000, 8000, 11000, 7000, 5000, 6000]
visit_cost_in_month: { 30-34: 2000 }
components:
  - { name: part0, life: { distribution: weibull, scale_months: 83.183, shape: 2.892 }, cost: { failure: 195704.247, preventive: 28237.053 }, age_months: 8 }
  - { name: part1, life: { distribution: weibull, scale_months: 31.143, shape: 3.512 }, cost: { failure: 108705.191, preventive: 26105.177 }, age_months: 8 }
  - { name: part2, life: { distribution: weibull, scale_months: 48.106, shape: 3.435 }, cost: { failure: 180411.061, preventive: 46177.391 }, age_months: 0 }
  - { name: part3, life: { distribution: weibull, scale_months: 87.258, shape: 3.33 }, cost: { failure: 144425.555, preventive: 38544.381 }, age_months: 8 }
policies:
  - { name: corrective, strategy: corrective }
  - { name: planned, strategy: next-pm }
run: { replications: 32, seed: 3 }
