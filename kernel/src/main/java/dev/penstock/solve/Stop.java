package dev.penstock.solve;

import java.util.function.BooleanSupplier;

/** When a solve must end: at a deadline, or when someone cancels it. Safe to ask from any thread, and cheap. */
public final class Stop {
    public static final Stop NEVER = after(Double.POSITIVE_INFINITY, () -> false);

    private final long began = System.nanoTime();
    private final double seconds;
    private final BooleanSupplier cancelled;

    private Stop(double seconds, BooleanSupplier cancelled) {
        this.seconds = seconds;
        this.cancelled = cancelled;
    }

    public static Stop after(double seconds, BooleanSupplier cancelled) {
        return new Stop(seconds, cancelled);
    }

    public boolean requested() {
        return cancelled.getAsBoolean() || secondsLeft() <= 0;
    }

    /** Infinite without a deadline. */
    public double secondsLeft() {
        return Math.max(0, seconds - (System.nanoTime() - began) / 1e9);
    }
}
