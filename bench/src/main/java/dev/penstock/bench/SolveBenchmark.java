package dev.penstock.bench;

import dev.penstock.model.Case;
import dev.penstock.model.Solve;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** From a case in memory to its result: by backend, and as the stages, hours and zones grow. */
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(1)
@Warmup(iterations = 1)
@Measurement(iterations = 2)
public class SolveBenchmark {
    /** A case that is made once, before the clock starts. */
    @State(Scope.Benchmark)
    public abstract static class Prepared {
        @SuppressWarnings("NullAway.Init")
        Case study;

        abstract Case make();

        @Setup
        public void prepare() {
            study = make();
        }
    }

    /** One stage of a month, whole to each backend. */
    public static class Backends extends Prepared {
        @Param({"highs", "clp", "barrier"})
        public String solver = "";

        @Override
        Case make() {
            Case month = Workload.spain(1, 730, 1);
            return month.withSolve(month.solve().withSolver(solver).withMethod(Solve.Method.DIRECT));
        }
    }

    public static class Stages extends Prepared {
        @Param({"1", "3", "30"})
        public int stages;

        @Override
        Case make() {
            return Workload.spain(stages, 8760, 1);
        }
    }

    public static class Hours extends Prepared {
        @Param({"2190", "4380", "8760"})
        public int hours;

        @Override
        Case make() {
            return Workload.spain(3, hours, 1);
        }
    }

    public static class Zones extends Prepared {
        @Param({"1", "2", "4"})
        public int zones;

        @Override
        Case make() {
            return Workload.spain(3, 2190, zones);
        }
    }

    @Benchmark
    public double backends(Backends workload) {
        return Workload.solve(workload.study);
    }

    @Benchmark
    public double stages(Stages workload) {
        return Workload.solve(workload.study);
    }

    @Benchmark
    public double hours(Hours workload) {
        return Workload.solve(workload.study);
    }

    @Benchmark
    public double zones(Zones workload) {
        return Workload.solve(workload.study);
    }
}
