package dev.penstock.stress;

import dev.penstock.formulation.accounts.Capacity;
import dev.penstock.formulation.accounts.Stage;
import dev.penstock.model.Case;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** What a planner should know of a stress test before its first sample. */
final class StressCaveats {
    private final Case study;
    private final List<String> notices = new ArrayList<>();

    private StressCaveats(Case study) {
        this.study = study;
    }

    /** Takes the tested stage, as it is in the first future. */
    static List<String> of(Case study, Stage tested) {
        StressCaveats caveats = new StressCaveats(study);
        caveats.describeUnits(tested);
        caveats.describeFreeCapacity(tested);
        caveats.describeEndsOfLife(tested);
        caveats.describeRaisedRamps(tested.year());
        caveats.describeExactCurves();
        return caveats.notices;
    }

    private void describeUnits(Stage own) {
        if (study.inEachFuture().stream().allMatch(future -> future.outages().isEmpty())) {
            notices.add("The case has no outages, so all samples of a future are alike. Give rates under outages.");
        }
        UnitFailures.in(own).forEach((asset, units) -> {
            if (units.isWholeByDefault()) {
                notices.add(String.format(
                        Locale.ROOT,
                        "%s fails as one unit. If it is a fleet, set outages.%s.unit_size.",
                        asset,
                        asset));
            }
        });
    }

    private void describeFreeCapacity(Stage own) {
        own.accounts().stream()
                .flatMap(account -> account.capacities().stream())
                .filter(capacity -> capacity.fixedCost() == 0
                        && capacity.vintages().stream()
                                .anyMatch(vintage -> vintage.financing().annuity() == 0))
                .forEach(capacity -> notices.add(capacity.asset()
                        + " costs nothing to build, and a plan has only as much of that as it needs without outages."
                        + " That size is tested. If more will stand, give it as its capacity."));
    }

    private void describeRaisedRamps(int year) {
        List<String> plants = study.inEachFuture().stream()
                .flatMap(future -> ScarcityCase.withRaisedRamps(future, year).stream())
                .distinct()
                .toList();
        if (!plants.isEmpty()) {
            notices.add("The output of " + String.join(", ", plants)
                    + " may move in every step as fast as a start or a stop allows, which is faster than the ramp of a"
                    + " running unit. Where that ramp would cost load, LOLE and EENS are too low. To keep the ramp, and"
                    + " allow no faster start or stop, set solve.commitment: none.");
        }
    }

    private void describeEndsOfLife(Stage own) {
        List<String> assets = own.accounts().stream()
                .flatMap(account -> account.capacities().stream())
                .filter(capacity -> endsWithin(own, capacity))
                .map(Capacity::asset)
                .toList();
        if (!assets.isEmpty()) {
            notices.add("Capacity of " + String.join(", ", assets) + " closes within the stage, but "
                    + (study.finance().partialStages() ? "its mean over the stage" : "all of it")
                    + " is tested. The later years can lose more load. To test one, make it a stage.");
        }
    }

    private boolean endsWithin(Stage own, Capacity capacity) {
        int end = own.horizon.end(own.index());
        Integer last = capacity.lastYear();
        return (last != null && last + 1 < end && !capacity.kept().isZero())
                || (!study.finance().ignoreLifetimes()
                        && capacity.vintages().stream()
                                .anyMatch(vintage -> !vintage.built().isZero()
                                        && study.time().stages().get(vintage.stage())
                                                        + vintage.financing().lifetime()
                                                < end));
    }

    private void describeExactCurves() {
        study.inEachFuture().stream()
                .flatMap(future -> ExactCurves.in(ScarcityCase.of(future)).stream())
                .distinct()
                .forEach(asset -> notices.add("The exact curve of " + asset
                        + " makes each sample a MILP, which is slow. With one efficiency it is an LP."));
    }
}
