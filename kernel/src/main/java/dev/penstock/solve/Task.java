package dev.penstock.solve;

import java.util.Map;

/**
 * What a strategy works with.
 *
 * @param settings its threads are the whole run's, and its gap is the one to prove, for an LP too
 * @param start by column, a guess at the planning columns, such as a neighbouring scenario's plan; NaN where there is
 *     none, and empty without any
 */
public record Task(Solver solver, SolverSettings settings, Stop stop, Listener listener, double[] start) {
    /** Hears of each round of a strategy, with the objective and bound in the problem's scaled units. */
    public interface Listener {
        void round(String phase, int round, double objective, double bound);
    }

    public static Task of(Solver solver) {
        return new Task(
                solver, SolverSettings.defaults(), Stop.NEVER, (phase, round, cost, bound) -> {}, new double[0]);
    }

    public Task withSettings(SolverSettings other) {
        return new Task(solver, other, stop, listener, start);
    }

    public Task withStart(double[] guess) {
        return new Task(solver, settings, stop, listener, guess);
    }

    /** The same task for the solver's partner, which does not get the options meant for the solver itself. */
    public Task forPartner() {
        Solver partner = solver.partner();
        return partner.name().equals(solver.name())
                ? this
                : new Task(partner, settings.withOptions(Map.of()), stop, listener, start);
    }
}
