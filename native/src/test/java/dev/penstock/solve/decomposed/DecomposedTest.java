package dev.penstock.solve.decomposed;

import static org.assertj.core.api.Assertions.assertThat;

import dev.penstock.backend.Backends;
import dev.penstock.backend.EverySolver;
import dev.penstock.backend.highs.HighsSolver;
import dev.penstock.matrix.Problem;
import dev.penstock.solve.Solution;
import dev.penstock.solve.Solver;
import dev.penstock.solve.Task;
import dev.penstock.solve.decomposed.RandomSystem.Feature;
import java.util.EnumSet;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class DecomposedTest {
    @Test
    void agreesWithTheWholeProblemOnRandomSystems() {
        Set<Solution.Status> seen = EnumSet.noneOf(Solution.Status.class);
        for (int seed = 0; seed < 16; seed++) {
            seen.add(checkRandom(seed, new HighsSolver()));
        }
        assertThat(seen).contains(Solution.Status.OPTIMAL, Solution.Status.INFEASIBLE, Solution.Status.UNBOUNDED);
    }

    private static Solution.Status checkRandom(int seed, Solver solver) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        Set<Feature> features = RandomSystem.features(random);
        Problem problem = RandomSystem.of(seed, 1 + random.nextInt(3), 2 + random.nextInt(30), features);
        return Agreement.check(problem, Task.of(solver), "seed " + seed + " with " + features);
    }
}
