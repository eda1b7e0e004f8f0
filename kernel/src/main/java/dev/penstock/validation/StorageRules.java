package dev.penstock.validation;

import dev.penstock.horizon.Inputs;
import dev.penstock.matrix.Profile;
import dev.penstock.model.Boundary;
import dev.penstock.model.PumpTurbines;
import dev.penstock.model.Storage;
import dev.penstock.model.Store;
import dev.penstock.model.StoredEnergy;
import dev.penstock.model.Value;

/** Keys of a store or reservoir that must fit together. */
final class StorageRules {
    private StorageRules() {}

    static void storage(Storage storage, Inputs stage, Place place) {
        CapacityRules.check(storage, stage.existing(storage), stage, place);
        StoredEnergy energy = storage.energy();
        place.refuseIf(
                storage.hours() == null && energy == null, "hours", "is missing. Give the MWh held per MW, or energy.");
        place.refuseIf(storage.hours() != null && energy != null, "hours", "cannot go with energy. Remove one.");
        if (energy != null) {
            CapacityRules.check(energy, stage, place.at("energy"));
        }
        boolean unlimited = Double.isInfinite(storage.existing(stage.year()));
        place.refuseIf(
                unlimited && energy == null,
                "capacity",
                "is unlimited, so size the store with energy in place of hours.");
        PumpTurbines units = storage.pumpTurbines();
        if (units != null) {
            pumpTurbines(storage, units, place);
        } else {
            place.refuseIf(
                    storage.simultaneous() == Storage.Simultaneous.FORBIDDEN
                            && (unlimited
                                    || (storage.invest() != null
                                            && Double.isInfinite(stage.number(storage.maxCapacity())))),
                    "simultaneous",
                    "can be forbidden only where the power has a limit. Give a max_capacity.");
        }
        Value depth = storage.depthOfDischarge();
        place.refuseIf(
                depth != null && !storage.minLevel().equals(Value.ZERO),
                "depth_of_discharge",
                "says the same as min_level. Remove one.");
        place.refuseIf(
                storage.initialEnergy() != null && storage.initialLevel() != null,
                "initial_energy",
                "says the same as initial_level. Remove one.");
        place.refuseIf(
                storage.carryOver()
                        && storage.boundary() == Boundary.CYCLIC
                        && (storage.initialLevel() != null || storage.initialEnergy() != null),
                "carry_over",
                "cannot go with both a cyclic boundary and an initial level. Remove one.");
        Profile lowest = depth != null ? Profile.of(1 - stage.number(depth)) : stage.profile(storage.minLevel());
        levels(storage, lowest, storage.initialEnergy() != null, stage, place);
    }

    private static void pumpTurbines(Storage storage, PumpTurbines units, Place place) {
        place.refuseIf(
                storage.invest() != null
                        || !storage.capacity().equals(Value.ZERO)
                        || !storage.chargeLimit().equals(Value.ONE)
                        || !storage.dischargeLimit().equals(Value.ONE)
                        || storage.simultaneous() == Storage.Simultaneous.SEPARATE,
                "pump_turbines",
                "sets the power and the modes, so remove capacity, invest, charge_limit, discharge_limit and simultaneous.");
        Place own = place.at("pump_turbines");
        own.refuseIf(units.minCharge() > units.maxCharge(), "min_charge", "is above max_charge. Lower it.");
        own.refuseIf(units.minDischarge() > units.maxDischarge(), "min_discharge", "is above max_discharge. Lower it.");
    }

    static void levels(Store store, Inputs stage, Place place) {
        levels(store, stage.profile(store.minLevel()), false, stage, place);
    }

    private static void levels(Store store, Profile lowest, boolean initialEnergy, Inputs stage, Place place) {
        Profile highest = stage.profile(store.maxLevel());
        place.refuseIf(
                highest.minus(lowest).any(room -> room < 0),
                "max_level",
                "falls below the lowest level in " + stage.year() + ". Raise it.");
        Value initial = store.initialLevel();
        boolean given = initial != null || initialEnergy;
        place.refuseIf(
                store.boundary() == Boundary.INITIAL && !given,
                "initial_level",
                "is missing, which boundary: initial needs.");
        place.refuseIf(
                store.boundary() == Boundary.EMPTY && given,
                "boundary",
                "is empty, but an initial level is given. Use initial.");
        place.refuseIf(
                initial != null
                        && (stage.number(initial) < lowest.at(0) - 1e-12 || stage.number(initial) > highest.max()),
                "initial_level",
                "lies outside min_level and max_level.");
        store.targets()
                .keySet()
                .forEach(day -> place.at("targets")
                        .refuseIf(
                                day < 1 || day * 24.0 > stage.seriesHours(),
                                day.toString(),
                                "is no day of the series, whose days count from 1 to "
                                        + (int) (stage.seriesHours() / 24) + "."));
    }
}
