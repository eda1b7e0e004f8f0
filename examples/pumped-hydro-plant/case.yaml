# A factory with wind, PV and pumped hydro that trades at hourly prices, after Naval and Yusta (Energy, 2025).
# The series in ../data are synthetic; --data points the case at a folder with a measured spain-market.csv.
format: 1
name: Pumped hydro plant against market prices
data: ../data
time: {stages: [2023]}
solve: {gap: 0.0001}

series:
  price: {file: spain-market.csv, column: price}
  # Assumed: the site follows the national profiles.
  wind: {file: spain-market.csv, column: wind, scale: peak}
  pv: {file: spain-market.csv, column: pv, scale: peak}

zones:
  site: {demand: 396}

generators:
  wind: {capacity: 465, availability: wind, renewable: true, variable_cost: 15, yield_loss: 0.005}
  pv: {capacity: 860, availability: pv, renewable: true, variable_cost: 8, yield_loss: 0.005}

markets:
  grid:
    price: price
    buy: {up_to_demand: true, adders: 10, factor: 1.15}   # assumed: the paper gives no figures for its tariff
    sell: {limit: 396, factor: 0.93}                      # after a 7% tax on generation

storage:
  pumped_hydro:
    energy: {capacity: 5750}
    charge_efficiency: 0.9
    discharge_efficiency: 0.9
    variable_cost: 3.5
    charge_cost: 3.5
    pump_turbines:
      units: 4
      min_discharge: 30.564       # 33.96 x 0.9
      max_discharge: 89.1         # 99 x 0.9
      min_charge: 43.25555556     # 38.93 / 0.9
      max_charge: 126.11111111    # 113.5 / 0.9
      start_cost: 10

scenarios:
  # As the paper solves it. The reservoir starts and ends the year empty.
  monthly:
    time.windows: {months: 1}

  # Every year at projected prices, which this command puts beside spain-market.csv:
  #   ./penstock prices examples/data/spain-market.csv --drivers examples/pumped-hydro-plant/drivers.csv \
  #       --out examples/data/projected-prices.csv
  to-2050:
    solve.gap: 0.001
    time.end: 2051
    time.stages: [2023, 2024, 2025, 2026, 2027, 2028, 2029, 2030, 2031, 2032, 2033, 2034, 2035, 2036,
                  2037, 2038, 2039, 2040, 2041, 2042, 2043, 2044, 2045, 2046, 2047, 2048, 2049, 2050]
    series.price_2023: {file: projected-prices.csv, column: "2023"}
    series.price_2024: {file: projected-prices.csv, column: "2024"}
    series.price_2025: {file: projected-prices.csv, column: "2025"}
    series.price_2026: {file: projected-prices.csv, column: "2026"}
    series.price_2027: {file: projected-prices.csv, column: "2027"}
    series.price_2028: {file: projected-prices.csv, column: "2028"}
    series.price_2029: {file: projected-prices.csv, column: "2029"}
    series.price_2030: {file: projected-prices.csv, column: "2030"}
    series.price_2031: {file: projected-prices.csv, column: "2031"}
    series.price_2032: {file: projected-prices.csv, column: "2032"}
    series.price_2033: {file: projected-prices.csv, column: "2033"}
    series.price_2034: {file: projected-prices.csv, column: "2034"}
    series.price_2035: {file: projected-prices.csv, column: "2035"}
    series.price_2036: {file: projected-prices.csv, column: "2036"}
    series.price_2037: {file: projected-prices.csv, column: "2037"}
    series.price_2038: {file: projected-prices.csv, column: "2038"}
    series.price_2039: {file: projected-prices.csv, column: "2039"}
    series.price_2040: {file: projected-prices.csv, column: "2040"}
    series.price_2041: {file: projected-prices.csv, column: "2041"}
    series.price_2042: {file: projected-prices.csv, column: "2042"}
    series.price_2043: {file: projected-prices.csv, column: "2043"}
    series.price_2044: {file: projected-prices.csv, column: "2044"}
    series.price_2045: {file: projected-prices.csv, column: "2045"}
    series.price_2046: {file: projected-prices.csv, column: "2046"}
    series.price_2047: {file: projected-prices.csv, column: "2047"}
    series.price_2048: {file: projected-prices.csv, column: "2048"}
    series.price_2049: {file: projected-prices.csv, column: "2049"}
    series.price_2050: {file: projected-prices.csv, column: "2050"}
    markets.grid.price:
      2023: price_2023
      2024: price_2024
      2025: price_2025
      2026: price_2026
      2027: price_2027
      2028: price_2028
      2029: price_2029
      2030: price_2030
      2031: price_2031
      2032: price_2032
      2033: price_2033
      2034: price_2034
      2035: price_2035
      2036: price_2036
      2037: price_2037
      2038: price_2038
      2039: price_2039
      2040: price_2040
      2041: price_2041
      2042: price_2042
      2043: price_2043
      2044: price_2044
      2045: price_2045
      2046: price_2046
      2047: price_2047
      2048: price_2048
      2049: price_2049
      2050: price_2050
