package dev.penstock.backend.highs;

import com.sun.jna.Pointer;
import dev.penstock.solve.Solution;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Hears from a running HiGHS instance: its log, its best integer point, and its question whether to stop. */
final class HighsEvents implements HighsApi.Listener {
    private static final int LOGGING = 0;
    private static final int SIMPLEX_INTERRUPT = 1;
    private static final int IPM_INTERRUPT = 2;
    private static final int MIP_IMPROVING_SOLUTION = 4;
    private static final int MIP_INTERRUPT = 6;

    private final Pointer highs;
    private final int columns;
    private final @Nullable Consumer<String> log;
    private final StringBuilder line = new StringBuilder();
    private volatile boolean stopping;
    private volatile boolean ignoring;
    private volatile Solution incumbent = Solution.without(Solution.Status.LIMIT);

    HighsEvents(Pointer highs, int columns, @Nullable Consumer<String> log) {
        this.highs = highs;
        this.columns = columns;
        this.log = log;
    }

    /** HiGHS keeps a bare pointer to this object from here on, so it must stay reachable. */
    void listen() {
        HighsApi.Highs_setCallback(highs, this, null);
        HighsApi.Highs_startCallback(highs, MIP_IMPROVING_SOLUTION);
        if (log != null) {
            HighsApi.Highs_startCallback(highs, LOGGING);
        }
    }

    /**
     * Called from another thread than the solve's. The simplex method would ask several times an iteration, so the
     * question is switched on only now; that sets a flag which the solve does no more than read.
     */
    synchronized void interrupt() {
        stopping = true;
        HighsApi.Highs_startCallback(highs, SIMPLEX_INTERRUPT);
        HighsApi.Highs_startCallback(highs, IPM_INTERRUPT);
        HighsApi.Highs_startCallback(highs, MIP_INTERRUPT);
    }

    synchronized void beforeSolve() {
        incumbent = Solution.without(Solution.Status.LIMIT);
        ignoring = false;
        if (stopping) {
            stopping = false;
            HighsApi.Highs_stopCallback(highs, SIMPLEX_INTERRUPT);
            HighsApi.Highs_stopCallback(highs, IPM_INTERRUPT);
            HighsApi.Highs_stopCallback(highs, MIP_INTERRUPT);
        }
    }

    /** For the rest of this solve the costs are not the problem's own. */
    void ignorePoints() {
        ignoring = true;
    }

    Solution incumbent() {
        return incumbent;
    }

    @Override
    public void invoke(int type, Pointer message, Pointer out, @Nullable Pointer in, @Nullable Pointer user) {
        if (type == LOGGING) {
            write(message.getString(0));
            return;
        }
        if (type == MIP_IMPROVING_SOLUTION && !ignoring) {
            incumbent = new Solution(
                    Solution.Status.LIMIT,
                    item(out, "objective_function_value").getDouble(0),
                    item(out, "mip_dual_bound").getDouble(0),
                    item(out, "mip_solution").getDoubleArray(0, columns),
                    new double[0]);
        }
        if (in != null) {
            // The flag outlives a run, so it is written every time.
            in.setInt(0, stopping && type != MIP_IMPROVING_SOLUTION ? 1 : 0);
        }
    }

    private static Pointer item(Pointer out, String name) {
        return HighsApi.Highs_getCallbackDataOutItem(out, name);
    }

    /** A message may hold several lines, or part of one. */
    private synchronized void write(String text) {
        line.append(text);
        for (int end = line.indexOf("\n"); end >= 0 && log != null; end = line.indexOf("\n")) {
            log.accept(line.substring(0, end));
            line.delete(0, end + 1);
        }
    }
}
