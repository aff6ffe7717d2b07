extends: replacement-plan
life_months: 72
window_months: 24
run: { replications: 8 }
