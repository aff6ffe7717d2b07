# How does the best call move with the inputs?
# Tables 2 to 6 of Shafiee, Patriksson and Strömberg (2013), in one run: optimize blade-damage-cases --each-case
extends: blade-damage.yaml
name: Three-bladed rotor, the published tables

costs: { downtime_per_day: 17.28 }
minor_count: published

cases:
  - { name: "3 blades", set: {} }
  - { name: "2 blades", set: { blades: 2 } }
  - { name: "1 blade", set: { blades: 1 } }
  - { name: "rate 0.01", set: { damage.rate_per_day: 0.01 } }
  - { name: "rate 0.05", set: { damage.rate_per_day: 0.05 } }
  - { name: "minor cost 2000", set: { costs.minor_damage: 2000 } }
  - { name: "minor cost 8000", set: { costs.minor_damage: 8000 } }
  - { name: "expedited cost 25000", set: { logistics.expedited.cost: 25000 } }
  - { name: "expedited cost 35000", set: { logistics.expedited.cost: 35000 } }
  - { name: "expedited in 0.5 days", set: { logistics.expedited.lead_days: 0.5 } }
  - { name: "expedited in 1.5 days", set: { logistics.expedited.lead_days: 1.5 } }

grid:
  damage.major_probability: [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9]

run:
  replications: 20000
