package dev.penstock.cases;

import static dev.penstock.cases.Cases.parse;
import static dev.penstock.cases.Cases.relative;
import static dev.penstock.cases.Cases.solve;
import static org.assertj.core.api.Assertions.assertThat;

import dev.penstock.model.Case;
import dev.penstock.model.Solve;
import dev.penstock.result.Result;
import dev.penstock.result.Table;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every feature with every other, under every solver and method. -Dseeds=N tries more cases. */
class RandomCaseTest {
    private static final int SEEDS = Integer.getInteger("seeds", 24);
    private static final List<Solve.Method> METHODS =
            List.of(Solve.Method.DIRECT, Solve.Method.DECOMPOSED, Solve.Method.DELEGATED);
    private static final List<String> SOLVERS = Cases.availableSolvers();

    static LongStream seeds() {
        // In these two, penalties leave a subproblem's duals rougher than the backend's tolerance.
        return LongStream.concat(LongStream.range(0, SEEDS), LongStream.of(43, 55))
                .distinct();
    }

    static LongStream fewestSeeds() {
        return LongStream.range(0, SEEDS / 15);
    }

    static LongStream fewerSeeds() {
        return LongStream.range(0, SEEDS / 3);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyRouteSolvesAnLpAlikeAndItsAccountsClose(long seed) {
        agreeEverywhere(
                RandomCase.yaml(seed, false), 1e-7, seed % 2 == 0 ? List.of() : RandomFeatures.sets(seed, false));
    }

    @ParameterizedTest
    @MethodSource("fewerSeeds")
    void everyRouteSolvesAMilpAlike(long seed) {
        agreeEverywhere(RandomCase.yaml(seed, true), 1e-3, seed % 2 == 0 ? List.of() : RandomFeatures.sets(seed, true));
    }

    @ParameterizedTest
    @MethodSource("fewerSeeds")
    void overallAndTerminalAccountingAgreeWhenNoPlantRetires(long seed) {
        String yaml = RandomCase.yaml(seed, false).replaceAll("lifetime: \\d+", "lifetime: 45");

        Result terminal = solve(parse(yaml, "finance.accounting=terminal"), "highs", Solve.Method.DIRECT);
        Result overall = solve(parse(yaml, "finance.accounting=overall"), "highs", Solve.Method.DIRECT);

        assertThat(overall.status()).isEqualTo(terminal.status());
        if (terminal.hasPlan()) {
            assertThat(overall.objective()).isCloseTo(terminal.objective(), relative(terminal.objective(), 1e-8));
        }
    }

    @ParameterizedTest
    @MethodSource("fewestSeeds")
    void everyRouteSolvesFuturesAlike(long seed) {
        boolean integers = seed % 4 == 3;
        agreeEverywhere(
                RandomFutures.yaml(seed, integers),
                integers ? 1e-3 : 1e-7,
                seed % 3 == 0 ? List.of() : RandomFeatures.sets(seed, integers));
    }

    @Test
    void mostRandomCasesHaveAPlan() {
        long feasible = LongStream.range(0, 20)
                .filter(seed -> solve(parse(RandomCase.yaml(seed, false)), "highs", Solve.Method.DIRECT)
                        .hasPlan())
                .count();

        assertThat(feasible).isGreaterThanOrEqualTo(14);
    }

    private static void agreeEverywhere(String yaml, double gap, List<String> sets) {
        Case plain = parse(yaml, sets.toArray(String[]::new));
        Case study = plain.withSolve(plain.solve().withGap(gap));
        Result reference = solve(study, "highs", Solve.Method.DIRECT);
        for (String solver : SOLVERS) {
            for (Solve.Method method : METHODS) {
                String route = solver + ", " + method;
                Result result = solve(study, solver, method);
                assertThat(result.status()).as(route).isEqualTo(reference.status());
                if (result.hasPlan()) {
                    double noise = 1e-7 * Math.abs(reference.objective());
                    assertThat(result.gap()).as(route).isLessThanOrEqualTo(gap * 1.01);
                    assertThat(result.objective()).as(route).isGreaterThanOrEqualTo(reference.bound() - noise);
                    assertThat(result.bound()).as(route).isLessThanOrEqualTo(reference.objective() + noise);
                    assertThat(result.run().dualityGap()).as(route).isLessThanOrEqualTo(Math.max(1e-5, 2 * gap));
                    accountsClose(result, Math.max(1e-5, gap), route);
                }
            }
        }
    }

    private static void accountsClose(Result result, double tolerance, String route) {
        Table economics = result.table("economics");
        double turnover =
                Arrays.stream(economics.numbers("cost")).map(Math::abs).sum();
        Offset<Double> close = relative(turnover, tolerance);
        assertThat(result.table("costs").sum("present_value"))
                .as(route)
                .isCloseTo(result.objective(), relative(turnover, 1e-9));
        // Cost recovery weighs futures by the duals, which are only as exact as the gap.
        assertThat(economics.sum("cost"))
                .as(route)
                .isCloseTo(result.objective(), result.futures().isEmpty() ? relative(turnover, 1e-9) : close);
        assertThat(economics.sum("revenue")).as("%s: all payments", route).isCloseTo(0, close);
        if (result.priceKind() != Result.Prices.LONG_RUN) {
            return;
        }
        Table vintages = result.table("vintages");
        for (int row = 0; row < vintages.rows(); row++) {
            assertThat(vintages.number("net_present_value", row))
                    .as(
                            "%s: %s earns its cost, and the rent of any limit",
                            route, vintages.texts("asset").get(row))
                    .isCloseTo(vintages.number("limit_rent", row), close);
        }
    }
}
