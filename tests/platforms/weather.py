"""Prints a year of made-up hourly weather."""
import math
from datetime import datetime, timedelta

print("time,wind speed (m/s),wave height (m)")
for hour in range(8760):
    wind = 9 + 5 * math.sin(hour / 17) + 3 * math.sin(hour / 71)
    print(f"{datetime(2021, 1, 1) + timedelta(hours=hour)},{wind:.1f},{0.3 + wind * wind / 90:.2f}")
