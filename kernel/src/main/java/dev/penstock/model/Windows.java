package dev.penstock.model;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Rolling windows: operation is decided one window after another, with levels and unit states carried over. */
@RecordBuilder
public record Windows(
        @Key("Length of a window, such as 168h.") @Nullable Duration length,

        @Key(value = "Length of a window in calendar months (UTC), in place of length.", range = Key.Range.POSITIVE)
        @Nullable
        Integer months,

        @Key("How far past its end each window sees.") Duration lookAhead)
        implements WindowsBuilder.With {

    /** A builder that holds the defaults. */
    public static WindowsBuilder builder() {
        return WindowsBuilder.builder().lookAhead(Duration.ZERO);
    }
}
