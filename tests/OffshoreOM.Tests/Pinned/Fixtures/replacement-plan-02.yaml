model: replacement-plan
life_months: 72
window_months: 24
current_month: 0
first_month: 3
steps_per_month: 2
visit_cost: [12000, 4000, 18000, 9000, 4000, 18000, 12000, 18000, 18000, 11000, 10000, 7000]
visit_cost_in_month: { 30-34: 2000 }
components:
  - { name: part0, life: { distribution: weibull, scale_months: 51.057, shape: 1.752 }, cost: { failure: 143458.724, preventive: 40569.651 }, age_months: 8 }
  - { name: part1, life: { distribution: weibull, scale_months: 47.665, shape: 3.289 }, cost: { failure: 173568.317, preventive: 45888.911 }, age_months: 8 }
  - { name: part2, life: { distribution: weibull, scale_months: 59.5, shape: 3.652 }, cost: { failure: 138315.483, preventive: 44608.42 }, age_months: 0 }
policies:
  - { name: corrective, strategy: corrective }
  - { name: planned, strategy: next-pm }
run: { replications: 32, seed: 2 }
