package dev.penstock.tabulation;

import dev.penstock.formulation.accounts.Account;
import dev.penstock.formulation.accounts.Capacity;
import dev.penstock.formulation.accounts.Commodity;
import dev.penstock.horizon.Financing;
import dev.penstock.horizon.Horizon;
import dev.penstock.matrix.Expression;
import dev.penstock.model.Case;
import dev.penstock.model.Commitment;
import dev.penstock.model.Curve;
import dev.penstock.model.Finance;
import dev.penstock.model.Generator;
import dev.penstock.model.Line;
import dev.penstock.model.Link;
import dev.penstock.model.Storage;
import dev.penstock.model.Value;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;

/**
 * What one stage's build of an asset earns and costs, in present value. It takes its share of the asset's revenue and
 * running cost in each stage that it serves.
 */
final class VintageAccount {
    /** Of a build's worth: a margin below it is a solver's noise. */
    private static final double NO_MARGIN = 1e-6;

    private final SolvedCase outcome;
    private final Horizon horizon;
    private final String asset;
    private final Capacity.Vintage vintage;
    private final double built;
    private final List<Service> services = new ArrayList<>();

    /**
     * A year of one stage that it serves.
     *
     * @param unpaid what it is worth at the margin, where the asset has no margin to pay that from
     */
    private record Service(Capacity capacity, Earnings whole, double share, double operatingCost, double unpaid) {
        double revenue() {
            return share * whole.revenue();
        }

        double revenue(Commodity.Kind source) {
            return share * whole.bySource().getOrDefault(source, 0.0);
        }

        double shortRunRevenue() {
            return share * whole.shortRunRevenue();
        }

        double sales() {
            return share * whole.sales();
        }

        double output() {
            return share * whole.output();
        }
    }

    private VintageAccount(SolvedCase outcome, String asset, Capacity.Vintage vintage) {
        this.outcome = outcome;
        this.horizon = outcome.formulation().horizon();
        this.asset = asset;
        this.vintage = vintage;
        this.built = outcome.megawatts(vintage.built());
    }

    /** One for each build of an account, given its earnings stage by stage. */
    static List<VintageAccount> of(SolvedCase outcome, List<Earnings> stages) {
        Map<String, VintageAccount> accounts = new LinkedHashMap<>();
        for (Earnings year : stages) {
            for (Capacity capacity : year.account().capacities()) {
                for (Capacity.Vintage vintage : capacity.vintages()) {
                    if (outcome.megawatts(vintage.built()) > outcome.negligiblePower()) {
                        accounts.computeIfAbsent(
                                        capacity.asset() + " " + vintage.stage(),
                                        key -> new VintageAccount(outcome, capacity.asset(), vintage))
                                .serve(year, capacity);
                    }
                }
            }
        }
        return List.copyOf(accounts.values());
    }

    /** The MW of this build that count in a stage. */
    private double serving(Capacity capacity) {
        return built * vintage.serving(horizon, capacity.stage());
    }

    /**
     * Its share goes by MW of yield where the asset's operation scales with its one capacity. Where it does not, as with a
     * store's power and energy, it goes by what one more unit of this capacity would add to the asset's margin.
     */
    private void serve(Earnings year, Capacity capacity) {
        Account account = year.account();
        double share = shareByYield(account, capacity);
        double unpaid = 0;
        boolean byYield = runsInWholeUnits() || scalesWithCapacity(account);
        if (!byYield && account.capacities().stream().anyMatch(own -> !own.isFixed())) {
            double margin = year.revenue() - year.runningCost();
            double each = capacity.isFixed() ? marginLeft(year, capacity, margin) : marginOfOneMore(year, capacity);
            double worth = serving(capacity) * each;
            if (Math.abs(margin) > NO_MARGIN * Math.abs(worth)) {
                share = worth / margin;
            } else {
                unpaid = worth;
            }
        }
        double operating = share * year.runningCost() + serving(capacity) * capacity.fixedCost();
        services.add(new Service(capacity, year, share, operating, unpaid));
    }

    /** A fixed capacity has no column to price. Each unit of it takes its part of what the chosen capacity leaves. */
    private double marginLeft(Earnings year, Capacity fixed, double margin) {
        double ofChosen = year.account().capacities().stream()
                .filter(own -> !own.isFixed())
                .mapToDouble(own -> outcome.value(own.installed()) * marginOfOneMore(year, own))
                .sum();
        return (margin - ofChosen) / outcome.value(fixed.installed());
    }

    private double shareByYield(Account account, Capacity capacity) {
        boolean power = capacity.asset().equals(account.name());
        if (Double.isInfinite(account.capacities().get(0).existing()) ? power : !power) {
            return 0;
        }
        IntToDoubleFunction yield = since -> horizon.yieldLeft(since, capacity.stage(), yieldLoss());
        double whole = outcome.value(capacity.kept()) * yield.applyAsDouble(0)
                + capacity.vintages().stream()
                        .mapToDouble(other -> outcome.value(other.built())
                                * other.serving(horizon, capacity.stage())
                                * yield.applyAsDouble(other.stage()))
                        .sum();
        return whole > 0 ? serving(capacity) * yield.applyAsDouble(vintage.stage()) / whole : 0;
    }

    private double yieldLoss() {
        Generator plant = outcome.formulation().study().generators().get(asset);
        return plant == null ? 0 : plant.yieldLoss();
    }

    /** Before upkeep, but after the running cost that capacity itself brings, as by holding a store's lowest level. */
    private double marginOfOneMore(Earnings year, Capacity capacity) {
        double net = outcome.worth(capacity.installed()) - outcome.cost(capacity.installed());
        if (yieldLoss() > 0) {
            Expression worn = year.account().worn();
            net += horizon.yieldLeft(vintage.stage(), capacity.stage(), yieldLoss())
                    * (outcome.worth(worn) - outcome.cost(worn));
        }
        return net / year.stage().objectiveWeight() + capacity.fixedCost();
    }

    /** Prices then hold the units online fixed, so that one more MW is worth nothing to operation, whatever it earns. */
    private boolean runsInWholeUnits() {
        Case study = outcome.formulation().study();
        Generator plant = study.generators().get(asset);
        return plant != null && plant.commitment() != null && study.solve().commitment() == Commitment.Mode.INTEGER;
    }

    private boolean scalesWithCapacity(Account account) {
        return outcome.formulation().study().inEachFuture().stream()
                .allMatch(future -> scalesWithCapacity(account, future));
    }

    private boolean scalesWithCapacity(Account account, Case study) {
        Storage store = study.storage().get(account.name());
        Link link = study.links().get(account.name());
        Line line = study.lines().get(account.name());
        Expression installed = account.capacities().get(0).installed();
        // A limit or a ramp goes by a worn plant's whole capacity, and its output by what is left.
        boolean paidForBoth = yieldLoss() > 0 && !installed.isConstant() && outcome.worth(installed) != 0;
        Generator plant = study.generators().get(account.name());
        Commitment units = plant == null ? null : plant.commitment();
        Curve curve = plant != null ? plant.curve() : link != null ? link.curve() : null;
        // Relaxed, the rows that order its segments bind less the further its capacity is from the most that it may
        // have.
        if (curve != null && curve.exact() && study.solve().commitment() == Commitment.Mode.RELAXED) {
            return false;
        }
        // Only existing units can be online at first, or be bound by their past.
        return !paidForBoth
                && (units == null || (units.initialOnline() == 0 && units.initialHours() == null))
                && (link == null || link.reverseCapacity() == null)
                && (line == null
                        || (line.phaseShift().equals(Value.ZERO)
                                && line.phaseRange() == 0
                                && line.resistance() == 0
                                && line.maxAngle() == null))
                && (store == null
                        || (store.energy() == null
                                && store.initialEnergy() == null
                                && store.inflow().equals(Value.ZERO)
                                && !store.carryOver()));
    }

    private double counted(ToDoubleFunction<Service> yearly) {
        return services.stream()
                .mapToDouble(
                        service -> horizon.objectiveWeight(service.capacity.stage()) * yearly.applyAsDouble(service))
                .sum();
    }

    /** Past the horizon, each year of its life is like the last stage's. */
    private double overLife(ToDoubleFunction<Service> yearly) {
        Service last = services.get(services.size() - 1);
        double within = counted(yearly) - horizon.terminalWeight(last.capacity.stage()) * yearly.applyAsDouble(last);
        boolean outlives = last.capacity.stage() == horizon.stages() - 1;
        return within + (outlives ? horizon.weightAfter(lifeLeft(), 0) * yearly.applyAsDouble(last) : 0);
    }

    private double lifeLeft() {
        return Math.max(0, year() + vintage.financing().lifetime() - horizon.end(horizon.stages() - 1));
    }

    private int year() {
        return horizon.year(vintage.stage());
    }

    private double investment() {
        Finance finance = outcome.formulation().study().finance();
        Financing financing = vintage.financing();
        if (finance.accounting() != Finance.Accounting.OVERALL) {
            return counted(service -> serving(service.capacity) * financing.annuity());
        }
        double capex =
                financing.capexWithin(horizon.end(horizon.stages() - 1) - year(), finance) * horizon.discount(year());
        Capacity last = services.get(services.size() - 1).capacity;
        return built * capex + serving(last) * financing.annuity() * horizon.terminalWeight(last.stage());
    }

    double netPresentValue() {
        return counted(service -> service.revenue() - service.operatingCost) - investment();
    }

    /**
     * From the duals of the limits on building alone, so it agrees with the net present value only if prices are right.
     * A fixed build and whole units have no such dual, and all that they gain is rent.
     */
    double limitRent() {
        if (vintage.built().isConstant() || runsInWholeUnits()) {
            return netPresentValue();
        }
        double ofStages = services.stream()
                .mapToDouble(service -> serving(service.capacity) * limitPrice(service))
                .sum();
        return built * outcome.limitPrice(vintage.built()) + ofStages - counted(Service::unpaid);
    }

    /** Of one more MW in a stage. Under limited foresight, what wear leaves of the capacity is held too. */
    private double limitPrice(Service service) {
        double price = outcome.limitPrice(service.capacity.installed());
        if (yieldLoss() > 0) {
            price += horizon.yieldLeft(vintage.stage(), service.capacity.stage(), yieldLoss())
                    * outcome.limitPrice(service.whole.account().worn());
        }
        return price;
    }

    static TableBuilder table() {
        List<String> header = new ArrayList<>(List.of(
                "stage",
                "asset",
                "built",
                "annuity",
                "revenue",
                "investment_cost",
                "operating_cost",
                "cost",
                "net_present_value",
                "limit_rent",
                "recovery",
                "short_run_recovery",
                "recovery_over_life",
                "short_run_recovery_over_life",
                "levelised_cost",
                "equivalent_annuity",
                "capture_price"));
        header.addAll(Economics.REVENUE_COLUMNS);
        return new TableBuilder("vintages", header.toArray(String[]::new));
    }

    void addTo(TableBuilder table) {
        double annuity = vintage.financing().annuity();
        double revenue = counted(Service::revenue);
        double operating = counted(Service::operatingCost);
        double cost = operating + investment();
        double lifeCost = overLife(service -> service.operatingCost + serving(service.capacity) * annuity);
        List<Object> cells = new ArrayList<>(List.of(
                year(),
                asset,
                built,
                annuity,
                revenue,
                investment(),
                operating,
                cost,
                netPresentValue(),
                limitRent(),
                Economics.recovery(revenue, cost),
                Economics.recovery(counted(Service::shortRunRevenue), cost),
                Economics.recovery(overLife(Service::revenue), lifeCost),
                Economics.recovery(overLife(Service::shortRunRevenue), lifeCost),
                Economics.ratio(cost, counted(Service::output)),
                (revenue - operating) / counted(service -> serving(service.capacity)),
                Economics.ratio(counted(Service::sales), counted(Service::output))));
        for (Commodity.Kind source : Commodity.Kind.values()) {
            cells.add(counted(service -> service.revenue(source)));
        }
        table.row(cells.toArray());
    }
}
