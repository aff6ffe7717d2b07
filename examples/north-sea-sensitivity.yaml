# Which unknown matters most?
# The ranges are illustrative.
extends: north-sea.yaml
name: North Sea 150 MW, what matters most

sensitivity:
  policy: compromise
  metrics: [cost_per_year, lost_mwh_per_year]
  samples: 2048
  replications: 32
  inputs:
    components.gearbox.life.scale_days: { distribution: normal, mean: 2400, sd: 300, min: 1200 }
    components.gearbox.life.shape: [2, 4]
    components.pitch.life.scale_days: [1400, 2300]
    vessels.heavy_lift.day_rate: { distribution: lognormal, mean: 50000, sd: 15000 }
    maintenance.major.time_exponent: { distribution: triangular, min: 1.7, mode: 2, max: 2.3 }
    impacts.influential_probability: [0.01, 0.05]
