package dev.penstock.tabulation;

import dev.penstock.formulation.accounts.Account;
import dev.penstock.formulation.accounts.Commodity;
import dev.penstock.formulation.accounts.Corridor;
import dev.penstock.formulation.accounts.Pool;
import dev.penstock.formulation.accounts.Stage;
import dev.penstock.formulation.assets.WaterUnits;
import dev.penstock.horizon.Timeline;
import dev.penstock.matrix.Expression;
import dev.penstock.matrix.Profile;
import dev.penstock.model.Time;
import dev.penstock.result.Table;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The tables with a row for each stage and step: {@code stage,time}, then a column for each asset, zone or quantity. */
final class HourlyTables {
    private final SolvedCase outcome;
    private final int steps;
    private final String[] times;
    private final Map<String, Map<String, double[]>> tables = new LinkedHashMap<>();

    private HourlyTables(SolvedCase outcome) {
        this.outcome = outcome;
        this.steps = outcome.steps();
        this.times = new String[steps];
        Arrays.setAll(times, this::time);
        tables.put("dispatch", new LinkedHashMap<>());
    }

    static List<Table> of(SolvedCase outcome) {
        HourlyTables hourly = new HourlyTables(outcome);
        outcome.stages().forEach(hourly::add);
        return hourly.build();
    }

    /** The step's start in UTC or, where hours have no date or no order, the hours before it. */
    private String time(int step) {
        Timeline timeline = outcome.formulation().timeline();
        Instant time = timeline.timeOf(step);
        if (time == null || outcome.formulation().study().time().order() == Time.Order.DURATION_CURVE) {
            double hour = timeline.hourOf(step);
            return hour == Math.rint(hour) ? Long.toString((long) hour) : Double.toString(hour);
        }
        return time.atOffset(ZoneOffset.UTC).toString();
    }

    private void add(Stage stage) {
        for (Account account : stage.accounts()) {
            addFlows(stage, account);
            for (Account.Reading reading : account.readings()) {
                double[] values = outcome.values(reading.values());
                Arrays.setAll(values, step -> Math.max(reading.floor().at(step), values[step]));
                for (Expression other : reading.others()) {
                    double[] least = outcome.values(other);
                    Arrays.setAll(values, step -> Math.max(least[step], values[step]));
                }
                put(reading.table(), reading.column(), stage, values);
            }
        }
        for (Corridor corridor : stage.corridors()) {
            put(
                    "flows",
                    corridor.account().name(),
                    stage,
                    outcome.values(corridor.forward().minus(corridor.backward())));
            if (!corridor.backward().isZero()) {
                addCounterflow(
                        stage,
                        corridor.account(),
                        outcome.values(corridor.forward()),
                        outcome.values(corridor.backward()));
            }
        }
        stage.pools().stream()
                .filter(pool -> pool.commodity().equals(Commodity.FIRM_POWER))
                .forEach(pool -> addFirmPower(stage, pool));
        if (outcome.hasPrices()) {
            stage.pools().forEach(pool -> addPrices(stage, pool));
            outcome.shortRunPrices(stage).forEach((zone, prices) -> put("short_run_prices", zone, stage, prices));
        }
    }

    private void addFlows(Stage stage, Account account) {
        if (account.zone().isEmpty()) {
            LinkPlants.zone(stage, account)
                    .ifPresent(zone -> put(
                            "dispatch", account.name(), stage, outcome.values(LinkPlants.fed(stage, account, zone))));
            return;
        }
        if (account.kind() == Account.Kind.DEMAND) {
            put("demand", account.zone(), stage, outcome.values(account.intake()));
            return;
        }
        SolvedCase.Flows flows = outcome.flows(account);
        double[] net = new double[steps];
        Arrays.setAll(net, step -> flows.output()[step] - flows.intake()[step]);
        put("dispatch", account.name(), stage, net);
        if (account.kind() == Account.Kind.MARKET) {
            addCounterflow(stage, account, flows.output(), flows.intake());
        }
        if (account.kind() == Account.Kind.STORAGE || account.kind() == Account.Kind.LOAD_SHIFTING) {
            put("storage", account.name() + ".charge", stage, flows.intake());
            put("storage", account.name() + ".discharge", stage, flows.output());
        }
    }

    /** What runs both ways at once, where anything does. The other tables give only the net. */
    private void addCounterflow(Stage stage, Account account, double[] one, double[] other) {
        double[] both = new double[steps];
        Arrays.setAll(both, step -> Math.max(0, Math.min(one[step], other[step])));
        if (Arrays.stream(both).anyMatch(power -> power > outcome.negligiblePower())) {
            put("counterflows", account.name(), stage, both);
        }
    }

    private void addFirmPower(Stage stage, Pool pool) {
        pool.shares().forEach((account, firm) -> {
            boolean asset = account.kind().isAsset();
            put(
                    "adequacy",
                    asset ? account.name() : "adequacy.needed",
                    stage,
                    outcome.values(firm.times(asset ? 1 : -1)));
        });
        if (outcome.hasPrices()) {
            put("adequacy", "adequacy.price", stage, outcome.prices(stage, pool));
        }
    }

    private void addPrices(Stage stage, Pool pool) {
        String name = pool.commodity().name();
        switch (pool.commodity().kind()) {
            case ENERGY -> put("prices", name, stage, outcome.prices(stage, pool));
            case RESERVE -> put("reserves", name + ".price", stage, outcome.prices(stage, pool));
            case WATER -> {
                double mwh = WaterUnits.of(outcome.formulation().study(), name).mwhPerVolume();
                put(
                        "water",
                        name + ".value",
                        stage,
                        Profile.of(outcome.prices(stage, pool)).times(mwh).toArray(steps));
            }
            default -> {}
        }
    }

    /** A column stays zero in the stages that never put it. */
    private void put(String table, String column, Stage stage, double[] values) {
        double[] cells = tables.computeIfAbsent(table, key -> new LinkedHashMap<>())
                .computeIfAbsent(
                        column, key -> new double[steps * outcome.stages().size()]);
        System.arraycopy(values, 0, cells, stage.index() * steps, steps);
    }

    private List<Table> build() {
        int rows = steps * outcome.stages().size();
        double[] years = new double[rows];
        String[] allTimes = new String[rows];
        for (Stage stage : outcome.stages()) {
            Arrays.fill(years, stage.index() * steps, (stage.index() + 1) * steps, stage.year());
            System.arraycopy(times, 0, allTimes, stage.index() * steps, steps);
        }
        List<Table> built = new ArrayList<>();
        tables.forEach((name, own) -> {
            Map<String, Object> columns = new LinkedHashMap<>();
            columns.put("stage", years);
            columns.put("time", allTimes);
            columns.putAll(own);
            built.add(new Table(name, rows, columns));
        });
        Timeline timeline = outcome.formulation().timeline();
        Map<String, Object> columns = new LinkedHashMap<>();
        columns.put("time", times);
        columns.put("hours", timeline.hours().toArray(steps));
        columns.put("weight", timeline.weights().toArray(steps));
        built.add(new Table("steps", steps, columns));
        return built;
    }
}
