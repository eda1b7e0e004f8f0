package dev.penstock.solve;

import org.jspecify.annotations.Nullable;

/**
 * One problem, alive in a backend. Used by one thread at a time; different sessions may solve at once. Arrays passed in
 * are read before the call returns, and arrays returned belong to the caller.
 */
public interface Session extends AutoCloseable {
    /** Solves, from the last basis if there is one, and returns within seconds once {@code stop} is requested. */
    Solution solve(Stop stop);

    /** Sets the bounds of the ascending {@code columns}; the three arrays are of one length. */
    void setColumnBounds(int[] columns, double[] lower, double[] upper);

    /** Sets the bounds of the ascending {@code rows}; the three arrays are of one length. */
    void setRowBounds(int[] rows, double[] lower, double[] upper);

    /** Appends rows, given as compressed sparse rows; {@code start} is one longer than {@code lower}. */
    void addRows(int[] start, int[] columns, double[] values, double[] lower, double[] upper);

    /** The basis of the last solve, if the backend has one. */
    default @Nullable Basis basis() {
        return null;
    }

    /** Offers a basis to start from, which need not be valid. A backend may ignore it. */
    default void startFrom(Basis basis) {}

    /** Offers a feasible point of a problem with integers. A backend may ignore it. */
    default void startFrom(double[] primal) {}

    /** Frees all native memory. Harmless when repeated. */
    @Override
    void close();
}
