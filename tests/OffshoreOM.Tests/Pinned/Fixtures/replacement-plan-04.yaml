model: replacement-plan
life_months: 120
window_months: 40
current_month: 0
first_month: 10
steps_per_month: 1
visit_cost: [18000, 17000, 17000, 12000, 13000, 18000, 10000, 17000, 8000, 5000, 11000, 4000]
visit_cost_in_month: { 30-34: 2000 }
components:
  - { name: part0, life: { distribution: weibull, scale_months: 67.054, shape: 2.524 }, cost: { failure: 181463.339, preventive: 23082.506 }, age_months: 0 }
policies:
  - { name: corrective, strategy: corrective }
  - { name: planned, strategy: next-pm }
run: { replications: 32, seed: 4 }
