package dev.penstock.bench;

import dev.penstock.formulation.Formulation;
import dev.penstock.matrix.Problem;
import dev.penstock.solve.Solver;
import dev.penstock.solve.SolverSettings;
import dev.penstock.solve.Solvers;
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

/** Passing the whole LP to a backend, and freeing it again. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 1, time = 1)
@Measurement(iterations = 3, time = 1)
public class HandOverBenchmark {
    @Param({"1", "3", "30"})
    public int stages;

    @Param({"highs", "clp"})
    public String solver = "";

    @SuppressWarnings("NullAway.Init")
    private Solver backend;

    @SuppressWarnings("NullAway.Init")
    private Problem problem;

    @Setup
    public void prepare() {
        backend = Solvers.named(solver, SolverSettings.defaults());
        problem = Formulation.of(Workload.spain(stages, 8760, 1)).assemble();
    }

    @Benchmark
    public void handOver() {
        backend.open(problem, SolverSettings.defaults()).close();
    }
}
