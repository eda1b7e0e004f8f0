package dev.penstock.cli.run;

import dev.penstock.formulation.Formulation;
import dev.penstock.matrix.Size;
import dev.penstock.model.Case;
import dev.penstock.result.Progress;
import java.util.Timer;
import java.util.TimerTask;
import java.util.function.BooleanSupplier;

/** Keeps a user who waits for one run informed. */
public final class LiveWatcher implements CaseRun.Watcher {
    private static final long TICK_MILLISECONDS = 1000;
    private static final long HINT_AFTER_MILLISECONDS = 45_000;
    private static final long LARGE_ROWS = 50_000;

    private final Case model;
    private final ProgressDisplay display;
    private final BooleanSupplier cancelled;
    private final boolean showsSolverLog;
    private final Timer timer = new Timer("progress", true);

    /** Starts the clock; {@link #solved} stops it. */
    public LiveWatcher(Case model, ProgressDisplay display, BooleanSupplier cancelled, boolean showsSolverLog) {
        this.model = model;
        this.display = display;
        this.cancelled = cancelled;
        this.showsSolverLog = showsSolverLog;
        display.say("Solving " + model.name() + " ...");
        timer.schedule(task(display::tick), TICK_MILLISECONDS, TICK_MILLISECONDS);
        timer.schedule(task(this::suggestBarrier), HINT_AFTER_MILLISECONDS);
    }

    @Override
    public void progress(Progress progress) {
        display.progress(progress);
    }

    @Override
    public void notice(String notice) {
        display.say("Note: " + notice);
    }

    @Override
    public void solverLine(String line) {
        if (showsSolverLog) {
            display.say(line);
        }
    }

    @Override
    public void solved() {
        timer.cancel();
        display.finish();
    }

    @Override
    public boolean cancelled() {
        return cancelled.getAsBoolean();
    }

    private void suggestBarrier() {
        if (model.solve().solver().equals("highs") && model.time().windows() == null) {
            Size size = Formulation.of(model).size();
            if (size.integers() == 0 && size.rows() >= LARGE_ROWS) {
                display.say("Hint: on a large LP like this one, --solver barrier may be much faster than HiGHS.");
            }
        }
    }

    private static TimerTask task(Runnable action) {
        return new TimerTask() {
            @Override
            public void run() {
                action.run();
            }
        };
    }
}
