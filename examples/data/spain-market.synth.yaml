# Writes spain-market.csv, which is synthetic:
#   penstock synth examples/data/spain-market.synth.yaml --out examples/data/spain-market.csv
# The figures summarise Spain in 2023 (OMIE, ESIOS, MIBGAS, EIA).
# Units: MW; price and gas in EUR/MWh; brent in USD a barrel.
seed: 1
year: 2023
latitude: 39.5
longitude: -3.7
zone: Europe/Madrid
local_years: true
columns:
  price:
    kind: price
    mean: 87.1
    max: 220
    deviation: 41.4
    monthly: [69.6, 133, 89.7, 73.8, 74.2, 93, 90.5, 96.1, 103, 90, 63.4, 72.2]
    follows: {demand: 1, wind: -1, pv: -0.8, gas: 150}
  demand:
    kind: demand
    mean: 26180
    min: 14000
    max: 39100
    deviation: 4270
    monthly: [28100, 28800, 26100, 23000, 23400, 25900, 28600, 27200, 25500, 24800, 26100, 26900]
  wind:
    kind: wind
    mean: 6973
    max: 20700
    deviation: 4240
    monthly: [9870, 6870, 8810, 6600, 7100, 4220, 4930, 5490, 4840, 7650, 9480, 7730]
  pv:
    kind: pv
    mean: 4088
    max: 15700
    monthly: [2160, 3010, 3950, 5030, 5030, 5250, 5960, 5800, 4480, 3310, 2620, 2370]
  nuclear:
    kind: baseload
    mean: 6209
    min: 2800
    max: 7110
    deviation: 919
    monthly: [6850, 6850, 6870, 6350, 5030, 5590, 6890, 6740, 6340, 5070, 5230, 6700]
  ccgt:
    kind: dispatched
    mean: 4545
    min: 340
    max: 15500
    deviation: 2620
    monthly: [3000, 5760, 3550, 3370, 3850, 5680, 5960, 5950, 5960, 4700, 3310, 3560]
    follows: {demand: 1, wind: -1.3, pv: -0.8, nuclear: -1}
  hydro:
    kind: dispatched
    mean: 2616
    min: -4400
    max: 11500
    deviation: 2870
    monthly: [4790, 3570, 2400, 1780, 1620, 2520, 1570, 1100, 1110, 1630, 4280, 5110]
    follows: {demand: 1, wind: -0.3, pv: -1.2}
  gas:
    kind: fuel
    mean: 39.2
    min: 21
    max: 67.3
    monthly: [59.8, 52.3, 43.7, 38.1, 28.8, 31.1, 30.1, 34.2, 37, 43.2, 38.4, 34.5]
  brent:
    kind: fuel
    mean: 82.51
    min: 64
    max: 97.1
    monthly: [82.7, 82.5, 78.4, 84.4, 75.7, 75, 80, 86.3, 93.6, 91, 83, 77.9]
