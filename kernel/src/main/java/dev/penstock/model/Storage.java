package dev.penstock.model;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A store of energy. Charge and discharge are measured at the grid. */
@RecordBuilder
public record Storage(
        @Key(value = "Where it is. May be left out when the case has one zone.", names = "zones") @Nullable
        String zone,

        @Key("What results group and colour it by. Default: its name.") @Nullable
        String technology,

        @Key(
                value = "Existing power, MW. It pays no annuity. May be .inf when only the energy is limited.",
                range = Key.Range.LIMIT)
        Value capacity,

        @Key(value = "The last year in which the existing capacity runs.", range = Key.Range.YEAR) @Nullable
        Integer lastYear,

        @Key(value = "Least existing plus new capacity, MW.", range = Key.Range.NOT_NEGATIVE)
        Value minCapacity,

        @Key(value = "Most existing plus new capacity, MW: the potential.", range = Key.Range.LIMIT)
        Value maxCapacity,

        @Key(value = "Upkeep per MW and year, on all installed capacity.", range = Key.Range.NOT_NEGATIVE)
        Value fixedCost,

        @Key("Lets the plan build more.") @Nullable Invest invest,

        @Key(value = "MWh held per MW of capacity.", range = Key.Range.NOT_NEGATIVE) @Nullable
        Value hours,

        @Key("Sizes the energy apart from the power, in place of hours. A number stands for {capacity:"
                + " ...}. Results call it NAME.energy.")
        @Nullable
        StoredEnergy energy,

        @Key(value = "MWh stored per MWh taken.", range = Key.Range.EFFICIENCY, hourly = true)
        Value chargeEfficiency,

        @Key(value = "MWh delivered per MWh drawn from the store.", range = Key.Range.EFFICIENCY, hourly = true)
        Value dischargeEfficiency,

        @Key(value = "Share of the level lost each hour.", range = Key.Range.SHARE, hourly = true)
        Value standingLoss,

        @Key(
                value = "Lowest level, as a share of what it can hold. Below 0 it may be overdrawn.",
                range = Key.Range.SIGNED_SHARE,
                hourly = true)
        Value minLevel,

        @Key(value = "Highest level, as a share of what it can hold.", range = Key.Range.SHARE, hourly = true)
        Value maxLevel,

        @Key("How each stage begins: where it ends (cyclic), at min_level (empty), or at the initial "
                + "level and free to end anywhere (initial).")
        Boundary boundary,

        @Key(
                "The level passes from each stage's end to the next one's start, and boundary holds only for the first and last stage in which it can have capacity.")
        boolean carryOver,

        @Key(
                value = "Level before the first step, as a share. With a cyclic boundary the stage also ends "
                        + "there.",
                range = Key.Range.SHARE)
        @Nullable
        Value initialLevel,

        @Key(
                value = "By day of the series, from 1: the least level at that day's end, as a share.",
                range = Key.Range.SHARE)
        Map<Integer, Double> targets,

        @Key(
                value = "Level before the first step in MWh, in place of initial_level. What the store cannot hold "
                        + "must leave in that step.",
                range = Key.Range.NOT_NEGATIVE)
        @Nullable
        Value initialEnergy,

        @Key(value = "Share of the energy that may be used, in place of min_level.", range = Key.Range.EFFICIENCY)
        @Nullable
        Value depthOfDischarge,

        @Key(value = "Most energy delivered in a year, in multiples of what it can hold.", range = Key.Range.LIMIT)
        Value cycles,

        @Key(
                value = "MW that reach the store from nature. They may be spilled.",
                range = Key.Range.NOT_NEGATIVE,
                hourly = true)
        Value inflow,

        @Key(value = "Cost per MWh delivered.", hourly = true)
        Value variableCost,

        @Key(value = "Cost per MWh taken.", hourly = true) Value chargeCost,

        @Key(value = "Cost per MWh held for an hour.", hourly = true)
        Value levelCost,

        @Key(value = "Cost per MWh of inflow spilled.", hourly = true)
        Value spillCost,

        @Key(value = "Most charge, as a multiple of capacity.", range = Key.Range.NOT_NEGATIVE, hourly = true)
        Value chargeLimit,

        @Key(value = "Most discharge, as a multiple of capacity.", range = Key.Range.NOT_NEGATIVE, hourly = true)
        Value dischargeLimit,

        @Key("Charging while discharging: the two share the capacity (shared), each has all of it "
                + "(separate), or it is forbidden, which takes a binary for each step.")
        Simultaneous simultaneous,

        @Key("Reversible units, in place of capacity.") @Nullable
        PumpTurbines pumpTurbines,

        @Key(value = "The reserves that it may hold.", names = "reserves")
        List<String> reserves,

        @Key("The plan may close existing capacity for good, to save its fixed_cost; in whole units, if it has them.")
        boolean mayRetire,

        @Key(
                value = "Fixes what may_retire leaves to the plan: the existing MW that stand closed in each stage.",
                range = Key.Range.NOT_NEGATIVE)
        @Nullable
        Value closedCapacity)
        implements StorageBuilder.With, ReserveProvider, Sized, Store {

    public Storage {
        targets = Collections.unmodifiableMap(new LinkedHashMap<>(targets));
        reserves = List.copyOf(reserves);
    }

    /** A builder that holds the defaults. */
    public static StorageBuilder builder() {
        return StorageBuilder.builder()
                .capacity(Value.ZERO)
                .minCapacity(Value.ZERO)
                .maxCapacity(Value.UNLIMITED)
                .fixedCost(Value.ZERO)
                .chargeEfficiency(Value.ONE)
                .dischargeEfficiency(Value.ONE)
                .standingLoss(Value.ZERO)
                .minLevel(Value.ZERO)
                .maxLevel(Value.ONE)
                .boundary(Boundary.CYCLIC)
                .targets(Map.of())
                .cycles(Value.UNLIMITED)
                .inflow(Value.ZERO)
                .variableCost(Value.ZERO)
                .chargeCost(Value.ZERO)
                .levelCost(Value.ZERO)
                .spillCost(Value.ZERO)
                .chargeLimit(Value.ONE)
                .dischargeLimit(Value.ONE)
                .simultaneous(Simultaneous.SHARED)
                .reserves(List.of());
    }

    /** Whether a store may charge and discharge in one step. */
    public enum Simultaneous {
        SHARED,
        SEPARATE,
        FORBIDDEN
    }
}
