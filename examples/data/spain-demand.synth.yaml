# Writes spain-demand.csv, which is synthetic:
#   penstock synth examples/data/spain-demand.synth.yaml --out examples/data/spain-demand.csv
# The figures summarise Spain in 2019 (ENTSO-E). Unit: MW.
seed: 1
year: 2019
latitude: 39.5
longitude: -3.7
zone: Europe/Madrid
columns:
  demand:
    kind: demand
    mean: 28540
    min: 15000
    max: 40100
    deviation: 4520
    monthly: [31500, 30100, 28000, 27200, 26800, 27900, 30600, 28700, 27800, 27200, 28900, 27900]
