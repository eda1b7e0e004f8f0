package dev.penstock.model;

import io.soabase.recordbuilder.core.RecordBuilder;

/** A reserve requirement that falls as inertia rises: demand × (demand_share − slope × inertia). */
@RecordBuilder
public record InertiaRule(
        @Key(value = "Share of demand needed with no inertia at all.", range = Key.Range.SHARE)
        Value demandShare,

        @Key(value = "Fall of that share per MW·s.", range = Key.Range.NOT_NEGATIVE)
        Value slope)
        implements InertiaRuleBuilder.With {

    /** A builder that holds the defaults. */
    public static InertiaRuleBuilder builder() {
        return InertiaRuleBuilder.builder();
    }
}
