extends: blade-damage
run: { replications: 10000 }
