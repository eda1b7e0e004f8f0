package dev.penstock.formulation.assets;

import dev.penstock.formulation.accounts.Account;
import dev.penstock.formulation.accounts.RowRole;
import dev.penstock.formulation.accounts.Stage;
import dev.penstock.matrix.Expression;
import dev.penstock.matrix.Label;
import dev.penstock.matrix.Profile;
import dev.penstock.matrix.Role;
import dev.penstock.model.Commitment;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Ramps of committed units, in units of one's size. Those that start or stop have ramps of their own, and the others,
 * staying[t] = online[t] - starts[t], have the generator's:
 *
 * <pre>
 * output[t] - output[t-1] ≤ ramp × hours × staying[t] + start_ramp × starts[t] - stop_min_load × stops[t]
 * output[t-1] - output[t] ≤ ramp_down × hours × staying[t] + stop_ramp × stops[t] - start_min_load × starts[t]
 * output[t] ≤ share[t] × staying[t] + start_ramp × starts[t]
 * output[t-1] ≤ share[t-1] × staying[t] + stop_ramp × stops[t]
 * output[t] ≥ min_load × staying[t] + start_min_load × starts[t]
 * output[t-1] ≥ min_load × staying[t] + stop_min_load × stops[t]
 * </pre>
 *
 * Reserve counts as in {@link Ramps}. The rows are exact for one unit. For several they limit the sum, so units that
 * stay may share their ramps. The output before the first step is known only if no unit runs then.
 */
record UnitRamps(Stage stage, Account account, Commitment rules, Fleet.Committed units) {
    /** @param up as {@code down}, the share of its size by which a running unit may move in each step */
    void add(Expression highest, Expression lowest, Profile up, Profile down) {
        int steps = stage.steps();
        Expression staying = units.online().minus(units.starts());
        Expression started = units.starts().times(most(rules.startRamp(), units.reach()));
        Profile reachBefore = units.reach().delayed(1);
        Expression stopped = units.stops().times(most(rules.stopRamp(), reachBefore));
        Expression highestBefore = highest.earlier(1, steps);
        int first = rules.initialOnline() == 0 ? 0 : 1;
        limit(
                RowRole.RAMP_UP,
                first,
                highest.minus(lowest.earlier(1, steps)),
                staying.times(change(up)).plus(started).minus(units.stops().times(least(rules.stopMinLoad()))));
        limit(
                RowRole.RAMP_DOWN,
                first,
                highestBefore.minus(lowest),
                staying.times(change(down)).plus(stopped).minus(units.starts().times(least(rules.startMinLoad()))));
        limit(RowRole.START_RAMP, 0, highest, staying.times(units.reach()).plus(started));
        limit(RowRole.STOP_RAMP, 1, highestBefore, staying.times(reachBefore).plus(stopped));
    }

    /** For several units only: one unit's ramps imply these rows, but in a group the ramps of the others hide them. */
    void addForGroup(Expression highest, Expression lowest) {
        int steps = stage.steps();
        Expression ofStaying = units.online().minus(units.starts()).times(units.minLoad());
        // Units that min_up keeps on after their first step are not those that stop next, so both limits add up.
        Expression keptOn = units.starts()
                .times(stage.timeline().hours().map(hours -> hours < rules.minUp() - SlidingWindow.ROUNDING ? 1 : 0));
        if (rules.startRamp() != null && rules.stopRamp() != null && !keptOn.isZero()) {
            Profile reach = units.reach();
            Expression running =
                    units.online().times(reach).minus(keptOn.times(reach.minus(most(rules.startRamp(), reach))));
            Expression ofStopping = units.stops()
                    .times(reach.minus(most(rules.stopRamp(), reach)).delayed(1));
            limit(
                    RowRole.MAX.of("stop_load"),
                    1,
                    highest.earlier(1, steps),
                    running.earlier(1, steps).minus(ofStopping));
        }
        if (least(rules.startMinLoad()) > units.minLoad()) {
            Expression ofStarting = units.starts().times(least(rules.startMinLoad()));
            limit(RowRole.MIN.of("start_load"), 0, ofStaying.plus(ofStarting), lowest);
        }
        if (least(rules.stopMinLoad()) > units.minLoad()) {
            Expression ofStopping = units.stops().times(least(rules.stopMinLoad()));
            Expression beyondStarts = lowest.minus(keptOn.times(least(rules.startMinLoad()) - units.minLoad()));
            limit(RowRole.MIN.of("stop_load"), 1, ofStaying.plus(ofStopping), beyondStarts.earlier(1, steps));
        }
    }

    private void limit(Role role, int firstStep, Expression amount, Expression most) {
        Label label = account.hourly(role);
        if (firstStep < stage.steps()) {
            stage.matrix.limit(
                    firstStep == 0
                            ? label
                            : label.only(
                                    IntStream.range(firstStep, stage.steps()).toArray()),
                    amount,
                    most);
        }
    }

    /** MW per unit. No ramp needs to span more than all that a unit can deliver. */
    private Profile change(Profile share) {
        double span = units.reach().max();
        return share.map(each -> Math.min(span, each * units.size()));
    }

    private Profile most(@Nullable Double share, Profile reach) {
        return share == null ? reach : reach.map(each -> Math.min(each, share * units.size()));
    }

    private double least(double share) {
        return Math.max(units.minLoad(), share * units.size());
    }
}
