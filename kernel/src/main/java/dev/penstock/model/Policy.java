package dev.penstock.model;

import io.soabase.recordbuilder.core.RecordBuilder;
import org.jspecify.annotations.Nullable;

/** Targets for the whole system. A map from year to value may name only stages, and earlier stages are free of it. */
@RecordBuilder
public record Policy(
        @Key(
                value = "Least renewable share of electricity demand: other supply is at most the rest.",
                range = Key.Range.SHARE,
                fromAnyStage = true)
        @Nullable
        Value renewableShare,

        @Key(value = "Most tonnes of CO2 a year.", range = Key.Range.LIMIT, fromAnyStage = true) @Nullable
        Value co2Cap,

        @Key(value = "Cost per tonne of CO2.", range = Key.Range.NOT_NEGATIVE, fromAnyStage = true) @Nullable
        Value co2Price,

        @Key("In every step, available generators, discharge and demand response cover demand without " + "markets.")
        boolean adequacy,

        @Key(value = "Share by which they must exceed it.", range = Key.Range.NOT_NEGATIVE)
        double adequacyMargin)
        implements PolicyBuilder.With {

    /** A builder that holds the defaults. */
    public static PolicyBuilder builder() {
        return PolicyBuilder.builder();
    }
}
