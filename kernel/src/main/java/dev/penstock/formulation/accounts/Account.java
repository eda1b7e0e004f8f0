package dev.penstock.formulation.accounts;

import dev.penstock.matrix.Expression;
import dev.penstock.matrix.Label;
import dev.penstock.matrix.Profile;
import dev.penstock.matrix.Role;
import dev.penstock.model.Reserve;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** All that one asset, zone or policy does in one stage, as expressions that results evaluate. */
public final class Account {
    /** What holds an account. The kinds named here are those that results treat specially; a new one need not be. */
    public static final class Kind {
        public static final Kind DEMAND = asset("demand");
        public static final Kind GENERATOR = asset("generator");
        public static final Kind STORAGE = asset("storage");
        public static final Kind LOAD_SHIFTING = asset("load_shifting");
        public static final Kind LOAD_CURTAILMENT = asset("load_curtailment");
        public static final Kind LOST_LOAD = asset("lost_load");
        public static final Kind MARKET = asset("market");
        public static final Kind LINK = asset("link");
        public static final Kind LINE = asset("line");
        public static final Kind RESERVOIR = asset("reservoir");
        public static final Kind TURBINE = asset("turbine");
        public static final Kind PUMP = asset("pump");
        public static final Kind RESERVE = new Kind("reserve", false);
        public static final Kind FUEL = new Kind("fuel", false);
        public static final Kind POLICY = new Kind("policy", false);
        public static final Kind CONSTANT = new Kind("constant", false);

        private final String word;
        private final boolean asset;

        private Kind(String word, boolean asset) {
            this.word = word;
            this.asset = asset;
        }

        /** Kinds are compared by identity, so keep each in a constant. */
        public static Kind asset(String word) {
            return new Kind(word, true);
        }

        /** The {@code kind} of the assets table. */
        public String word() {
            return word;
        }

        public boolean isAsset() {
            return asset;
        }

        @Override
        public String toString() {
            return word;
        }
    }

    /** A column of an hourly result table, which shows no value below {@code floor} or any of {@code others}. */
    public record Reading(String table, String column, Expression values, Profile floor, List<Expression> others) {
        public Reading(String table, String column, Expression values, Profile floor) {
            this(table, column, values, floor, List.of());
        }
    }

    /** MWh at the start and at the end of each step. */
    public record Stock(Expression start, Expression end) {
        public Stock times(Profile factor) {
            return new Stock(start.times(factor), end.times(factor));
        }
    }

    /** Output, in MW, that costs so much per MWh at the margin. */
    public record Offer(Expression output, Profile price) {}

    /** One new MW costs {@code fixedCost} a year and {@code variableCost} per MWh; the last two are means over the year. */
    public record Screening(double fixedCost, double variableCost, double availability) {}

    /**
     * The firm power of committed units whose fuel has a {@code max_delivery}.
     *
     * @param count the units that give {@code firm} MW at their most, in fractions
     * @param minLoad MW per running unit
     * @param leastFuel the MW of fuel that this burns
     */
    public record FirmUnits(String fuel, Expression firm, Expression count, double minLoad, Profile leastFuel) {}

    private final Stage stage;
    private final String name;
    private final Kind kind;
    private final String technology;
    private final String zone;
    public final List<Capacity> capacities = new ArrayList<>();
    final List<Cost> costs = new ArrayList<>();
    public final List<Reading> readings = new ArrayList<>();
    public final List<Offer> offers = new ArrayList<>();
    public Expression output = Expression.ZERO;
    public Expression intake = Expression.ZERO;
    public Expression curtailment = Expression.ZERO;
    public Expression emissions = Expression.ZERO;
    public Expression level = Expression.ZERO;
    public Expression worn = Expression.ZERO;

    /** What a store or limited curtailable load could deliver, or what a reservoir holds above its lowest level. */
    @Nullable
    public Stock usable;

    /** MW that a reservoir spills, or that a store could make of what it spills. */
    public Expression spill = Expression.ZERO;

    /** What a store could take before it is full. */
    @Nullable
    public Stock room;

    /** The share of what a store takes that it can deliver again. */
    public Profile roundTrip = Profile.ONE;

    /** MWh between a store's first level and each limit that holds it only because a reserve has a duration. */
    public final Map<Reserve.Direction, Expression> firstMargins = new EnumMap<>(Reserve.Direction.class);

    /** A link's directions. */
    public final List<Conversion> conversions = new ArrayList<>();

    /** The parts of a link's flow along its curve, each with the yields and the cost of one more MWh. */
    public final List<Conversion> segments = new ArrayList<>();

    /** For an exact curve whose binaries are relaxed: each segment, and the room left in those before it. */
    public final List<Segments.Order> segmentOrder = new ArrayList<>();

    @Nullable
    public Screening screening;

    @Nullable
    public FirmUnits firmUnits;

    Account(Stage stage, String name, Kind kind, @Nullable String technology, String zone) {
        this.stage = stage;
        this.name = name;
        this.kind = kind;
        this.technology = technology == null ? name : technology;
        this.zone = zone;
    }

    public String name() {
        return name;
    }

    public Kind kind() {
        return kind;
    }

    public String technology() {
        return technology;
    }

    /** Empty for what stands in no one zone. */
    public String zone() {
        return zone;
    }

    /** Its power first, then its energy if that is sized apart. */
    public List<Capacity> capacities() {
        return capacities;
    }

    public List<Cost> costs() {
        return costs;
    }

    public List<Reading> readings() {
        return readings;
    }

    public List<Offer> offers() {
        return offers;
    }

    /** MW delivered. Where one signed column serves both ways, a negative value is intake. */
    public Expression output() {
        return output;
    }

    /** MW taken. A negative value is output. */
    public Expression intake() {
        return intake;
    }

    /** MW that were available for free and not used. */
    public Expression curtailment() {
        return curtailment;
    }

    /** Tonnes of CO2 an hour. */
    public Expression emissions() {
        return emissions;
    }

    /** A generator's capacity after its yearly loss of yield. */
    public Expression worn() {
        return worn;
    }

    /** Null unless it is a generator that this stage may build. */
    public @Nullable Screening screening() {
        return screening;
    }

    public Label hourly(Role role) {
        return stage.hourly(name, role);
    }

    public Label yearly(Role role) {
        return stage.yearly(name, role);
    }

    /** Feeds {@code delivered} into its zone and draws {@code taken} from it. */
    public void exchange(Expression delivered, Expression taken) {
        output = delivered;
        intake = taken;
        supply(Commodity.energy(zone), delivered.minus(taken));
    }

    public void supply(Commodity commodity, Expression amount) {
        stage.supply(this, commodity, amount);
    }

    public void use(Commodity commodity, Expression amount) {
        supply(commodity, amount.times(-1));
    }

    /** Pays a price per MWh on so many MW. */
    public void pay(Cost.Kind cost, Expression power, Profile price) {
        payYearly(cost, stage.perYear(power.times(price)));
    }

    /** Pays a price each time that something happens. */
    public void payEach(Cost.Kind cost, Expression events, double price) {
        payYearly(
                cost, events.times(stage.timeline().occurrences().times(price)).total(stage.steps()));
    }

    public void payYearly(Cost.Kind cost, Expression annual) {
        if (!annual.isZero()) {
            costs.add(new Cost(cost, annual, true, true));
        }
    }

    /** Adds the column NAME.quantity to an hourly table. */
    public void report(String table, String quantity, Expression values) {
        readings.add(new Reading(table, name + "." + quantity, values, Profile.of(Double.NEGATIVE_INFINITY)));
    }

    /** Reports the fewest starts that these rises allow, since a column of starts that cost nothing need not be tight. */
    public void countStarts(String quantity, Expression rise, Expression... others) {
        readings.add(new Reading("commitment", name + "." + quantity, rise, Profile.ZERO, List.of(others)));
    }
}
