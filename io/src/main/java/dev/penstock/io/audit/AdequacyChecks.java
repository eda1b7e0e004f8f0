package dev.penstock.io.audit;

import dev.penstock.io.audit.Subject.Unit;
import dev.penstock.model.Curve;
import dev.penstock.model.Fuel;
import dev.penstock.model.Generator;
import dev.penstock.model.Link;
import dev.penstock.model.Storage;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Firm power covers demand and its margin in every step, and could really be delivered. Results of the first release
 * have no {@code adequacy.csv}; turbines and links then count with what they did deliver.
 */
final class AdequacyChecks {
    private static final String TABLE = "adequacy";
    private static final String RUN = " in the operation for adequacy";

    /** Units are alike if the fuel that they need differs by a smaller share. */
    private static final double ALIKE = 1e-9;

    private final AuditedPeriod period;
    private final boolean stated;

    /** By zone of another carrier, what it could supply beyond what firm power would take. */
    private final Map<String, Amount> spare = new LinkedHashMap<>();

    private final Map<String, Amount> fuels = new LinkedHashMap<>();
    private final List<LikeUnits> fleets = new ArrayList<>();
    private final HydroChecks water;

    /** By generator, the firm units, in fractions, that each need the same MW of one fuel to run. */
    private record LikeUnits(String fuel, Amount leastFuel, Map<String, Amount> counts) {}

    private AdequacyChecks(AuditedPeriod period) {
        this.period = period;
        stated = !period.evidence.claims.firstRelease();
        water = new HydroChecks(period);
    }

    static void check(AuditedPeriod period) {
        if (period.study.policy().adequacy()) {
            new AdequacyChecks(period).check();
        }
    }

    private void check() {
        Amount firm = period.sum(this::firm);
        Amount need = Amount.sum(period.study.electricZones(), period::demand)
                .times(1 + period.study.policy().adequacyMargin());
        period.about("policy").atLeast("the firm power, less lost load,", firm, "what adequacy asks", need, Unit.MW);
        spare.forEach((zone, left) -> period.about("zone " + zone)
                .notNegative("its spare supply, less what firm power would take,", left, Unit.MW));
        fuels.forEach((name, burnt) -> period.about("fuel " + name)
                .atMost(
                        "what firm power would burn",
                        burnt,
                        "max_delivery",
                        period.of(Objects.requireNonNull(period.study.fuels().get(name))
                                .maxDelivery()),
                        Unit.MW));
        Amount margin = firm.minus(need).trough();
        if (stated) {
            fleets.forEach(this::checkFuelled);
            water.checkBalances(TABLE, RUN, false);
            period.about("policy")
                    .equal(
                            "what adequacy.csv calls needed",
                            period.read(TABLE, "adequacy.needed"),
                            "what adequacy asks",
                            need,
                            Unit.MW);
            checkPrice();
        } else {
            // That release counted parts of units, and did not take lost load off.
            margin = Amount.between(margin, Amount.of(Double.POSITIVE_INFINITY));
        }
        PolicyChecks.checkRow(period, PolicyChecks.open(period, "adequacy"), Amount.ZERO, margin, Amount.ZERO);
    }

    private void checkPrice() {
        if (period.evidence.hasPrices()) {
            Amount yearly = period.yearly(period.readPrices(TABLE, "adequacy.price"));
            period.tables.get("policy").row(period.year, "adequacy").expect("shadow_price", yearly, "adequacy.csv");
        }
    }

    /** A column that is left out where it is zero throughout; {@code otherwise} where there is no such table. */
    private Amount stated(String column, Amount otherwise) {
        return !stated ? otherwise : period.tables.get(TABLE).has(column) ? period.read(TABLE, column) : Amount.ZERO;
    }

    private Amount firm(Books books) {
        Amount firm = switch (books.kind) {
            case GENERATOR, MARKET -> supplier(books);
            case STORAGE, LOAD_SHIFTING, LOAD_CURTAILMENT ->
                period.isElectric(books.zone) ? delivered(books) : Amount.ZERO;
            case LOST_LOAD -> period.isElectric(books.zone) ? books.net.times(-1) : Amount.ZERO;
            case TURBINE -> turbine(books);
            case PUMP -> pump(books);
            case LINK -> link(books);
            default -> Amount.ZERO;
        };
        if (books.kind.isAsset()) {
            books.rules.equal("its column in adequacy.csv", stated(books.name, firm), "its firm power", firm, Unit.MW);
        }
        return firm;
    }

    /** A lossless store of unlimited power counts less its charging, or it could claim any firm power. */
    private Amount delivered(Books books) {
        Storage store = period.study.storage().get(books.name);
        boolean lossless = store == null
                || period.of(store.chargeEfficiency())
                                .min(period.of(store.dischargeEfficiency()))
                                .trough()
                                .value()
                        == 1;
        if (!lossless || Double.isFinite(books.installed().value())) {
            return books.output;
        }
        return stated ? books.net : Amount.between(books.net, books.output);
    }

    private Amount supplier(Books books) {
        Generator plant = period.study.generators().get(books.name);
        Fuel fuel = plant == null ? null : period.study.fuels().get(plant.fuel());
        boolean rationed = fuel != null
                && Double.isFinite(period.of(fuel.maxDelivery()).trough().value());
        boolean electric = period.isElectric(books.zone);
        Amount firm = plant == null ? Amount.ZERO : books.available;
        if (!electric) {
            Amount more = stated(books.name + ".spare", Amount.ZERO);
            spare.merge(books.zone, more, Amount::plus);
            firm = books.net.plus(more);
        } else if (rationed) {
            firm = stated(books.name, Amount.between(Amount.ZERO, firm));
        }
        books.rules.atMost("its firm power", firm, "what it could deliver", books.available, Unit.MW);
        if (rationed && plant != null) {
            books.rules.notNegative("its firm power", firm, Unit.MW);
            fuels.merge(
                    plant.fuel(),
                    firm.over(period.of(plant.efficiency()).times(CurveChecks.fullEfficiency(plant.curve()))),
                    Amount::plus);
            Books.FuelledUnit unit = books.unit;
            if (unit != null) {
                Amount count = firm.times(Amount.of(
                        period.steps.count,
                        step -> unit.reach().at(step) > 0 ? 1 / unit.reach().at(step) : 0));
                fleetOf(Objects.requireNonNull(plant.fuel()), unit.leastFuel())
                        .counts
                        .put(books.name, count);
            }
        }
        return electric ? firm : Amount.ZERO;
    }

    private LikeUnits fleetOf(String fuel, Amount leastFuel) {
        for (LikeUnits fleet : fleets) {
            Amount ratio = leastFuel.over(fleet.leastFuel);
            if (fleet.fuel.equals(fuel)
                    && ratio.peak().value() < 1 + ALIKE
                    && ratio.trough().value() > 1 - ALIKE) {
                return fleet;
            }
        }
        LikeUnits fleet = new LikeUnits(fuel, leastFuel, new LinkedHashMap<>());
        fleets.add(fleet);
        return fleet;
    }

    /** One generator alone is held to this by what it could deliver. */
    private void checkFuelled(LikeUnits fleet) {
        if (fleet.counts.size() > 1) {
            Fuel fuel = Objects.requireNonNull(period.study.fuels().get(fleet.fuel));
            period.about("fuel " + fleet.fuel)
                    .atMost(
                            "the number of firm units of " + String.join(", ", fleet.counts.keySet()),
                            Amount.sum(fleet.counts.values(), count -> count),
                            "those that max_delivery keeps at their minimum load",
                            period.of(fuel.maxDelivery())
                                    .over(fleet.leastFuel)
                                    .map(units -> Math.floor(units * (1 + Subject.TOLERANCE))),
                            Unit.UNITS);
        }
    }

    private Amount turbine(Books books) {
        boolean electric = period.isElectric(books.zone);
        Amount firm = electric ? stated(books.name, books.output) : books.output;
        books.rules.notNegative("its firm power", firm, Unit.MW);
        books.rules.atMost("its firm power", firm, "its capacity", books.installed(), Unit.MW);
        water.turbine(Objects.requireNonNull(period.study.turbines().get(books.name)), firm);
        return electric ? firm : Amount.ZERO;
    }

    private Amount pump(Books books) {
        water.pump(
                Objects.requireNonNull(period.study.pumps().get(books.name)),
                books.intake.plus(books.held.calledDown()).minus(books.held.calledUp()));
        return Amount.ZERO;
    }

    private Amount link(Books books) {
        Link link = Objects.requireNonNull(period.study.links().get(books.name));
        Curve curve = link.curve();
        return Amount.sum(books.directions, way -> {
            Amount more = spareFlow(books, way);
            Amount reducible = curve == null || curve.efficiency().isEmpty()
                    ? way.sent().positive().times(way.netElectricYield(period).map(made -> made < 0 ? 0 : 1))
                    : Amount.ZERO;
            books.rules.atMost("the flow that it gives up", more.times(-1), "what it could", reducible, Unit.MW);
            books.rules.atMost("its spare flow", more, "the room that it has", room(books, link, way), Unit.MW);
            way.yields().forEach((zone, each) -> {
                if (!period.isElectric(zone)) {
                    Amount arriving = curve != null && zone.equals(link.to())
                            ? CurveChecks.arrivingOnTop(period, books, curve, more)
                            : more;
                    spare.merge(zone, arriving.times(each), Amount::plus);
                }
            });
            return way.sent().times(way.electricYield(period)).plus(more.times(way.netElectricYield(period)));
        });
    }

    private Amount spareFlow(Books books, Direction way) {
        return stated(books.name + (way.forward() ? ".spare" : ".spare_back"), Amount.ZERO);
    }

    /**
     * A direction's room includes stopping the other. That frees fuel only once, and is no firm power where the other
     * takes electricity. Nor has a link any spare flow on an electricity zone, unless it makes electricity.
     */
    private Amount room(Books books, Link link, Direction way) {
        boolean electric = period.isElectric(link.from()) || period.isElectric(link.to());
        if (electric && way.electricYield(period).isZero()) {
            return Amount.ZERO;
        }
        return way.room()
                .minus(Amount.sum(
                        books.directions.stream()
                                .filter(other -> other.forward() != way.forward())
                                .toList(),
                        other -> electric
                                ? other.sent()
                                : spareFlow(books, other).negative()));
    }
}
