package dev.penstock.solve.diagnosis;

import dev.penstock.matrix.Block;
import dev.penstock.matrix.Label;
import dev.penstock.matrix.LazyRows;
import dev.penstock.matrix.Problem;
import dev.penstock.matrix.Role;
import dev.penstock.solve.Direct;
import dev.penstock.solve.Solution;
import dev.penstock.solve.SolverSettings;
import dev.penstock.solve.Task;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Looks for what makes a problem infeasible, smallest parts first: the plan alone, each period with the plan, the whole,
 * and then the same with integers.
 */
public final class Infeasibility {
    /** With integers, a breach within this share of the least is clear enough. */
    private static final double INTEGER_GAP = 0.05;

    /** It gains lazy rows as the search goes on. */
    private Problem problem;

    private final LazyRows lazy;
    private final Function<Label, Firmness> firmness;
    private final Balances zones;
    private final Task task;

    private Infeasibility(
            Problem problem, LazyRows lazy, Function<Label, Firmness> firmness, Balances zones, Task task) {
        this.problem = problem;
        this.lazy = lazy;
        this.zones = zones;
        this.firmness = firmness;
        this.task = task;
    }

    /**
     * Empty if the problem is feasible within the tolerances; once the task's stop comes, what has been found.
     *
     * @param lazy rows that the problem still lacks; they count as limits
     */
    public static List<Conflict> find(
            Problem problem, LazyRows lazy, Function<Label, Firmness> firmness, Balances zones, Task task) {
        // The partner ends at a vertex, where few rows are breached; an interior point would spread the blame.
        // With almost no costs the simplex method is quick, and presolve would take longer than it does.
        Task partner = task.forPartner();
        SolverSettings settings = partner.settings()
                .withAlgorithm(SolverSettings.Algorithm.SIMPLEX)
                .withGap(INTEGER_GAP);
        Infeasibility search = new Infeasibility(problem, lazy, firmness, zones, partner.withSettings(settings));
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
        // A policy on the plan joins all periods, so no one of them can tell by how much a policy is missed.
        boolean joined = hasPolicy(Block::isPlanning) && conflicts.stream().anyMatch(this::blamesPolicy);
        if (periods > 1 && (conflicts.isEmpty() || joined)) {
            return within(block -> true, integers).map(List::of).orElse(conflicts);
        }
        return conflicts;
    }

    private boolean blamesPolicy(Conflict conflict) {
        return conflict.breaches().stream()
                .anyMatch(breach -> firmness.apply(breach.rows().label()) == Firmness.POLICY);
    }

    /** Begins with the balances, the usual cause; goes on to firmer rows if that is not enough, else to softer ones. */
    private Optional<Conflict> within(Predicate<Block> part, boolean integers) {
        Trial trial = balances(part, integers);
        if (trial.status == Solution.Status.OPTIMAL && trial.conflict.isEmpty() && hasPolicy(part)) {
            trial = policies(part, integers);
            return trial.status == Solution.Status.INFEASIBLE
                    ? attempt(part, Firmness.CREDIT, false, integers).conflict
                    : trial.conflict;
        }
        for (Firmness firmer : List.of(Firmness.LIMIT, Firmness.ABILITY, Firmness.IDENTITY)) {
            if (trial.status == Solution.Status.INFEASIBLE) {
                trial = attempt(part, firmer, false, integers);
            }
        }
        return trial.conflict;
    }

    /**
     * The least breach often lies in a zone that lacks nothing and has nothing to spare, such as a counterflow in a
     * loop. Unmet demand and surplus output are then blamed instead, as far as that is enough.
     */
    private Trial balances(Predicate<Block> part, boolean integers) {
        Trial least = attempt(part, Firmness.BALANCE, false, integers);
        Trial atSource = least.elsewhere ? attempt(part, Firmness.BALANCE, true, integers) : least;
        return atSource.status == Solution.Status.OPTIMAL ? atSource : least;
    }

    /**
     * Policies count in different units, so the least total often gives one up to come nearer to another. Each that can
     * be kept is then kept, the least missed first.
     */
    private Trial policies(Predicate<Block> part, boolean integers) {
        Trial trial = attempt(part, Firmness.POLICY, false, integers);
        Set<Target> tried = new HashSet<>();
        Set<Target> kept = new HashSet<>();
        Function<Label, Firmness> keeping =
                label -> kept.contains(Target.of(label)) ? Firmness.CREDIT : firmness.apply(label);
        while (true) {
            List<Target> missed = trial.missed();
            Optional<Target> next =
                    missed.stream().filter(target -> !tried.contains(target)).findFirst();
            if (missed.size() < 2 || next.isEmpty()) {
                return trial;
            }
            tried.add(next.get());
            kept.add(next.get());
            Trial stricter = attempt(part, keeping, Firmness.POLICY, false, integers);
            if (stricter.conflict.isPresent()) {
                trial = stricter;
            } else {
                kept.remove(next.get());
            }
        }
    }

    private boolean hasPolicy(Predicate<Block> part) {
        return problem.layout().rows().stream()
                .anyMatch(block -> part.test(block) && firmness.apply(block.label()) == Firmness.POLICY);
    }

    /** One policy or limit, in all periods. */
    private record Target(String owner, Role role) {
        static Target of(Label label) {
            return new Target(label.owner(), label.role());
        }
    }

    private record Trial(Solution.Status status, Optional<Conflict> conflict, boolean elsewhere) {
        /** The least missed first. */
        List<Target> missed() {
            return conflict.stream()
                    .flatMap(found -> found.breaches().stream())
                    .sorted(Comparator.comparingDouble(breach ->
                            Arrays.stream(breach.excess()).map(Math::abs).sum()))
                    .map(breach -> Target.of(breach.rows().label()))
                    .distinct()
                    .toList();
        }
    }

    private Trial attempt(Predicate<Block> part, Firmness blamed, boolean atSource, boolean integers) {
        return attempt(part, firmness, blamed, atSource, integers);
    }

    /** Adds the lazy rows that its answer violates, until there are none. If it is stopped, the last answer stands. */
    private Trial attempt(
            Predicate<Block> part,
            Function<Label, Firmness> ranks,
            Firmness blamed,
            boolean atSource,
            boolean integers) {
        Trial trial = new Trial(Solution.Status.LIMIT, Optional.empty(), false);
        while (!task.stop().requested()) {
            ElasticCopy copy = new ElasticCopy(problem, part, ranks, zones, blamed, atSource);
            Solution solution = Direct.once(copy.problem(integers), task);
            if (solution.status() != Solution.Status.OPTIMAL) {
                return solution.status() == Solution.Status.LIMIT
                        ? trial
                        : new Trial(solution.status(), Optional.empty(), false);
            }
            List<Breach> breaches = copy.breaches(solution.primal());
            trial = new Trial(
                    solution.status(),
                    breaches.isEmpty()
                            ? Optional.empty()
                            : Optional.of(copy.conflict(breaches, solution.duals(), integers)),
                    copy.isBreachedElsewhere(solution.primal()));
            Optional<Problem> tighter = blamed.compareTo(Firmness.LIMIT) < 0
                    ? Optional.empty()
                    : lazy.withViolated(List.of(copy.inWhole(solution.primal())));
            if (tighter.isEmpty()) {
                return trial;
            }
            problem = tighter.get();
        }
        return trial;
    }
}
