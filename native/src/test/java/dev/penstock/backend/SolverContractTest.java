package dev.penstock.backend;

import static dev.penstock.backend.Backends.able;
import static dev.penstock.backend.Backends.solve;
import static dev.penstock.backend.Lp.INF;
import static dev.penstock.solve.Solver.Capability.INTEGERS;
import static dev.penstock.solve.Solver.Capability.WARM_START;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.penstock.failure.SolverOptionException;
import dev.penstock.matrix.Problem;
import dev.penstock.solve.Basis;
import dev.penstock.solve.Session;
import dev.penstock.solve.Solution;
import dev.penstock.solve.Solution.Status;
import dev.penstock.solve.Solver;
import dev.penstock.solve.SolverSettings;
import dev.penstock.solve.Stop;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import org.assertj.core.data.Offset;

/** What every backend must do, on problems that can be solved by hand. */
class SolverContractTest {
    private static final Offset<Double> CLOSE = within(1e-4);

    /**
     * Plants at 10 and 30 meet a demand of 8, and a row holds the cheap one to 5. So they make 5 and 3, for 140 and a
     * constant of 2. More demand costs 30, and more room for the cheap plant saves 20.
     */
    static Problem dispatch() {
        return new Lp()
                .column(10, 0, 100)
                .column(30, 0, INF)
                .row(8, INF, 1, 1)
                .row(-INF, 5, 1)
                .plus(2)
                .build();
    }

    /** Maximise 5x + 4y with 6x + 4y <= 24, x + 2y <= 6. The relaxation has 21 at (3, 1.5); whole numbers 20 at (4, 0). */
    private static Problem knapsack() {
        return new Lp()
                .integer(-5, 0, INF)
                .integer(-4, 0, INF)
                .row(-INF, 24, 6, 4)
                .row(-INF, 6, 1, 2)
                .plus(100)
                .build();
    }

    private static void assertOptimum(Solution solution, double objective, double... primal) {
        assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
        assertThat(solution.objective()).isCloseTo(objective, CLOSE);
        assertThat(solution.bound()).isBetween(objective - 1e-3, objective + 1e-7);
        assertThat(solution.primal()).containsExactly(primal, CLOSE);
    }

    @EverySolver
    void solvesAnLpWithItsConstantAndSignedDualsByEveryAlgorithm(String name) {
        for (SolverSettings.Algorithm algorithm : SolverSettings.Algorithm.values()) {
            try (Session session =
                    able(name).open(dispatch(), SolverSettings.defaults().withAlgorithm(algorithm))) {
                Solution solution = session.solve(Stop.NEVER);
                assertOptimum(solution, 142, 5, 3);
                assertThat(solution.duals()).containsExactly(new double[] {30, -20}, CLOSE);
            }
        }
    }

    @EverySolver
    void takesFreeAndFixedColumnsAndEqualRangedAndFreeRows(String name) {
        // x + z = -1 with z fixed at 2 gives x = -3; y rises to the top of its range, 4.
        Problem problem = new Lp()
                .column(2, -INF, INF)
                .column(-3, -INF, INF)
                .column(1, 2, 2)
                .row(-1, -1, 1, 0, 1)
                .row(1, 4, 0, 1)
                .row(-INF, INF, 1, 1)
                .build();
        Solution solution = solve(able(name), problem);
        assertOptimum(solution, -16, -3, 4, 2);
        assertThat(solution.duals()).containsExactly(new double[] {2, -3, 0}, CLOSE);
    }

    @EverySolver
    void takesProblemsWithNoRowsOrNoColumns(String name) {
        Solver solver = able(name);
        assertOptimum(solve(solver, new Lp().column(-2, 1, 3).build()), -6, 3);
        assertOptimum(solve(solver, new Lp().row(-1, 1).plus(4).build()), 4);
        assertThat(solve(solver, new Lp().row(1, 1).build()).status()).isEqualTo(Status.INFEASIBLE);
    }

    @EverySolver
    void resolvesAfterEachKindOfChange(String name) {
        try (Session session = able(name).open(dispatch(), SolverSettings.defaults())) {
            assertOptimum(session.solve(Stop.NEVER), 142, 5, 3);
            session.setColumnBounds(new int[] {0}, new double[] {0}, new double[] {2});
            assertOptimum(session.solve(Stop.NEVER), 202, 2, 6);
            session.setRowBounds(new int[] {0}, new double[] {10}, new double[] {12});
            assertOptimum(session.solve(Stop.NEVER), 262, 2, 8);
            session.addRows(new int[] {0, 1}, new int[] {1}, new double[] {2}, new double[] {18}, new double[] {INF});
            Solution solution = session.solve(Stop.NEVER);
            assertOptimum(solution, 282, 1, 9);
            assertThat(solution.duals()).containsExactly(new double[] {10, 0, 10}, CLOSE);
        }
    }

    @EverySolver
    void recoversFromAnInfeasibleChange(String name) {
        try (Session session = able(name).open(dispatch(), SolverSettings.defaults())) {
            session.setColumnBounds(new int[] {1}, new double[] {0}, new double[] {1});
            Solution infeasible = session.solve(Stop.NEVER);
            assertThat(infeasible.status()).isEqualTo(Status.INFEASIBLE);
            assertThat(infeasible.hasPoint()).isFalse();
            session.setColumnBounds(new int[] {1}, new double[] {0}, new double[] {INF});
            assertOptimum(session.solve(Stop.NEVER), 142, 5, 3);
        }
    }

    @EverySolver
    void givesItsBasis(String name) {
        Problem problem = new Lp()
                .column(10, 0, 100)
                .column(30, 0, INF)
                .column(5, 0, 1)
                .column(50, 0, 1)
                .row(8, INF, 1, 1, 1, 1)
                .row(-INF, 5, 1)
                .row(-INF, 99, 0, 1)
                .build();
        SolverSettings simplex = SolverSettings.defaults().withAlgorithm(SolverSettings.Algorithm.SIMPLEX);
        try (Session session = able(name, WARM_START).open(problem, simplex)) {
            assertThat(session.basis()).isNull();
            assertOptimum(session.solve(Stop.NEVER), 115, 5, 2, 1, 0);
            Basis basis = Objects.requireNonNull(session.basis());
            assertThat(basis.columns()).containsExactly(Basis.BASIC, Basis.BASIC, Basis.AT_UPPER, Basis.AT_LOWER);
            assertThat(basis.rows()).containsExactly(Basis.AT_LOWER, Basis.AT_UPPER, Basis.BASIC);
        }
    }

    @EverySolver
    void startsFromTheBasisItIsGivenAndKeepsItAfterAChange(String name) {
        // The plants tie, so only the basis decides which one runs.
        Problem tie =
                new Lp().column(1, 0, INF).column(1, 0, INF).row(8, 8, 1, 1).build();
        SolverSettings simplex = SolverSettings.defaults().withAlgorithm(SolverSettings.Algorithm.SIMPLEX);
        for (int running = 0; running < 2; running++) {
            int[] columns = {Basis.AT_LOWER, Basis.AT_LOWER};
            columns[running] = Basis.BASIC;
            try (Session session = able(name, WARM_START).open(tie, simplex)) {
                session.startFrom(new Basis(columns, new int[] {Basis.AT_LOWER}));
                assertThat(session.solve(Stop.NEVER).primal()[running]).isCloseTo(8, CLOSE);
                session.setRowBounds(new int[] {0}, new double[] {9}, new double[] {9});
                assertThat(session.solve(Stop.NEVER).primal()[running]).isCloseTo(9, CLOSE);
            }
        }
    }

    @EverySolver
    void survivesABasisThatIsNotValid(String name) {
        for (int status : new int[] {Basis.BASIC, Basis.AT_UPPER, Basis.FREE_AT_ZERO}) {
            try (Session session = able(name).open(dispatch(), SolverSettings.defaults())) {
                session.startFrom(new Basis(new int[] {status}, new int[0]));
                session.startFrom(new Basis(new int[] {status, status}, new int[] {status, status}));
                assertOptimum(session.solve(Stop.NEVER), 142, 5, 3);
            }
        }
    }

    @EverySolver
    void tellsUnboundedFromInfeasible(String name) {
        Solver solver = able(name);
        Lp ray = new Lp().column(-1, 0, INF).column(0, 0, INF).column(0, 0, 1).row(0, 0, 1, -1);
        assertThat(solve(solver, ray.build()).status()).isEqualTo(Status.UNBOUNDED);
        assertThat(solve(solver, ray.row(2, INF, 0, 0, 1).build()).status()).isEqualTo(Status.INFEASIBLE);
    }

    @EverySolver
    void solvesAMilpAndAgainAfterChanges(String name) {
        try (Session session = able(name, INTEGERS).open(knapsack(), SolverSettings.defaults())) {
            session.startFrom(new double[] {1, 1});
            Solution solution = session.solve(Stop.NEVER);
            assertOptimum(solution, 80, 4, 0);
            assertThat(solution.duals()).isEmpty();
            session.setColumnBounds(new int[] {0}, new double[] {0}, new double[] {3});
            assertOptimum(session.solve(Stop.NEVER), 81, 3, 1);
            session.addRows(new int[] {0, 1}, new int[] {1}, new double[] {1}, new double[] {2}, new double[] {INF});
            assertOptimum(session.solve(Stop.NEVER), 82, 2, 2);
            session.setRowBounds(new int[] {2}, new double[] {3}, new double[] {INF});
            assertOptimum(session.solve(Stop.NEVER), 88, 0, 3);
        }
    }

    @EverySolver
    void keepsAStartingPointThatIsAlreadyOptimal(String name) {
        try (Session session = able(name, INTEGERS).open(knapsack(), SolverSettings.defaults())) {
            session.startFrom(new double[] {4, 0});
            assertOptimum(session.solve(Stop.NEVER), 80, 4, 0);
        }
    }

    @EverySolver
    void tellsAnUnboundedMilpFromOneWithNoWholePoint(String name) {
        Solver solver = able(name, INTEGERS);
        Lp ray = new Lp().integer(0, 0, 5).column(-1, 0, INF).row(-INF, 0, 1, -1);
        assertThat(solve(solver, ray.build()).status()).isEqualTo(Status.UNBOUNDED);
        assertThat(solve(solver, ray.row(3, 3, 2).build()).status()).isEqualTo(Status.INFEASIBLE);
        assertThat(solve(solver, new Lp().integer(1, 0, 5).row(3, 3, 2).build()).status())
                .isEqualTo(Status.INFEASIBLE);
    }

    @EverySolver
    void refusesAnUnknownOptionByName(String name) {
        Solver solver = able(name);
        SolverSettings settings = SolverSettings.defaults().withOptions(Map.of("no_such_option", "1"));
        assertThatThrownBy(() -> solver.open(dispatch(), settings))
                .isInstanceOf(SolverOptionException.class)
                .hasMessageContaining("no_such_option");
    }

    @EverySolver
    void refusesAnEntryThatIsNotANumber(String name) {
        Solver solver = able(name);
        Problem problem = new Lp().column(1, 0, 1).row(0, 1, Double.NaN).build();
        assertThatThrownBy(() -> solver.open(problem, SolverSettings.defaults()))
                .isInstanceOf(IllegalArgumentException.class);
    }

    @EverySolver
    void writesItsLogALineAtATimeAndClosesTwice(String name) {
        List<String> lines = new CopyOnWriteArrayList<>();
        Session session = able(name).open(dispatch(), SolverSettings.defaults().withLog(lines::add));
        session.solve(Stop.NEVER);
        session.close();
        session.close();
        assertThat(lines).isNotEmpty().noneMatch(line -> line.contains("\n"));
    }
}
