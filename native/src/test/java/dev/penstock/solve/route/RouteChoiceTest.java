package dev.penstock.solve.route;

import static dev.penstock.solve.benders.RandomSystem.Feature.BLOCKS;
import static dev.penstock.solve.benders.RandomSystem.Feature.LOST_LOAD;
import static dev.penstock.solve.benders.RandomSystem.Feature.RAMPS;
import static dev.penstock.solve.benders.RandomSystem.Feature.RESERVOIRS;
import static dev.penstock.solve.benders.RandomSystem.Feature.SECOND_ZONE;
import static dev.penstock.solve.benders.RandomSystem.Feature.STORAGE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.penstock.backend.Backends;
import dev.penstock.matrix.Layout;
import dev.penstock.matrix.Problem;
import dev.penstock.solve.Solver;
import dev.penstock.solve.benders.RandomSystem;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RouteChoiceTest {
    private static final Problem HYDRO =
            RandomSystem.of(1, 2, 2000, Set.of(LOST_LOAD, STORAGE, RESERVOIRS, RAMPS, SECOND_ZONE));

    private static String byDefault(Problem problem) {
        Optional<Solver> kernel = Optional.of(Backends.able("barrier"));
        return first(new RouteChoice(Method.AUTO, Backends.able("highs"), () -> kernel), problem);
    }

    private static String named(String solver, Problem problem) {
        return first(new RouteChoice(Method.AUTO, Backends.able(solver), null), problem);
    }

    private static String first(RouteChoice choice, Problem problem) {
        Route route = choice.first(problem).route();
        return route.method() + " " + route.solver().name();
    }

    @Test
    void decomposesManyYearsOfMeritOrders() {
        Problem problem = RandomSystem.of(1, 10, 8760, Set.of(LOST_LOAD));

        assertThat(byDefault(problem)).isEqualTo("decomposed highs");
        assertThat(named("barrier", problem)).isEqualTo("decomposed barrier");
    }

    @Test
    void givesStorageAndRampsToTheKernel() {
        assertThat(byDefault(HYDRO)).isEqualTo("direct barrier");
    }

    @Test
    void decomposesAroundTheKernelWhenThereAreBlocks() {
        assertThat(byDefault(RandomSystem.of(1, 2, 2000, Set.of(LOST_LOAD, STORAGE, RESERVOIRS, RAMPS, BLOCKS))))
                .matches("(decomposed|delegated) barrier");
    }

    private static Problem withoutLabels(int integers) {
        return new Problem(
                HYDRO.start(),
                HYDRO.index(),
                HYDRO.value(),
                HYDRO.cost(),
                0,
                HYDRO.lower(),
                HYDRO.upper(),
                HYDRO.rowLower(),
                HYDRO.rowUpper(),
                IntStream.range(0, integers).toArray(),
                Layout.plain(HYDRO.columns(), HYDRO.rows()));
    }

    @Test
    void givesALargeLpWithoutLabelsToTheKernel() {
        assertThat(byDefault(withoutLabels(0))).isEqualTo("direct barrier");
        assertThat(named("highs", withoutLabels(0))).isEqualTo("direct highs");
    }

    @Test
    void solvesAMilpWithoutLabelsWholeUnderEveryMethod() {
        for (Method method : Method.values()) {
            assertThat(first(new RouteChoice(method, Backends.able("highs"), null), withoutLabels(1000)))
                    .isEqualTo("direct highs");
        }
    }

    @Test
    void decomposesOnANamedSolverOnlyForManySteps() {
        assertThat(named("highs", RandomSystem.of(1, 2, 24, Set.of(LOST_LOAD, STORAGE))))
                .isEqualTo("direct highs");
        assertThat(named("highs", RandomSystem.of(1, 2, 2000, Set.of(LOST_LOAD, STORAGE))))
                .isEqualTo("decomposed highs");
    }
}
