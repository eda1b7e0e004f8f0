package dev.penstock.solve.diagnosis;

import dev.penstock.matrix.Block;
import dev.penstock.matrix.Label;
import dev.penstock.matrix.Problem;
import dev.penstock.solve.Session;
import dev.penstock.solve.Solution;
import dev.penstock.solve.SolverSettings;
import dev.penstock.solve.Task;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Looks for what makes a problem infeasible, smallest parts first: the plan alone, each period with the plan, the whole,
 * and then the same with integers.
 */
public final class Infeasibility {
    /** With integers, a breach within this share of the least is clear enough. */
    private static final double INTEGER_GAP = 0.05;

    private final Problem problem;
    private final Function<Label, Firmness> firmness;
    private final Task task;

    private Infeasibility(Problem problem, Function<Label, Firmness> firmness, Task task) {
        this.problem = problem;
        this.firmness = firmness;
        this.task = task;
    }

    /** Empty if the problem is feasible within the tolerances; once the task's stop comes, what has been found. */
    public static List<Conflict> find(Problem problem, Function<Label, Firmness> firmness, Task task) {
        // The partner ends at a vertex, where few rows are breached; an interior point would spread the blame.
        // With almost no costs the simplex method is quick, and presolve would take longer than it does.
        Task partner = task.forPartner();
        SolverSettings settings = partner.settings()
                .withAlgorithm(SolverSettings.Algorithm.SIMPLEX)
                .withGap(INTEGER_GAP);
        Infeasibility search = new Infeasibility(problem, firmness, partner.withSettings(settings));
        List<Conflict> conflicts = search.inParts(false);
        return conflicts.isEmpty() && problem.hasIntegers() ? search.inParts(true) : conflicts;
    }

    private List<Conflict> inParts(boolean integers) {
        List<Conflict> conflicts = new ArrayList<>();
        within(Block::isPlanning, integers).ifPresent(conflicts::add);
        if (!conflicts.isEmpty()) {
            return conflicts;
        }
        int periods = problem.layout().periods().size();
        for (int period = 0; period < periods; period++) {
            int own = period;
            within(block -> block.isPlanning() || block.period() == own, integers)
                    .ifPresent(conflicts::add);
        }
        if (conflicts.isEmpty() && periods > 1) {
            within(block -> true, integers).ifPresent(conflicts::add);
        }
        return conflicts;
    }

    /** Begins with the balances, the usual cause; goes on to firmer rows if that is not enough, else to softer ones. */
    private Optional<Conflict> within(Predicate<Block> part, boolean integers) {
        Trial trial = attempt(part, Firmness.BALANCE, integers);
        if (trial.status == Solution.Status.OPTIMAL && trial.conflict.isEmpty() && hasPolicy(part)) {
            return attempt(part, Firmness.POLICY, integers).conflict;
        }
        for (Firmness firmer : List.of(Firmness.LIMIT, Firmness.IDENTITY)) {
            if (trial.status == Solution.Status.INFEASIBLE) {
                trial = attempt(part, firmer, integers);
            }
        }
        return trial.conflict;
    }

    private boolean hasPolicy(Predicate<Block> part) {
        return problem.layout().rows().stream()
                .anyMatch(block -> part.test(block) && firmness.apply(block.label()) == Firmness.POLICY);
    }

    private record Trial(Solution.Status status, Optional<Conflict> conflict) {}

    private Trial attempt(Predicate<Block> part, Firmness blamed, boolean integers) {
        if (task.stop().requested()) {
            return new Trial(Solution.Status.LIMIT, Optional.empty());
        }
        ElasticCopy copy = new ElasticCopy(problem, part, firmness, blamed);
        Solution solution;
        try (Session session = task.solver().open(copy.problem(integers), task.settings())) {
            solution = session.solve(task.stop());
        }
        List<Breach> breaches =
                solution.status() == Solution.Status.OPTIMAL ? copy.breaches(solution.primal()) : List.of();
        return new Trial(
                solution.status(),
                breaches.isEmpty()
                        ? Optional.empty()
                        : Optional.of(new Conflict(breaches, copy.obstacles(solution.duals(), breaches), integers)));
    }
}
