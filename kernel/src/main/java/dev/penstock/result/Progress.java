package dev.penstock.result;

/**
 * Where a solve stands. The constructor is not API.
 *
 * @param phase what the strategy is doing, in a word or two
 * @param objective the cost of the best plan so far; infinite without one
 * @param bound no plan costs less; minus infinity until something is proven
 * @param seconds since the solve began
 */
public record Progress(String phase, int round, double objective, double bound, double gap, double seconds) {}
