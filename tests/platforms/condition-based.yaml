extends: condition-based
farm: { life_years: 3 }
run: { replications: 64 }
