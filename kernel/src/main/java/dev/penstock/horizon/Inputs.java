package dev.penstock.horizon;

import dev.penstock.matrix.Profile;
import dev.penstock.model.Case;
import dev.penstock.model.Demand;
import dev.penstock.model.Generator;
import dev.penstock.model.Link;
import dev.penstock.model.Market;
import dev.penstock.model.PumpTurbines;
import dev.penstock.model.Series;
import dev.penstock.model.Storage;
import dev.penstock.model.Time;
import dev.penstock.model.Trade;
import dev.penstock.model.Value;
import dev.penstock.model.Zone;
import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A valid case's values at the time steps of one stage. */
public final class Inputs {
    /** A case's series at one timeline's steps, resampled once for all stages. */
    private record Sampled(Case study, Timeline timeline, Map<String, Profile> cache) {
        Sampled(Case study) {
            this(study, new Timeline(study), new HashMap<>());
        }

        Profile profile(String name) {
            return cache.computeIfAbsent(
                    name,
                    key -> Profile.of(timeline.resample(
                            Objects.requireNonNull(study.series().get(key)))));
        }
    }

    private final int year;
    private final Sampled used;
    private final Sampled whole;
    private final Function<String, Profile> series;

    private Inputs(int year, Sampled used, Sampled whole, Function<String, Profile> series) {
        this.year = year;
        this.used = used;
        this.whole = whole;
        this.series = series;
    }

    /** One for each stage, with the hours in the order that the case asks for. */
    public static List<Inputs> of(Case study) {
        List<Inputs> chronological = chronological(study);
        if (study.time().order() == Time.Order.CHRONOLOGICAL) {
            return chronological;
        }
        Duration finest = Duration.ofSeconds(Timeline.finestSeconds(study));
        Sampled fine = new Sampled(study.withTime(study.time().withStep(finest)));
        return chronological.stream().map(inputs -> inputs.sortedByDemand(fine)).toList();
    }

    /** One for each stage, with the hours in the order of time. */
    public static List<Inputs> chronological(Case study) {
        Sampled used = new Sampled(study);
        Sampled whole = study.time().hours() == null || study.series().isEmpty()
                ? used
                : new Sampled(study.withTime(study.time().withHours(null)));
        return study.time().stages().stream()
                .map(year -> new Inputs(year, used, whole, used::profile))
                .toList();
    }

    private Inputs sortedByDemand(Sampled fine) {
        Inputs unsorted = new Inputs(year, fine, whole, fine::profile);
        Profile demand =
                used.study.zones().values().stream().map(unsorted::demand).reduce(Profile.ZERO, Profile::plus);
        int[] order = IntStream.range(0, fine.timeline.steps())
                .boxed()
                .sorted(Comparator.comparingDouble(step -> -demand.at(step)))
                .mapToInt(Integer::intValue)
                .toArray();
        Duration step = Objects.requireNonNull(fine.study.time().step());
        Map<String, Profile> cache = new HashMap<>();
        Function<String, Profile> sort = name -> {
            double[] sorted =
                    Arrays.stream(order).mapToDouble(fine.profile(name)::at).toArray();
            return Profile.of(used.timeline.resample(Series.of(step, sorted)));
        };
        return new Inputs(year, used, whole, name -> cache.computeIfAbsent(name, sort));
    }

    public int year() {
        return year;
    }

    public boolean isFirst() {
        return year == used.study.time().stages().get(0);
    }

    /** The hours that the series cover, whether or not the case uses them all. */
    public double seriesHours() {
        return whole.timeline.hours().sum(whole.timeline.steps());
    }

    public Timeline timeline() {
        return used.timeline;
    }

    public double number(Value value) {
        return value.number(year);
    }

    public Profile profile(Value value) {
        return profile(value, series);
    }

    private Profile profile(Value value, Function<String, Profile> source) {
        return value.in(year) instanceof Value.Hourly hourly
                ? source.apply(hourly.series())
                : Profile.of(number(value));
    }

    /** The value summed over the hours of a year, from the whole series even if the case uses only its first hours. */
    public double yearlySum(Value value) {
        return profile(value, whole::profile).times(whole.timeline.weights()).sum(whole.timeline.steps());
    }

    /** The value's highest, in the whole series at its own step. */
    public double peak(Value value) {
        return value.in(year) instanceof Value.Hourly hourly
                ? Profile.of(Objects.requireNonNull(used.study.series().get(hourly.series()))
                                .values())
                        .max()
                : number(value);
    }

    /** MW in each step. */
    public Profile demand(Zone zone) {
        Demand demand = zone.demand();
        if (demand == null) {
            return Profile.ZERO;
        }
        double factor = number(demand.factor());
        for (int past = used.study.time().stages().get(0); past < year; past++) {
            factor *= 1 + demand.growth().number(past);
        }
        Value energy = demand.energy();
        double spread = number(demand.spread());
        Profile shape = profile(demand.series());
        if (spread != 1) {
            shape = shape.times(spread).plus((1 - spread) * yearlySum(demand.series()) / yearlySum(Value.ONE));
        }
        return shape.times(energy == null ? factor : factor * number(energy) / yearlySum(demand.series()));
    }

    /** The price per MWh paid for purchases, or earned by sales, after the tariff's terms. */
    public Profile tariff(Market market, Trade side, boolean buying) {
        double sign = buying ? 1 : -1;
        return profile(Objects.requireNonNull(side.price() != null ? side.price() : market.price()))
                .plus(profile(side.adders()).times(sign))
                .times(profile(side.losses()).times(sign).plus(1))
                .times(profile(side.factor()))
                .plus(profile(side.access()).plus(profile(side.fee())).times(sign));
    }

    /** The most MW that one side of a market trades in each step. */
    public Profile tradeLimit(Market market, Trade side) {
        Profile limit = profile(side.limit());
        Zone zone = Objects.requireNonNull(used.study.zones().get(used.study.zoneOf(market)));
        return side.upToDemand()
                ? limit.combine(demand(zone), (most, demand) -> Math.min(most, Math.max(0, demand)))
                : limit;
    }

    /** MW that stand without being built: its capacity, or the peak of its available power. */
    public double existing(Generator generator) {
        Value power = generator.availablePower();
        return power == null || generator.closedIn(year()) ? generator.existing(year()) : peak(power);
    }

    /** MW that stand without being built: its capacity, or that of its pump-turbines. */
    public double existing(Storage storage) {
        PumpTurbines units = storage.pumpTurbines();
        return units == null || storage.closedIn(year())
                ? storage.existing(year())
                : units.units() * units.maxDischarge();
    }

    /** Whether a link joins electricity to another carrier, at its ends or by its byproducts. */
    public boolean converts(Link link) {
        return Stream.concat(Stream.of(link.from(), link.to()), link.byproducts().keySet().stream())
                        .map(zone -> Objects.requireNonNull(used.study.zones().get(zone))
                                .isElectric())
                        .distinct()
                        .count()
                > 1;
    }
}
