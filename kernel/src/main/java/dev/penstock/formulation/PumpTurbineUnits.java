package dev.penstock.formulation;

import dev.penstock.matrix.Expression;
import dev.penstock.matrix.Profile;
import dev.penstock.model.PumpTurbines;

/**
 * Reversible units, counted in each mode.
 *
 * <pre>
 * min_discharge × turbining[t] ≤ discharge[t]        discharge[t] + up[t] ≤ max_discharge × turbining[t]
 * min_charge × pumping[t] ≤ charge[t]                charge[t] + down[t] ≤ max_charge × pumping[t]
 * pumping[t] ≤ units × mode[t]        turbining[t] ≤ units × (1 - mode[t])        starts[t] ≥ count[t] - count[t-1]
 * </pre>
 *
 * Without commitment there are no minima or starts, and the two modes share the units' time within a step.
 */
final class PumpTurbineUnits {
    private PumpTurbineUnits() {}

    static void add(Stage stage, Account account, PumpTurbines units, Converter flows, HeldReserve held) {
        if (!stage.commitsUnits()) {
            Expression pumping = flows.charge().plus(held.down()).times(units.maxDischarge() / units.maxCharge());
            Expression most = Expression.of(units.units() * units.maxDischarge());
            stage.matrix.limit(account.hourly("max_power"), pumping.plus(flows.discharge()).plus(held.up()), most);
            return;
        }
        Expression pumping = count(stage, account, units, "pumping");
        Expression turbining = count(stage, account, units, "turbining");
        stage.matrix.limit(account.hourly("max_charge"), flows.charge().plus(held.down()), pumping.times(units.maxCharge()));
        stage.matrix.limit(account.hourly("min_charge"), pumping.times(units.minCharge()), flows.charge());
        stage.matrix.limit(
                account.hourly("max_discharge"), flows.discharge().plus(held.up()), turbining.times(units.maxDischarge()));
        stage.matrix.limit(account.hourly("min_discharge"), turbining.times(units.minDischarge()), flows.discharge());

        Expression mode = stage.matrix.counts(account.hourly("mode"), Profile.ONE, stage.isInteger());
        stage.matrix.atMost(account.hourly("pumping_mode").counted(), pumping, mode.times(units.units()));
        stage.matrix.atMost(
                account.hourly("turbining_mode").counted(), turbining, Expression.of(1).minus(mode).times(units.units()));
    }

    private static Expression count(Stage stage, Account account, PumpTurbines units, String mode) {
        Profile most = Profile.of(units.units());
        Expression running = stage.matrix.counts(account.hourly(mode), most, stage.isInteger());
        Expression rise = UnitCommitment.rise(stage, running, 0);
        account.report("commitment", mode, running);
        account.countStarts(mode + "_starts", rise);
        double cost = stage.number(units.startCost());
        if (cost > 0) {
            Expression starts = stage.matrix.counts(account.hourly(mode + "_starts"), most, false);
            stage.matrix.atMost(account.hourly(mode + "_rise").counted(), rise, starts);
            account.payEach(Cost.Kind.START, starts, cost);
        }
        return running;
    }
}
