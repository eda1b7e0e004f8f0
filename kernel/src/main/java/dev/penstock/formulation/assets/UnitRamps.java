package dev.penstock.formulation.assets;

import dev.penstock.formulation.accounts.Account;
import dev.penstock.formulation.accounts.RowRole;
import dev.penstock.formulation.accounts.Stage;
import dev.penstock.matrix.Expression;
import dev.penstock.matrix.Label;
import dev.penstock.matrix.Profile;
import dev.penstock.matrix.Role;
import dev.penstock.model.Commitment;
import java.util.function.UnaryOperator;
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
 * stay may share their ramps, unless they differ in cost: then each has these rows to itself.
 * The output before the first step is known only if no unit runs then.
 */
record UnitRamps(Stage stage, Account account, Commitment rules, Fleet.Committed units) {
    /** Of a unit's size. */
    private static final double ROUNDING = 1e-9;

    /** @param up as {@code down}, the share of its size by which a running unit may move in each step */
    void add(Expression highest, Expression lowest, Profile up, Profile down) {
        if (units.apart().isEmpty()) {
            add(UnaryOperator.identity(), highest, lowest, up, down);
        }
        for (Fleet.Unit unit : units.apart()) {
            new UnitRamps(stage, account, rules, unit.state())
                    .add(role -> role.of(unit.number()), unit.highest(), unit.lowest(), up, down);
        }
    }

    private void add(UnaryOperator<Role> own, Expression highest, Expression lowest, Profile up, Profile down) {
        int steps = stage.steps();
        Expression staying = units.online().minus(units.starts());
        Expression started = units.starts().times(most(rules.startRamp(), units.reach()));
        Profile reachBefore = units.reach().delayed(1);
        Expression stopped = units.stops().times(most(rules.stopRamp(), reachBefore));
        Expression highestBefore = highest.earlier(1, steps);
        int first = units.initial() == 0 ? 0 : 1;
        limit(
                own.apply(RowRole.RAMP_UP),
                first,
                highest.minus(lowest.earlier(1, steps)),
                staying.times(change(up)).plus(started).minus(units.stops().times(least(rules.stopMinLoad()))));
        limit(
                own.apply(RowRole.RAMP_DOWN),
                first,
                highestBefore.minus(lowest),
                staying.times(change(down)).plus(stopped).minus(units.starts().times(least(rules.startMinLoad()))));
        limit(
                own.apply(RowRole.START_RAMP),
                0,
                highest,
                staying.times(units.reach()).plus(started));
        limit(
                own.apply(RowRole.STOP_RAMP),
                1,
                highestBefore,
                staying.times(reachBefore).plus(stopped));
    }

    /** For several units only: one unit's ramps imply these rows, but in a group the ramps of the others hide them. */
    void addForGroup(Expression highest, Expression lowest) {
        int steps = stage.steps();
        Profile reach = units.reach();
        Profile startMost = most(rules.startRamp(), reach);
        Profile stopMost = most(rules.stopRamp(), reach);
        double startLeast = least(rules.startMinLoad());
        double stopLeast = least(rules.stopMinLoad());
        Expression staying = units.online().minus(units.starts());

        Profile noStart = below(startMost, startLeast);
        Profile noStop = below(stopMost, stopLeast);
        Expression impossible = units.starts()
                .times(noStart)
                .plus(units.stops().times(noStop.delayed(1).times(afterFirstStep())));
        if (!impossible.isZero()) {
            stage.matrix.atMost(account.hourly(RowRole.MAX.of("switches")).counted(), impossible, Expression.ZERO);
        }
        // No output suits a step that is both a unit's first and its last.
        Profile clash = below(stopMost, startLeast).combine(below(startMost, stopLeast), Math::max);
        if (!clash.isZero()) {
            limit(
                    account.hourly(RowRole.MIN.of("staying")).counted(),
                    1,
                    units.starts().times(clash).earlier(1, steps),
                    staying);
        }
        Profile mustStay = stage.timeline()
                .hours()
                .combine(clash, (hours, kept) -> hours < rules.minUp() - SlidingWindow.ROUNDING ? 1 : kept);

        Expression heldBack = ofStartsAndNextStops(reach.minus(startMost), reach.minus(stopMost), mustStay);
        if (!heldBack.isZero()) {
            Expression unused = units.online().times(reach).minus(highest);
            limit(RowRole.MAX.of("switch_load"), 1, heldBack, unused.earlier(1, steps));
        }
        Expression aboveMinimum = lowest.minus(units.online().times(units.minLoad()));
        Profile startExtra = Profile.of(startLeast - units.minLoad());
        Profile stopExtra = Profile.of(stopLeast - units.minLoad());
        if (!startExtra.isZero()) {
            limit(RowRole.MIN.of("start_load"), 0, units.starts().times(startExtra), aboveMinimum);
        }
        if (!stopExtra.isZero()) {
            limit(RowRole.MIN.of("stop_load"), 1, units.stops().times(stopExtra), aboveMinimum.earlier(1, steps));
        }
        Expression forced = ofStartsAndNextStops(startExtra, stopExtra, mustStay);
        if (!forced.isZero()) {
            limit(RowRole.MIN.of("switch_load"), 1, forced, aboveMinimum.earlier(1, steps));
        }
    }

    /**
     * The MW that starts[t-1] and stops[t] together take off the range of step t-1; zero if each one's own row says as
     * much. A unit that may do both loses only the larger of its two margins.
     */
    private Expression ofStartsAndNextStops(Profile ofStart, Profile ofStop, Profile mustStay) {
        int steps = stage.steps();
        Profile shared = ofStart.combine(ofStop, Math::min).times(mustStay.map(stays -> 1 - stays));
        Profile startIsLarger = ofStart.combine(ofStop, (start, stop) -> start >= stop ? 1 : 0);
        Profile perStart = ofStart.minus(shared.times(startIsLarger));
        Profile perStop = ofStop.minus(shared.times(startIsLarger.map(larger -> 1 - larger)));
        if (!perStart.times(perStop).any(both -> both > 0)) {
            return Expression.ZERO;
        }
        return units.starts()
                .times(perStart)
                .earlier(1, steps)
                .plus(units.stops().times(perStop.delayed(1)));
    }

    /** 1 in the steps in which a unit may not give even the least that it must. */
    private Profile below(Profile most, double least) {
        return most.map(each -> least > units.minLoad() && each < least - ROUNDING * units.size() ? 1 : 0);
    }

    private Profile afterFirstStep() {
        return stage.firstStep().map(first -> 1 - first);
    }

    private void limit(Role role, int firstStep, Expression amount, Expression most) {
        limit(account.hourly(role), firstStep, amount, most);
    }

    private void limit(Label label, int firstStep, Expression amount, Expression most) {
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
