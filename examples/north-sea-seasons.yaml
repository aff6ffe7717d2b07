# Does it pay to keep planned work to summer?
# The limits, lead times and monthly decisions are illustrative.
extends: north-sea.yaml
name: North Sea 150 MW, weather access and seasons

farm:
  decision_interval_days: 30.417

weather:
  synthetic: north-sea

vessels:
  ctv: { max_wave_m: 1.5 }
  field_support: { lead_days: 3, max_wave_m: 2 }
  heavy_lift: { lead_days: 14, max_wave_m: 2, max_wind_mps: 14 }

policies:
  - { name: all-year, label: Work all year, repair_above: 0.569, replace_above: 0.939, dispatch_at_aged: 1 }
  - { name: summer-only, label: Plan work for summer, repair_above: 0.569, replace_above: 0.939, dispatch_at_aged: 1, planned_months: [4, 5, 6, 7, 8, 9] }
