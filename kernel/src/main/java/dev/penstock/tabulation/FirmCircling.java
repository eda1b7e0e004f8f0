package dev.penstock.tabulation;

import dev.penstock.formulation.accounts.Account;
import dev.penstock.formulation.accounts.Commodity;
import dev.penstock.formulation.accounts.Conversion;
import dev.penstock.formulation.accounts.Stage;
import dev.penstock.formulation.policy.Policies;
import dev.penstock.matrix.Expression;
import dev.penstock.model.HydroMachine;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A plant counts as firm power even while electricity lifts its water or makes or moves its fuel. These are the notices for the
 * steps in which adequacy would not hold without that.
 */
final class FirmCircling {
    /** A pump or link, the MW of electricity that it takes, and the plants that its water or fuel can reach. */
    private record Feeder(Account account, String verb, double[] taken, List<Account> plants) {}

    private final SolvedCase solved;
    private final Stage stage;
    private final Map<Account, Expression> firm;
    private final Map<Account, double[]> counted = new HashMap<>();
    private final List<Feeder> feeders = new ArrayList<>();

    private FirmCircling(SolvedCase solved, Stage stage) {
        this.solved = solved;
        this.stage = stage;
        firm = stage.suppliers(Commodity.FIRM_POWER);
    }

    static List<String> notices(SolvedCase solved, Stage stage) {
        FirmCircling circling = new FirmCircling(solved, stage);
        for (Account account : stage.accounts()) {
            if (account.kind() == Account.Kind.PUMP) {
                circling.addPump(account);
            }
            account.conversions.forEach(way -> circling.addLink(account, way));
        }
        return circling.feeders.isEmpty() ? List.of() : circling.notices();
    }

    private void addPump(Account pump) {
        Set<String> reservoirs = reached(List.of(upper(stage.study.pumps(), pump)), this::below);
        List<Account> turbines = firm.keySet().stream()
                .filter(plant -> plant.kind() == Account.Kind.TURBINE
                        && reservoirs.contains(upper(stage.study.turbines(), plant)))
                .toList();
        add(pump, "pumps", pump.intake(), turbines);
    }

    private void addLink(Account link, Conversion way) {
        Expression intake =
                way.sent().times(Policies.netElectricYield(stage, way).map(net -> Math.max(0, -net)));
        if (intake.isZero()) {
            return;
        }
        Set<String> zones = reached(fuelZones(way, 1).toList(), this::suppliedFrom);
        List<Account> plants = firm.keySet().stream()
                .filter(plant -> plant != link
                        && plant.conversions.stream()
                                .filter(own ->
                                        !Policies.electricYield(stage, own).isZero())
                                .flatMap(own -> fuelZones(own, -1))
                                .anyMatch(zones::contains))
                .toList();
        add(link, carrier(way.from()).equals(carrier(way.to())) ? "moves fuel" : "makes fuel", intake, plants);
    }

    private void add(Account feeder, String verb, Expression intake, List<Account> plants) {
        if (!plants.isEmpty()) {
            feeders.add(new Feeder(feeder, verb, solved.values(intake), plants));
        }
    }

    private static Set<String> reached(Collection<String> first, Function<String, Stream<String>> next) {
        Set<String> reached = new HashSet<>();
        Collection<String> latest = first;
        while (reached.addAll(latest)) {
            latest = latest.stream().flatMap(next).distinct().toList();
        }
        return reached;
    }

    private Stream<String> below(String reservoir) {
        return Stream.concat(
                        Stream.of(
                                Objects.requireNonNull(stage.study.reservoirs().get(reservoir))
                                        .spillsTo()),
                        stage.study.turbines().values().stream()
                                .filter(turbine -> turbine.upper().equals(reservoir))
                                .map(HydroMachine::lower))
                .filter(Objects::nonNull);
    }

    private Stream<String> suppliedFrom(String zone) {
        return stage.suppliers(Commodity.energy(zone)).keySet().stream()
                .flatMap(link -> link.conversions.stream())
                .filter(way -> fuelZones(way, -1).anyMatch(zone::equals))
                .flatMap(way -> fuelZones(way, 1));
    }

    /** The zones of other carriers that a flow gives to, for a sign of 1, or takes from, for -1. */
    private Stream<String> fuelZones(Conversion way, int sign) {
        return way.yields().entrySet().stream()
                .filter(zone ->
                        !stage.isElectric(zone.getKey()) && zone.getValue().any(each -> sign * each > 0))
                .map(Map.Entry::getKey);
    }

    private List<String> notices() {
        double[] surplus = solved.values(Expression.sum(firm.values()));
        double[] circling = circling();
        IntPredicate needed = step -> circling[step] > Math.max(0, surplus[step]) + solved.negligiblePower();
        List<String> notices = new ArrayList<>();
        for (Feeder feeder : feeders) {
            ToDoubleFunction<Account> hoursWith = plant -> solved.hoursWhen(step ->
                    needed.test(step) && Math.min(feeder.taken[step], counted(plant)[step]) > solved.negligiblePower());
            Account plant = feeder.plants.stream()
                    .max(Comparator.comparingDouble(hoursWith))
                    .orElseThrow();
            double hours = hoursWith.applyAsDouble(plant);
            if (hours > 0) {
                notices.add(String.format(
                        Locale.ROOT,
                        "%d: %s %s while %s runs as firm power in %d hours a year, and adequacy would not hold with"
                                + " that intake taken off.",
                        stage.year(),
                        feeder.account.name(),
                        feeder.verb,
                        plant.name(),
                        Math.max(1, Math.round(hours))));
            }
        }
        return notices;
    }

    /** The MW that are both taken and counted in each step. All feeders count together, as they share one surplus. */
    private double[] circling() {
        int steps = stage.steps();
        double[] byFeeders = new double[steps];
        Map<Account, double[]> fed = new HashMap<>();
        for (Feeder feeder : feeders) {
            double[] given = new double[steps];
            for (Account plant : feeder.plants) {
                double[] power = counted(plant);
                double[] intake = fed.computeIfAbsent(plant, key -> new double[steps]);
                for (int step = 0; step < steps; step++) {
                    given[step] += Math.max(0, power[step]);
                    intake[step] += feeder.taken[step];
                }
            }
            IntStream.range(0, steps).forEach(step -> byFeeders[step] += Math.min(feeder.taken[step], given[step]));
        }
        return IntStream.range(0, steps)
                .mapToDouble(step -> Math.min(
                        byFeeders[step],
                        fed.entrySet().stream()
                                .mapToDouble(plant -> Math.min(plant.getValue()[step], counted(plant.getKey())[step]))
                                .sum()))
                .toArray();
    }

    private double[] counted(Account plant) {
        return counted.computeIfAbsent(plant, key -> solved.values(Objects.requireNonNull(firm.get(key))));
    }

    private String carrier(String zone) {
        return Objects.requireNonNull(stage.study.zones().get(zone)).carrier();
    }

    private static String upper(Map<String, HydroMachine> machines, Account machine) {
        return Objects.requireNonNull(machines.get(machine.name())).upper();
    }
}
