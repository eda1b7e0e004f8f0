package dev.penstock.backend;

import static dev.penstock.backend.Backends.able;
import static dev.penstock.backend.Backends.solve;
import static dev.penstock.backend.Lp.INF;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.penstock.matrix.Problem;
import dev.penstock.matrix.SolutionCheck;
import dev.penstock.solve.Solution;
import dev.penstock.solve.Solution.Status;
import dev.penstock.solve.Solver;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import java.util.SplittableRandom;

/** On seeded random problems, optimal, infeasible and unbounded, each backend agrees with another. */
class AgreementTest {
    private static final int LPS = 300;

    @EverySolver
    void agreesOnRandomLps(String name) {
        assertThat(compare(able(name), LPS, false)).contains(Status.OPTIMAL, Status.INFEASIBLE, Status.UNBOUNDED);
    }

    @EverySolver
    void agreesOnRandomMilps(String name) {
        assertThat(compare(able(name, Solver.Capability.INTEGERS), LPS / 5, true))
                .contains(Status.OPTIMAL, Status.INFEASIBLE);
    }

    private static Set<Status> compare(Solver solver, int count, boolean integers) {
        Solver other = able(solver.name().equals("highs") ? "clp" : "highs");
        Set<Status> seen = EnumSet.noneOf(Status.class);
        int first = solver.name().equals("highs") ? 0 : count;
        for (int seed = first; seed < first + count; seed++) {
            Problem problem = random(new SplittableRandom(seed), integers);
            Solution found = solve(solver, problem);
            Solution expected = solve(other, problem);
            assertThat(found.status()).as("seed %d", seed).isEqualTo(expected.status());
            if (found.status() == Status.OPTIMAL) {
                assertThat(found.objective())
                        .as("seed %d", seed)
                        .isCloseTo(expected.objective(), within(1e-5 * Math.max(1, Math.abs(expected.objective()))));
                assertThat(SolutionCheck.of(problem, found.primal(), found.objective())
                                .passed())
                        .as("seed %d", seed)
                        .isTrue();
            }
            seen.add(found.status());
        }
        return seen;
    }

    private static Problem random(SplittableRandom random, boolean integers) {
        Lp lp = new Lp().plus(random.nextInt(-9, 9));
        int columns = random.nextInt(2, 9);
        for (int column = 0; column < columns; column++) {
            double cost = random.nextInt(-4, 7);
            if (integers && column % 2 == 0) {
                lp.integer(cost, 0, random.nextInt(1, 9));
            } else {
                lp.column(cost, random.nextInt(6) == 0 ? -INF : 0, random.nextBoolean() ? INF : random.nextInt(9));
            }
        }
        for (int row = random.nextInt(1, 6); row > 0; row--) {
            double side = random.nextInt(-5, 12);
            int kind = random.nextInt(6);
            double[] entries = new double[columns];
            Arrays.setAll(entries, column -> random.nextInt(3) == 0 ? 0 : random.nextInt(-3, 6));
            lp.row(kind < 2 ? -INF : side, kind == 2 || kind == 3 ? INF : kind == 4 ? side + 3 : side, entries);
        }
        return lp.build();
    }
}
