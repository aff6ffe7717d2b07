model: blade-damage
blades: 2
damage: { rate_per_day: 0.019, shape: 1.284, major_probability: 0.491 }
logistics:
  ordinary: { lead_days: 5.093, cost: 25590.59 }
  expedited: { lead_days: 1.375, cost: 58072.141 }
costs: { replacement: 640225.06, preventive: 132065.86, minor_damage: 7544.085, downtime_per_day: 263.519 }
minor_count: exact
policies: [{ name: p, call_at_minor: 4 }]
run: { replications: 1024, seed: 4 }
