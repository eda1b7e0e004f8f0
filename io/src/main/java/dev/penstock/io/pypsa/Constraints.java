package dev.penstock.io.pypsa;

import dev.penstock.matrix.Profile;
import dev.penstock.model.Key.Range;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Global constraints, generators' energy sums and carriers' growth limits. */
final class Constraints {
    private static final double NONE = Double.POSITIVE_INFINITY;

    private final Translation to;
    private final PypsaNetwork network;
    private final Snapshots snapshots;
    private final int[] allStages;

    private Constraints(Translation to) {
        this.to = to;
        network = to.network;
        snapshots = to.snapshots;
        allStages = IntStream.range(0, snapshots.stages()).toArray();
    }

    static void add(Translation to) {
        Constraints constraints = new Constraints(to);
        to.network.all(Kind.GLOBAL_CONSTRAINT).forEach(constraints::global);
        to.network.all(Kind.GENERATOR).forEach(constraints::energySum);
        if (to.snapshots.hasPeriods()) {
            to.network.all(Kind.CARRIER).forEach(constraints::growth);
            if (to.network.all(Kind.CARRIER).stream()
                            .filter(carrier -> carrier.sets("max_growth"))
                            .count()
                    > 1) {
                to.notes.add(
                        "Each carrier keeps its own max_growth. PyPSA 1.4 mixes up those of several carriers, so its optimum may differ.");
            }
        }
        for (Component bus : to.network.all(Kind.BUS)) {
            bus.columns().stream()
                    .filter(column -> (column.startsWith("nom_min_") || column.startsWith("nom_max_"))
                            && !Double.isNaN(bus.number(column)))
                    .forEach(column -> bus.refuse(column, "is a limit that the import does not read."));
        }
    }

    private void energySum(Component generator) {
        if (!generator.sets("e_sum_min") && !generator.sets("e_sum_max")) {
            return;
        }
        Sum sum = new Sum(to, allStages);
        sum.addDispatch(generator, snapshots.generatorShare());
        if (sum.isEmpty() && generator.number("e_sum_min") > 0) {
            generator.refuse("e_sum_min", "is above 0, but the generator is never active.");
        }
        sum.bound(generator.name() + " e_sum", generator.number("e_sum_min"), generator.number("e_sum_max"));
    }

    /** What is first active in a period is at most max_growth, plus a share of what was in the period before. */
    private void growth(Component carrier) {
        double relative = Math.max(0, carrier.number("max_relative_growth", Range.ANY));
        for (int stage = 0; carrier.sets("max_growth") && stage < allStages.length; stage++) {
            Sum sum = stage > 0 && relative > 0 ? new Sum(to, stage - 1, stage) : new Sum(to, stage);
            for (Component asset : network.active(Translation.ASSETS)) {
                int age = stage - asset.activeStages()[0];
                if (asset.isExtendable()
                        && network.carrierOf(asset).equals(carrier.name())
                        && (age == 0 || (age == 1 && relative > 0))) {
                    sum.addCapacity(asset, age == 0 ? 1 : -relative);
                }
            }
            sum.bound(carrier.name() + " growth " + snapshots.years().get(stage), -NONE, carrier.number("max_growth"));
        }
    }

    private void global(Component constraint) {
        int[] stages = allStages;
        if (constraint.sets("investment_period")) {
            int stage = snapshots.hasPeriods()
                    ? snapshots.years().indexOf((int) constraint.number("investment_period"))
                    : -1;
            if (stage < 0) {
                constraint.refuse("investment_period", "is no period of the network, so it would never apply.");
                return;
            }
            stages = new int[] {stage};
        }
        String sense = constraint.text("sense");
        if (!Set.of("<=", ">=", "==", "=").contains(sense)) {
            constraint.refuse("sense", "must be <=, >= or ==.");
        }
        String type = constraint.text("type");
        if (type.equals("co2_atmosphere")) {
            atmosphere(constraint, sense);
            return;
        }
        Sum sum = new Sum(to, stages);
        switch (type) {
            case "primary_energy", "operational_limit" -> addOperation(constraint, sum, type.equals("primary_energy"));
            case "tech_capacity_expansion_limit" -> addTechnology(constraint, sum);
            case "transmission_volume_expansion_limit", "transmission_expansion_cost_limit" ->
                addTransmission(constraint, sum, type.contains("volume"));
            default -> constraint.refuse("type", "is '" + type + "', which PyPSA leaves to code of your own.");
        }
        double constant = constraint.number("constant");
        boolean cap = type.equals("primary_energy")
                && constraint.text("carrier_attribute").equals("co2_emissions")
                && sense.equals("<=");
        if (sum.isEmpty()) {
            to.notes.add(
                    "The global constraint '" + constraint.name() + "' concerns no asset, so PyPSA leaves it out too.");
        } else if (cap && constant >= 0 && stages.length == 1 && sum.isOnlyGenerators()) {
            to.co2Caps.merge(stages[0], constant / snapshots.periodWeight(stages[0], "years"), Math::min);
        } else {
            bound(sum, constraint, sense);
        }
    }

    private static void bound(Sum sum, Component constraint, String sense) {
        double constant = constraint.number("constant");
        sum.bound(constraint.name(), sense.equals("<=") ? -NONE : constant, sense.equals(">=") ? NONE : constant);
    }

    /** PyPSA-Eur's CO2 cap: the last level of each store that is not cyclic, at a bus whose carrier has emissions. */
    private void atmosphere(Component constraint, String sense) {
        int last = allStages.length - 1;
        boolean applied = false;
        for (Component store : network.active(Kind.STORE)) {
            Component carrier =
                    network.find(Kind.CARRIER, network.bus(store, "bus").text("carrier"));
            if (carrier != null
                    && Math.abs(carrier.number(constraint.text("carrier_attribute"))) > 0
                    && !store.flag("e_cyclic")
                    && store.isActive(last)) {
                Sum level = new Sum(to, last);
                level.addFinalLevel(store, 1);
                bound(level, constraint, sense);
                applied = true;
            }
        }
        to.notes.add("The global constraint '" + constraint.name() + "' is PyPSA-Eur's co2_atmosphere. "
                + (applied
                        ? "It holds here as in PyPSA-Eur's scripts, though a plain n.optimize() leaves it out."
                        : "It concerns no store, so PyPSA-Eur leaves it out too."));
    }

    private void addOperation(Component constraint, Sum sum, boolean primary) {
        String attribute = constraint.text("carrier_attribute");
        if (primary
                && !attribute.equals("co2_emissions")
                && network.all(Kind.CARRIER).stream()
                        .noneMatch(carrier -> carrier.columns().contains(attribute))) {
            constraint.refuse("carrier_attribute", "is '" + attribute + "', which is no column of the carriers.");
        }
        Profile years = snapshots.byStage(stage -> snapshots.periodWeight(stage, "years"));
        for (Component asset : network.active(Kind.GENERATOR, Kind.STORAGE_UNIT, Kind.STORE)) {
            double content = primary
                    ? network.ofCarrier(asset, attribute)
                    : network.carrierOf(asset).equals(attribute) ? 1 : 0;
            boolean store = asset.kind() == Kind.STORE;
            if (content == 0) {
                continue;
            }
            if (asset.kind() == Kind.GENERATOR) {
                sum.addDispatch(
                        asset,
                        years.times(primary ? Plants.primaryEnergy(to, asset, attribute) : snapshots.generatorShare()));
            } else if (!asset.flag(store ? "e_cyclic" : "cyclic_state_of_charge")) {
                if (snapshots.hasPeriods()) {
                    asset.refuse(
                            "carrier",
                            "counts in the global constraint '" + constraint.name()
                                    + "', which with periods can hold only generators.");
                }
                sum.addDepletion(asset, asset.number(store ? "e_initial" : "state_of_charge_initial"), content);
            }
        }
    }

    private void addTechnology(Component constraint, Sum sum) {
        String bus = constraint.text("bus");
        List<Component> builds = network.active(Translation.ASSETS).stream()
                .filter(asset ->
                        asset.isExtendable() && network.carrierOf(asset).equals(constraint.text("carrier_attribute")))
                .toList();
        if (!bus.isEmpty()
                && builds.stream().map(Component::kind).distinct().count() > 1
                && builds.stream().anyMatch(asset -> !busOf(asset).equals(bus))) {
            to.notes.add(
                    "The global constraint '" + constraint.name()
                            + "' counts only what stands at its bus. PyPSA 1.4 can mix up the buses of different component types, so its optimum may differ.");
        }
        for (Kind kind : Translation.ASSETS) {
            for (Component asset : network.all(kind)) {
                if (!asset.flag("active")
                        || !asset.isExtendable()
                        || !(bus.isEmpty() || bus.equals(busOf(asset)))
                        || !network.carrierOf(asset).equals(constraint.text("carrier_attribute"))) {
                    continue;
                }
                if (asset.activeStages().length == 0 && !constraint.sets("investment_period")) {
                    asset.refuse(
                            "build_year",
                            "keeps it out of every period, yet it counts in '" + constraint.name() + "'.");
                }
                sum.addCapacity(asset, 1);
            }
        }
    }

    private static String busOf(Component asset) {
        return asset.text(asset.kind().fallback("bus") != null ? "bus" : "bus0");
    }

    private void addTransmission(Component constraint, Sum sum, boolean volume) {
        List<String> carriers = Arrays.stream(constraint
                        .text("carrier_attribute")
                        .replaceAll("[\\[\\]()]", "")
                        .split(",", -1))
                .map(String::strip)
                .toList();
        for (Component asset : network.active(Kind.LINE, Kind.LINK)) {
            if (asset.isExtendable() && carriers.contains(network.carrierOf(asset))) {
                double periods = constraint.sets("investment_period")
                        ? 1
                        : Arrays.stream(asset.activeStages())
                                .mapToDouble(stage -> snapshots.periodWeight(stage, "objective"))
                                .sum();
                sum.addCapacity(
                        asset,
                        volume ? asset.number("length", Range.ANY) : periods * Sizing.capitalCost(snapshots, asset));
            }
        }
    }
}
