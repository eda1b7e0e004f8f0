package dev.penstock.formulation.assets;

import dev.penstock.formulation.accounts.Capacity;
import dev.penstock.formulation.accounts.Stage;
import java.util.Locale;

/** An asset that serves part of a stage counts as a smaller one, but the energy that it is given does not shrink. */
final class PartialService {
    private PartialService() {}

    /** Said before the solve, since it can be why a case has no plan. */
    static void note(Stage stage, Capacity capacity, String given) {
        Integer last = capacity.lastYear();
        double share = last == null ? 1 : stage.horizon.served(stage.index(), last + 1);
        if (share < 1 && !capacity.kept().isZero()) {
            stage.notices.add(String.format(
                    Locale.ROOT,
                    "%d: %s closes within the stage and counts with %.0f%% of its size, but with all its %s in"
                            + " every year. To rule that out, add a stage after its last_year.",
                    stage.year(),
                    capacity.asset(),
                    100 * share,
                    given));
        }
    }
}
