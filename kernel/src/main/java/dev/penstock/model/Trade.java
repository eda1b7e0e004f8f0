package dev.penstock.model;

import io.soabase.recordbuilder.core.RecordBuilder;
import org.jspecify.annotations.Nullable;

/** One side of a market: a limit, and the tariff terms that turn the market price into the price paid or earned. */
@RecordBuilder
public record Trade(
        @Key(value = "Most MW.", range = Key.Range.LIMIT, hourly = true)
        Value limit,

        @Key("Also at most the zone's demand.") boolean upToDemand,

        @Key(value = "Price per MWh for this side, in place of the market's.", hourly = true) @Nullable
        Value price,

        @Key(
                value = "Added to the price when buying, and taken off when selling, before losses and factor.",
                hourly = true)
        Value adders,

        @Key(
                value = "The price is multiplied by 1 + losses when buying and 1 − losses when selling.",
                range = Key.Range.SHARE,
                hourly = true)
        Value losses,

        @Key(
                value = "Multiplies the price: a supplier's margin, or what a tax leaves.",
                range = Key.Range.NOT_NEGATIVE,
                hourly = true)
        Value factor,

        @Key(value = "Grid access charge per MWh, paid on top.", hourly = true)
        Value access,

        @Key(value = "Any other charge per MWh, paid on top.", hourly = true)
        Value fee)
        implements TradeBuilder.With {

    /** A builder that holds the defaults. */
    public static TradeBuilder builder() {
        return TradeBuilder.builder()
                .limit(Value.UNLIMITED)
                .adders(Value.ZERO)
                .losses(Value.ZERO)
                .factor(Value.ONE)
                .access(Value.ZERO)
                .fee(Value.ZERO);
    }
}
