extends: gigawatt
farm: { life_years: 1 }
weather: { synthetic: null, file: weather.csv, height_m: 100 }
run: { replications: 16 }
