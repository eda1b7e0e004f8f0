package dev.penstock.tabulation;

import dev.penstock.formulation.Formulation;
import dev.penstock.formulation.accounts.Account;
import dev.penstock.formulation.accounts.Conversion;
import dev.penstock.formulation.accounts.Cost;
import dev.penstock.formulation.accounts.Pool;
import dev.penstock.formulation.accounts.Stage;
import dev.penstock.matrix.Block;
import dev.penstock.matrix.Expression;
import dev.penstock.matrix.Layout;
import dev.penstock.matrix.Problem;
import dev.penstock.matrix.Profile;
import dev.penstock.solve.Solution;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** A formulation with its solution: the values of its expressions and the prices of its pools, in physical units. */
public final class SolvedCase {
    /** MW delivered and taken in each step, neither negative. */
    record Flows(double[] output, double[] intake) {}

    /** A planning column's reduced cost, and what its entries are worth in two kinds of row; in matrix units. */
    private record Margins(double reducedCost, double inOperation, double inLimits) {}

    /** Of a matrix unit: below the solvers' tolerances, so what is left of a zero. */
    private static final double NOISE = 1e-9;

    /** Of a matrix unit, in which a typical cost is some tens: above the solvers' tolerances for a dual. */
    private static final double PRICE_NOISE = 1e-5;

    /** Of a matrix unit. */
    private static final double MONEY_NOISE = 1e-11;

    private final Formulation formulation;
    private final Problem problem;
    private final Layout layout;
    private final Solution solution;
    private final double noise;
    /** What its operating cost weighs in the duals. */
    private final double weight;

    private final Memo<Account, Flows> flows = new Memo<>();
    private final Memo<Pool, double[]> prices = new Memo<>();
    private final Memo<Stage, Map<String, double[]>> shortRunPrices = new Memo<>();
    private final Memo<Cost, Double> costs = new Memo<>();
    private final Map<Integer, Margins> margins = new ConcurrentHashMap<>();
    private final BitSet planningRows = new BitSet();

    public SolvedCase(Formulation formulation, Problem problem, Solution solution) {
        this(formulation, problem, solution, 1);
    }

    private SolvedCase(Formulation formulation, Problem problem, Solution solution, double weight) {
        this.weight = weight;
        this.formulation = formulation;
        this.problem = problem;
        this.layout = problem.layout();
        this.solution = solution;
        this.noise = NOISE * formulation.typicalPower();
        layout.rows().stream().filter(Block::isPlanning).forEach(block -> planningRows.set(block.offset()));
    }

    /** One future's part, whose prices are per MWh in that future. */
    public SolvedCase in(int future) {
        return new SolvedCase(formulation.in(future), problem, solution, hasPrices() ? futureWeights()[future] : 1);
    }

    /** One future's part, whose prices still hold its weight. */
    SolvedCase unweighted(int future) {
        return new SolvedCase(formulation.in(future), problem, solution, 1);
    }

    /** Needs {@link #hasPrices}. */
    public double[] futureWeights() {
        return formulation.futureWeights(solution.duals(), layout.moneyScale());
    }

    Formulation formulation() {
        return formulation;
    }

    List<Stage> stages() {
        return formulation.stages();
    }

    int steps() {
        return layout.steps();
    }

    public boolean hasPrices() {
        return solution.duals().length > 0;
    }

    /** MW below which a flow does not count as running. */
    double negligiblePower() {
        return 1000 * noise;
    }

    /** A price per MWh below which a limit does not count as costing money, in whatever unit the case counts that. */
    double negligiblePrice(Stage stage) {
        double hoursAStep = hoursWhen(step -> true) / steps();
        return PRICE_NOISE * layout.moneyScale() / (formulation.typicalPower() * hoursAStep * stage.objectiveWeight());
    }

    /** MW of room under a limit that are as good as none: a plan within a gap may leave some under one that binds. */
    double negligibleRoom() {
        double gap = Math.max(0, Solution.gap(solution.objective(), solution.bound()));
        return Math.max(negligiblePower(), Math.sqrt(gap) * formulation.typicalPower());
    }

    double[] values(Expression expression) {
        double[] values = expression.values(solution.primal(), steps());
        for (int step = 0; step < values.length; step++) {
            values[step] = withoutNoise(values[step]);
        }
        return values;
    }

    /** The value of a total, or of an expression of the plan alone. */
    double value(Expression total) {
        return total.value(solution.primal());
    }

    double megawatts(Expression capacity) {
        return withoutNoise(value(capacity));
    }

    private double withoutNoise(double value) {
        return Math.abs(value) < noise ? 0 : value;
    }

    /** The yearly total of a rate per hour. */
    double perYear(double[] rate) {
        Profile weights = formulation.timeline().weights();
        double sum = 0;
        for (int step = 0; step < rate.length; step++) {
            sum += weights.at(step) * rate[step];
        }
        return sum;
    }

    /** What so many MW in each step come to in a year, at these prices. */
    double perYear(double[] rate, double[] price) {
        Profile weights = formulation.timeline().weights();
        double sum = 0;
        for (int step = 0; step < rate.length; step++) {
            sum += weights.at(step) * rate[step] * price[step];
        }
        return sum;
    }

    /** The sum of some of an account's costs in a year. */
    double annual(Account account, Predicate<Cost> which) {
        return account.costs().stream().filter(which).mapToDouble(this::annual).sum();
    }

    double annual(Cost cost) {
        return costs.get(cost, () -> {
            double annual = value(cost.annual());
            // What is left of a zero would otherwise be a cost to divide by.
            return Math.abs(annual) < MONEY_NOISE * layout.moneyScale() ? 0 : annual;
        });
    }

    /**
     * What the limits on the plan, as bounds or as rows, charge one more unit of an expression that holds one planning
     * column; in present value.
     */
    double limitPrice(Expression planned) {
        Margins margins = margins(planned);
        return -(margins.reducedCost + margins.inLimits) * layout.moneyScale() / planned.slope();
    }

    /** What one more unit of such an expression is worth to operation; in present value. */
    double worth(Expression planned) {
        return margins(planned).inOperation * layout.moneyScale() / planned.slope();
    }

    /** What the objective charges for one more unit of such an expression. */
    double cost(Expression planned) {
        return problem.cost()[planned.block().offset()] * layout.moneyScale() / planned.slope();
    }

    /** Kept, since every vintage asks for each stage's column, and those are dense. */
    private Margins margins(Expression planned) {
        return margins.computeIfAbsent(planned.block().offset(), column -> {
            double inOperation = 0;
            double inLimits = 0;
            for (int entry = problem.start()[column]; entry < problem.start()[column + 1]; entry++) {
                int row = problem.index()[entry];
                double worth = problem.value()[entry] * solution.duals()[row];
                if (!planningRows.get(row)) {
                    inOperation += worth;
                } else if (problem.rowLower()[row] < problem.rowUpper()[row]) {
                    inLimits += worth;
                }
            }
            return new Margins(problem.reducedCost(column, solution.duals()), inOperation, inLimits);
        });
    }

    Map<String, double[]> shortRunPrices(Stage stage) {
        return shortRunPrices.get(stage, () -> ShortRunPrices.of(this, stage));
    }

    double perYear(Expression rate) {
        return rate.isZero() ? 0 : perYear(values(rate));
    }

    /** The hours of a year in which something holds. */
    double hoursWhen(IntPredicate holds) {
        return IntStream.range(0, steps())
                .filter(holds)
                .mapToDouble(formulation.timeline().weights()::at)
                .sum();
    }

    Flows flows(Account account) {
        return flows.get(account, () -> {
            Flows sum = new Flows(new double[steps()], new double[steps()]);
            for (Expression part : fedIn(account)) {
                double[] fed = values(part);
                for (int step = 0; step < fed.length; step++) {
                    sum.output[step] += Math.max(fed[step], 0);
                    sum.intake[step] += Math.max(-fed[step], 0);
                }
            }
            return sum;
        });
    }

    /** A one-way link counts zone by zone, since its delayed flow and its byproducts can differ in sign in one step. */
    private static List<Expression> fedIn(Account account) {
        if (account.conversions.size() != 1) {
            return List.of(account.output(), account.intake().times(-1));
        }
        Conversion way = account.conversions.get(0);
        return way.yields().keySet().stream().map(way::fed).toList();
    }

    /** Needs {@link #hasPrices}. */
    double[] prices(Stage stage, Pool pool) {
        return prices.get(pool, () -> pool.prices(solution.duals(), layout, stage, weight));
    }
}
