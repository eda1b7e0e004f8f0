package dev.penstock.backend;

import dev.penstock.solve.Solution;
import dev.penstock.solve.Stop;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;

/**
 * Runs one session's native solves on a thread of the backends' own, while the caller's thread watches the {@link Stop}.
 * A solve thus pays nothing for being stoppable. One that is in a phase that hears no interrupt is left behind after a
 * grace period, and frees its memory when it ends.
 */
public final class SolveRunner {
    private static final long POLL_MILLISECONDS = 50;
    private static final long GRACE_NANOSECONDS = TimeUnit.SECONDS.toNanos(2);

    /** The solvers recurse, and expect the stack of a C program. */
    private static final long STACK_BYTES = 32L << 20;

    private static final ExecutorService THREADS = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(null, work, "penstock-solver", STACK_BYTES);
        thread.setDaemon(true);
        return thread;
    });

    private CompletableFuture<?> last = CompletableFuture.completedFuture(true);
    private boolean closed;

    /**
     * Returns what {@code solve} does or, if it has to be left behind, what {@code bestSoFar} does.
     *
     * @param interrupt asks the solve to end; called repeatedly, from this thread, once it should
     */
    public Solution run(Stop stop, Supplier<Solution> solve, Runnable interrupt, Supplier<Solution> bestSoFar) {
        if (stop.requested()) {
            return Solution.without(Solution.Status.LIMIT);
        }
        awaitIdle();
        CompletableFuture<Solution> running = CompletableFuture.supplyAsync(solve, THREADS);
        last = running;
        boolean interrupted = false;
        long lastWanted = System.nanoTime();
        try {
            while (System.nanoTime() - lastWanted < GRACE_NANOSECONDS) {
                try {
                    return running.get(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
                } catch (InterruptedException e) {
                    interrupted = true;
                } catch (TimeoutException e) {
                    if (interrupted || stop.requested()) {
                        interrupt.run();
                    } else {
                        lastWanted = System.nanoTime();
                    }
                }
            }
            return bestSoFar.get();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : new CompletionException(e.getCause());
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    /** Whether a solve that was left behind still holds the native model. */
    public boolean isBusy() {
        return !last.isDone();
    }

    /** Returns once the native model may be touched. */
    public void awaitIdle() {
        if (closed) {
            throw new IllegalStateException("the session is closed");
        }
        if (isBusy()) {
            last.handle((result, failure) -> true).join();
        }
    }

    /** Runs {@code free} once only: now, or when the solve that was left behind ends. */
    public void close(Runnable free) {
        if (!closed) {
            closed = true;
            last = last.whenComplete((result, failure) -> free.run());
        }
    }
}
