package dev.penstock.formulation.accounts;

import dev.penstock.matrix.Expression;
import dev.penstock.matrix.Profile;
import java.util.Map;
import java.util.Objects;

/**
 * One direction of a link.
 *
 * @param sent MW that leave {@code from}; negative where one signed column serves both ways and runs the other
 * @param arriving what its yield in {@code to} applies to: the same, but after any curve and delay
 * @param room MW more that could leave
 * @param yields by zone, the MWh that arrive for each MWh sent; negative for an input, and so for {@code from}
 * @param cost per MWh sent, with CO2 and without its inputs
 */
public record Conversion(
        String from,
        String to,
        Expression sent,
        Expression arriving,
        Expression room,
        Map<String, Profile> yields,
        Profile cost) {
    /** The MWh that reach {@code to} for each MWh sent. */
    public Profile efficiency() {
        return Objects.requireNonNull(yields.get(to));
    }

    /** The MW that it feeds into a zone; negative for what it takes there. */
    public Expression fed(String zone) {
        return (zone.equals(to) ? arriving : sent).times(yields.getOrDefault(zone, Profile.ZERO));
    }
}
