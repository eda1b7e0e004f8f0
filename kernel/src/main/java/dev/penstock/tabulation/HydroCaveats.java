package dev.penstock.tabulation;

import dev.penstock.formulation.accounts.Account;
import dev.penstock.formulation.accounts.Commodity;
import dev.penstock.formulation.accounts.Stage;
import dev.penstock.formulation.assets.Hydro;
import dev.penstock.formulation.assets.WaterUnits;
import dev.penstock.matrix.Expression;
import dev.penstock.model.HydroMachine;
import dev.penstock.model.Reserve;
import dev.penstock.model.Reservoir;
import dev.penstock.model.Windows;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;

/** Where water travels past what a rolling window sees, or a machine's reserve starves those that it feeds. */
final class HydroCaveats {
    /** The MW that machines would no longer bring to a reservoir in a call of so many hours. */
    private record Withheld(double hours, double[] water) {}

    private HydroCaveats() {}

    static List<String> notices(SolvedCase solved, Stage stage) {
        List<String> notices = new ArrayList<>();
        for (Account account : stage.accounts()) {
            Reservoir reservoir = stage.study.reservoirs().get(account.name());
            if (reservoir != null && account.kind() == Account.Kind.RESERVOIR) {
                unseenArrival(stage, account.name(), reservoir).ifPresent(notices::add);
                for (Reserve.Direction direction : Reserve.Direction.values()) {
                    starved(solved, stage, account, direction).ifPresent(notices::add);
                }
            }
        }
        return notices;
    }

    private static Optional<String> unseenArrival(Stage stage, String name, Reservoir reservoir) {
        Windows windows = stage.study.time().windows();
        boolean feedsAnother = reservoir.spillsTo() != null
                || stage.study.turbines().values().stream()
                        .anyMatch(turbine -> name.equals(turbine.upper()) && turbine.lower() != null);
        return windows == null
                        || !feedsAnother
                        || windows.lookAhead().compareTo(reservoir.travelTime()) >= 0
                        || LinkCaveats.firstSeesAll(stage, windows)
                ? Optional.empty()
                : Optional.of("The travel_time of " + name + " is longer than the windows' look_ahead. A window sees no"
                        + " use below in water that would arrive after that, which can raise the cost. To rule that"
                        + " out, lengthen look_ahead.");
    }

    /** Upward reserve slows the pumps that feed turbines, and downward reserve the turbines that feed pumps. */
    private static Optional<String> starved(
            SolvedCase solved, Stage stage, Account reservoir, Reserve.Direction direction) {
        List<Withheld> calls = withheld(solved, stage, reservoir.name(), direction);
        if (calls.isEmpty()) {
            return Optional.empty();
        }
        boolean up = direction == Reserve.Direction.UP;
        Expression turbined = drawn(stage, reservoir.name(), Account.Kind.TURBINE);
        Expression pumped = drawn(stage, reservoir.name(), Account.Kind.PUMP);
        double[] needed = solved.values(up ? turbined : pumped);
        // Machines of the holders' own kind may give up their water, which only helps the call.
        double[] spare = solved.values(reservoir.spill.plus(up ? pumped : turbined));
        Account.Stock stock = reservoir.usable;
        double[] start = solved.values(stock == null ? Expression.ZERO : stock.start());
        double[] end = solved.values(stock == null ? Expression.ZERO : stock.end());
        double noise = 10 * solved.negligiblePower();
        BitSet starved = new BitSet();
        for (int step = 0; step < needed.length; step++) {
            double length = stage.timeline().hours().at(step);
            for (Withheld call : calls) {
                // Only the part of a call within the step counts, since the holders may stop after it anyway.
                double hours = Math.min(call.hours, length);
                double missing = 0;
                for (Withheld other : calls) {
                    missing += other.water[step] * Math.min(other.hours, hours);
                }
                double planned = Math.min(end[step], start[step] + hours / length * (end[step] - start[step]));
                if (needed[step] > noise && (missing - Math.max(0, planned)) / hours - spare[step] > noise) {
                    starved.set(step);
                }
            }
        }
        double hours = solved.hoursWhen(starved::get);
        return hours == 0
                ? Optional.empty()
                : Optional.of(String.format(
                        Locale.ROOT,
                        "%d: %s of %s need their water, in %,d hours a year. A call would slow those too, and so bring less"
                                + " than is held.",
                        stage.year(),
                        up
                                ? "pumps hold upward reserve while the turbines"
                                : "turbines hold downward reserve while the pumps that draw out",
                        reservoir.name(),
                        Math.max(1, Math.round(hours))));
    }

    /** The water that the machines of one kind take out of a reservoir. */
    private static Expression drawn(Stage stage, String reservoir, Account.Kind kind) {
        List<Expression> water = new ArrayList<>();
        for (Account account : stage.accounts()) {
            HydroMachine turbine = stage.study.turbines().get(account.name());
            HydroMachine pump = stage.study.pumps().get(account.name());
            if (kind == Account.Kind.TURBINE && turbine != null && reservoir.equals(turbine.upper())) {
                water.add(account.output().times(Hydro.waterPerOutput(stage, turbine)));
            } else if (kind == Account.Kind.PUMP && pump != null && reservoir.equals(pump.lower())) {
                water.add(account.intake().times(Hydro.waterPerIntake(stage, pump, reservoir)));
            }
        }
        return Expression.sum(water);
    }

    /** For each reserve that the reservoir's feeders hold. What is called is already out of the planned level. */
    private static List<Withheld> withheld(
            SolvedCase solved, Stage stage, String reservoir, Reserve.Direction direction) {
        List<Withheld> calls = new ArrayList<>();
        stage.study.reserves().forEach((name, reserve) -> {
            List<Expression> water = new ArrayList<>();
            stage.suppliers(Commodity.reserve(name)).forEach((holder, held) -> {
                double rate = reserve.direction() == direction ? fed(stage, holder.name(), reservoir, direction) : 0;
                if (rate > 0) {
                    water.add(held.times(rate));
                }
            });
            if (!water.isEmpty()) {
                double uncalled = 1 - stage.number(reserve.activation());
                calls.add(new Withheld(
                        reserve.hours() > 0 ? reserve.hours() : UnbackedReserve.SHORTEST_CALL_HOURS,
                        solved.values(Expression.sum(water).times(uncalled))));
            }
        });
        return calls;
    }

    /** The MWh that a reservoir gets at once for each MWh of a machine that a call would slow; 0 for any other asset. */
    private static double fed(Stage stage, String holder, String reservoir, Reserve.Direction direction) {
        if (direction == Reserve.Direction.UP) {
            HydroMachine pump = stage.study.pumps().get(holder);
            return pump != null && reservoir.equals(pump.upper()) ? Hydro.waterPerIntake(stage, pump, reservoir) : 0;
        }
        HydroMachine turbine = stage.study.turbines().get(holder);
        if (turbine == null
                || !reservoir.equals(turbine.lower())
                || !Objects.requireNonNull(stage.study.reservoirs().get(turbine.upper()))
                        .travelTime()
                        .isZero()) {
            return 0;
        }
        return Hydro.waterPerOutput(stage, turbine)
                * WaterUnits.of(stage.study, reservoir).head()
                / WaterUnits.of(stage.study, turbine.upper()).head();
    }
}
