package dev.penstock.validation;

import dev.penstock.horizon.Inputs;
import dev.penstock.horizon.Piecewise;
import dev.penstock.model.Case;
import dev.penstock.model.Commitment;
import dev.penstock.model.Curve;
import dev.penstock.model.Fuel;
import dev.penstock.model.Generator;
import dev.penstock.model.Link;
import dev.penstock.model.Sized;
import dev.penstock.model.Value;
import java.util.List;
import java.util.TreeSet;

/** A curve has a value for each segment, and is either exact or sure to fill in order by itself. */
final class CurveRules {
    private static final String NOT_CONVEX =
            " so a linear program would use a later segment first. Set exact: true, which takes binaries.";

    private CurveRules() {}

    static void check(Case study, List<Inputs> stages, Place root) {
        study.generators().forEach((name, plant) -> {
            Curve curve = plant.curve();
            Place place = root.at("generators", name);
            if (curve != null && hasShape(curve, place.at("curve"))) {
                stages.forEach(stage -> generator(study, plant, curve, stage, place));
            }
        });
        study.links().forEach((name, link) -> {
            Curve curve = link.curve();
            Place place = root.at("links", name);
            if (curve != null && hasShape(curve, place.at("curve"))) {
                stages.forEach(stage -> link(study, link, curve, stage, place));
            }
        });
    }

    private static boolean hasShape(Curve curve, Place place) {
        List<Double> load = curve.load();
        place.refuseIf(
                load.isEmpty() || !load.equals(List.copyOf(new TreeSet<>(load))) || load.get(load.size() - 1) != 1,
                "load",
                "must ascend and end at 1, such as [0.5, 1].");
        place.refuseIf(
                curve.variableCost().isEmpty() && curve.efficiency().isEmpty(),
                "variable_cost",
                "is missing. Give variable_cost, efficiency or both.");
        String count = "needs one number for each of the " + load.size() + " under load.";
        place.refuseIf(
                !curve.variableCost().isEmpty() && curve.variableCost().size() != load.size(), "variable_cost", count);
        place.refuseIf(!curve.efficiency().isEmpty() && curve.efficiency().size() != load.size(), "efficiency", count);
        return place.isSound();
    }

    private static void generator(Case study, Generator plant, Curve curve, Inputs stage, Place place) {
        Commitment units = study.solve().commitment() == Commitment.Mode.NONE ? null : plant.commitment();
        double least = units == null ? 0 : stage.number(units.minLoad());
        place.refuseIf(!plant.costStep().equals(Value.ZERO), "curve", "cannot go with cost_step. Remove one.");
        costs(plant, curve, least, stage, place);
        if (curve.efficiency().isEmpty()) {
            return;
        }
        Place own = place.at("curve");
        Fuel fuel = study.fuels().get(plant.fuel());
        own.refuseIf(fuel == null, "efficiency", "has no effect without a fuel. Name one, or remove it.");
        double highest =
                curve.efficiency().stream().mapToDouble(each -> each).max().orElseThrow();
        own.refuseIf(
                highest * stage.profile(plant.efficiency()).max() > 1,
                "efficiency",
                "is above 1. Give shares, such as 0.45.");
        if (fuel != null && !curve.exact()) {
            String remedy = units == null && plant.commitment() != null
                    ? " Or count the units: under solve.commitment: none, the curve holds below min_load too."
                    : " Or begin the curve at the min_load of a commitment.";
            own.refuseIf(
                    !Piecewise.input(curve).isConvexAbove(least, 1),
                    "efficiency",
                    "makes a further MWh take less fuel at a higher load," + NOT_CONVEX + remedy);
            own.refuseIf(
                    stage.profile(fuel.price()).any(price -> price <= 0) || stage.number(fuel.emissions()) < 0,
                    "efficiency",
                    "is for a fuel that it may pay to waste," + NOT_CONVEX);
        }
    }

    private static void link(Case study, Link link, Curve curve, Inputs stage, Place place) {
        place.refuseIf(
                !study.isOneWay(link) || stage.profile(link.minFlow()).any(share -> share < 0),
                "curve",
                "needs a flow that never runs back. Give each direction a link of its own, with one_way: true.");
        costs(link, curve, 0, stage, place);
        if (curve.efficiency().isEmpty()) {
            return;
        }
        Place own = place.at("curve");
        own.refuseIf(
                !curve.exact() && !Piecewise.output(curve).isConvexAbove(0, -1),
                "efficiency",
                "makes a further MWh deliver more at a higher load," + NOT_CONVEX);
        own.refuseIf(
                link.byproducts().containsKey(link.to()),
                "efficiency",
                "cannot go with a byproduct in the zone that the link reaches.");
        boolean makesElectricity = stage.converts(link) && study.electricZones().contains(link.to());
        own.refuseIf(
                makesElectricity
                        && (study.policy().adequacy()
                                || (study.policy().renewableShare() != null && !link.renewable())),
                "efficiency",
                "cannot be counted by renewable_share or adequacy. Write the plant as a generator with a fuel.");
    }

    private static void costs(Sized asset, Curve curve, double least, Inputs stage, Place place) {
        place.refuseIf(
                Double.isInfinite(asset.existing(stage.year())),
                "curve",
                "cannot be in shares of an unlimited capacity. Give it a size.");
        place.refuseIf(
                curve.exact() && asset.invest() != null && Double.isInfinite(stage.number(asset.maxCapacity())),
                "max_capacity",
                "is missing, which an exact curve needs.");
        place.at("curve")
                .refuseIf(
                        !curve.exact() && !Piecewise.cost(curve).isConvexAbove(least, 1),
                        "variable_cost",
                        "falls," + NOT_CONVEX);
    }
}
