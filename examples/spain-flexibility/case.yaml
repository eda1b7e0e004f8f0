# Storage and demand response for a renewable target in Spain, after Auguadra, Ribó-Pérez and Gómez-Navarro,
# Energy 264 (2023). The series in ../data are synthetic; --data points the case at a measured spain-4y.csv.
# "Assumed" marks what the paper gives no figure for.
format: 1
name: Flexibility for a renewable Spain
data: ../data
time: {stages: [2030]}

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

scenarios:
  base: {}
  # The paper lets stores hold more downward reserve than is needed, and keep the energy that is called for free.
  as-published: {reserves.down.surplus: true}
  no-free-energy: {reserves.down.surplus: false}   # the same as base

  # The paper's factors that bring the profiles to the national plan's full-load hours (Table 4).
  national-plan:
    generators.wind.yield_factor: 1.15
    generators.pv.yield_factor: 1.11
    generators.csp.yield_factor: 1.4

  # The national plan's capacities for 2030 as the least that must stand (Table 1).
  plan-minimum:
    generators.wind.min_capacity: 50300
    generators.pv.min_capacity: 39200
    generators.csp.min_capacity: 7300

  # Renewable targets, without nuclear power.
  renewable-50: {policy.renewable_share: 0.5, generators.nuclear.capacity: 0}
  renewable-60: {policy.renewable_share: 0.6, generators.nuclear.capacity: 0}
  renewable-70: {policy.renewable_share: 0.7, generators.nuclear.capacity: 0}
  renewable-80: {policy.renewable_share: 0.8, generators.nuclear.capacity: 0}
  renewable-90: {policy.renewable_share: 0.9, generators.nuclear.capacity: 0}
  renewable-100: {policy.renewable_share: 1, generators.nuclear.capacity: 0}

  # The sensitivities of the paper's Table 3, each in percent below (minus) or above (plus) the base.
  demand-minus-25: {zones.spain.demand.factor: 0.825}
  demand-minus-10: {zones.spain.demand.factor: 0.99}
  demand-plus-10: {zones.spain.demand.factor: 1.21}
  demand-plus-25: {zones.spain.demand.factor: 1.375}
  fluctuation-minus-10: {zones.spain.demand.spread: 0.9}
  fluctuation-plus-10: {zones.spain.demand.spread: 1.1}
  storage-cost-minus-50:
    storage.lithium.invest.annuity: 20835
    storage.pumped_hydro.invest.annuity: 19700
    storage.hydrogen.invest.annuity: 48220
  storage-cost-minus-25:
    storage.lithium.invest.annuity: 31252.5
    storage.pumped_hydro.invest.annuity: 29550
    storage.hydrogen.invest.annuity: 72330
  storage-cost-plus-25:
    storage.lithium.invest.annuity: 52087.5
    storage.pumped_hydro.invest.annuity: 49250
    storage.hydrogen.invest.annuity: 120550
  storage-cost-plus-50:
    storage.lithium.invest.annuity: 62505
    storage.pumped_hydro.invest.annuity: 59100
    storage.hydrogen.invest.annuity: 144660
  renewable-cost-minus-25:
    generators.wind.invest.annuity: 53752.5
    generators.pv.invest.annuity: 37500
    generators.csp.invest.annuity: 133747.5
  renewable-cost-plus-25:
    generators.wind.invest.annuity: 89587.5
    generators.pv.invest.annuity: 62500
    generators.csp.invest.annuity: 222912.5
  gas-cost-minus-50:
    generators.gas_slow.invest.annuity: 13125
    generators.gas_fast.invest.annuity: 15625
  gas-cost-minus-25:
    generators.gas_slow.invest.annuity: 19687.5
    generators.gas_fast.invest.annuity: 23437.5
  gas-cost-plus-25:
    generators.gas_slow.invest.annuity: 32812.5
    generators.gas_fast.invest.annuity: 39062.5
  gas-cost-plus-50:
    generators.gas_slow.invest.annuity: 39375
    generators.gas_fast.invest.annuity: 46875
  response-cost-minus-50:
    load_shifting.cooling.invest.annuity: 10000
    load_shifting.heat_pumps.invest.annuity: 25000
    load_shifting.vehicles.invest.annuity: 500
    load_curtailment.cheap.invest.annuity: 1000
    load_curtailment.dear.invest.annuity: 1000
  response-cost-minus-25:
    load_shifting.cooling.invest.annuity: 15000
    load_shifting.heat_pumps.invest.annuity: 37500
    load_shifting.vehicles.invest.annuity: 750
    load_curtailment.cheap.invest.annuity: 1500
    load_curtailment.dear.invest.annuity: 1500
  pumped-hydro-minus-25: {storage.pumped_hydro.max_capacity: 7125}
  pumped-hydro-plus-25: {storage.pumped_hydro.max_capacity: 11875}
  response-minus-50:
    load_shifting.cooling.max_capacity: 125
    load_shifting.heat_pumps.max_capacity: 625
    load_shifting.vehicles.max_capacity: 750
    load_curtailment.cheap.max_capacity: 750
    load_curtailment.dear.max_capacity: 1000
  response-minus-25:
    load_shifting.cooling.max_capacity: 187.5
    load_shifting.heat_pumps.max_capacity: 937.5
    load_shifting.vehicles.max_capacity: 1125
    load_curtailment.cheap.max_capacity: 1125
    load_curtailment.dear.max_capacity: 1500
  response-plus-25:
    load_shifting.cooling.max_capacity: 312.5
    load_shifting.heat_pumps.max_capacity: 1562.5
    load_shifting.vehicles.max_capacity: 1875
    load_curtailment.cheap.max_capacity: 1875
    load_curtailment.dear.max_capacity: 2500
  response-plus-50:
    load_shifting.cooling.max_capacity: 375
    load_shifting.heat_pumps.max_capacity: 1875
    load_shifting.vehicles.max_capacity: 2250
    load_curtailment.cheap.max_capacity: 2250
    load_curtailment.dear.max_capacity: 3000
  nuclear-minus-50: {generators.nuclear.capacity: 1600}
  nuclear-minus-25: {generators.nuclear.capacity: 2400}
  nuclear-plus-25: {generators.nuclear.capacity: 4000}
  nuclear-plus-50: {generators.nuclear.capacity: 4800}
  reserve-minus-25:
    reserves.up.demand_share: 0.045
    reserves.up.inertia.demand_share: 0.2625
    reserves.up.inertia.slope: 2.25e-06
    reserves.down.demand_share: 0.03
    reserves.down.inertia.demand_share: 0.21
    reserves.down.inertia.slope: 1.95e-06
  reserve-plus-25:
    reserves.up.demand_share: 0.075
    reserves.up.inertia.demand_share: 0.4375
    reserves.up.inertia.slope: 3.75e-06
    reserves.down.demand_share: 0.05
    reserves.down.inertia.demand_share: 0.35
    reserves.down.inertia.slope: 3.25e-06
