# Writes portugal.csv, which is synthetic:
#   penstock synth examples/data/portugal.synth.yaml --out examples/data/portugal.csv
# The figures summarise Portugal in 2023 (REN and OMIE, compiled by Tiago Felícia, CC BY 4.0).
# Units: MW; price, which is Spain's, in EUR/MWh.
seed: 1
year: 2023
latitude: 39
longitude: -8
zone: Europe/Lisbon
columns:
  demand:
    kind: demand
    mean: 5788
    min: 3000
    max: 9300
    deviation: 1050
    monthly: [6490, 6300, 5930, 5240, 5350, 5550, 5610, 5510, 5530, 5620, 6010, 6340]
  wind:
    kind: wind
    mean: 1476
    max: 4820
    deviation: 1110
    monthly: [1900, 1750, 1550, 1180, 1520, 914, 1240, 1340, 1010, 1780, 1910, 1620]
  pv:
    kind: pv
    mean: 409.6
    max: 1800
    monthly: [252, 317, 390, 507, 495, 505, 585, 566, 442, 325, 274, 250]
  inflow_reservoirs:
    kind: inflow
    mean: 643.4
    max: 5750
    monthly: [2140, 451, 595, 222, 112, 267, 27, 2.71, 59.8, 1040, 1690, 1090]
  inflow_rivers:
    kind: inflow
    mean: 761.6
    max: 2210
    deviation: 598
    monthly: [1810, 1080, 765, 386, 237, 565, 237, 184, 378, 565, 1440, 1520]
  price:
    kind: price
    mean: 87.11
    max: 220
    deviation: 41.3
    monthly: [69.7, 133, 89.6, 73.8, 74.2, 93.1, 90.5, 96.1, 103, 89.8, 63.6, 72.1]
    follows: {demand: 1, wind: -0.7, pv: -1.4, inflow_reservoirs: -0.3}
