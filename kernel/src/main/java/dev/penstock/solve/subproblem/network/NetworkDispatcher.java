package dev.penstock.solve.subproblem.network;

import dev.penstock.matrix.Problem;
import dev.penstock.solve.Solution;
import dev.penstock.solve.Stop;
import dev.penstock.solve.subproblem.Bounds;
import dev.penstock.solve.subproblem.ColumnSteps;
import dev.penstock.solve.subproblem.Dispatcher;
import dev.penstock.solve.subproblem.Subproblem;
import dev.penstock.solve.subproblem.SubproblemMethod;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Solves a subproblem that is a network with no backend. If an answer fails its check, say because an inequality that
 * was set aside binds, the backend takes over for good, starting from that answer.
 */
public final class NetworkDispatcher implements Dispatcher {
    private static final double TOLERANCE = 1e-7;

    private final Subproblem subproblem;
    private final Problem lp;
    private final Network network;
    private final BitSet states;
    private final Stop stop;
    private final Supplier<Dispatcher> backend;

    /** By node, what the flows leave its equation short of at a plan of zero. */
    private final double[] shortage;

    private final double[] values;
    private @Nullable NetworkSimplex simplex;
    private @Nullable Dispatcher successor;

    private NetworkDispatcher(
            Subproblem subproblem, Network network, BitSet states, Stop stop, Supplier<Dispatcher> backend) {
        this.subproblem = subproblem;
        this.lp = subproblem.lp();
        this.network = network;
        this.states = states;
        this.stop = stop;
        this.backend = backend;
        shortage = new double[network.nodes + 1];
        values = new double[network.columns];
    }

    /** A dispatcher of this kind if the subproblem is a network, and else the backend's. */
    public static Dispatcher orElse(
            Subproblem subproblem, ColumnSteps timeline, Networks networks, Stop stop, Supplier<Dispatcher> backend) {
        Network network = networks.of(subproblem);
        return network == null
                ? backend.get()
                : new NetworkDispatcher(subproblem, network, timeline.states(), stop, backend);
    }

    @Override
    public SubproblemMethod method() {
        return successor == null ? SubproblemMethod.NETWORK_SIMPLEX : successor.method();
    }

    @Override
    public void startFrom(Bounds bounds, double[] duals, double[] guess) {
        if (successor != null || IntStream.range(0, network.nodes).anyMatch(i -> network.aside[i] && duals[i] != 0)) {
            handOver().startFrom(bounds, duals, guess);
        } else {
            simplex = start(bounds, duals, guess);
        }
    }

    /** The network's duals are those of perturbed costs. */
    @Override
    public boolean sharpen() {
        boolean perturbed = successor == null;
        handOver();
        return perturbed;
    }

    private Dispatcher handOver() {
        simplex = null;
        if (successor == null) {
            successor = backend.get();
        }
        return successor;
    }

    private NetworkSimplex start(Bounds bounds, double[] duals, double[] guess) {
        NetworkSimplex fresh = NetworkStart.of(network, bounds, states, duals, guess);
        System.arraycopy(lp.rowLower(), 0, shortage, 0, network.nodes);
        for (int arc = 0; arc < network.columns; arc++) {
            fresh.follow(arc, shortage);
        }
        return fresh;
    }

    @Override
    public Dispatch solve(Bounds bounds) {
        if (successor != null) {
            return successor.solve(bounds);
        }
        if (simplex == null) {
            simplex = start(bounds, new double[network.nodes], new double[network.columns]);
        }
        for (int arc : subproblem.limits().columns()) {
            simplex.flows.bound(arc, bounds);
            simplex.follow(arc, shortage);
        }
        return solve(simplex, bounds, true);
    }

    private Dispatch solve(NetworkSimplex method, Bounds bounds, boolean mayRefine) {
        for (int node = 0; node < network.nodes; node++) {
            shortage[node] = network.aside[node] ? 0 : shortage[node] + bounds.rhs[node] - lp.rowLower()[node];
        }
        NetworkSimplex.End end = method.run(shortage, stop);
        if (end == NetworkSimplex.End.STOPPED
                || (end == NetworkSimplex.End.INFEASIBLE && subproblem.firstShortfall() == network.columns)) {
            simplex = null;
            return Dispatch.without(
                    end == NetworkSimplex.End.STOPPED ? Solution.Status.LIMIT : Solution.Status.INFEASIBLE);
        }
        if (end != NetworkSimplex.End.OPTIMAL) {
            return handOver().solve(bounds);
        }
        System.arraycopy(method.flows.values, 0, values, 0, values.length);
        double[] duals = Arrays.copyOf(method.duals, network.nodes);
        boolean balanced = isBalanced(bounds);
        if (balanced && isWithinBounds(bounds)) {
            return new Dispatch(Solution.Status.OPTIMAL, values, duals);
        }
        if (!balanced && mayRefine) {
            return solve(method, bounds, false);
        }
        Dispatcher next = handOver();
        next.startFrom(bounds, duals, values);
        return next.solve(bounds);
    }

    /**
     * Checks the values against the subproblem's own matrix, and fills in the slacks that were set aside. What is left
     * over goes into the next solve, so that rounding errors do not add up.
     */
    private boolean isBalanced(Bounds bounds) {
        double[] activities = lp.activities(values);
        for (int slack = subproblem.columns().length; slack < subproblem.firstShortfall(); slack++) {
            int row = lp.index()[lp.start()[slack]];
            if (network.aside[row]) {
                values[slack] += activities[row] - bounds.rhs[row];
                activities[row] = bounds.rhs[row];
            }
        }
        boolean balanced = true;
        for (int row = 0; row < activities.length; row++) {
            balanced &= Math.abs(activities[row] - bounds.rhs[row]) <= TOLERANCE;
            shortage[row] = lp.rowLower()[row] - activities[row];
        }
        return balanced;
    }

    private boolean isWithinBounds(Bounds bounds) {
        for (int arc = 0; arc < values.length; arc++) {
            double value = values[arc];
            if (value < bounds.lower[arc] - TOLERANCE
                    || value > bounds.upper[arc] + TOLERANCE
                    || Math.abs(value) > Flows.HUGE / 2) {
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
