package dev.penstock.tabulation;

import static dev.penstock.cases.Cases.cell;
import static dev.penstock.cases.Cases.hours;
import static org.assertj.core.api.Assertions.assertThat;

import dev.penstock.formulation.Formulation;
import dev.penstock.matrix.Problem;
import dev.penstock.result.Table;
import dev.penstock.solve.Solution;
import dev.penstock.solve.Workers;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** What a solver leaves of a zero does not reach the tables. */
class NoiseTest {
    @Test
    void anIdlePlantHasNoCostToRecover() {
        Formulation formulation = Formulation.of(hours(1, """
                zones: {town: {demand: 0}}
                generators: {gas: {capacity: 100, variable_cost: 50}}
                """));
        Problem problem = formulation.assemble();
        double[] primal = new double[problem.columns()];
        Arrays.fill(primal, 1e-15);
        Solution solution = new Solution(Solution.Status.OPTIMAL, 0, 0, primal, new double[problem.rows()]);

        try (Workers workers = new Workers(1)) {
            Table economics = Tabulation.of(new SolvedCase(formulation, problem, solution), workers)
                    .tables()
                    .get("economics");
            assertThat(cell(economics, "gas", "cost")).isZero();
            assertThat(cell(economics, "gas", "recovery")).isNaN();
        }
    }
}
