package dev.penstock.backend;

import static dev.penstock.backend.Backends.able;
import static dev.penstock.backend.Lp.INF;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Structure;
import dev.penstock.matrix.Problem;
import dev.penstock.solve.Session;
import dev.penstock.solve.Solution;
import dev.penstock.solve.Solver;
import dev.penstock.solve.SolverSettings;
import dev.penstock.solve.Stop;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;

/** Every backend frees what it takes, and shares nothing between sessions. */
class ResourceContractTest {
    private static final long MOST_GROWTH = 200_000;

    /** glibc's struct mallinfo2. */
    @Structure.FieldOrder("counts")
    public static final class HeapUse extends Structure implements Structure.ByValue {
        private static final int MAPPED = 4;
        private static final int ALLOCATED = 7;

        public long[] counts = new long[10];

        static long bytes() {
            HeapUse use = (HeapUse)
                    NativeLibrary.getProcess().getFunction("mallinfo2").invoke(HeapUse.class, new Object[0]);
            return use.counts[MAPPED] + use.counts[ALLOCATED];
        }
    }

    @EverySolver
    void aThousandSolvesDoNotGrowNativeMemory(String name) {
        Solver solver = able(name);
        assumeTrue(canMeasure(), "measuring the native heap needs glibc 2.33");
        // The matrix alone is 24 kB, so a thousand that stayed would be 24 MB. The JVM's own use drifts by a few.
        Lp lp = new Lp();
        IntStream.range(0, 200).forEach(column -> lp.column(1 + column, 0, 1));
        IntStream.range(0, 10)
                .forEach(
                        row -> lp.row(1, INF, new Random(row).doubles(200, 1, 2).toArray()));
        Problem problem = lp.build();
        // A leak shows in every thousand, and the JVM's compiler only until it has finished.
        long growth = Long.MAX_VALUE;
        for (int thousand = 0; thousand < 4 && growth >= MOST_GROWTH; thousand++) {
            growth = usualGrowthInAHundred(solver, problem);
        }
        assertThat(growth).isLessThan(MOST_GROWTH);
    }

    private static long usualGrowthInAHundred(Solver solver, Problem problem) {
        long[] growth = new long[10];
        for (int batch = 0; batch < growth.length; batch++) {
            long before = HeapUse.bytes();
            for (int i = 0; i < 100; i++) {
                try (Session session =
                        solver.open(problem, SolverSettings.defaults().withLog(line -> {}))) {
                    assertThat(session.solve(Stop.NEVER).status()).isEqualTo(Solution.Status.OPTIMAL);
                }
            }
            growth[batch] = HeapUse.bytes() - before;
        }
        Arrays.sort(growth);
        return growth[growth.length / 3];
    }

    private static boolean canMeasure() {
        try {
            return Platform.isLinux() && HeapUse.bytes() > 0;
        } catch (UnsatisfiedLinkError e) {
            return false;
        }
    }

    @EverySolver
    void sessionsSolveAtOnceWithDifferentThreadCountsAndMoveBetweenThreads(String name) throws Exception {
        Solver solver = able(name);
        boolean integers = solver.capabilities().contains(Solver.Capability.INTEGERS);
        ExecutorService threads = Executors.newFixedThreadPool(4);
        List<Session> sessions = new ArrayList<>();
        try {
            for (int i = 0; i < 8; i++) {
                Problem problem =
                        SolverContractTest.dispatch().withIntegers(integers && i >= 6 ? new int[] {0} : new int[0]);
                SolverSettings settings = SolverSettings.defaults().withThreads(1 + i % 3);
                sessions.add(
                        threads.submit(() -> solver.open(problem, settings)).get());
            }
            for (int round = 0; round < 5; round++) {
                List<Callable<Double>> solves = new ArrayList<>();
                for (Session session : sessions) {
                    double demand = 8.0 + round + solves.size();
                    solves.add(() -> {
                        session.setRowBounds(new int[] {0}, new double[] {demand}, new double[] {INF});
                        return session.solve(Stop.NEVER).objective() - 30 * (demand - 8);
                    });
                }
                for (Future<Double> objective : threads.invokeAll(solves)) {
                    assertThat(objective.get()).isCloseTo(142, within(1e-3));
                }
                Session done = sessions.remove(0);
                threads.submit(done::close).get();
            }
        } finally {
            sessions.forEach(Session::close);
            threads.shutdown();
        }
    }
}
