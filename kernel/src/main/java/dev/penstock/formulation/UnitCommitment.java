package dev.penstock.formulation;

import dev.penstock.matrix.Expression;
import dev.penstock.matrix.Profile;
import dev.penstock.model.Commitment;

/**
 * The number of a group's units that run, start and stop.
 *
 * <pre>
 * online[t] - online[t-1] = starts[t] - stops[t]
 * Σ starts over the last min_up hours ≤ online[t]        Σ stops over the last min_down hours ≤ units - online[t]
 * </pre>
 *
 * For equal units these rows admit exactly the schedules that one binary per unit would.
 */
final class UnitCommitment {
    private UnitCommitment() {}

    /** Returns the units online. */
    static Expression add(Stage stage, Account account, Commitment rules, Capacity capacity, double size, int existing) {
        double most = Math.floor(capacity.most() / size + 1e-9);
        Expression units = capacity.isFixed() ? Expression.of(most) : capacity.installed().times(1 / size);
        Expression online = stage.matrix.counts(account.hourly("online"), Profile.of(most), stage.isInteger());
        stage.matrix.limit(account.hourly("units").counted(), online, units);
        int initial = Math.min(rules.initialOnline(), existing);
        Expression rise = rise(stage, online, initial);
        account.report("commitment", "online", online);
        account.countStarts("starts", rise);

        double startCost = stage.number(rules.startCost());
        double stopCost = stage.number(rules.stopCost());
        int up = stage.timeline().stepsIn(rules.minUp());
        int down = stage.timeline().stepsIn(rules.minDown());
        if (startCost == 0 && stopCost == 0 && up == 1 && down == 1 && rules.initialHours() == null) {
            return online;
        }
        Expression starts = stage.matrix.counts(account.hourly("starts"), Profile.of(most), false);
        Expression stops = stage.matrix.counts(account.hourly("stops"), Profile.of(most), false);
        stage.matrix.equal(account.hourly("switching").counted(), rise, starts.minus(stops));
        account.payEach(Cost.Kind.START, starts, startCost);
        account.payEach(Cost.Kind.STOP, stops, stopCost);

        Expression keptOn = Expression.of(stillBound(stage, rules, rules.minUp()).times(initial));
        Expression keptOff = Expression.of(stillBound(stage, rules, rules.minDown()).times(existing - initial));
        if (up > 1) {
            keptOn = keptOn.plus(SlidingWindow.sum(stage, account.hourly("recent_starts").counted(), starts, up));
        }
        if (down > 1) {
            keptOff = keptOff.plus(SlidingWindow.sum(stage, account.hourly("recent_stops").counted(), stops, down));
        }
        if (!keptOn.isZero()) {
            stage.matrix.limit(account.hourly("min_up").counted(), keptOn, online);
        }
        if (!keptOff.isZero()) {
            stage.matrix.limit(account.hourly("min_down").counted(), keptOff, units.minus(online));
        }
        return online;
    }

    /** online[t] - online[t-1], with so many running before the first step. */
    static Expression rise(Stage stage, Expression online, int initial) {
        return online.minus(online.earlier(1, stage.steps())).plus(stage.firstStep().times(-initial));
    }

    /** 1 in the steps in which the units' initial state has not yet lasted {@code hours}. */
    private static Profile stillBound(Stage stage, Commitment rules, double hours) {
        Double past = rules.initialHours();
        if (past == null || past >= hours) {
            return Profile.ZERO;
        }
        int steps = stage.timeline().stepsIn(hours - past);
        return Profile.of(stage.steps(), step -> step < steps ? 1 : 0);
    }
}
