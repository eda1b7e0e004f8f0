package dev.penstock.stress;

import dev.penstock.failure.SolverFailedException;
import dev.penstock.formulation.Formulation;
import dev.penstock.formulation.accounts.Account;
import dev.penstock.formulation.accounts.Stage;
import dev.penstock.horizon.Timeline;
import dev.penstock.matrix.Block;
import dev.penstock.matrix.Expression;
import dev.penstock.matrix.Problem;
import dev.penstock.matrix.Profile;
import dev.penstock.model.Case;
import dev.penstock.model.Fault;
import dev.penstock.model.InvalidCaseException;
import dev.penstock.planning.Hooks;
import dev.penstock.planning.ProblemSolve;
import dev.penstock.planning.RoundedPlan;
import dev.penstock.solve.Solution;
import dev.penstock.solve.Task;
import dev.penstock.solve.benders.Redispatch;
import dev.penstock.solve.route.Router;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** Draws and dispatches the samples of one future. Safe between threads. */
final class FutureSampler {
    /** Generators of these technologies stand for lost load, as they do in cases that come from other tools. */
    private static final Set<String> SHEDDING = Set.of("lost_load", "load_shedding");

    /** Where a zone has no value of lost load, it is this many times the largest cost or price. */
    private static final double LOST_LOAD_FACTOR = 100;

    /** In matrix units; less is a solver's tolerance. */
    private static final double NOISE = 1e-5;

    private final String name;
    private final Timeline timeline;
    private final List<String> zones;
    private final Losses losses;
    private final Map<String, UnitFailures> failures = new LinkedHashMap<>();
    private final Map<Integer, Expression> lostLoad = new LinkedHashMap<>();
    private final int wholeColumns;
    private final int[] columns;
    private final Supplier<SampleDispatch> dispatches;

    /**
     * A plan is not refused for the rounding of its capacities.
     *
     * @throws CancellationException if the hooks cancel it
     */
    static FutureSampler of(String name, Case future, int stageIndex, Hooks hooks) {
        try {
            return new FutureSampler(name, future, stageIndex, hooks, UnaryOperator.identity());
        } catch (InvalidCaseException refused) {
            return new FutureSampler(name, future, stageIndex, hooks, RoundedPlan::withYearlyLimitsEased);
        }
    }

    private FutureSampler(String name, Case future, int stageIndex, Hooks hooks, UnaryOperator<Problem> change) {
        this.name = name;
        Case scarce = withLostLoad(ScarcityCase.of(future));
        Formulation formulation = Formulation.of(scarce);
        Problem whole = ExactCurves.relaxOthers(scarce, change.apply(formulation.assemble()));
        Router router = new Router(new ProblemSolve(scarce.solve(), hooks).request(whole));
        OtherStages others = whole.layout().columns().stream().anyMatch(Block::isPlanning)
                ? OtherStages.of(formulation, whole, solved(router, whole).primal(), stageIndex)
                : new OtherStages(scarce, Map.of());
        Case study = others.study();
        if (!study.limits().equals(scarce.limits())) {
            formulation = Formulation.of(study);
            whole = ExactCurves.relaxOthers(study, change.apply(formulation.assemble()));
        }
        Stage stage = formulation.stages().get(stageIndex);
        timeline = stage.timeline();
        zones = List.copyOf(study.zones().keySet());
        losses = new Losses(study, timeline, NOISE * formulation.typicalPower());
        wholeColumns = whole.columns();
        for (Account account : stage.accounts()) {
            boolean sheds = account.kind() == Account.Kind.GENERATOR && SHEDDING.contains(account.technology());
            if (sheds || account.kind() == Account.Kind.LOST_LOAD) {
                lostLoad.merge(zones.indexOf(account.zone()), account.output(), Expression::plus);
            }
        }
        OutageProblem outages = new OutageProblem(whole, stageIndex, others.pointIn(whole));
        columns = outages.columns();
        Solution unharmed = solved(router, outages.build());
        UnitFailures.in(stage).forEach((asset, units) -> {
            if (!outages.add(Formulation.of(ScarcityCase.derated(study, asset)).assemble())) {
                throw new InvalidCaseException(List.of(new Fault(
                        List.of("outages", asset),
                        "cannot be sampled, as its losses or efficiency depend on what is available. Remove it.")));
            }
            failures.put(asset, units);
        });
        Problem sampled = outages.build();
        if (sampled.hasIntegers()) {
            Task task = router.task().forPartner().silent();
            dispatches = () -> SampleDispatch.cold(sampled, columns.length, task);
        } else {
            Redispatch redispatch = router.redispatch(sampled);
            dispatches = () -> SampleDispatch.warm(redispatch.startFrom(unharmed));
        }
    }

    private static Case withLostLoad(Case study) {
        boolean valued =
                study.zones().values().stream().allMatch(zone -> zone.demand() == null || zone.lostLoadCost() != null);
        return valued ? study : ScarcityCase.withLostLoad(study, LOST_LOAD_FACTOR * largestCost(Formulation.of(study)));
    }

    /** Of an hour of anything that is run, paid or earned. It is read off the matrix, so no kind of asset is missed. */
    private static double largestCost(Formulation formulation) {
        Problem problem = formulation.assemble();
        Profile hours = formulation.timeline().weights();
        double largest = 1;
        for (Block block : problem.layout().columns()) {
            double toMoney = problem.layout().moneyScale()
                    / block.scale()
                    / formulation.horizon().objectiveWeight(block.period());
            for (int position = 0; block.isHourly() && position < block.size(); position++) {
                double cost = Math.abs(problem.cost()[block.offset() + position]);
                largest = cost == 0 ? largest : Math.max(largest, cost * toMoney / hours.at(block.step(position)));
            }
        }
        return largest;
    }

    private Solution solved(Router router, Problem problem) {
        Solution solution = router.solve(problem).solution();
        require(solution.status(), "with no outage");
        return solution;
    }

    private void require(Solution.Status status, String when) {
        if (status == Solution.Status.LIMIT) {
            throw new CancellationException();
        }
        if (status != Solution.Status.OPTIMAL) {
            throw new InvalidCaseException(List.of(new Fault(
                    List.of(),
                    (status == Solution.Status.INFEASIBLE ? "cannot be run " : "has no least cost ") + when
                            + (name.isEmpty() ? "" : " in future " + name)
                            + ", even by losing load. Look at its limits, level targets and minimum flows.")));
        }
    }

    /** @throws SolverFailedException if a sample's dispatch fails */
    List<Shortfall> run(Batch batch, long seed) {
        int steps = timeline.steps();
        double[] point = new double[columns.length + failures.size() * steps];
        double[] whole = new double[wholeColumns];
        List<Shortfall> found = new ArrayList<>();
        try (SampleDispatch run = dispatches.get()) {
            for (int sample = batch.first(); sample < batch.first() + batch.count(); sample++) {
                int first = columns.length;
                for (Map.Entry<String, UnitFailures> asset : failures.entrySet()) {
                    double[] out = asset.getValue().draw(timeline, stream(seed, asset.getKey(), sample));
                    System.arraycopy(out, 0, point, first, steps);
                    first += steps;
                }
                require(run.solve(point), "under the outages of sample " + (sample + 1));
                for (int own = 0; own < columns.length; own++) {
                    whole[columns[own]] = point[own];
                }
                Map<Integer, double[]> lost = new LinkedHashMap<>();
                lostLoad.forEach((zone, load) -> lost.put(zone, load.values(whole, steps)));
                found.addAll(losses.of(batch.future(), sample, lost));
            }
        }
        return found;
    }

    /** Each asset and sample has a stream of its own, so two plans meet the same outages wherever they are alike. */
    private Random stream(long seed, String asset, int sample) {
        long state = seed;
        for (long part : new long[] {name.hashCode(), asset.hashCode(), sample}) {
            state = mixed(mixed(state) + part);
        }
        return new Random(state);
    }

    /** The output function of SplitMix64, since neighbouring seeds of {@link Random} begin alike. */
    private static long mixed(long state) {
        long bits = state + 0x9E3779B97F4A7C15L;
        bits = (bits ^ (bits >>> 30)) * 0xBF58476D1CE4E5B9L;
        bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
        return bits ^ (bits >>> 31);
    }
}
