package dev.penstock.formulation.assets;

import dev.penstock.formulation.accounts.Account;
import dev.penstock.formulation.accounts.Commodity;
import dev.penstock.formulation.accounts.RowRole;
import dev.penstock.formulation.accounts.Stage;
import dev.penstock.matrix.Expression;
import dev.penstock.matrix.Profile;
import dev.penstock.model.HydroMachine;
import dev.penstock.model.Reserve;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Reserve that is backed by what is stored, for the reserves that have a duration. The level moves within a step, so
 * these rows hold at both its ends:
 *
 * <pre>
 * Σ duration × up[t] / discharge_efficiency ≤ level - lowest level
 * Σ duration × down[t] × charge_efficiency ≤ highest level - level
 * Σ min(duration, d) × water for the reserve[t] ≤ a reservoir's level - its lowest level + d × spill[t]
 * </pre>
 *
 * The last holds for each duration d of the reserves that draw on the reservoir. One with no volume backs no more than
 * it would spill if nothing were called, whatever the duration.
 */
final class ReserveBacking {
    private ReserveBacking() {}

    static void byStore(Stage stage, Account account, HeldReserve held, Level level, Profile in, Profile out) {
        Expression drawn = held.energy(Reserve.Direction.UP).times(out.map(efficiency -> 1 / efficiency));
        Expression stored = held.energy(Reserve.Direction.DOWN).times(in);
        level.ends().forEach((end, margins) -> {
            if (!drawn.isZero()) {
                stage.matrix.limit(account.hourly(RowRole.RESERVE_ENERGY.of(end)), drawn, margins.usable());
            }
            if (!stored.isZero()) {
                stage.matrix.limit(account.hourly(RowRole.RESERVE_ROOM.of(end)), stored, margins.room());
            }
        });
    }

    /**
     * Books the water that a machine would draw from a reservoir.
     *
     * @param drawing the direction in which the machine runs harder
     * @param water for each MWh of the machine
     */
    static void draw(
            Stage stage, Account machine, String reservoir, HeldReserve held, Reserve.Direction drawing, double water) {
        if (isRunOfRiver(stage, reservoir)) {
            Expression called = held.activatedUp().minus(held.activatedDown());
            Expression more = drawing == Reserve.Direction.UP
                    ? held.up().minus(called)
                    : held.down().plus(called);
            machine.use(Commodity.reserveWater(reservoir, 0), more.times(water));
        } else {
            for (double hours : durations(stage, reservoir)) {
                machine.use(
                        Commodity.reserveWater(reservoir, hours),
                        held.energyWithin(drawing, hours).times(water));
            }
        }
    }

    /** Call it once the machines have drawn. */
    static void byReservoir(Stage stage, Account account, Level level, Expression spill) {
        if (isRunOfRiver(stage, account.name())) {
            back(stage, account, "flow", 0, spill);
            return;
        }
        double[] durations = durations(stage, account.name());
        for (int index = 0; index < durations.length; index++) {
            double hours = durations[index];
            String suffix = index == 0 ? "" : "_" + (index + 1);
            level.ends()
                    .forEach((end, margins) -> back(
                            stage,
                            account,
                            end + suffix,
                            hours,
                            margins.usable().plus(spill.times(hours))));
        }
    }

    private static void back(Stage stage, Account reservoir, String row, double hours, Expression there) {
        Commodity water = Commodity.reserveWater(reservoir.name(), hours);
        Map<Account, Expression> shares = new LinkedHashMap<>(stage.suppliers(water));
        if (!shares.isEmpty()) {
            shares.put(reservoir, there);
            stage.pool(reservoir.hourly(RowRole.RESERVE_ENERGY.of(row)), water, false, shares);
        }
    }

    /** In hours and ascending, of the reserves for which a turbine or a pump would draw on the reservoir. */
    private static double[] durations(Stage stage, String reservoir) {
        Stream<Reserve> turbined = stage.study.turbines().values().stream()
                .filter(turbine -> reservoir.equals(turbine.upper()))
                .flatMap(turbine -> reserves(stage, turbine, Reserve.Direction.UP));
        Stream<Reserve> pumped = stage.study.pumps().values().stream()
                .filter(pump -> reservoir.equals(pump.lower()))
                .flatMap(pump -> reserves(stage, pump, Reserve.Direction.DOWN));
        return Stream.concat(turbined, pumped)
                .mapToDouble(Reserve::hours)
                .filter(hours -> hours > 0)
                .distinct()
                .sorted()
                .toArray();
    }

    private static Stream<Reserve> reserves(Stage stage, HydroMachine machine, Reserve.Direction direction) {
        return machine.reserves().stream()
                .map(name -> Objects.requireNonNull(stage.study.reserves().get(name)))
                .filter(reserve -> reserve.direction() == direction);
    }

    private static boolean isRunOfRiver(Stage stage, String reservoir) {
        return stage.number(Objects.requireNonNull(stage.study.reservoirs().get(reservoir))
                        .volume())
                == 0;
    }
}
