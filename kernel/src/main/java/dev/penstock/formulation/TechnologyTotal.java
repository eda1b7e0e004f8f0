package dev.penstock.formulation;

import dev.penstock.formulation.accounts.Account;
import dev.penstock.formulation.accounts.Capacity;
import dev.penstock.formulation.accounts.ColumnRole;
import dev.penstock.formulation.accounts.Stage;
import dev.penstock.matrix.Block;
import dev.penstock.matrix.Expression;
import dev.penstock.matrix.Label;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A planning column for all that is installed of one technology.
 *
 * @param technology for stores' energy that is sized apart, with {@code .energy} added
 */
public record TechnologyTotal(String technology, Block column) {
    /** An asset's part of a total. */
    private record Part(String technology, Capacity capacity) {
        Part larger(Part other) {
            return other.capacity.existing() > capacity.existing() ? other : this;
        }
    }

    /**
     * Declares one for each technology of which the plan decides some capacity in a stage. As in the capacity table, an
     * asset whose size differs by future counts with its largest.
     *
     * @param futures the stage in each future
     */
    public static List<TechnologyTotal> declare(List<Stage> futures) {
        Map<String, Part> parts = new LinkedHashMap<>();
        for (Stage future : futures) {
            for (Account account : future.accounts()) {
                for (Capacity capacity : account.capacities()) {
                    String energy = capacity.asset().substring(account.name().length());
                    parts.merge(capacity.asset(), new Part(account.technology() + energy, capacity), Part::larger);
                }
            }
        }
        Map<String, Expression> sums = new LinkedHashMap<>();
        parts.values().stream()
                .filter(part -> Double.isFinite(part.capacity.existing()))
                .forEach(part -> sums.merge(part.technology, part.capacity.installed(), Expression::plus));
        Stage stage = futures.get(0);
        List<TechnologyTotal> totals = new ArrayList<>();
        sums.forEach((technology, sum) -> {
            if (!sum.isConstant()) {
                Label label = Label.linking(technology, ColumnRole.TOTAL, stage.period());
                Expression total = stage.matrix.columns(label);
                stage.matrix.equal(label.as(ColumnRole.TOTAL.sum()), total, sum);
                totals.add(new TechnologyTotal(technology, total.block()));
            }
        });
        return totals;
    }
}
