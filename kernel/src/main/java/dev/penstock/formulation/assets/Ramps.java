package dev.penstock.formulation.assets;

import dev.penstock.formulation.accounts.Account;
import dev.penstock.formulation.accounts.Capacity;
import dev.penstock.formulation.accounts.ColumnRole;
import dev.penstock.formulation.accounts.Cost;
import dev.penstock.formulation.accounts.RowRole;
import dev.penstock.formulation.accounts.Stage;
import dev.penstock.matrix.Expression;
import dev.penstock.matrix.Profile;
import dev.penstock.model.Commitment;
import dev.penstock.model.Generator;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * Limits on, and the cost of, a change of output between steps. None links the last step to the first, or two stages.
 *
 * <pre>
 * output[t] + up[t] - (output[t-1] - down[t-1]) ≤ ramp × hours × capacity
 * output[t-1] + up[t-1] - (output[t] - down[t]) ≤ ramp_down × hours × capacity
 * ramping[t] ≥ output[t] + activated up[t] - output[t-1]
 * </pre>
 *
 * A unit starts at, and stops from, its minimum load even where its ramp falls short of that. So each limit grows by
 * that shortfall times the rise, or the fall, in the units online.
 */
final class Ramps {
    private Ramps() {}

    static void add(
            Stage stage,
            Account account,
            Generator generator,
            Capacity capacity,
            double peakShare,
            Fleet fleet,
            HeldReserve held) {
        Expression output = fleet.output();
        Profile up = stage.timeline().hours().times(stage.number(generator.ramp()));
        Profile down = stage.timeline()
                .hours()
                .times(stage.number(Objects.requireNonNullElse(generator.rampDown(), generator.ramp())));
        Expression highest = output.plus(held.up());
        Expression lowest = output.minus(held.down());
        Fleet.Committed committed = fleet.committed();
        Commitment rules = generator.commitment();
        boolean byUnit = false;
        if (committed != null && rules != null && rules.limitsSwitching()) {
            UnitRamps ramps = new UnitRamps(stage, account, rules, committed);
            ramps.add(highest, lowest, up, down);
            if (capacity.most() > committed.size()) {
                ramps.addForGroup(highest, lowest);
            }
            byUnit = true;
        }
        // A ramp that spans all that is ever available cannot bind.
        boolean limitUp = !byUnit && up.any(share -> share < peakShare);
        boolean limitDown = !byUnit && down.any(share -> share < peakShare);
        double cost = stage.number(generator.rampingCost());
        int steps = stage.steps();
        if (steps == 1 || !(limitUp || limitDown || cost > 0)) {
            return;
        }
        int[] afterFirst = IntStream.range(1, steps).toArray();
        if (limitUp) {
            stage.matrix.limit(
                    account.hourly(RowRole.RAMP_UP).only(afterFirst),
                    highest.minus(lowest.earlierCyclic(1, steps)),
                    capacity.installed().times(up).plus(jump(fleet, up, steps)));
        }
        if (limitDown) {
            stage.matrix.limit(
                    account.hourly(RowRole.RAMP_DOWN).only(afterFirst),
                    highest.earlierCyclic(1, steps).minus(lowest),
                    capacity.installed().times(down).minus(jump(fleet, down, steps)));
        }
        if (cost > 0) {
            Expression ramping =
                    stage.matrix.columns(account.hourly(ColumnRole.RAMPING).only(afterFirst));
            Expression rise = output.plus(held.activatedUp()).minus(output.earlierCyclic(1, steps));
            stage.matrix.atMost(account.hourly(RowRole.RISE).only(afterFirst), rise, ramping);
            account.payEach(Cost.Kind.RAMPING, ramping, cost);
        }
    }

    /** The MW by which starting units pass their ramp, less the same for stopping ones. */
    private static Expression jump(Fleet fleet, Profile ramp, int steps) {
        Fleet.Committed units = fleet.committed();
        return units == null
                ? Expression.ZERO
                : units.online()
                        .minus(units.online().earlierCyclic(1, steps))
                        .times(ramp.map(share -> Math.max(0, units.minLoad() - share * units.size())));
    }
}
