package dev.penstock.formulation.policy;

import dev.penstock.formulation.accounts.Account;
import dev.penstock.formulation.accounts.Capacity;
import dev.penstock.formulation.accounts.ColumnRole;
import dev.penstock.formulation.accounts.Commodity;
import dev.penstock.formulation.accounts.RowRole;
import dev.penstock.formulation.accounts.Stage;
import dev.penstock.matrix.Expression;
import dev.penstock.matrix.Label;
import dev.penstock.matrix.Profile;
import dev.penstock.model.Limit;
import dev.penstock.model.Value;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Bounds on weighted sums over assets.
 *
 * <pre>
 * at_least ≤ Σ weight × installed + Σ weight[t] × net output[t] (a year) + Σ weight × level[last] ≤ at_most
 * </pre>
 *
 * A sum over stages gives each stage a share, which is a planning column, so that no row joins two stages' operation.
 */
public final class Limits {
    private final String name;
    private final Limit limit;

    private Limits(String name, Limit limit) {
        this.name = name;
        this.limit = limit;
    }

    /** Call it once every stage has its assets. */
    public static void require(List<Stage> all, String name, Limit limit) {
        Limits limits = new Limits(name, limit);
        List<Stage> stages = all.stream()
                .filter(stage -> limit.stages().isEmpty() || limit.stages().contains(stage.year()))
                .toList();
        if (limit.eachStep()) {
            stages.forEach(stage -> new StepLimits(stage, name, limit).require());
        } else if (limit.summed()) {
            limits.boundPlan(
                    stages.get(stages.size() - 1),
                    Expression.sum(stages.stream().map(limits::share).toList()));
        } else {
            stages.forEach(limits::bound);
        }
    }

    private void bound(Stage stage) {
        Value least = limit.atLeast();
        Value most = limit.atMost();
        Map<Account, Expression> rates = rates(stage);
        if (isOnCapacityAlone()) {
            boundPlan(stage, stage.perYear(Expression.sum(rates.values())));
            return;
        }
        if (most != null) {
            pool(stage, RowRole.AT_MOST, rates, Expression.of(stage.number(most)), most.equals(least));
        }
        if (least != null && !least.equals(most)) {
            pool(stage, RowRole.AT_LEAST, rates, Expression.of(stage.number(least)), false);
        }
    }

    private void boundPlan(Stage stage, Expression sum) {
        Value least = limit.atLeast();
        Value most = limit.atMost();
        if (most != null) {
            planRow(stage, RowRole.AT_MOST, sum, Expression.of(stage.number(most)));
        }
        if (least != null) {
            planRow(stage, RowRole.AT_LEAST, Expression.of(stage.number(least)), sum);
        }
    }

    /** A row even for one asset: as a bound, an explanation would take it for that asset's own min or max_capacity. */
    private void planRow(Stage stage, RowRole role, Expression less, Expression more) {
        Label label = isOnCapacityAlone()
                ? Label.planning(name, role, stage.index())
                : Label.linking(name, role, stage.period());
        if (less.isConstant() && more.isConstant()) {
            stage.matrix.limit(label, less, more);
        } else {
            stage.matrix.atMost(label, less, more);
        }
    }

    private boolean isOnCapacityAlone() {
        return limit.energy().isEmpty() && limit.finalLevel().isEmpty();
    }

    /** The stage's part of a sum over stages, in planning columns alone. */
    private Expression share(Stage stage) {
        Map<Account, Expression> rates = rates(stage);
        if (isOnCapacityAlone()) {
            return stage.perYear(Expression.sum(rates.values()));
        }
        Label label = Label.linking(name, ColumnRole.SHARE, stage.period());
        Expression share = stage.matrix.columns(label, Profile.INFINITE.times(-1), Profile.INFINITE);
        boolean exact = limit.atMost() != null && limit.atLeast() != null;
        pool(stage, limit.atMost() != null ? RowRole.AT_MOST : RowRole.AT_LEAST, rates, share, exact);
        return share;
    }

    private void pool(Stage stage, RowRole role, Map<Account, Expression> rates, Expression bound, boolean exact) {
        boolean ceiling = role == RowRole.AT_MOST;
        Map<Account, Expression> shares = new LinkedHashMap<>();
        rates.forEach((account, rate) -> shares.put(account, rate.times(ceiling ? -1 : 1)));
        shares.put(
                holder(stage, name, role),
                bound.times(stage.spreadOverYear(ceiling ? 1 : -1).constant()));
        stage.pool(stage.yearly(name, role), new Commodity(Commodity.Kind.LIMIT, role.word()), exact, shares);
    }

    /** The account that earns a limit's rent. */
    static Account holder(Stage stage, String name, RowRole role) {
        return stage.open("limits." + name + "." + role.word(), Account.Kind.POLICY, name + "." + role.word(), "");
    }

    /** What each account delivers less what it takes; for a link or line, what it sends forward. */
    static Map<Account, Expression> netOutputs(Stage stage) {
        Map<Account, Expression> outputs = new LinkedHashMap<>();
        stage.accounts().forEach(account -> outputs.put(account, account.output.minus(account.intake)));
        stage.corridors.forEach(
                corridor -> outputs.put(corridor.account(), corridor.forward().minus(corridor.backward())));
        return outputs;
    }

    /** Each account's terms, as a rate per hour that totals them in a year. */
    private Map<Account, Expression> rates(Stage stage) {
        Map<Account, Expression> outputs = netOutputs(stage);
        int last = stage.steps() - 1;
        Profile atEnd = Profile.of(
                stage.steps(),
                step -> step == last ? 1 / stage.timeline().weights().at(last) : 0);
        Map<Account, Expression> rates = new LinkedHashMap<>();
        for (Account account : stage.accounts()) {
            List<Expression> terms = new ArrayList<>();
            for (Capacity capacity : account.capacities) {
                Profile weight = stage.profile(limit.capacity().getOrDefault(capacity.asset(), Value.ZERO));
                terms.add(capacity.installed()
                        .times(weight.times(stage.spreadOverYear(1).constant())));
            }
            Value energy = limit.energy().get(account.name());
            if (energy != null) {
                terms.add(outputs.getOrDefault(account, Expression.ZERO).times(stage.profile(energy)));
            }
            Value level = limit.finalLevel().get(account.name());
            if (level != null) {
                terms.add(account.level.times(atEnd.times(stage.number(level))));
            }
            Expression rate = Expression.sum(terms);
            if (!rate.isZero()) {
                rates.put(account, rate);
            }
        }
        return rates;
    }
}
