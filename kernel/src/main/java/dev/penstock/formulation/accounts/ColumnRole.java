package dev.penstock.formulation.accounts;

import dev.penstock.matrix.Role;
import java.util.Locale;

/** The roles of columns. In lower case they are part of the names in an exported problem. */
public enum ColumnRole implements Role {
    ADDED,
    ADDED_WORN,
    BACKWARD,
    BASE,
    BLOCKS,
    BOUGHT,
    BUILT,
    CHARGE,
    CLOSED(Kind.CLOSURE),
    CLOSED_UNITS(Kind.CLOSURE),
    CURTAILED,
    DISCHARGE,
    EXTRA,
    FILLED,
    FIRM,
    FIRM_BACK,
    FIRM_SEGMENT,
    FIRST_LEVEL,
    FLOW,
    FORWARD,
    INSTALLED_UNITS,
    LEVEL(Kind.LEVEL),
    LOSS,
    LOST_LOAD,
    MODE,
    NEED,
    NET,
    ONLINE,
    OPERATING_COST,
    OUTPUT,
    PHASE_SHIFT,
    POWER,
    PUMPING,
    RAMPING,
    RECENT,
    RECENT_STARTS,
    RECENT_STOPS,
    RESERVE,
    SEGMENT,
    SEGMENT_FULL,
    SHARE,
    SOLD,
    SPARE,
    SPILL(Kind.SPILL),
    STANDBY,
    STARTS,
    STOPS,
    TAIL_EXCESS,
    TOTAL,
    TURBINING,
    VALUE_AT_RISK;

    private final Kind kind;

    ColumnRole() {
        this(Kind.QUANTITY);
    }

    ColumnRole(Kind kind) {
        this.kind = kind;
    }

    @Override
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    @Override
    public Kind kind() {
        return kind;
    }
}
