package dev.penstock.tabulation;

import dev.penstock.formulation.accounts.Account;
import dev.penstock.formulation.accounts.Commodity;
import dev.penstock.formulation.accounts.Pool;
import dev.penstock.formulation.accounts.Stage;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** What a store of fuel holds is no spare fuel for firm power. These are the notices for where that has a price. */
final class FirmStoredFuel {
    /** Of the highest price of energy. A lower price is a solver's rounding. */
    private static final double LEAST_PRICE = 1e-3;

    private FirmStoredFuel() {}

    static List<String> notices(SolvedCase solved, Stage stage) {
        if (!solved.hasPrices()) {
            return List.of();
        }
        double least = LEAST_PRICE * highestEnergyPrice(solved, stage);
        return stage.accounts().stream()
                .filter(account -> account.kind() == Account.Kind.STORAGE)
                .flatMap(store -> stage.pools().stream()
                        .filter(pool -> pool.commodity().equals(Commodity.spare(store.zone())))
                        .flatMap(spare -> notice(solved, stage, store, spare, least).stream()))
                .toList();
    }

    private static Optional<String> notice(SolvedCase solved, Stage stage, Account store, Pool spare, double least) {
        Account.Stock usable = store.usable;
        if (usable == null) {
            return Optional.empty();
        }
        double[] worth = solved.prices(stage, spare);
        double[] left = solved.values(usable.end());
        double[] idle = solved.values(store.capacities().get(0).installed().minus(store.output()));
        double noise = 10 * solved.negligiblePower();
        double hours = solved.hoursWhen(step -> worth[step] > least && left[step] > noise && idle[step] > noise);
        return hours == 0
                ? Optional.empty()
                : Optional.of(String.format(
                        Locale.ROOT,
                        "%d: adequacy lacks spare fuel in %s while %s could deliver more, in %,d hours a year. A store's"
                                + " fuel counts only as it is delivered, which can raise the cost.",
                        stage.year(),
                        store.zone(),
                        store.name(),
                        Math.max(1, Math.round(hours))));
    }

    private static double highestEnergyPrice(SolvedCase solved, Stage stage) {
        return stage.pools().stream()
                .filter(pool -> pool.commodity().kind() == Commodity.Kind.ENERGY)
                .flatMapToDouble(pool -> Arrays.stream(solved.prices(stage, pool)))
                .map(Math::abs)
                .max()
                .orElse(0);
    }
}
