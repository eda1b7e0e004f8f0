package dev.penstock.tabulation;

import static dev.penstock.tabulation.ByZone.at;
import static dev.penstock.tabulation.ByZone.copy;
import static dev.penstock.tabulation.ByZone.everywhere;
import static dev.penstock.tabulation.ByZone.raise;
import static dev.penstock.tabulation.ByZone.same;

import dev.penstock.formulation.accounts.Account;
import dev.penstock.formulation.accounts.Conversion;
import dev.penstock.formulation.accounts.Stage;
import dev.penstock.formulation.accounts.Transit;
import dev.penstock.matrix.Expression;
import dev.penstock.matrix.Profile;
import dev.penstock.model.Link;
import dev.penstock.model.Zone;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * In each zone and step, the variable cost of the most expensive plant that runs, lost load included. A link between
 * carriers, or one with a delay, is such a plant where and when its flow arrives: it pays the short-run price of what it
 * takes, and earns that of its byproducts. Zones that other links or lines join with room to spare share a price; where no
 * plant runs at all it is zero.
 */
final class ShortRunPrices {
    private static final double NONE = Double.NEGATIVE_INFINITY;

    private final SolvedCase solved;
    private final List<Coupling> couplings;

    /** Two zones, and the steps in which they share a price. */
    private record Coupling(String here, String there, BitSet open) {}

    /** A direction or segment of a link, as far as its flow arrives {@code lag} steps later. */
    record Plant(String link, Conversion way, int lag, boolean cyclic) {
        List<String> otherZones() {
            return way.yields().keySet().stream()
                    .filter(zone -> !zone.equals(way.to()))
                    .toList();
        }

        int sentIn(int arrival, int steps) {
            return Math.floorMod(arrival - lag, steps);
        }

        Profile onArrival(Profile atSending, int steps) {
            return lag == 0 ? atSending : Profile.of(steps, step -> atSending.at(sentIn(step, steps)));
        }

        Expression arriving(int steps) {
            return lag == 0
                    ? way.sent()
                    : cyclic ? way.sent().earlierCyclic(lag, steps) : way.sent().earlier(lag, steps);
        }
    }

    private ShortRunPrices(SolvedCase solved, Stage stage) {
        this.solved = solved;
        Congestion congestion = new Congestion(solved, stage);
        couplings = stage.corridors().stream()
                .filter(corridor -> !isPlant(stage, corridor.account()))
                .map(corridor -> new Coupling(corridor.from(), corridor.to(), congestion.withRoom(corridor)))
                .toList();
    }

    static Map<String, double[]> of(SolvedCase solved, Stage stage) {
        return new ShortRunPrices(solved, stage).prices(stage);
    }

    static boolean changesCarrier(Map<String, Zone> zones, String from, String to) {
        return !Objects.requireNonNull(zones.get(from))
                .carrier()
                .equals(Objects.requireNonNull(zones.get(to)).carrier());
    }

    private static boolean isPlant(Stage stage, Account account) {
        Link link = account.kind() == Account.Kind.LINK ? stage.study.links().get(account.name()) : null;
        return link != null
                && (changesCarrier(stage.study.zones(), link.from(), link.to())
                        || !link.delay().isZero());
    }

    private static Stream<Plant> plants(Stage stage, Account account) {
        Link link = Objects.requireNonNull(stage.study.links().get(account.name()));
        List<Conversion> ways = new ArrayList<>(account.segments.isEmpty() ? account.conversions : account.segments);
        if (link.delay().isZero()
                && stage.study.isOneWay(link)
                && stage.profile(link.minFlow()).any(share -> share < 0)) {
            ways.add(belowZero(ways.get(0), stage.profile(link.minFlow()), account));
        }
        return ways.stream()
                .flatMap(way -> Transit.shares(stage, link.delay()).keySet().stream()
                        .map(lag -> new Plant(account.name(), way, lag, link.cyclicDelay())));
    }

    /** A one-way link that runs backwards delivers to its {@code from}, with every effect and cost negated. */
    private static Conversion belowZero(Conversion way, Profile minFlow, Account account) {
        Map<String, Profile> yields = new LinkedHashMap<>(way.yields());
        yields.replaceAll((zone, each) -> each.times(-1));
        Expression back = way.sent().times(-1);
        Expression room =
                way.sent().minus(account.capacities().get(0).installed().times(minFlow));
        return new Conversion(
                way.to(), way.from(), back, back, room, yields, way.cost().times(-1));
    }

    /** Only where a loop cuts a price short can a zone be left at zero beside a link that delivers at a cost. */
    static Optional<String> notice(SolvedCase solved, Stage stage) {
        List<Plant> plants = solved.hasPrices() ? plants(stage) : List.of();
        double least = solved.negligiblePrice(stage);
        for (Plant plant : plants) {
            Map<String, double[]> prices = solved.shortRunPrices(stage);
            Profile cost = perOutput(plant.way, plant.onArrival(costPerInput(plant.way, prices), solved.steps()));
            double[] arriving = solved.values(plant.arriving(solved.steps()));
            if (IntStream.range(0, arriving.length)
                    .anyMatch(step -> arriving[step] > solved.negligiblePower()
                            && at(prices, plant.way.to(), step) == 0
                            && cost.at(step) > least)) {
                return Optional.of(stage.year() + ": links run in a loop, and the short-run price stops before "
                        + plant.link + ". In some steps it is therefore zero in " + plant.way.to()
                        + ", although that link delivers there at a cost. Long-run prices are not affected.");
            }
        }
        return Optional.empty();
    }

    private static List<Plant> plants(Stage stage) {
        return stage.accounts().stream()
                .filter(account -> isPlant(stage, account))
                .flatMap(account -> plants(stage, account))
                .toList();
    }

    private Map<String, double[]> prices(Stage stage) {
        Map<String, double[]> own = everywhere(solved, NONE);
        for (Account account : stage.accounts()) {
            account.offers().forEach(offer -> raise(solved, own, account.zone(), offer.output(), offer.price()::at));
        }
        List<Plant> plants = plants(stage);
        Map<String, double[]> prices = share(copy(own));
        if (plants.isEmpty()) {
            return prices;
        }
        int directions = 2 * stage.study.links().size();
        LinkLoops loops = new LinkLoops(solved, plants, directions, this::share);
        // What feeds a loop settles first, so that it matters not how many links lead there.
        for (int round = 0; round <= directions; round++) {
            Map<String, double[]> before = prices;
            prices = passOn(own, plants, before, loops::feed);
            if (same(prices, before)) {
                break;
            }
        }
        if (loops.isEmpty()) {
            return prices;
        }
        Map<String, double[]> inLoop = loops.members();
        long[] passes = loops.passes(inLoop);
        long lastRound = 2 * Arrays.stream(passes).max().orElse(0) + directions;
        for (int round = 1; ; round++) {
            Map<String, double[]> before = prices;
            int made = round - 1;
            prices = passOn(own, plants, before, plant -> step -> false);
            prices.forEach((zone, now) -> Arrays.setAll(
                    now,
                    step -> at(inLoop, zone, step) > 0
                            ? withinLoop(at(before, zone, step), now[step], made / passes[step])
                            : now[step]));
            if (same(prices, before) || round > lastRound) {
                return prices;
            }
        }
    }

    /**
     * Round a loop a price would rise for ever, so it moves freely in the first lap only. That lap starts from zero where
     * no other plant runs, which is too high beside negative costs, so a second one may lower it.
     */
    private static double withinLoop(double before, double now, long laps) {
        return laps == 0 ? now : laps == 1 ? Math.min(before, now) : before;
    }

    /** Carries each price one plant further, but for the steps in which a plant's cost is {@code unsettled}. */
    private Map<String, double[]> passOn(
            Map<String, double[]> own,
            List<Plant> plants,
            Map<String, double[]> before,
            Function<Plant, IntPredicate> unsettled) {
        int steps = solved.steps();
        Map<String, double[]> prices = copy(own);
        for (Plant plant : plants) {
            Profile cost = perOutput(plant.way, plant.onArrival(costPerInput(plant.way, before), steps));
            IntPredicate waits = unsettled.apply(plant);
            raise(
                    solved,
                    prices,
                    plant.way.to(),
                    plant.arriving(steps),
                    step -> waits.test(step) ? NONE : cost.at(step));
        }
        return share(prices);
    }

    /** The cost of each MWh that reaches the link's {@code to}, given the prices in its other zones. */
    static Profile costPerOutput(Conversion plant, Map<String, double[]> prices) {
        return perOutput(plant, costPerInput(plant, prices));
    }

    private static Profile costPerInput(Conversion plant, Map<String, double[]> prices) {
        Profile cost = plant.cost();
        for (Map.Entry<String, Profile> other : plant.yields().entrySet()) {
            if (!other.getKey().equals(plant.to())) {
                cost = cost.minus(
                        other.getValue().times(Profile.of(Objects.requireNonNull(prices.get(other.getKey())))));
            }
        }
        return cost;
    }

    private static Profile perOutput(Conversion plant, Profile cost) {
        return cost.combine(plant.efficiency(), (all, arrives) -> arrives > 0 ? all / arrives : NONE);
    }

    /** Gives coupled zones the highest of their prices, and zero to those with none. */
    private Map<String, double[]> share(Map<String, double[]> prices) {
        boolean changed = true;
        while (changed) {
            changed = false;
            for (Coupling coupling : couplings) {
                changed |= equalise(
                        Objects.requireNonNull(prices.get(coupling.here)),
                        Objects.requireNonNull(prices.get(coupling.there)),
                        coupling.open);
            }
        }
        prices.values().forEach(own -> Arrays.setAll(own, step -> Double.isFinite(own[step]) ? own[step] : 0));
        return prices;
    }

    private static boolean equalise(double[] here, double[] there, BitSet open) {
        boolean changed = false;
        for (int step = open.nextSetBit(0); step >= 0; step = open.nextSetBit(step + 1)) {
            if (here[step] != there[step]) {
                here[step] = Math.max(here[step], there[step]);
                there[step] = here[step];
                changed = true;
            }
        }
        return changed;
    }
}
