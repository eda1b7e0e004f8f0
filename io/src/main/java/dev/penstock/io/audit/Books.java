package dev.penstock.io.audit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the audit has worked out for one asset, zone or policy in one period. Amounts are per step unless stated. */
final class Books {
    enum Kind {
        DEMAND,
        GENERATOR,
        STORAGE,
        LOAD_SHIFTING,
        LOAD_CURTAILMENT,
        LOST_LOAD,
        MARKET,
        LINK,
        LINE,
        RESERVOIR,
        TURBINE,
        PUMP,
        RESERVE,
        FUEL,
        POLICY,
        CONSTANT;

        /** As tables spell it. */
        String word() {
            return name().toLowerCase(Locale.ROOT);
        }

        boolean isAsset() {
            return compareTo(RESERVE) < 0;
        }
    }

    final String name;
    final Kind kind;
    final String technology;

    /** Empty for what stands in no one zone. */
    final String zone;

    final Subject rules;
    final List<ReportedCapacity> capacities = new ArrayList<>();

    /** By the cost table's kind, money a year. */
    final Map<String, Amount> costs = new LinkedHashMap<>();

    /** By zone, the MW that it feeds in less what it takes. */
    final Map<String, Amount> feeds = new LinkedHashMap<>();

    /** By zone, the MW that a link or line delivers. */
    final Map<String, Amount> arrivals = new LinkedHashMap<>();

    /** By zone, the MW that a link takes. */
    final Map<String, Amount> departures = new LinkedHashMap<>();

    final List<Direction> directions = new ArrayList<>();

    /** By fuel, MW: what it burns, and what it would if all its upward reserve were called. */
    final Map<String, Amount> burns = new HashMap<>();

    final Map<String, Amount> mayBurn = new HashMap<>();

    HeldReserves held = HeldReserves.NONE;
    Amount output = Amount.ZERO;
    Amount intake = Amount.ZERO;
    Amount curtailment = Amount.ZERO;
    Amount emissions = Amount.ZERO;
    Amount inertia = Amount.ZERO;
    Amount nonRenewable = Amount.ZERO;

    /** MW that a generator or market could deliver. */
    Amount available = Amount.ZERO;

    /** The MW that one committed unit can deliver, and the MW of fuel that it needs to run at all. */
    record FuelledUnit(Amount reach, Amount leastFuel) {}

    /** Null unless it has whole units that burn a fuel and have a minimum load. */
    @Nullable
    FuelledUnit unit;

    /** What a limit's {@code energy} counts: output less intake, or a link's or line's net flow. */
    Amount net = Amount.ZERO;

    /** MWh in a store. */
    Amount level = Amount.ZERO;

    /** The cost of one more MWh, with fuel and CO2; null for what sets no short-run price. */
    @Nullable
    Amount offer;

    /** The same cost for each part of its output. */
    final List<Offer> offers = new ArrayList<>();

    /** MW more that a link or line could carry, in the direction that has less. */
    Amount room = Amount.ZERO;

    /** When a link or line is at its capacity, at its angle limit, or at its limit after an outage. */
    final Presence congested = Presence.never();

    /** When an angle or an outage, its own too, keeps a line from carrying more. */
    final Presence atGridLimit = Presence.never();

    private final AuditedPeriod period;

    Books(AuditedPeriod period, String name, Kind kind, String technology, String zone) {
        this.period = period;
        this.name = name;
        this.kind = kind;
        this.technology = technology;
        this.zone = zone;
        this.rules = period.about(name);
    }

    /** Feeds {@code delivered} into its zone and draws {@code taken} from it. */
    void exchange(Amount delivered, Amount taken) {
        output = delivered.positive().plus(taken.negative());
        intake = taken.positive().plus(delivered.negative());
        net = delivered.minus(taken);
        feed(zone, net);
    }

    void feed(String into, Amount power) {
        feeds.merge(into, power, Amount::plus);
    }

    /** By zone, the MW that it delivers. */
    Map<String, Amount> deliveries() {
        return zone.isEmpty() ? arrivals : Map.of(zone, output);
    }

    /** All of this output has one cost. */
    void offer(Amount power, Amount cost) {
        offer = cost;
        offers.add(new Offer(power, cost));
    }

    /** Pays a price per MWh on so many MW. */
    void pay(String cost, Amount power, Amount price) {
        payYearly(cost, period.worth(power, price));
    }

    void payYearly(String cost, Amount annual) {
        costs.merge(cost, annual, Amount::plus);
    }

    /** Books so many tonnes per MWh, and returns their price per MWh. */
    Amount emit(Amount power, Amount tonnes) {
        Amount price =
                tonnes.times(period.target(period.study.policy().co2Price()).orElse(0));
        emissions = emissions.plus(power.times(tonnes));
        pay("co2", power, price);
        return price;
    }

    Amount annuities() {
        return costs.getOrDefault("investment", Amount.ZERO);
    }

    /** Every yearly cost but annuities and capex. */
    Amount operatingCost() {
        return Amount.sum(
                costs.entrySet(),
                cost -> cost.getKey().equals("investment") || cost.getKey().equals("capex")
                        ? Amount.ZERO
                        : cost.getValue());
    }

    /** The same without upkeep. */
    Amount runningCost() {
        return Amount.sum(
                costs.entrySet(),
                cost -> List.of("investment", "capex", "fixed").contains(cost.getKey())
                        ? Amount.ZERO
                        : cost.getValue());
    }

    /** What the objective counts in each of the stage's own years: with overall accounting, capex for annuities. */
    Amount counted() {
        return operatingCost()
                .plus(period.evidence.money.paysCapex() ? costs.getOrDefault("capex", Amount.ZERO) : annuities());
    }

    /** MW of power; zero without a capacity. */
    Amount installed() {
        return capacities.isEmpty() ? Amount.ZERO : capacities.get(0).installed();
    }
}
