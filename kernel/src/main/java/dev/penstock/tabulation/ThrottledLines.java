package dev.penstock.tabulation;

import dev.penstock.formulation.accounts.Corridor;
import dev.penstock.formulation.accounts.Stage;
import dev.penstock.horizon.LossCurve;
import dev.penstock.model.Line;
import java.util.Locale;
import java.util.Optional;

/**
 * As in PyPSA, a line may lose no more than it truly would at its highest flow. Secants overstate the loss, so they
 * reach that much at a lower flow, and stop the line there.
 */
final class ThrottledLines {
    /** A line that is stopped above this share of its limit is within the secants' usual error. */
    private static final double NEARLY_FULL = 0.95;

    private ThrottledLines() {}

    static Optional<String> notice(SolvedCase solved, Stage stage) {
        int count = 0;
        double lowest = NEARLY_FULL;
        String worst = "";
        for (Corridor corridor : stage.corridors()) {
            double share = stoppedAt(solved, stage, corridor);
            count += share < NEARLY_FULL ? 1 : 0;
            if (share < lowest) {
                lowest = share;
                worst = corridor.account().name();
            }
        }
        return count == 0
                ? Optional.empty()
                : Optional.of(String.format(
                        Locale.ROOT,
                        "%d: the secants of the loss curve stop %s at %.0f%% of its limit%s. Lower"
                                + " grid.loss_tolerance, or set grid.loss_tangents.",
                        stage.year(),
                        worst,
                        100 * lowest,
                        count == 1 ? "" : ", and " + (count - 1) + " more below theirs"));
    }

    /** The least share of its limit at which the curve stops it in any step; 1 if it never does. */
    private static double stoppedAt(SolvedCase solved, Stage stage, Corridor corridor) {
        Line line = stage.study.lines().get(corridor.account().name());
        if (line == null || line.resistance() == 0) {
            return 1;
        }
        LossCurve curve = LossCurve.of(line, stage.study.grid(), stage.inputs());
        double slack = solved.negligiblePower();
        double[] flow = solved.values(corridor.forward());
        double[] limit = solved.values(corridor.forwardLimit());
        double share = 1;
        for (int step = 0; step < flow.length; step++) {
            double size = Math.abs(flow[step]);
            if (size > slack && curve.at(size + slack, step) >= curve.most().at(step)) {
                share = Math.min(share, size / limit[step]);
            }
        }
        return share;
    }
}
