package dev.penstock.solve.decomposed;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/** A first basis for given duals: a forest of arcs whose reduced cost is zero, and every other arc at a bound. */
final class NetworkStart {
    /** Guessed duals come from perturbed costs, so their ties are not exact. */
    private static final double TIE = 1e-7;

    private final Network network;
    private final NetworkSimplex simplex;
    private final double[] cost;
    private final double[] guess;

    /** Union-find over the nodes and the ground. */
    private final int[] leader;

    private final int[] rootArc;

    private NetworkStart(Network network, NetworkSimplex simplex, double[] cost, double[] guess) {
        this.network = network;
        this.simplex = simplex;
        this.cost = cost;
        this.guess = guess;
        leader = IntStream.rangeClosed(0, network.nodes).toArray();
        rootArc = new int[network.nodes];
        Arrays.fill(rootArc, Forest.NONE);
    }

    /** Takes {@code states} into the basis first, then the arcs that the guessed values have between their bounds. */
    static NetworkSimplex of(
            Network network, double[] cost, Bounds bounds, BitSet states, double[] duals, double[] values) {
        NetworkSimplex simplex = new NetworkSimplex(network, cost);
        for (int node = 0; node < network.nodes; node++) {
            simplex.duals[node] = network.aside[node] ? 0 : duals[node];
        }
        NetworkStart start = new NetworkStart(network, simplex, cost, values);
        IntArrayList inUse = new IntArrayList();
        for (int arc = 0; arc < network.columns; arc++) {
            simplex.flows.bound(arc, bounds);
            start.place(arc, states.get(arc), inUse);
        }
        inUse.forEach(start::join);
        start.growTrees();
        return simplex;
    }

    private void place(int arc, boolean state, IntArrayList inUse) {
        double reduced = cost[arc] - network.dot(arc, simplex.duals);
        double lower = simplex.flows.lower[arc];
        double upper = simplex.flows.upper[arc];
        boolean tied = Math.abs(reduced) <= TIE;
        boolean up = tied ? 2 * guess[arc] > lower + upper || (lower == -Flows.HUGE && upper < Flows.HUGE) : reduced < 0;
        simplex.direction[arc] = (byte) (up ? -1 : 1);
        if (tied && state) {
            join(arc);
        } else if (tied && guess[arc] > lower && guess[arc] < upper) {
            inUse.add(arc);
        }
    }

    private void join(int arc) {
        int one = find(network.tail[arc]);
        int other = find(network.head[arc]);
        if (one == other) {
            return;
        }
        leader[Math.min(one, other)] = Math.max(one, other);
        if (network.head[arc] == network.ground) {
            rootArc[network.tail[arc]] = arc;
        } else {
            simplex.direction[arc] = 0;
        }
    }

    private int find(int node) {
        int current = node;
        while (leader[current] != current) {
            leader[current] = leader[leader[current]];
            current = leader[current];
        }
        return current;
    }

    private void growTrees() {
        int[] order = new int[network.nodes];
        for (int node = 0; node < network.nodes; node++) {
            markLadder(node);
            if (rootArc[node] != Forest.NONE) {
                simplex.forest.hang(node, rootArc[node], Forest.NONE);
            }
            if (rootArc[node] != Forest.NONE || leader[node] == node) {
                grow(node, order);
            }
        }
    }

    /** Rungs that tie are put in order too: all before the mark give their most, and all after it their least. */
    private void markLadder(int node) {
        Ladders ladders = network.ladders;
        int mark = ladders.start()[node];
        int end = ladders.start()[node + 1];
        for (int rung = mark; rung < end; rung++) {
            int arc = ladders.columns()[rung];
            if (arc == rootArc[node]) {
                mark = rung;
                break;
            }
            if (simplex.direction[arc] * ladders.coefficients()[rung] < 0) {
                mark = rung + 1;
            }
        }
        simplex.rung[node] = mark;
        for (int rung = ladders.start()[node]; rung < end; rung++) {
            int arc = ladders.columns()[rung];
            int side = (rung < mark) == (ladders.coefficients()[rung] > 0) ? -1 : 1;
            simplex.direction[arc] = (byte) (arc == rootArc[node] ? 0 : side);
        }
    }

    private void grow(int root, int[] order) {
        int end = 0;
        order[end++] = root;
        for (int next = 0; next < end; next++) {
            int node = order[next];
            for (int slot = network.incidentStart[node]; slot < network.incidentStart[node + 1]; slot++) {
                int arc = network.incident[slot];
                if (simplex.direction[arc] == 0 && arc != simplex.forest.arc[node]) {
                    order[end] = network.otherEnd(arc, node);
                    simplex.forest.hang(order[end++], arc, node);
                }
            }
        }
    }
}
