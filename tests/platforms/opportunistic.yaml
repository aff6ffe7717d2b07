extends: north-sea-uncertain
farm: { turbines: 5 }
uncertain_inputs:
  components.gearbox.life.shape: [2, 4]
  vessels.heavy_lift.day_rate: { distribution: lognormal, mean: 50000, sd: 15000 }
run: { replications: 256 }
