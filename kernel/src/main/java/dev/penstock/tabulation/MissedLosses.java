package dev.penstock.tabulation;

import dev.penstock.formulation.accounts.Corridor;
import dev.penstock.formulation.accounts.Stage;
import dev.penstock.model.Line;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** Tangents span all that a line could ever carry, so they may see little or no loss at the flows that it does. */
final class MissedLosses {
    private static final double SHARE_OF_LOSSES = 0.5;

    private static final double SHARE_OF_FLOW = 0.01;

    private MissedLosses() {}

    static Optional<String> notice(SolvedCase solved, Stage stage) {
        if (stage.study.grid().lossTangents() == null) {
            return Optional.empty();
        }
        double carried = 0;
        double real = 0;
        double counted = 0;
        for (Corridor corridor : stage.corridors()) {
            Line line = stage.study.lines().get(corridor.account().name());
            if (line != null && line.resistance() > 0) {
                double[] flows = solved.values(corridor.forward());
                carried += solved.perYear(Arrays.stream(flows).map(Math::abs).toArray());
                real += solved.perYear(Arrays.stream(flows)
                        .map(flow -> line.resistance() * flow * flow)
                        .toArray());
                counted += solved.perYear(
                        corridor.account().intake().minus(corridor.account().output()));
            }
        }
        double noise = solved.negligiblePower() * solved.hoursWhen(step -> true);
        return real - counted <= Math.max(SHARE_OF_LOSSES * real, SHARE_OF_FLOW * carried) + noise
                ? Optional.empty()
                : Optional.of(String.format(
                        Locale.ROOT,
                        "%d: the tangents count only %.0f%% of the %,.0f MWh a year that the lines would lose at these"
                                + " flows. Raise grid.loss_tangents, or lower a max_capacity that lies far above a"
                                + " line's flow.",
                        stage.year(),
                        Math.max(0, 100 * counted / real),
                        real));
    }
}
