# Storage and demand response for a renewable target in Spain, after Auguadra, Ribó-Pérez and Gómez-Navarro,
# Energy 264 (2023). The series in ../data are synthetic; --data points the case at a measured spain-4y.csv.
# "Assumed" marks what the paper gives no figure for.
format: 1
name: Flexibility for a renewable Spain
data: ../data
time: {stages: [2030]}
solve: {solver: barrier}

series:
  demand: {file: spain-4y.csv, column: demand}
  wind: {file: spain-4y.csv, column: wind}
  pv: {file: spain-4y.csv, column: pv}
  csp: {file: spain-4y.csv, column: csp}
  nuclear: {file: spain-4y.csv, column: nuclear}
  hydro: {file: spain-4y.csv, column: hydro}
  biomass: {file: spain-4y.csv, column: biomass}

zones:
  spain:
    demand: {series: demand, factor: 1.1}   # factor assumed
    lost_load_cost: 10000                   # assumed

policy: {renewable_share: 0.74, adequacy: true}

reserves:
  up:
    direction: up
    activation: 0.4
    demand_share: 0.06
    inertia: {demand_share: 0.35, slope: 3.0e-6}
  down:
    direction: down
    activation: 0.5
    demand_share: 0.04
    inertia: {demand_share: 0.28, slope: 2.6e-6}

# Nothing is discounted, so each annuity is capex / life + upkeep. Existing capacities are assumed.
generators:
  wind: {capacity: 27500, availability: wind, renewable: true, invest: {annuity: 71670}}
  pv: {capacity: 11500, availability: pv, renewable: true, invest: {annuity: 50000}}
  csp: {capacity: 2300, availability: csp, renewable: true, inertia: 3, invest: {annuity: 178330}}
  hydro: {available_power: hydro, renewable: true, inertia: 3.5}
  biomass: {available_power: biomass, renewable: true, inertia: 3}
  nuclear: {capacity: 3200, availability: nuclear, min_output: 1, inertia: 5.5}
  gas_slow:
    technology: gas
    variable_cost: 30
    emissions: 0.412
    unavailability: 0.1
    ramp: 0.3
    ramping_cost: 30
    inertia: 6
    reserves: [up, down]
    max_down_reserve: 0.5
    invest: {annuity: 26250}
  gas_fast:
    technology: gas
    variable_cost: 30
    emissions: 0.412
    unavailability: 0.1
    ramp: 1
    ramping_cost: 30
    inertia: 6
    reserves: [up, down]
    max_down_reserve: 0.5
    invest: {annuity: 31250}

storage:
  lithium:
    technology: battery
    hours: 3
    depth_of_discharge: 0.9
    charge_efficiency: 0.95
    discharge_efficiency: 0.96
    cycles: 300
    variable_cost: 1.5
    boundary: empty
    simultaneous: separate
    reserves: [up, down]
    invest: {annuity: 41670}
  pumped_hydro:
    hours: 12
    depth_of_discharge: 0.95
    charge_efficiency: 0.87
    discharge_efficiency: 0.93
    cycles: 300
    variable_cost: 2.5
    boundary: empty
    simultaneous: separate
    reserves: [up, down]
    max_capacity: 9500
    invest: {annuity: 39400}
  hydrogen:
    hours: 22
    depth_of_discharge: 0.95
    charge_efficiency: 0.7
    discharge_efficiency: 0.6
    cycles: 300
    variable_cost: 2.5
    boundary: empty
    simultaneous: separate
    reserves: [up, down]
    invest: {annuity: 96440}

load_shifting:
  cooling: {duration: 1, variable_cost: 30, max_capacity: 250, reserves: [up, down], invest: {annuity: 20000}}
  heat_pumps: {duration: 2, variable_cost: 10, max_capacity: 1250, reserves: [up, down], invest: {annuity: 50000}}
  vehicles: {duration: 3, variable_cost: 50, max_capacity: 1500, reserves: [up, down], invest: {annuity: 1000}}

load_curtailment:
  cheap: {duration: 4, recovery: 24, variable_cost: 400, max_capacity: 1500, reserves: [up], invest: {annuity: 2000}}
  dear: {duration: 4, recovery: 24, variable_cost: 1500, max_capacity: 2000, reserves: [up], invest: {annuity: 2000}}

markets:
  neighbours:   # prices, limits and renewable share assumed
    buy: {price: 100, limit: 5000}
    sell: {price: 5, limit: 5000}
    renewable_share: 0.5
    inertia: 2.5
