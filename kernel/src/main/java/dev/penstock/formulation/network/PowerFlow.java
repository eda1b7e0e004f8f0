package dev.penstock.formulation.network;

import dev.penstock.formulation.accounts.Account;
import dev.penstock.formulation.accounts.ColumnRole;
import dev.penstock.formulation.accounts.Commodity;
import dev.penstock.formulation.accounts.Corridor;
import dev.penstock.formulation.accounts.GridLimit;
import dev.penstock.formulation.accounts.Investments;
import dev.penstock.formulation.accounts.RowRole;
import dev.penstock.formulation.accounts.Stage;
import dev.penstock.horizon.LossCurve;
import dev.penstock.matrix.Expression;
import dev.penstock.matrix.Profile;
import dev.penstock.model.Line;
import dev.penstock.model.Security;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Lines under DC power flow, as Kirchhoff's voltage law round each independent loop:
 *
 * <pre>
 * Σ ± (reactance × flow[t] + phase_shift[t]) = 0        |reactance × flow[t] + phase_shift[t]| ≤ max_angle
 * </pre>
 *
 * Loops need no angle columns, and fewer rows than one per line. A line that cannot have capacity in a stage is open.
 */
public final class PowerFlow {
    private record Branch(Account account, Line line, Expression fall, Contingencies.Circuit circuit) {
        String beyond(String zone) {
            return zone.equals(line.from()) ? line.to() : line.from();
        }

        /** The fall in angle on leaving {@code zone} through this branch. */
        Expression fallFrom(String zone) {
            return zone.equals(line.from()) ? fall : fall.times(-1);
        }
    }

    private final Stage stage;
    private final Map<String, List<Branch>> joined = new HashMap<>();

    /** The lines that are there in this stage, each with its place among them. */
    private final Map<Branch, Integer> present = new LinkedHashMap<>();

    private final List<Map<Integer, Integer>> loops = new ArrayList<>();

    private PowerFlow(Stage stage) {
        this.stage = stage;
    }

    public static void add(Stage stage, Investments investments) {
        PowerFlow network = new PowerFlow(stage);
        Map<String, List<Branch>> all = new LinkedHashMap<>();
        stage.study.lines().forEach((name, line) -> {
            Branch branch = network.branch(investments, name, line);
            if (!branch.account.capacities().get(0).isNone()) {
                network.present.put(branch, network.present.size());
                all.computeIfAbsent(line.from(), zone -> new ArrayList<>()).add(branch);
                all.computeIfAbsent(line.to(), zone -> new ArrayList<>()).add(branch);
            }
        });
        network.joinOutwards(all);
        Security security = stage.study.grid().security();
        if (security != null) {
            List<Contingencies.Circuit> circuits =
                    network.present.keySet().stream().map(Branch::circuit).toList();
            Contingencies contingencies = new Contingencies(stage, security, circuits, network.loops);
            stage.deferred.add(contingencies);
            stage.gridLimits.add(contingencies);
        }
    }

    private Branch branch(Investments investments, String name, Line line) {
        Account account = stage.open(name, Account.Kind.LINE, line.technology(), "");
        Expression most = investments.size(stage, account, line).installed().times(stage.profile(line.availability()));
        LineFlow carried = LineFlow.of(stage, account, line, most);
        Expression flow = carried.flow();
        account.intake = flow.plus(carried.loss().times(0.5));
        account.output = flow.minus(carried.loss().times(0.5));
        account.use(Commodity.energy(line.from()), account.intake);
        account.supply(Commodity.energy(line.to()), account.output);
        Expression room = most.minus(carried.loss());
        stage.corridors.add(new Corridor(account, line.from(), line.to(), flow, Expression.ZERO, room, room));
        Expression fall = flow.times(line.reactance()).plus(phaseShift(account, line));
        limitAngle(account, line, fall);
        if (!carried.loss().isZero()) {
            stage.gridLimits.add(highestLoss(account, line, flow));
        }
        return new Branch(account, line, fall, new Contingencies.Circuit(account, line.reactance(), carried, most));
    }

    /** Secants reach the most that a line may lose before its flow reaches the capacity, and stop it there. */
    private GridLimit highestLoss(Account account, Line line, Expression flow) {
        LossCurve curve = LossCurve.of(line, stage.study.grid(), stage.inputs());
        return (values, slack) -> {
            double[] flows = values.apply(flow);
            BitSet steps = new BitSet();
            for (int step = 0; step < flows.length; step++) {
                double size = Math.abs(flows[step]);
                steps.set(
                        step,
                        size > slack
                                && curve.at(size + slack, step) >= curve.most().at(step));
            }
            return List.of(new GridLimit.Reached(account, null, steps));
        };
    }

    /** The rows count the MW that would make the angle, to keep them on the scale of the others. */
    private void limitAngle(Account account, Line line, Expression fall) {
        Double degrees = line.maxAngle();
        if (degrees != null && !account.capacities().get(0).isNone()) {
            double perRadian = line.reactance() == 0 ? 1 : 1 / Math.abs(line.reactance());
            Expression most = Expression.of(Math.toRadians(degrees) * perRadian);
            stage.matrix.limit(account.hourly(RowRole.MAX.of("angle")), fall.times(perRadian), most);
            stage.matrix.limit(account.hourly(RowRole.MIN.of("angle")), fall.times(-perRadian), most);
            stage.gridLimits.add((values, slack) -> {
                double[] angle = values.apply(fall.times(perRadian));
                BitSet steps = new BitSet();
                for (int step = 0; step < angle.length; step++) {
                    steps.set(step, Math.abs(angle[step]) >= most.constant().at(step) - slack);
                }
                return List.of(new GridLimit.Reached(account, null, steps));
            });
        }
    }

    /** In radians. A free shift's column counts the MW that would make the same angle, to keep it on their scale. */
    private Expression phaseShift(Account account, Line line) {
        Expression fixed = Expression.of(stage.profile(line.phaseShift()).map(Math::toRadians));
        if (line.phaseRange() == 0) {
            return fixed;
        }
        double radians = line.reactance() == 0 ? 1 : Math.abs(line.reactance());
        Profile most = Profile.of(Math.toRadians(line.phaseRange()) / radians);
        return fixed.plus(stage.matrix
                .columns(account.hourly(ColumnRole.PHASE_SHIFT), most.times(-1), most)
                .times(radians));
    }

    /**
     * Joins the branches breadth first. One that reaches a known zone closes a loop through the branches before it: that
     * makes the loops independent, and the shortest such way keeps their rows sparse.
     */
    private void joinOutwards(Map<String, List<Branch>> all) {
        Set<Account> done = new HashSet<>();
        for (String root : all.keySet()) {
            Deque<String> frontier = new ArrayDeque<>(List.of(root));
            while (!frontier.isEmpty()) {
                String zone = frontier.remove();
                for (Branch branch : all.getOrDefault(zone, List.of())) {
                    if (!done.add(branch.account)) {
                        continue;
                    }
                    String other = branch.beyond(zone);
                    if (joined.containsKey(other)) {
                        closeLoop(branch, zone, other);
                    } else {
                        frontier.add(other);
                    }
                    joined.computeIfAbsent(zone, key -> new ArrayList<>()).add(branch);
                    joined.computeIfAbsent(other, key -> new ArrayList<>()).add(branch);
                }
            }
        }
    }

    private void closeLoop(Branch closing, String from, String to) {
        Map<String, Branch> towardsFrom = new HashMap<>(Map.of(from, closing));
        Deque<String> frontier = new ArrayDeque<>(List.of(from));
        while (!towardsFrom.containsKey(to)) {
            String zone = frontier.remove();
            for (Branch branch : joined.getOrDefault(zone, List.of())) {
                if (towardsFrom.putIfAbsent(branch.beyond(zone), branch) == null) {
                    frontier.add(branch.beyond(zone));
                }
            }
        }
        Map<Branch, Expression> loop = new LinkedHashMap<>();
        Map<Integer, Integer> directions = new HashMap<>();
        String zone = to;
        do {
            Branch branch = Objects.requireNonNull(towardsFrom.get(zone));
            loop.put(branch, branch.fallFrom(zone));
            directions.put(present.get(branch), zone.equals(branch.line.from()) ? 1 : -1);
            zone = branch.beyond(zone);
        } while (!zone.equals(to));
        loops.add(directions);

        double largest = loop.keySet().stream()
                .mapToDouble(branch -> Math.abs(branch.line.reactance()))
                .max()
                .orElseThrow();
        double scale = largest == 0 ? 1 : 1 / largest;
        Map<Account, Expression> falls = new LinkedHashMap<>();
        loop.forEach((branch, fall) -> falls.put(branch.account, fall.times(scale)));
        Commodity angle = new Commodity(Commodity.Kind.POWER_FLOW, closing.account.name());
        stage.pool(closing.account.hourly(RowRole.LOOP), angle, true, falls);
    }
}
