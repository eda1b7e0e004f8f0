package dev.penstock.model;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Demand that is contracted to be dropped, and is not made up later. */
@RecordBuilder
public record LoadCurtailment(
        @Key(value = "Where it is. May be left out when the case has one zone.", names = "zones") @Nullable
        String zone,

        @Key("What results group and colour it by. Default: its name.") @Nullable
        String technology,

        @Key(value = "Existing capacity, MW. It pays no annuity.", range = Key.Range.NOT_NEGATIVE)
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

        @Key(
                value = "Hours for which the whole capacity can be curtailed within any 2 × recovery − 1 hours.",
                range = Key.Range.POSITIVE)
        @Nullable
        Double duration,

        @Key(value = "Hours that consumers need to recover. Goes with duration.", range = Key.Range.POSITIVE) @Nullable
        Double recovery,

        @Key(value = "Cost per MWh curtailed.", hourly = true)
        Value variableCost,

        @Key(value = "The reserves that it may hold.", names = "reserves")
        List<String> reserves)
        implements LoadCurtailmentBuilder.With, ReserveProvider, Sized {

    public LoadCurtailment {
        reserves = List.copyOf(reserves);
    }

    /** A builder that holds the defaults. */
    public static LoadCurtailmentBuilder builder() {
        return LoadCurtailmentBuilder.builder()
                .capacity(Value.ZERO)
                .minCapacity(Value.ZERO)
                .maxCapacity(Value.UNLIMITED)
                .fixedCost(Value.ZERO)
                .variableCost(Value.ZERO)
                .reserves(List.of());
    }
}
