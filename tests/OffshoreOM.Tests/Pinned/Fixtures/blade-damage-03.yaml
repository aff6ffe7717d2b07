model: blade-damage
blades: 1
damage: { rate_per_day: 0.032, shape: 1.493, major_probability: 0.021 }
logistics:
  ordinary: { lead_days: 3.118, cost: 26463.185 }
  expedited: { lead_days: 1.27, cost: 47394.968 }
costs: { replacement: 364684.701, preventive: 114148.534, minor_damage: 2945.589, downtime_per_day: 133.319 }
minor_count: published
policies: [{ name: p, call_at_minor: 4 }]
run: { replications: 1024, seed: 3 }
