package dev.penstock.solve.benders;

import dev.penstock.matrix.Problem;
import dev.penstock.solve.Solution;
import dev.penstock.solve.Task;
import dev.penstock.solve.Workers;
import dev.penstock.solve.subproblem.Subproblem;
import dev.penstock.solve.subproblem.SubproblemMethod;
import dev.penstock.solve.subproblem.Supply;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One problem's master and periods, and the best that they have found and proven together. */
final class Decomposition implements AutoCloseable {
    /** Missing an equation by a unit costs this many times the dearest unit of anything else, at first. */
    private static final double PENALTY = 4;

    /** Cuts that together lie this share of the gap below the cost may be what keeps it open. */
    private static final double SHARE_OF_GAP = 0.1;

    final Partition partition;
    final Master master;

    private final List<? extends Operation> operations;

    /** The same; or none, if they are merit orders, which need no start and no backend. */
    private final List<LpOperation> periods;

    private final Workers workers;
    private final Subsolvers subsolvers;
    private final Task task;
    private final String phase;

    /** The best plan with its periods' operation. */
    private final double[] primal;

    private int round;
    private @Nullable Trial best;
    private double bound = Double.NEGATIVE_INFINITY;

    /** A plan, and its cost with any penalties. */
    record Trial(double[] plan, double cost, boolean feasible) {}

    Decomposition(Problem problem, String phase, Context context) {
        this.phase = phase;
        workers = context.workers();
        subsolvers = context.subsolvers();
        task = context.task();
        partition = new Partition(problem);
        primal = new double[problem.columns()];
        List<Subproblem> subproblems = Extraction.subproblems(partition, workers);
        List<MeritOrder> orders = subsolvers.allowsMeritOrder() ? meritOrders(subproblems) : List.of();
        double penalty = PENALTY
                * subproblems.stream()
                        .mapToDouble(own -> dearest(own.lp().cost()))
                        .reduce(dearest(problem.cost()), Math::max);
        periods = workers.map(
                orders.isEmpty() ? subproblems.size() : 0,
                period -> new LpOperation(period, subproblems.get(period), problem.layout(), penalty, subsolvers));
        operations = orders.isEmpty() ? periods : orders;
        master = new Master(partition, operations, task.forPartner());
    }

    /** One for every period, or none. */
    private List<MeritOrder> meritOrders(List<Subproblem> subproblems) {
        double[] lower = partition.problem.lower();
        if (Arrays.stream(partition.linked()).anyMatch(position -> lower[partition.planning[position]] < 0)) {
            return List.of();
        }
        List<Optional<MeritOrder>> found = workers.map(
                subproblems.size(),
                period -> Optional.ofNullable(Supply.of(subproblems.get(period)))
                        .map(supply -> new MeritOrder(period, subproblems.get(period), supply)));
        return found.stream().allMatch(Optional::isPresent)
                ? found.stream().map(Optional::orElseThrow).toList()
                : List.of();
    }

    boolean isMeritOrder() {
        return periods.isEmpty();
    }

    private static double dearest(double[] costs) {
        double dearest = 1;
        for (double cost : costs) {
            dearest = Math.max(dearest, Math.abs(cost));
        }
        return dearest;
    }

    void startFrom(StartingPoint guess, double[] plan) {
        workers.each(periods.size(), period -> periods.get(period).startFrom(guess, plan));
    }

    /** Whether every period is solved more quickly from an earlier answer. */
    boolean startsWarm() {
        return periods.stream().noneMatch(period -> period.method() == SubproblemMethod.COLD_START);
    }

    /** Whether any period goes to the solver. */
    boolean usesBackend() {
        return periods.stream().anyMatch(period -> period.method().usesBackend());
    }

    /** Turns to a more exact method where a period's cut is too weak for this gap; false if none does. */
    boolean sharpen(double gap) {
        double tolerance = SHARE_OF_GAP * gap * Math.max(1, Math.abs(cost())) / operations.size();
        return workers.map(periods.size(), period -> periods.get(period).sharpen(tolerance))
                .contains(true);
    }

    /** Hands the master the cuts that the whole problem's duals at this plan give. */
    void learn(Solution whole, double[] plan) {
        workers.map(periods.size(), period -> periods.get(period).learn(whole, plan))
                .forEach(master::add);
    }

    /** The operation of each period under this plan. */
    StartingPoint guess(double[] plan) {
        evaluate(plan, Operation.Treatment.PENALTY);
        Problem problem = partition.problem;
        StartingPoint guess = new StartingPoint(
                new double[problem.columns()], new double[problem.rows()], new double[operations.size()]);
        operations.forEach(operation -> operation.report(guess));
        StartingPoint.place(plan, partition.planning, guess.values());
        return guess;
    }

    /** Runs every period under the plan, and hands the master their cuts. */
    Trial evaluate(double[] plan, Operation.Treatment treatment) {
        if (task.stop().requested()) {
            throw new Stopped();
        }
        List<Evaluation> evaluations =
                workers.map(operations.size(), period -> evaluate(operations.get(period), plan, treatment));
        evaluations.forEach(evaluation -> evaluation.cuts().forEach(master::add));
        double cost = master.cost(
                plan, evaluations.stream().mapToDouble(Evaluation::cost).toArray());
        round++;
        Trial trial = new Trial(plan, cost, evaluations.stream().allMatch(Evaluation::feasible));
        if (trial.feasible() && cost < cost() && isIntegral(plan)) {
            best = trial;
            StartingPoint.place(plan, partition.planning, primal);
            workers.each(periods.size(), period -> periods.get(period).report(primal));
        }
        return trial;
    }

    private Evaluation evaluate(Operation operation, double[] plan, Operation.Treatment treatment) {
        long began = System.nanoTime();
        Evaluation evaluation = operation.evaluate(plan, treatment);
        if (!evaluation.cuts().isEmpty()) {
            subsolvers.solved(operation.method(), began);
        }
        return evaluation;
    }

    private boolean isIntegral(double[] plan) {
        return Arrays.stream(partition.integers()).allMatch(position -> plan[position] == Math.rint(plan[position]));
    }

    /** Takes note of a bound on every plan, and tells the listener how the round has ended. */
    void prove(double proven) {
        bound = Math.max(bound, proven);
        String solvedBy = isMeritOrder() ? " merit order" : usesBackend() ? "" : " network";
        task.listener().round(phase + solvedBy, round, cost(), Math.min(bound, cost()));
    }

    @Nullable
    Trial best() {
        return best;
    }

    double cost() {
        return best == null ? Double.POSITIVE_INFINITY : best.cost();
    }

    double gap() {
        return Solution.gap(cost(), bound);
    }

    /** The best plan with its operation, if there is one, and the duals behind a bound of the master. */
    Solution solution(Solution.Status status, @Nullable Solution proof) {
        if (best == null) {
            return new Solution(status, Double.POSITIVE_INFINITY, bound, new double[0], new double[0]);
        }
        if (isMeritOrder()) {
            // Running the best plan again is quicker than keeping the operation of each plan that was best in its turn.
            double[] plan = best.plan();
            workers.each(operations.size(), period -> {
                operations.get(period).evaluate(plan, Operation.Treatment.PENALTY);
                operations.get(period).report(primal);
            });
        }
        double[] duals = proof == null ? new double[0] : master.duals(proof, workers);
        return new Solution(status, best.cost(), Math.min(bound, best.cost()), primal, duals);
    }

    @Override
    public void close() {
        periods.forEach(LpOperation::close);
        master.close();
    }
}
