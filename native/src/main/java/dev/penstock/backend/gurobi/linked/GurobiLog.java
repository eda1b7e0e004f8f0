package dev.penstock.backend.gurobi.linked;

import com.gurobi.gurobi.GRB;
import com.gurobi.gurobi.GRBCallback;
import java.util.function.Consumer;

/** Passes on Gurobi's log, a line at a time. */
final class GurobiLog extends GRBCallback {
    private final Consumer<String> log;

    GurobiLog(Consumer<String> log) {
        this.log = log;
    }

    @Override
    protected void callback() {
        if (where == GRB.Callback.MESSAGE) {
            GurobiCalls.get(() -> getStringInfo(GRB.Callback.MSG_STRING))
                    .lines()
                    .forEach(log);
        }
    }
}
