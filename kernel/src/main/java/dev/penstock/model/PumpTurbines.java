package dev.penstock.model;

import io.soabase.recordbuilder.core.RecordBuilder;

/** Equal reversible units. In a step all that run pump, or all turbine. */
@RecordBuilder
public record PumpTurbines(
        @Key(value = "Number of units.", range = Key.Range.POSITIVE)
        Integer units,

        @Key(value = "Least MW that a turbining unit delivers.", range = Key.Range.NOT_NEGATIVE)
        double minDischarge,

        @Key(value = "Most MW that a turbining unit delivers.", range = Key.Range.POSITIVE)
        Double maxDischarge,

        @Key(value = "Least MW that a pumping unit takes.", range = Key.Range.NOT_NEGATIVE)
        double minCharge,

        @Key(value = "Most MW that a pumping unit takes.", range = Key.Range.POSITIVE)
        Double maxCharge,

        @Key(
                value =
                        "Cost of each rise by one in the units that run, in either mode. All are off before each stage's first step.",
                range = Key.Range.NOT_NEGATIVE)
        Value startCost)
        implements PumpTurbinesBuilder.With {

    /** A builder that holds the defaults. */
    public static PumpTurbinesBuilder builder() {
        return PumpTurbinesBuilder.builder().startCost(Value.ZERO);
    }
}
