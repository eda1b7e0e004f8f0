package dev.penstock.model;

import io.soabase.recordbuilder.core.RecordBuilder;
import org.jspecify.annotations.Nullable;

/** What a zone consumes. */
@RecordBuilder
@Shorthand("series")
public record Demand(
        @Key(value = "MW in each step: a series or a constant. With energy, only its shape counts.", hourly = true)
        Value series,

        @Key(value = "MWh a year, to which the whole series is scaled.", range = Key.Range.NOT_NEGATIVE) @Nullable
        Value energy,

        @Key(value = "Multiplies the demand, for instance by the zone's share.", range = Key.Range.NOT_NEGATIVE)
        Value factor,

        @Key(value = "Growth from each year to the next, compounded from the first stage.", range = Key.Range.RATE)
        Value growth,

        @Key(
                value =
                        "Multiplies each step's distance from the mean: above 1 the demand is peakier, at the same energy.",
                range = Key.Range.NOT_NEGATIVE)
        Value spread)
        implements DemandBuilder.With {

    /** A builder that holds the defaults. */
    public static DemandBuilder builder() {
        return DemandBuilder.builder()
                .series(Value.ONE)
                .factor(Value.ONE)
                .growth(Value.ZERO)
                .spread(Value.ONE);
    }

    /** A demand of so many MW in each step. */
    public static Demand of(Value megawatts) {
        return builder().series(megawatts).build();
    }
}
