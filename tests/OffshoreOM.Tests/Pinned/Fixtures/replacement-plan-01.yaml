model: replacement-plan
life_months: 72
window_months: 40
current_month: 10
first_month: 3
steps_per_month: 2
visit_cost: 10895.505
components:
  - { name: part0, life: { distribution: weibull, scale_months: 38.45, shape: 3.732 }, cost: { failure: 137006.216, preventive: 32290.791 }, age_months: 0 }
  - { name: part1, life: { distribution: weibull, scale_months: 54.184, shape: 2.653 }, cost: { failure: 127577.879, preventive: 43769.784 }, age_months: 8 }
policies:
  - { name: corrective, strategy: corrective }
  - { name: planned, strategy: next-pm }
run: { replications: 32, seed: 1 }
