package dev.penstock.solve.decomposed;

import dev.penstock.matrix.Problem;
import dev.penstock.solve.Solution;
import dev.penstock.solve.Stop;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Solves a subproblem that is a network with no backend. If an answer fails its check, say because an inequality that
 * was set aside binds, the backend takes over for good, starting from that answer.
 */
final class NetworkDispatcher implements Dispatcher {
    private static final double TOLERANCE = 1e-7;
    private static final int PIVOTS_BETWEEN_LOOKS = 2000;

    /** A solve takes a few pivots a node; far more means that it is cycling. */
    private static final int MOST_PIVOTS_PER_NODE = 50;

    private final Subproblem subproblem;
    private final Network network;
    private final BitSet states;
    private final Stop stop;
    private final Supplier<Dispatcher> backend;
    private final double[] residual;
    private @Nullable NetworkSimplex simplex;
    private @Nullable Dispatcher successor;

    NetworkDispatcher(Subproblem subproblem, Network network, BitSet states, Stop stop, Supplier<Dispatcher> backend) {
        this.subproblem = subproblem;
        this.network = network;
        this.states = states;
        this.stop = stop;
        this.backend = backend;
        residual = new double[network.nodes + 1];
    }

    @Override
    public void startFrom(Bounds bounds, double[] duals, double[] values) {
        simplex = start(bounds, duals, values);
    }

    private NetworkSimplex start(Bounds bounds, double[] duals, double[] values) {
        NetworkSimplex fresh = NetworkStart.of(network, subproblem.lp().cost(), bounds, states, duals, values);
        System.arraycopy(subproblem.lp().rowLower(), 0, residual, 0, network.nodes);
        for (int arc = 0; arc < network.columns; arc++) {
            follow(fresh, arc);
        }
        fresh.perturb();
        return fresh;
    }

    private void follow(NetworkSimplex method, int arc) {
        Flows flows = method.flows;
        if (method.direction[arc] != 0) {
            flows.set(arc, method.direction[arc] > 0 ? flows.lower[arc] : flows.upper[arc], residual);
        }
    }

    @Override
    public Dispatch solve(Bounds bounds) {
        if (successor != null) {
            return successor.solve(bounds);
        }
        if (simplex == null) {
            simplex = start(bounds, new double[network.nodes], new double[network.columns]);
        }
        NetworkSimplex method = simplex;
        for (int arc : subproblem.limits().columns()) {
            method.flows.bound(arc, bounds);
            follow(method, arc);
        }
        double[] base = subproblem.lp().rowLower();
        for (int node = 0; node < network.nodes; node++) {
            residual[node] = network.aside[node] ? 0 : residual[node] + bounds.rhs[node] - base[node];
        }
        method.balance(residual);
        NetworkSimplex.End end = NetworkSimplex.End.PAUSED;
        long allowed = PIVOTS_BETWEEN_LOOKS + (long) MOST_PIVOTS_PER_NODE * network.nodes;
        for (; end == NetworkSimplex.End.PAUSED && allowed > 0; allowed -= PIVOTS_BETWEEN_LOOKS) {
            if (stop.requested()) {
                return Dispatch.without(Solution.Status.LIMIT);
            }
            end = method.run(PIVOTS_BETWEEN_LOOKS);
        }
        if (end == NetworkSimplex.End.INFEASIBLE && subproblem.firstShortfall() == network.columns) {
            simplex = null;
            return Dispatch.without(Solution.Status.INFEASIBLE);
        }
        double[] values = Arrays.copyOf(method.flows.values, network.columns);
        double[] duals = Arrays.copyOf(method.duals, network.nodes);
        if (end == NetworkSimplex.End.OPTIMAL && holds(values, bounds)) {
            return new Dispatch(Solution.Status.OPTIMAL, values, duals);
        }
        simplex = null;
        successor = backend.get();
        if (end == NetworkSimplex.End.OPTIMAL) {
            successor.startFrom(bounds, duals, values);
        }
        return successor.solve(bounds);
    }

    /**
     * Checks the values against the subproblem itself, and fills in the slacks that were set aside. What the equations
     * are then short of at a plan of zero is kept for the next solve, so that rounding errors do not add up.
     */
    private boolean holds(double[] values, Bounds bounds) {
        Problem lp = subproblem.lp();
        double[] activities = lp.activities(values);
        for (int slack = subproblem.columns().length; slack < subproblem.firstShortfall(); slack++) {
            int row = lp.index()[lp.start()[slack]];
            if (network.aside[row]) {
                values[slack] += activities[row] - bounds.rhs[row];
                activities[row] = bounds.rhs[row];
                if (values[slack] < lp.lower()[slack] - TOLERANCE || values[slack] > lp.upper()[slack] + TOLERANCE) {
                    return false;
                }
            }
        }
        for (int row = 0; row < activities.length; row++) {
            if (!(Math.abs(activities[row] - bounds.rhs[row]) <= TOLERANCE)) {
                return false;
            }
            residual[row] = lp.rowLower()[row] - activities[row];
        }
        for (double value : values) {
            if (Math.abs(value) > Flows.HUGE / 2) {
                return false;
            }
        }
        return true;
    }

    @Override
    public void close() {
        if (successor != null) {
            successor.close();
        }
    }
}
