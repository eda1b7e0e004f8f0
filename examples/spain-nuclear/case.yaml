# Staged investment in Spain, with and without nuclear power, after Sarceda Martínez (Comillas, 2025).
# The series in ../data are synthetic; --data points the case at a folder with a measured spain.csv.
format: 1
name: Spain without nuclear power
data: ../data
time: {stages: [2025, 2030, 2035], end: 2040}
finance: {discount_rate: 0.07, financing_rate: 0.07}
solve: {commitment: none}   # integer switches the gas units on and off, as the thesis does

series:
  demand: {file: spain.csv, column: demand}
  wind: {file: spain.csv, column: wind, scale: peak}
  pv: {file: spain.csv, column: pv, scale: peak}

zones:
  spain:
    demand:
      series: demand
      energy: {2025: 231.5e6, 2030: 332.3e6, 2035: 427.5e6}
    lost_load_cost: 22879

generators:
  wind:
    capacity: 32250
    availability: wind
    renewable: true
    variable_cost: 10
    invest: {capex: 900000, lifetime: 30}
  pv:
    capacity: 33630
    availability: pv
    renewable: true
    variable_cost: 5
    invest: {capex: 450000, lifetime: 30}
  nuclear:
    capacity: {2025: 7100, 2030: 3100, 2035: 0}
    min_output: 0.9
    variable_cost: 23
  gas:
    capacity: 25000
    units: 25
    variable_cost: 105
    cost_step: 1
    commitment: {min_load: 0.1, start_cost: 20000, stop_cost: 20000}

storage:
  pumped_hydro:
    capacity: 6000
    hours: 30
    charge_efficiency: 0.866
    discharge_efficiency: 0.866
    min_level: 0.2
    boundary: empty
    variable_cost: 3
    fixed_cost: 12000
    invest: {capex: 900000, lifetime: 60}
  battery:
    capacity: 50
    hours: 4
    charge_efficiency: 0.92
    discharge_efficiency: 0.92
    min_level: 0.2
    boundary: empty
    variable_cost: 0.00025
    fixed_cost: 5500
    invest: {capex: 632122, lifetime: 10}

# P closes the nuclear plants, as above; N keeps them.
scenarios:
  P-0: {}
  N-0: {name: Spain with nuclear power, generators.nuclear.capacity: 7100}
  # Slower growth of demand
  P-A:
    zones.spain.demand.energy: {2025: 229.4e6, 2030: 304.8e6, 2035: 376.3e6}
  N-A:
    name: Spain with nuclear power
    generators.nuclear.capacity: 7100
    zones.spain.demand.energy: {2025: 229.4e6, 2030: 304.8e6, 2035: 376.3e6}
  # Smaller reservoirs
  P-B1:
    storage.pumped_hydro.hours: 15
  N-B1:
    name: Spain with nuclear power
    generators.nuclear.capacity: 7100
    storage.pumped_hydro.hours: 15
  # Dearer pumped hydro
  P-B2:
    storage.pumped_hydro.invest.capex: 2500000
  N-B2:
    name: Spain with nuclear power
    generators.nuclear.capacity: 7100
    storage.pumped_hydro.invest.capex: 2500000
  # Fewer sites for pumped hydro
  P-B3:
    storage.pumped_hydro.max_capacity: 40000
  N-B3:
    name: Spain with nuclear power
    generators.nuclear.capacity: 7100
    storage.pumped_hydro.max_capacity: 40000
  # Cheaper gas
  P-C:
    generators.gas.variable_cost: 60
  N-C:
    name: Spain with nuclear power
    generators.nuclear.capacity: 7100
    generators.gas.variable_cost: 60
  # A higher discount rate, with the same annuities
  P-D:
    finance.discount_rate: 0.12
  N-D:
    name: Spain with nuclear power
    generators.nuclear.capacity: 7100
    finance.discount_rate: 0.12
