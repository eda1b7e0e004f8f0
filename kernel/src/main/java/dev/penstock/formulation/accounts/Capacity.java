package dev.penstock.formulation.accounts;

import dev.penstock.horizon.Financing;
import dev.penstock.horizon.Horizon;
import dev.penstock.matrix.Expression;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An asset's capacity in one stage.
 *
 * @param asset its name in results
 * @param existing what stands without being built by the plan
 * @param lastYear the last in which that runs, if the case gives one
 * @param closed what the plan has closed of that
 * @param kept what counts of the existing capacity
 * @param installed that, plus what counts of the living vintages
 * @param most no plan installs more
 * @param fixedCost upkeep per unit and year
 * @param vintages those that serve this stage, oldest first
 */
public record Capacity(
        String asset,
        int stage,
        double existing,
        @Nullable Integer lastYear,
        Expression closed,
        Expression kept,
        Expression installed,
        double most,
        double fixedCost,
        List<Vintage> vintages) {
    /** What one stage builds. */
    public record Vintage(int stage, Expression built, Financing financing) {
        /** The share of it that counts in a stage, from its own on. */
        public double serving(Horizon horizon, int now) {
            return horizon.served(now, stage, financing.lifetime());
        }
    }

    public boolean isFixed() {
        return installed.isConstant();
    }

    /** Whether there is nothing to operate. */
    public boolean isNone() {
        return most == 0;
    }

    public Expression built() {
        return newest().map(Vintage::built).orElse(Expression.ZERO);
    }

    /** The vintage of this very stage, if it may build. */
    public Optional<Vintage> newest() {
        return vintages.stream().filter(vintage -> vintage.stage == stage).findAny();
    }
}
