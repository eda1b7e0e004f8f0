# Writes spain.csv, which is synthetic:
#   penstock synth examples/data/spain.synth.yaml --out examples/data/spain.csv
# The figures summarise mainland Spain in 2024 (REE/ESIOS). Unit: MW.
seed: 1
year: 2024
latitude: 39.5
longitude: -3.7
zone: Europe/Madrid
columns:
  demand:
    kind: demand
    mean: 26440
    min: 15000
    max: 37900
    deviation: 4030
    monthly: [28200, 27200, 25900, 24800, 24500, 25400, 28700, 28000, 25800, 25400, 25900, 27300]
  wind:
    kind: wind
    mean: 6700
    max: 20000
    deviation: 3860
    monthly: [7590, 9610, 7930, 6270, 5550, 5950, 5470, 5010, 6200, 7480, 6660, 6920]
  pv:
    kind: pv
    mean: 4927
    max: 19900
    monthly: [2470, 3480, 3930, 5370, 6770, 6460, 7750, 7110, 5710, 3620, 3130, 3200]
