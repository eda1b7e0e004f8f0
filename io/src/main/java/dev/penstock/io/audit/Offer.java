package dev.penstock.io.audit;

/**
 * A part of an asset's output that can set a short-run price.
 *
 * @param power MW
 * @param cost of one more MWh of it, with fuel and CO2
 */
record Offer(Amount power, Amount cost) {}
