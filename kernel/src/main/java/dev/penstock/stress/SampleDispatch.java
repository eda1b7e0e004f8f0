package dev.penstock.stress;

import dev.penstock.matrix.Problem;
import dev.penstock.solve.Direct;
import dev.penstock.solve.Solution;
import dev.penstock.solve.Task;
import dev.penstock.solve.benders.Redispatch;

/** Dispatches the samples of one batch in an {@link OutageProblem}. */
interface SampleDispatch extends AutoCloseable {
    /** Reads the point's shares that are out and, if the period can be run so, writes its operating columns. */
    Solution.Status solve(double[] point);

    @Override
    default void close() {}

    /** For an LP: each sample starts from the basis of the one before. */
    static SampleDispatch warm(Redispatch.Run run) {
        return new SampleDispatch() {
            @Override
            public Solution.Status solve(double[] point) {
                return run.solve(point);
            }

            @Override
            public void close() {
                run.close();
            }
        };
    }

    /** For a MILP, whose shares that are out follow so many operating columns. */
    static SampleDispatch cold(Problem problem, int operating, Task task) {
        return point -> {
            double[] lower = problem.lower().clone();
            double[] upper = problem.upper().clone();
            System.arraycopy(point, operating, lower, operating, point.length - operating);
            System.arraycopy(point, operating, upper, operating, point.length - operating);
            Solution found = new Direct().solve(problem.withBounds(lower, upper), task);
            if (found.status() == Solution.Status.OPTIMAL) {
                System.arraycopy(found.primal(), 0, point, 0, operating);
            }
            return found.status();
        };
    }
}
