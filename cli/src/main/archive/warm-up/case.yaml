# The launcher solves this once, so that Java can archive the classes that a typical run loads.
format: 1
name: Warm-up
time: {stages: [2030, 2035], end: 2040}
finance: {discount_rate: 0.05}
solve: {method: decomposed, commitment: none}
series:
  demand: {file: series.csv, column: demand}
  sun: {file: series.csv, column: sun, scale: peak}
zones:
  town:
    demand: {series: demand, energy: {2030: 8e5, 2035: 9e5}}
    lost_load_cost: 5000
generators:
  pv: {availability: sun, renewable: true, invest: {capex: 400000, lifetime: 25}}
  gas: {capacity: 90, units: 3, variable_cost: 100, cost_step: 5, commitment: {min_load: 0.2}}
storage:
  battery: {hours: 4, charge_efficiency: 0.9, min_level: 0.1, boundary: empty, invest: {annuity: 50000}}
scenarios:
  dear-gas: {generators.gas.variable_cost: 150}
