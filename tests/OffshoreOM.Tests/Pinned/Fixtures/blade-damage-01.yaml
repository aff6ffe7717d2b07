model: blade-damage
blades: 2
damage: { rate_per_day: 0.012, shape: 1.746, major_probability: 0.467 }
logistics:
  ordinary: { lead_days: 6.35, cost: 24639.179 }
  expedited: { lead_days: 1.301, cost: 54000.614 }
costs: { replacement: 513160.566, preventive: 62023.056, minor_damage: 3647.567, downtime_per_day: 52.62 }
minor_count: published
policies: [{ name: p, call_at_minor: 4 }]
run: { replications: 1024, seed: 1 }
