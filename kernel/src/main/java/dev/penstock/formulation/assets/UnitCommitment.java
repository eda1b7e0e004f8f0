package dev.penstock.formulation.assets;

import dev.penstock.formulation.accounts.Account;
import dev.penstock.formulation.accounts.Capacity;
import dev.penstock.formulation.accounts.ColumnRole;
import dev.penstock.formulation.accounts.Cost;
import dev.penstock.formulation.accounts.RowRole;
import dev.penstock.formulation.accounts.Stage;
import dev.penstock.matrix.Expression;
import dev.penstock.matrix.Label;
import dev.penstock.matrix.Profile;
import dev.penstock.matrix.Role;
import dev.penstock.matrix.SolutionCheck;
import dev.penstock.model.Commitment;
import dev.penstock.model.Invest;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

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
    /**
     * Units that are counted together.
     *
     * @param unit its number, if it is one unit of several; otherwise empty
     * @param most no plan has more units
     * @param existing those that stand before anything is built, of which {@code initial} run before the first step
     */
    private record Group(String unit, Expression units, double most, int existing, int initial) {}

    /**
     * Of one group. Starts and stops are zero unless they cost, burn or bind something.
     *
     * @param initial the units that run before the first step
     */
    record Counts(Expression online, Expression starts, Expression stops, int initial) {
        static Counts sum(List<Counts> each) {
            return new Counts(
                    Expression.sum(each.stream().map(Counts::online).toList()),
                    Expression.sum(each.stream().map(Counts::starts).toList()),
                    Expression.sum(each.stream().map(Counts::stops).toList()),
                    each.stream().mapToInt(Counts::initial).sum());
        }
    }

    private final Stage stage;
    private final Account account;
    private final Commitment rules;
    private final SlidingWindow up;
    private final SlidingWindow down;

    UnitCommitment(Stage stage, Account account, Commitment rules) {
        this.stage = stage;
        this.account = account;
        this.rules = rules;
        up = new SlidingWindow(stage, rules.minUp());
        down = new SlidingWindow(stage, rules.minDown());
    }

    /** Whether a unit's past can bind it, so that it matters which units run and not only how many. */
    boolean hasMemory() {
        return up.looksBack()
                || down.looksBack()
                || !stillBound(Math.max(rules.minUp(), rules.minDown())).isZero();
    }

    /**
     * A relaxed plan may build part of a unit, and must be able to run it once its capacity is fixed. Until then it has no
     * bound here, which would take a part of max_capacity's rent.
     */
    double mostUnits(Capacity capacity, double size) {
        if (stage.isInteger()) {
            // A build that is taken from an earlier result is whole only to a solver's tolerance.
            return Math.floor(capacity.most() / size * (1 + SolutionCheck.TOLERANCE));
        }
        return capacity.isFixed() ? capacity.most() / size : Double.POSITIVE_INFINITY;
    }

    /** The units that stand. Part of one does not count, since it could never run. */
    Expression installedUnits(Capacity capacity, double size, @Nullable Invest invest) {
        if (capacity.isFixed()) {
            return Expression.of(mostUnits(capacity, size));
        }
        Expression units = capacity.installed().times(1 / size);
        // A fixed build need not be a multiple of the block.
        Double block = invest == null || invest.fixedBuild() != null ? null : invest.block();
        if (!stage.isInteger() || (block != null && block % size == 0)) {
            return units;
        }
        Label label = Label.planning(account.name(), ColumnRole.INSTALLED_UNITS, stage.index());
        Expression whole = stage.matrix.counts(label, Profile.of(mostUnits(capacity, size)), true);
        stage.matrix.limit(
                Label.planning(account.name(), RowRole.UNITS, stage.index()).counted(), whole, units);
        return whole;
    }

    /** Of so many existing units, those that are off before the first step and may not yet start. */
    Profile resting(int existing) {
        return stillBound(rules.minDown()).times(Math.max(0, existing - rules.initialOnline()));
    }

    Counts together(Capacity capacity, double size, int existing) {
        double most = mostUnits(capacity, size);
        Expression units =
                capacity.isFixed() ? Expression.of(most) : capacity.installed().times(1 / size);
        int initial = Math.min(rules.initialOnline(), existing);
        boolean exactStarts = rules.limitsSwitching() || rules.burnsToStart();
        Counts all = add(new Group("", units, most, existing, initial), exactStarts);
        account.report("commitment", "online", all.online);
        Expression started = exactStarts ? all.starts : rise(stage, all.online, initial);
        if (initial == 0 || capacity.closed().isZero() || capacity.vintages().isEmpty()) {
            account.countStarts("starts", started);
        } else {
            account.countStarts(
                    "starts", started, startNewUnits(all, capacity.kept().times(1 / size)));
        }
        return all;
    }

    /** A new unit cannot take over from a closed one that ran. Returns those that must start in the first step. */
    private Expression startNewUnits(Counts all, Expression kept) {
        Expression beyondKept = all.online.minus(kept).times(stage.firstStep());
        if (!all.starts.isZero()) {
            Label first = account.hourly(RowRole.MIN.of("first_starts")).counted();
            stage.matrix.atMost(first.only(new int[] {0}), beyondKept, all.starts);
        }
        return beyondKept;
    }

    /** The first units are those that run before the first step. */
    List<Counts> oneByOne(int units) {
        List<Counts> each = new ArrayList<>();
        for (int unit = 1; unit <= units; unit++) {
            each.add(add(
                    new Group(String.valueOf(unit), Expression.of(1), 1, 1, unit <= rules.initialOnline() ? 1 : 0),
                    true));
        }
        Counts all = Counts.sum(each);
        account.report("commitment", "online", all.online);
        account.countStarts("starts", all.starts);
        return each;
    }

    /** @param exactStarts whether a single unit's starts must be right even where they cost nothing */
    private Counts add(Group group, boolean exactStarts) {
        Function<Role, Label> label = role -> account.hourly(group.unit.isEmpty() ? role : role.of(group.unit))
                .counted();
        Profile most = Profile.of(group.most);
        Expression online = stage.matrix.counts(label.apply(ColumnRole.ONLINE), most, stage.isInteger());
        stage.matrix.limit(label.apply(RowRole.UNITS), online, group.units);
        account.pay(Cost.Kind.VARIABLE, online, stage.profile(rules.runningCost()));
        Expression rise = rise(stage, online, group.initial);
        double startCost = stage.number(rules.startCost());
        double stopCost = stage.number(rules.stopCost());
        if (startCost == 0 && stopCost == 0 && !hasMemory() && !exactStarts) {
            return new Counts(online, Expression.ZERO, Expression.ZERO, group.initial);
        }
        // Part of a unit that starts while part of one stops would ease the ramps of those that run.
        // Whole stops follow from whole starts, but where HiGHS has to infer that, its presolve cuts off schedules.
        boolean whole = rules.limitsSwitching() && stage.isInteger();
        Expression starts = stage.matrix.counts(label.apply(ColumnRole.STARTS), most, whole);
        // Units that are closed stop in the first step, so more may stop than stand.
        Profile mostStops = Profile.of(Math.max(group.most, group.initial));
        Expression stops = stage.matrix.counts(label.apply(ColumnRole.STOPS), mostStops, whole);
        stage.matrix.equal(label.apply(RowRole.SWITCHING), rise, starts.minus(stops));
        account.payEach(Cost.Kind.START, starts, startCost);
        account.payEach(Cost.Kind.STOP, stops, stopCost);

        Expression keptOn = Expression.of(stillBound(rules.minUp()).times(group.initial));
        Expression keptOff = Expression.of(stillBound(rules.minDown()).times(group.existing - group.initial));
        if (up.looksBack() || exactStarts) {
            keptOn = keptOn.plus(up.sum(label.apply(ColumnRole.RECENT_STARTS), starts));
        }
        if (down.looksBack() || exactStarts) {
            keptOff = keptOff.plus(down.sum(label.apply(ColumnRole.RECENT_STOPS), stops));
        }
        if (!keptOn.isZero()) {
            stage.matrix.limit(label.apply(RowRole.MIN_UP), keptOn, online);
        }
        if (!keptOff.isZero()) {
            stage.matrix.limit(label.apply(RowRole.MIN_DOWN), keptOff, group.units.minus(online));
        }
        return new Counts(online, starts, stops, group.initial);
    }

    /** online[t] - online[t-1], with so many running before the first step. */
    static Expression rise(Stage stage, Expression online, int initial) {
        return online.minus(online.earlier(1, stage.steps()))
                .plus(stage.firstStep().times(-initial));
    }

    /** 1 in the steps in which the units' initial state has not yet lasted {@code hours}. */
    private Profile stillBound(double hours) {
        Double past = rules.initialHours();
        if (past == null || past >= hours) {
            return Profile.ZERO;
        }
        return Profile.of(
                stage.steps(),
                step -> past + stage.timeline().hoursBefore(step) < hours - SlidingWindow.ROUNDING ? 1 : 0);
    }
}
