package dev.penstock.validation;

import dev.penstock.horizon.Inputs;
import dev.penstock.model.Commitment;
import dev.penstock.model.Generator;
import dev.penstock.model.Invest;
import dev.penstock.model.Value;

/** Keys of a generator that must fit together. */
final class GeneratorRules {
    /** Each unit with its own cost is a block of columns. */
    private static final int MOST_TIERS = 1000;

    private GeneratorRules() {}

    static void check(Generator generator, Inputs stage, Place place) {
        double existing = stage.existing(generator);
        CapacityRules.check(generator, existing, stage, place);
        Value power = generator.availablePower();
        place.refuseIf(
                power != null
                        && (generator.invest() != null
                                || !generator.capacity().equals(Value.ZERO)
                                || !generator.availability().equals(Value.ONE)),
                "available_power",
                "takes the place of capacity, availability and invest. Remove either it or them.");
        place.refuseIf(
                generator.fullLoadHours() != null
                        && stage.yearlySum(power != null ? power : generator.availability()) == 0,
                "full_load_hours",
                "cannot scale an availability that is always zero.");
        place.refuseIf(
                generator.fuel() == null && !generator.efficiency().equals(Value.ONE),
                "efficiency",
                "has no effect without a fuel. Name one, or remove it.");
        boolean stepped = stage.number(generator.costStep()) > 0;
        place.refuseIf(
                Double.isInfinite(existing)
                        && (stepped
                                || generator.commitment() != null
                                || generator.yieldLoss() == 1
                                || !stage.profile(generator.minOutput()).isZero()),
                "capacity",
                "is unlimited, which cannot go with units or min_output. Give it a size.");
        units(generator, existing, stepped, stage, place);
    }

    private static void units(Generator generator, double existing, boolean stepped, Inputs stage, Place place) {
        Commitment commitment = generator.commitment();
        Double unitSize = commitment == null ? null : commitment.unitSize();
        Invest invest = generator.invest();
        Value given = generator.units();
        double units = given != null ? stage.number(given) : unitSize != null ? existing / unitSize : 1;
        if (given != null) {
            place.refuseIf(unitSize != null, "units", "cannot go with commitment.unit_size. Remove one.");
            place.refuseIf(
                    units != Math.rint(units) || (units == 0 && existing > 0),
                    "units",
                    "is " + Place.show(units) + " in " + stage.year() + ", but must be a whole number above 0.");
        }
        if (stepped) {
            place.refuseIf(given == null && unitSize == null, "cost_step", "needs units, the number of equal units.");
            place.refuseIf(
                    invest != null,
                    "cost_step",
                    "cannot go with invest. Make the new capacity a generator of its own.");
            place.refuseIf(
                    units > MOST_TIERS,
                    "cost_step",
                    "allows at most " + MOST_TIERS + " units. Use fewer, larger ones.");
        }
        if (commitment == null) {
            return;
        }
        Place rules = place.at("commitment");
        if (invest != null) {
            rules.refuseIf(
                    unitSize == null && (invest.block() == null || given != null),
                    "unit_size",
                    "is missing. A committed generator that invests needs it, in place of units.");
            place.refuseIf(
                    generator.yieldLoss() > 0, "yield_loss", "cannot go with both commitment and invest. Remove one.");
            Double size = unitSize != null ? unitSize : invest.block();
            units = size == null ? units : existing / size;
        }
        rules.refuseIf(
                given == null && Math.abs(units - Math.rint(units)) > 1e-9,
                "unit_size",
                "must divide the existing " + Place.show(existing) + " MW of " + stage.year() + " into whole units.");
        rules.refuseIf(
                stage.isFirst() && commitment.initialOnline() > Math.rint(units),
                "initial_online",
                "is more than the " + Place.show(units) + " units that exist. Lower it.");
    }
}
