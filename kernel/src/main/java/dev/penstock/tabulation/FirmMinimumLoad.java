package dev.penstock.tabulation;

import dev.penstock.formulation.accounts.Account;
import dev.penstock.formulation.accounts.Commodity;
import dev.penstock.formulation.accounts.Stage;
import dev.penstock.formulation.policy.FuelledUnits;
import dev.penstock.matrix.Expression;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Where unlike plants share a fuel's delivery, a committed unit can be counted with less fuel than its minimum load
 * burns. These are the notices for the steps in which adequacy needs that power.
 */
final class FirmMinimumLoad {
    /** A smaller part of a unit is rounding. */
    private static final double ROUNDING = 1e-6;

    private FirmMinimumLoad() {}

    static List<String> notices(SolvedCase solved, Stage stage) {
        Map<FuelledUnits, double[]> doubtful = new LinkedHashMap<>();
        FuelledUnits.of(stage).stream()
                .flatMap(FirmMinimumLoad::byMinimumLoad)
                .forEach(group -> doubtful.put(group, belowMinimum(solved, stage, group)));
        if (doubtful.isEmpty()) {
            return List.of();
        }
        double[] surplus = solved.values(
                Expression.sum(stage.suppliers(Commodity.FIRM_POWER).values()));
        doubtful.values()
                .forEach(power -> IntStream.range(0, surplus.length).forEach(step -> surplus[step] -= power[step]));
        List<String> notices = new ArrayList<>();
        double noise = solved.negligiblePower();
        doubtful.forEach((group, power) -> {
            double hours = solved.hoursWhen(step -> power[step] > noise && surplus[step] < -noise);
            if (hours > 0) {
                notices.add(String.format(
                        Locale.ROOT,
                        "%d: adequacy counts on a unit of %s below its minimum load in %,d hours a year, since other"
                                + " plants take the rest of the max_delivery of %s. So firm power can be too high.",
                        stage.year(),
                        group.name(),
                        Math.max(1, Math.round(hours)),
                        group.first().fuel()));
            }
        });
        return notices;
    }

    /** Units that need the same fuel may make unequal power of it, and then cannot take each other's place. */
    private static Stream<FuelledUnits> byMinimumLoad(FuelledUnits group) {
        Map<Long, Map<Account, Account.FirmUnits>> parts = new LinkedHashMap<>();
        group.plants()
                .forEach((plant, units) -> parts.computeIfAbsent(
                                Math.round(units.minLoad() / ROUNDING), load -> new LinkedHashMap<>())
                        .put(plant, units));
        return parts.values().stream().map(FuelledUnits::new);
    }

    /** The firm MW of the last unit, in the steps in which the units cannot all reach their minimum load. */
    private static double[] belowMinimum(SolvedCase solved, Stage stage, FuelledUnits group) {
        List<Account.FirmUnits> plants = group.plants().entrySet().stream()
                .filter(plant -> stage.isElectric(plant.getKey().zone()))
                .map(Map.Entry::getValue)
                .toList();
        double[] firm = solved.values(
                Expression.sum(plants.stream().map(Account.FirmUnits::firm).toList()));
        double[] count = solved.values(
                Expression.sum(plants.stream().map(Account.FirmUnits::count).toList()));
        return IntStream.range(0, firm.length)
                .mapToDouble(step -> {
                    double running = Math.ceil(count[step] - ROUNDING);
                    return firm[step] < running * group.first().minLoad() - solved.negligiblePower()
                            ? firm[step] * (1 - (running - 1) / count[step])
                            : 0;
                })
                .toArray();
    }
}
