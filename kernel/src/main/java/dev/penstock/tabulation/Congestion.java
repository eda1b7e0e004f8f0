package dev.penstock.tabulation;

import dev.penstock.formulation.accounts.Account;
import dev.penstock.formulation.accounts.Corridor;
import dev.penstock.formulation.accounts.GridLimit;
import dev.penstock.formulation.accounts.Stage;
import dev.penstock.matrix.Expression;
import dev.penstock.model.Line;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The steps in which a stage's links and lines are at a limit, and those in which they could carry more. */
final class Congestion {
    private final Stage stage;
    private final Map<Account, BitSet> congested = new HashMap<>();

    /** Also where it is idle at a limit, or where another line could not take over more from it. */
    private final Map<Account, BitSet> held = new HashMap<>();

    /** By pair of zones: the flows of parallel lines rise together, so one that is full holds them all. */
    private final Map<Set<String>, BitSet> heldInParallel = new HashMap<>();

    Congestion(SolvedCase solved, Stage stage) {
        this.stage = stage;
        stage.corridors().forEach(corridor -> addCapacity(solved, corridor));
        for (GridLimit limit : stage.gridLimits) {
            limit.reached(solved::values, solved.negligiblePower()).forEach(this::add);
        }
        for (Corridor corridor : stage.corridors()) {
            if (followsParallelLines(corridor)) {
                steps(heldInParallel, ends(corridor)).or(steps(held, corridor.account()));
            }
        }
    }

    private void addCapacity(SolvedCase solved, Corridor corridor) {
        double slack = solved.negligiblePower();
        Expression net = corridor.forward().minus(corridor.backward());
        double[] flow = solved.values(net);
        double[] forwardRoom = solved.values(corridor.forwardLimit().minus(net));
        double[] backwardRoom = solved.values(corridor.backwardLimit().plus(net));
        BitSet full = steps(congested, corridor.account());
        BitSet stuck = steps(held, corridor.account());
        for (int step = 0; step < flow.length; step++) {
            double room = flow[step] >= 0 ? forwardRoom[step] : backwardRoom[step];
            full.set(step, Math.abs(flow[step]) > slack && room <= slack);
            stuck.set(step, Math.min(forwardRoom[step], backwardRoom[step]) <= slack);
        }
    }

    private void add(GridLimit.Reached reached) {
        steps(congested, reached.line()).or(reached.steps());
        steps(held, reached.line()).or(reached.steps());
        Account outage = reached.outage();
        if (outage != null) {
            steps(held, outage).or(reached.steps());
        }
    }

    private boolean followsParallelLines(Corridor corridor) {
        Line line = stage.study.lines().get(corridor.account().name());
        return line != null
                && line.phaseRange() == 0
                && !corridor.account().capacities().get(0).isNone();
    }

    private static Set<String> ends(Corridor corridor) {
        return Set.copyOf(List.of(corridor.from(), corridor.to()));
    }

    private static <K> BitSet steps(Map<K, BitSet> map, K key) {
        return map.computeIfAbsent(key, absent -> new BitSet());
    }

    /** Whether it is at its capacity, at its angle limit, or at its limit after an outage. */
    boolean isCongested(Corridor corridor, int step) {
        return steps(congested, corridor.account()).get(step);
    }

    /** The steps in which it could carry more either way. */
    BitSet withRoom(Corridor corridor) {
        BitSet open = new BitSet();
        open.set(0, stage.steps());
        open.andNot(
                followsParallelLines(corridor)
                        ? steps(heldInParallel, ends(corridor))
                        : steps(held, corridor.account()));
        return open;
    }
}
