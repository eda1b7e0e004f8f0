package dev.penstock.model;

import io.soabase.recordbuilder.core.RecordBuilder;
import org.jspecify.annotations.Nullable;

/** An outside party that sells and buys at given prices. */
@RecordBuilder
public record Market(
        @Key(value = "Where it is. May be left out when the case has one zone.", names = "zones") @Nullable
        String zone,

        @Key("What results group and colour it by. Default: its name.") @Nullable
        String technology,

        @Key(value = "Market price per MWh.", hourly = true) @Nullable
        Value price,

        @Key("Lets the zone buy.") @Nullable Trade buy,
        @Key("Lets the zone sell.") @Nullable Trade sell,

        @Key(value = "Share of purchases that counts as renewable.", range = Key.Range.SHARE)
        Value renewableShare,

        @Key(value = "Tonnes of CO2 per MWh bought.", hourly = true)
        Value emissions,

        @Key(value = "Inertia constant of purchases, s.", range = Key.Range.NOT_NEGATIVE)
        Value inertia)
        implements MarketBuilder.With, Located {

    /** A builder that holds the defaults. */
    public static MarketBuilder builder() {
        return MarketBuilder.builder()
                .renewableShare(Value.ZERO)
                .emissions(Value.ZERO)
                .inertia(Value.ZERO);
    }
}
