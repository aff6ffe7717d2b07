# What is worth finding out before choosing?
# The gigawatt farm before it has a record of its own.
# The ranges are illustrative.
extends: gigawatt.yaml
name: Gigawatt farm, what is worth knowing

uncertain_inputs:
  tasks.minor-repair.per_year: { distribution: lognormal, mean: 3.1, sd: 1 }
  tasks.main-bearing.life.scale_days: { distribution: log_uniform, min: 9000, max: 28000 }
  vessels.sov.day_rate: { distribution: triangular, min: 25000, mode: 35000, max: 60000 }
  vessels.jack_up.day_rate: { distribution: lognormal, mean: 290000, sd: 70000 }
  electricity_price_per_mwh: { distribution: normal, mean: 80, sd: 20, min: 20 }
  prediction_error_sd: [0.02, 0.2]

optimize: { guided: true }

run: { replications: 2000 }
