package dev.penstock.model;

import io.soabase.recordbuilder.core.RecordBuilder;

/** What thermal plants burn, in MWh of fuel. */
@RecordBuilder
public record Fuel(
        @Key(value = "Cost per MWh of fuel.", hourly = true) Value price,
        @Key("Tonnes of CO2 per MWh of fuel.") Value emissions,

        @Key(value = "Most fuel that all plants together burn at once, MW.", range = Key.Range.LIMIT, hourly = true)
        Value maxDelivery,

        @Key(value = "Most fuel that they burn in a year, MWh.", range = Key.Range.LIMIT)
        Value maxYearly)
        implements FuelBuilder.With {

    /** A builder that holds the defaults. */
    public static FuelBuilder builder() {
        return FuelBuilder.builder()
                .price(Value.ZERO)
                .emissions(Value.ZERO)
                .maxDelivery(Value.UNLIMITED)
                .maxYearly(Value.UNLIMITED);
    }
}
