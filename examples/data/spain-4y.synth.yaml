# Writes spain-4y.csv, which is synthetic:
#   penstock synth examples/data/spain-4y.synth.yaml --out examples/data/spain-4y.csv
# The figures summarise Spain from 2017 to 2020 (ENTSO-E, ESIOS).
# Units: MW; wind, pv, csp and nuclear as shares of capacity.
seed: 1
year: 2017
years: 4
latitude: 39.5
longitude: -3.7
zone: Europe/Madrid
columns:
  demand:
    kind: demand
    mean: 28390
    min: 14000
    max: 41000
    deviation: 4660
    monthly: [30900, 30100, 28200, 25900, 26100, 28000, 30100, 29000, 28000, 27100, 28700, 28800]
    yearly: [28900, 29100, 28500, 27100]
  wind:
    kind: wind
    mean: 0.2386
    max: 0.722
    deviation: 0.139
    monthly: [0.293, 0.267, 0.321, 0.245, 0.212, 0.176, 0.181, 0.173, 0.182, 0.227, 0.28, 0.306]
    yearly: [0.234, 0.241, 0.249, 0.231]
  pv:
    kind: pv
    mean: 0.1758
    max: 0.8
    monthly: [0.118, 0.152, 0.173, 0.19, 0.225, 0.232, 0.24, 0.224, 0.193, 0.157, 0.108, 0.0974]
    yearly: [0.189, 0.177, 0.162, 0.175]
  csp:
    kind: csp
    mean: 0.2417
    max: 0.97
    monthly: [0.0741, 0.131, 0.185, 0.216, 0.348, 0.423, 0.472, 0.42, 0.301, 0.194, 0.0709, 0.0561]
    yearly: [0.262, 0.22, 0.258, 0.226]
  nuclear:
    kind: baseload
    mean: 0.8844
    min: 0.13
    max: 1
    deviation: 0.122
    monthly: [0.977, 0.986, 0.954, 0.852, 0.706, 0.78, 0.907, 0.967, 0.959, 0.875, 0.759, 0.895]
    yearly: [0.892, 0.855, 0.898, 0.893]
  hydro:
    kind: dispatched
    mean: 3347
    min: 450
    max: 11600
    deviation: 1880
    monthly: [3780, 3950, 4540, 4270, 3600, 3270, 2650, 2270, 2280, 2080, 3170, 4340]
    yearly: [2370, 4120, 3050, 3840]
    follows: {demand: 1, wind: -9000, pv: -6000}
  biomass:
    kind: baseload
    mean: 459.7
    min: 220
    max: 698
    deviation: 70.5
    monthly: [449, 478, 430, 377, 442, 469, 477, 475, 491, 475, 479, 476]
    yearly: [435, 435, 432, 537]
