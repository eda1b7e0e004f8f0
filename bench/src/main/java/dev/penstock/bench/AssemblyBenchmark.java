package dev.penstock.bench;

import dev.penstock.formulation.Formulation;
import dev.penstock.matrix.Problem;
import dev.penstock.model.Case;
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

/** Building the whole LP, beside a plain copy of its arrays. With {@code -prof gc}, the copy's allocation is their size. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(
        value = 1,
        jvmArgsAppend = {"-Xms3g", "-XX:+UseParallelGC"})
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class AssemblyBenchmark {
    @Param({"1", "3", "30"})
    public int stages;

    @SuppressWarnings("NullAway.Init")
    private Case study;

    @SuppressWarnings("NullAway.Init")
    private Problem problem;

    @Setup
    public void prepare() {
        study = Workload.spain(stages, 8760, 1);
        problem = assemble();
    }

    /** From the case: validation, formulation and the assembler. */
    @Benchmark
    public Problem assemble() {
        return Formulation.of(study).assemble();
    }

    @Benchmark
    public Problem copy() {
        return new Problem(
                problem.start().clone(),
                problem.index().clone(),
                problem.value().clone(),
                problem.cost().clone(),
                problem.offset(),
                problem.lower().clone(),
                problem.upper().clone(),
                problem.rowLower().clone(),
                problem.rowUpper().clone(),
                problem.integers().clone(),
                problem.layout());
    }
}
