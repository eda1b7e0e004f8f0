package dev.penstock.formulation.network;

import dev.penstock.formulation.accounts.Account;
import dev.penstock.formulation.accounts.Commodity;
import dev.penstock.formulation.accounts.DeferredRows;
import dev.penstock.formulation.accounts.GridLimit;
import dev.penstock.formulation.accounts.SecurityRole;
import dev.penstock.formulation.accounts.Stage;
import dev.penstock.matrix.Expression;
import dev.penstock.matrix.Label;
import dev.penstock.model.Fault;
import dev.penstock.model.InvalidCaseException;
import dev.penstock.model.Security;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * N-1 security. For each outage k and each other line l:
 *
 * <pre>
 * |flow[l,t] + factor[l,k] × flow[k,t]| + loss[l,t] ≤ emergency_rating × availability[l,t] × capacity[l]
 * </pre>
 *
 * A national grid has tens of millions of these rows in a day, so they are declared as points violate them.
 */
final class Contingencies implements DeferredRows, GridLimit {
    /** Of a line's limit, or of 1 MW if that is more. */
    private static final double TOLERANCE = 1e-7;

    /** A line that is this full after an outage is likely to be overloaded in the next round, so it gets its row now. */
    private static final double NEARLY_FULL = 0.9;

    private static final int NAMES_LISTED = 5;

    /** A line that is there in this stage; {@code limit} is the capacity that can be used in each step. */
    record Circuit(Account account, double reactance, LineFlow carried, Expression limit) {}

    private record Outage(int line, double[] factors) {}

    /** One block of rows: a line's flow in a direction, 1 or -1, after the outage at this place in the list. */
    private record Overload(int line, int direction, int outage) {}

    private final Stage stage;
    private final List<Circuit> circuits;
    private final List<Expression> ratings;
    private final List<Outage> outages = new ArrayList<>();
    private final Map<Overload, BitSet> declared = new HashMap<>();
    private boolean complete;

    /** @param loops as {@link OutageFactors} takes them */
    Contingencies(Stage stage, Security security, List<Circuit> circuits, List<Map<Integer, Integer>> loops) {
        this.stage = stage;
        this.circuits = circuits;
        ratings = circuits.stream()
                .map(line -> line.limit.times(security.emergencyRating()).minus(line.carried.loss()))
                .toList();
        OutageFactors factors = new OutageFactors(
                circuits.stream().mapToDouble(Circuit::reactance).toArray(), loops);
        Set<String> named = Set.copyOf(security.outages());
        List<String> splitting = new ArrayList<>();
        for (int line = 0; line < circuits.size(); line++) {
            if (named.isEmpty() || named.contains(name(line))) {
                if (factors.splitsGrid(line)) {
                    splitting.add(name(line));
                } else {
                    outages.add(outage(line, factors));
                }
            }
        }
        if (!splitting.isEmpty() && !named.isEmpty()) {
            throw refusal("names " + String.join(", ", splitting) + ", whose loss would split the grid in "
                    + stage.year() + ". No other line could take over the flow, so remove it from the list.");
        }
        if (!splitting.isEmpty()) {
            stage.notices.add(stage.year() + ": N-1 security leaves out the lines whose loss would split the grid: "
                    + some(splitting) + ".");
        }
    }

    private Outage outage(int line, OutageFactors factors) {
        double[] shares = factors.after(line);
        if (shares.length == 0) {
            throw refusal(
                    "cannot be secured: the reactances round a loop add up to zero, so the flows after the loss of "
                            + name(line) + " are not determined. Give each line a reactance above 0.");
        }
        return new Outage(line, shares);
    }

    private static InvalidCaseException refusal(String message) {
        return new InvalidCaseException(List.of(new Fault(List.of("grid", "security", "outages"), message)));
    }

    private static String some(List<String> names) {
        String first = String.join(", ", names.subList(0, Math.min(NAMES_LISTED, names.size())));
        return names.size() > NAMES_LISTED ? first + " and " + (names.size() - NAMES_LISTED) + " more" : first;
    }

    private String name(int line) {
        return circuits.get(line).account.name();
    }

    @Override
    public long blocksLeft() {
        return complete ? 0 : 2L * outages.size() * circuits.size();
    }

    @Override
    public void declareAll() {
        for (int outage = 0; outage < outages.size() && !complete; outage++) {
            for (int line = 0; line < circuits.size(); line++) {
                for (int direction : new int[] {1, -1}) {
                    BitSet steps = new BitSet();
                    steps.set(0, outages.get(outage).factors[line] == 0 ? 0 : stage.steps());
                    declare(new Overload(line, direction, outage), steps);
                }
            }
        }
        complete = true;
    }

    /** For each line, direction and step, only the worst outage: its row nearly always holds the others too. */
    @Override
    public boolean declareViolated(double[] primal) {
        if (complete) {
            return false;
        }
        int steps = stage.steps();
        List<double[]> flows = flows(flow -> flow.values(primal, steps));
        Map<Overload, BitSet> found = new LinkedHashMap<>();
        boolean violated = false;
        for (int line = 0; line < circuits.size(); line++) {
            double[] rating = ratings.get(line).values(primal, steps);
            for (int direction : new int[] {1, -1}) {
                double[] highest = new double[steps];
                Arrays.setAll(highest, step -> NEARLY_FULL * rating[step] - TOLERANCE);
                Overload[] worst = worst(line, direction, flows, highest);
                for (int step = 0; step < steps; step++) {
                    if (worst[step] != null) {
                        found.computeIfAbsent(worst[step], key -> new BitSet()).set(step);
                        violated |= highest[step] - rating[step] > TOLERANCE * Math.max(1, rating[step]);
                    }
                }
            }
        }
        if (violated) {
            found.forEach(this::declare);
        }
        return violated;
    }

    private List<double[]> flows(Function<Expression, double[]> values) {
        return circuits.stream().map(line -> values.apply(line.carried.flow())).toList();
    }

    /** From the flows alone, since a limit may be reached whose row was never declared. */
    @Override
    public List<Reached> reached(Function<Expression, double[]> values, double slack) {
        List<double[]> flows = flows(values);
        List<Reached> reached = new ArrayList<>();
        for (int line = 0; line < circuits.size(); line++) {
            double[] rating = values.apply(ratings.get(line));
            double[] own = flows.get(line);
            for (Outage outage : outages) {
                double factor = outage.factors[line];
                double[] failed = flows.get(outage.line);
                BitSet steps = new BitSet();
                for (int step = 0; factor != 0 && step < own.length; step++) {
                    double flow = Math.abs(own[step] + factor * failed[step]);
                    if (flow > slack && flow >= rating[step] - slack) {
                        steps.set(step);
                    }
                }
                if (!steps.isEmpty()) {
                    reached.add(new Reached(circuits.get(line).account, circuits.get(outage.line).account, steps));
                }
            }
        }
        return reached;
    }

    /** By step, the outage without a row that loads the line most, if above {@code highest}, which is raised to that. */
    private Overload[] worst(int line, int direction, List<double[]> flows, double[] highest) {
        Overload[] worst = new Overload[highest.length];
        double[] own = flows.get(line);
        for (int outage = 0; outage < outages.size(); outage++) {
            double factor = outages.get(outage).factors[line];
            double[] failed = flows.get(outages.get(outage).line);
            for (int step = 0; factor != 0 && step < own.length; step++) {
                double flow = direction * (own[step] + factor * failed[step]);
                if (flow > highest[step]) {
                    Overload overload = new Overload(line, direction, outage);
                    BitSet held = declared.get(overload);
                    if (held == null || !held.get(step)) {
                        highest[step] = flow;
                        worst[step] = overload;
                    }
                }
            }
        }
        return worst;
    }

    private void declare(Overload overload, BitSet steps) {
        BitSet held = declared.computeIfAbsent(overload, key -> new BitSet());
        Expression rating = ratings.get(overload.line);
        steps.andNot(held);
        int[] open = steps.stream()
                .filter(step -> Double.isFinite(rating.constant().at(step)))
                .toArray();
        held.or(steps);
        if (open.length == 0) {
            return;
        }
        Outage outage = outages.get(overload.outage);
        Circuit line = circuits.get(overload.line);
        Circuit failed = circuits.get(outage.line);
        Map<Account, Expression> shares = new LinkedHashMap<>();
        shares.put(line.account, rating.minus(line.carried.flow().times(overload.direction)));
        shares.put(failed.account, failed.carried.flow().times(-overload.direction * outage.factors[overload.line]));

        Label label = line.account.hourly(new SecurityRole(name(outage.line), overload.direction > 0));
        stage.pool(
                open.length == stage.steps() ? label : label.only(open),
                new Commodity(Commodity.Kind.POWER_FLOW, name(outage.line)),
                false,
                shares);
    }
}
