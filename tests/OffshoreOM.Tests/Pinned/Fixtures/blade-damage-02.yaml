model: blade-damage
blades: 3
damage: { rate_per_day: 0.007, shape: 1.168, major_probability: 0.431 }
logistics:
  ordinary: { lead_days: 1.286, cost: 27200.22 }
  expedited: { lead_days: 0.8, cost: 30344.189 }
costs: { replacement: 475988.217, preventive: 75081.561, minor_damage: 129.809, downtime_per_day: 257.542 }
minor_count: exact
policies: [{ name: p, call_at_minor: 8 }]
run: { replications: 1024, seed: 2 }
