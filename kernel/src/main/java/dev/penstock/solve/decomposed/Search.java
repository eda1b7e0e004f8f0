package dev.penstock.solve.decomposed;

import dev.penstock.matrix.Problem;
import dev.penstock.solve.Solution;
import dev.penstock.solve.Task;
import dev.penstock.solve.Workers;
import dev.penstock.solve.operation.Subproblem;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One problem's master and stages, and the best that they have found and proven together. */
final class Search implements AutoCloseable {
    /** Missing an equation by a unit costs this many times the dearest unit of anything else, at first. */
    private static final double PENALTY = 4;

    final Partition partition;
    final Master master;

    private final List<Stage> stages;
    private final Workers workers;
    private final Task task;
    private final String phase;

    /** The best plan with its operation. */
    private final double[] primal;

    private int round;
    private @Nullable Trial best;
    private double bound = Double.NEGATIVE_INFINITY;

    /** A plan, and its cost with any penalties. */
    record Trial(double[] plan, double cost, boolean feasible) {}

    Search(Problem problem, String phase, Workers workers, Dispatchers dispatchers) {
        this.phase = phase;
        this.workers = workers;
        task = dispatchers.task();
        partition = new Partition(problem);
        primal = new double[problem.columns()];
        List<Subproblem> subproblems = Extraction.subproblems(partition, workers);
        double penalty = PENALTY * dearest(problem.cost());
        stages = workers.map(
                subproblems.size(),
                stage -> new Stage(stage, subproblems.get(stage), problem.layout(), penalty, dispatchers));
        master = new Master(partition, task.forPartner());
    }

    private static double dearest(double[] costs) {
        double dearest = 1;
        for (double cost : costs) {
            dearest = Math.max(dearest, Math.abs(cost));
        }
        return dearest;
    }

    void startFrom(Guess guess, double[] plan) {
        workers.each(stages.size(), stage -> stages.get(stage).startFrom(guess, plan));
    }

    /** Whether every stage is solved more quickly from an earlier answer. */
    boolean startsWarm() {
        return stages.stream().allMatch(Stage::startsWarm);
    }

    /** Whether any stage goes to the solver. */
    boolean usesBackend() {
        return stages.stream().anyMatch(Stage::usesBackend);
    }

    /** Hands the master the cuts that the whole problem's duals at this plan give. */
    void learn(double[] duals, double[] plan) {
        workers.map(stages.size(), stage -> stages.get(stage).cut(duals, plan)).forEach(master::add);
    }

    /** The operation of each stage under this plan. */
    Guess guess(double[] plan) {
        evaluate(plan, Stage.Rigour.PENALTY);
        Problem problem = partition.problem;
        Guess guess = new Guess(new double[problem.columns()], new double[problem.rows()], new double[stages.size()]);
        stages.forEach(stage -> stage.report(guess));
        Guess.place(plan, partition.planning, guess.values());
        return guess;
    }

    /** Runs every stage under the plan, and hands the master their cuts. */
    Trial evaluate(double[] plan, Stage.Rigour rigour) {
        if (task.stop().requested()) {
            throw new Stopped();
        }
        List<Outcome> outcomes =
                workers.map(stages.size(), stage -> stages.get(stage).evaluate(plan, rigour));
        double cost = master.cost(plan);
        for (Outcome outcome : outcomes) {
            cost += outcome.cost();
            outcome.cuts().forEach(master::add);
        }
        round++;
        Trial trial = new Trial(plan, cost, outcomes.stream().allMatch(Outcome::feasible));
        if (trial.feasible() && cost < cost() && isWhole(plan)) {
            best = trial;
            Guess.place(plan, partition.planning, primal);
            workers.each(stages.size(), stage -> stages.get(stage).report(primal));
        }
        return trial;
    }

    private boolean isWhole(double[] plan) {
        return Arrays.stream(partition.integers()).allMatch(position -> plan[position] == Math.rint(plan[position]));
    }

    /** Takes note of a bound on every plan, and tells the listener how the round has ended. */
    void prove(double proven) {
        bound = Math.max(bound, proven);
        task.listener().round(usesBackend() ? phase : phase + " network", round, cost(), Math.min(bound, cost()));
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
        double[] duals = proof == null ? new double[0] : master.duals(proof, workers);
        return new Solution(status, best.cost(), Math.min(bound, best.cost()), primal, duals);
    }

    @Override
    public void close() {
        stages.forEach(Stage::close);
        master.close();
    }
}
