# Do the plants that the optimum builds earn their cost? After Maguregui Ortiz (Comillas, 2021).
# The series in ../data is synthetic; --data points the case at a folder with a measured spain-demand.csv.
format: 1
name: Cost recovery over twenty years
data: ../data
time:
  stages: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20]
  end: 21
finance: {discount_rate: 0.07, annuity_timing: start, accounting: annualised, terminal_growth: 0.01}

series:
  demand: {file: spain-demand.csv, column: demand}

zones:
  spain:
    demand: {series: demand, growth: 0.01}
    lost_load_cost: 300   # inferred from the thesis's Table 4.1

generators:
  coal: {variable_cost: 34, invest: {annuity: 125240, lifetime: 30}}
  gas_turbine: {variable_cost: 75, invest: {annuity: 35600, lifetime: 25}}
  ccgt: {variable_cost: 52, invest: {annuity: 50858, lifetime: 25}}
  wind: {variable_cost: 1.8, availability: 0.25, renewable: true, invest: {annuity: 90000, lifetime: 25}}

scenarios:
  base: {}

  # From year 6 a second wind is 30% cheaper, under each of the three accountings.
  entrant:
    generators.wind_2: &entrant
      variable_cost: 1.8
      availability: 0.25
      renewable: true
      invest: {annuity: 63000, lifetime: 25, first_year: 6}
  entrant-terminal: {generators.wind_2: *entrant, finance.accounting: terminal}
  entrant-overall: {generators.wind_2: *entrant, finance.accounting: overall}

  # Years 5 to 10 are peakier at the same energy. The thesis shows its shape only as a figure, so this one is assumed.
  peaky: {zones.spain.demand.spread: &peaky {1: 1, 5: 1.5, 11: 1}}
  peaky-terminal: {zones.spain.demand.spread: *peaky, finance.accounting: terminal}
  peaky-overall: {zones.spain.demand.spread: *peaky, finance.accounting: overall}

  # The same, with a ccgt that lasts 15 years. The thesis's annualised models are blind to that.
  short-life:
    zones.spain.demand.spread: *peaky
    generators.ccgt.invest.lifetime: 15
    finance.ignore_lifetimes: true
  short-life-terminal:
    zones.spain.demand.spread: *peaky
    generators.ccgt.invest.lifetime: 15
    finance.ignore_lifetimes: true
    finance.accounting: terminal
  short-life-overall:
    zones.spain.demand.spread: *peaky
    generators.ccgt.invest.lifetime: 15
    finance.accounting: overall

  # Blocks of the load duration curve in place of the hours in order.
  blocks-1h: {time.order: duration_curve}
  blocks-10h: {time.order: duration_curve, time.step: 10h}
