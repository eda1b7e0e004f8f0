package dev.penstock.solve.benders;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.penstock.failure.SolverFailedException;
import dev.penstock.matrix.SparseBuilder;
import dev.penstock.solve.subproblem.Bounds;
import dev.penstock.solve.subproblem.Subproblem;
import java.util.BitSet;
import org.junit.jupiter.api.Test;

/** Minimise 5 x + 5 y with x + plan = 3 and y - plan = 3, and no upper bounds. Every plan up to 3 costs 30. */
class MultipliersTest {
    private static Cut cut(double... duals) {
        SparseBuilder builder = new SparseBuilder(2, 2, 2);
        for (int row = 0; row < 2; row++) {
            builder.entry(row, 1);
            builder.column(5, 0, Double.POSITIVE_INFINITY);
        }
        double[] rhs = {3, 3};
        int[] both = {0, 1};
        Subproblem subproblem = new Subproblem(
                builder.build(rhs, rhs),
                both,
                both,
                2,
                new Subproblem.Links(new int[] {0}, new int[] {0, 2}, both, new double[] {1, -1}),
                new Subproblem.Limits(new int[0], new int[0], new double[0], new double[0], new BitSet()));
        double[] plan = {0};
        Bounds bounds = new Bounds(subproblem);
        bounds.moveTo(plan);
        return Multipliers.of(subproblem, bounds, duals).near(rhs).cut(0, false, plan, (all, weight) -> {});
    }

    @Test
    void roughDualsGiveACutThatStaysBelowTheCost() {
        Cut cut = cut(5, 5 + 1e-5);

        for (double plan : new double[] {-3, 0, 3}) {
            assertThat(cut.at(new double[] {plan})).isBetween(30 - 1e-4, 30 + 1e-12);
        }
    }

    @Test
    void wrongDualsGiveNone() {
        assertThatThrownBy(() -> cut(5, 6)).isInstanceOf(SolverFailedException.class);
    }

    @Test
    void dualsThatCancelLeaveNoSlopeForFreeCapacityToFollow() {
        Cut cut = cut(5, 5 - 2e-8);

        assertThat(cut.slope()).containsExactly(0);
        assertThat(cut.constant()).isCloseTo(30, within(1e-6));
    }
}
