package dev.penstock.formulation.accounts;

import dev.penstock.horizon.Financing;
import dev.penstock.horizon.Horizon;
import dev.penstock.matrix.Block;
import dev.penstock.matrix.Expression;
import dev.penstock.matrix.Label;
import dev.penstock.matrix.Profile;
import dev.penstock.matrix.Role;
import dev.penstock.model.Finance;
import dev.penstock.model.Invest;
import dev.penstock.model.Sized;
import dev.penstock.model.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;

/**
 * The plan: what each asset builds in each stage, and what that costs. Stages must be visited in order.
 *
 * <pre>
 * added[s] = Σ serving[v,s] × built[v] over vintages with year(v) ≤ year(s) &lt; year(v) + lifetime
 * min_capacity ≤ existing[s] + added[s] ≤ max_capacity
 * </pre>
 *
 * Operation sees only {@code added}, so a stage's hours touch one dense column per asset, however many vintages live.
 * Existing capacity that may retire is part of that column. Serving is 1 unless stages are partial.
 */
public final class Investments {
    /** A planning column that is a decision: so many MW per unit of it. */
    private record Build(int year, String asset, Block column, double megawatts) {}

    /** A planning column that follows from the decisions. */
    private record Sum(Block column, Expression value) {}

    private final Map<String, List<Capacity.Vintage>> vintages = new HashMap<>();
    private final List<Build> builds = new ArrayList<>();
    private final List<Sum> sums = new ArrayList<>();
    private final Retirement retirement = new Retirement();

    public void writePlan(ToDoubleBiFunction<Integer, String> built, double[] primal) {
        for (Build build : builds) {
            primal[build.column.offset()] = built.applyAsDouble(build.year, build.asset) / build.megawatts;
        }
        retirement.keepAll(primal);
        for (Sum sum : sums) {
            primal[sum.column.offset()] = sum.value.value(primal) / sum.column.scale();
        }
    }

    public Capacity size(Stage stage, Account account, Sized asset) {
        return size(stage, account, account.name(), asset, asset.existing(stage.year()));
    }

    public Capacity size(Stage stage, Account account, String name, Sized asset, double existing) {
        return size(stage, account, name, asset, existing, 0);
    }

    /** For an asset whose existing capacity comes in units of {@code unitSize} MW; 0 if it does not. */
    public Capacity size(Stage stage, Account account, String name, Sized asset, double existing, double unitSize) {
        Finance finance = stage.study.finance();
        List<Capacity.Vintage> living = vintages.computeIfAbsent(name, key -> new ArrayList<>());
        living.removeIf(vintage -> vintage.serving(stage.horizon, stage.index()) == 0);
        Invest invest = asset.invest();
        if (invest != null) {
            Expression built = build(stage, name, invest);
            if (!built.isZero()) {
                living.add(new Capacity.Vintage(stage.index(), built, Financing.of(invest, finance, stage.year())));
            }
        }

        Integer lastYear = asset.lastYear();
        double serving = lastYear == null ? 1 : stage.horizon.served(stage.index(), lastYear + 1);
        Expression closed = retirement.closed(stage, name, asset, existing, unitSize);
        Expression kept = Expression.of(existing).minus(closed).times(serving);
        Expression added = weighted(stage, living, vintage -> 1);
        Expression installed = sum(stage, name, ColumnRole.ADDED, added, kept);
        double most = stage.number(asset.maxCapacity());
        if (Double.isFinite(existing)) {
            stage.matrix.limit(
                    Label.planning(name, RowRole.MAX_CAPACITY, stage.index()), installed, Expression.of(most));
            Expression least = Expression.of(stage.number(asset.minCapacity()));
            stage.matrix.limit(Label.planning(name, RowRole.MIN_CAPACITY, stage.index()), least, installed);
        }
        if (added.isConstant()) {
            double withNoneClosed = added.constant().plus(kept.constant()).at(0);
            most = installed.isConstant() ? withNoneClosed : Math.min(most, withNoneClosed);
        }
        Capacity capacity = new Capacity(
                name,
                stage.index(),
                existing,
                lastYear,
                closed,
                kept,
                installed,
                most,
                stage.number(asset.fixedCost()),
                List.copyOf(living));
        account.capacities.add(capacity);
        account.payYearly(Cost.Kind.FIXED, installed.times(capacity.fixedCost()));
        payInvestment(stage, account, capacity);
        return capacity;
    }

    private Expression build(Stage stage, String name, Invest invest) {
        Value fixed = invest.fixedBuild();
        if (fixed != null) {
            return Expression.of(stage.number(fixed));
        }
        double most = stage.number(invest.maxBuild());
        if (most == 0
                || stage.year() < Objects.requireNonNullElse(invest.firstYear(), Integer.MIN_VALUE)
                || stage.year() > Objects.requireNonNullElse(invest.lastYear(), Integer.MAX_VALUE)) {
            return Expression.ZERO;
        }
        Double block = invest.block();
        Label label = Label.planning(name, block == null ? ColumnRole.BUILT : ColumnRole.BLOCKS, stage.index());
        Expression column = block == null
                ? stage.matrix.columns(label, Profile.ZERO, Profile.of(most))
                : stage.matrix.counts(label, Profile.of(Math.floor(most / block + 1e-9)), true);
        double size = block == null ? 1 : block;
        builds.add(new Build(
                stage.year(), name, column.block(), size * column.block().scale()));
        return column.times(size);
    }

    /** The capacity, with each vintage worn by so much a year since it was built. */
    public Expression worn(Stage stage, Capacity capacity, double yearlyLoss) {
        if (yearlyLoss == 0) {
            return capacity.installed();
        }
        IntToDoubleFunction left = since -> stage.horizon.yieldLeft(since, stage.index(), yearlyLoss);
        return sum(
                stage,
                capacity.asset(),
                ColumnRole.ADDED_WORN,
                weighted(stage, capacity.vintages(), vintage -> left.applyAsDouble(vintage.stage())),
                capacity.kept().times(left.applyAsDouble(0)));
    }

    /** New plus existing capacity, as a constant and at most one column. */
    private Expression sum(Stage stage, String name, ColumnRole role, Expression added, Expression kept) {
        Expression sum = kept.isConstant() ? added : added.plus(kept);
        if (sum.isConstant()) {
            return sum.plus(kept);
        }
        Expression column = stage.matrix.columns(Label.planning(name, role, stage.index()));
        Role definition = role == ColumnRole.ADDED ? RowRole.ADDED_SUM : role.sum();
        stage.matrix.equal(Label.planning(name, definition, stage.index()), column, sum);
        sums.add(new Sum(column.block(), sum));
        return kept.isConstant() ? column.plus(kept) : column;
    }

    private static Expression weighted(
            Stage stage, List<Capacity.Vintage> living, ToDoubleFunction<Capacity.Vintage> weight) {
        return Expression.sum(living.stream()
                .map(vintage -> vintage.built()
                        .times(weight.applyAsDouble(vintage) * vintage.serving(stage.horizon, stage.index())))
                .toList());
    }

    private static void payInvestment(Stage stage, Account account, Capacity capacity) {
        Finance finance = stage.study.finance();
        boolean overall = finance.accounting() == Finance.Accounting.OVERALL;
        Expression annuities = weighted(
                stage, capacity.vintages(), vintage -> vintage.financing().annuity());
        if (!annuities.isZero()) {
            account.costs.add(new Cost(Cost.Kind.INVESTMENT, annuities, !overall, true));
        }
        if (overall && !capacity.built().isZero()) {
            Horizon horizon = stage.horizon;
            Financing newest = capacity.newest().orElseThrow().financing();
            double paid = newest.capexWithin(stage.study.time().endYear() - stage.year(), finance);
            double perYear = paid * horizon.discount(stage.year()) / horizon.weight(stage.index());
            account.costs.add(new Cost(Cost.Kind.CAPEX, capacity.built().times(perYear), true, false));
        }
    }
}
