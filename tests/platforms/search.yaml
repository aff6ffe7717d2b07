extends: north-sea
farm: { turbines: 6 }
weather: { weibull: null, file: weather.csv, height_m: 100 }
optimize: { population: 12, generations: 20, guided: true }
run: { replications: 512 }
