package dev.penstock.tabulation;

import dev.penstock.formulation.accounts.Corridor;
import dev.penstock.formulation.accounts.Stage;
import dev.penstock.formulation.accounts.Transit;
import dev.penstock.matrix.Expression;
import dev.penstock.matrix.Profile;
import dev.penstock.model.Link;
import dev.penstock.model.Windows;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Where a link makes energy by running back, or is left idle because a window cannot see its flow arrive. */
final class LinkCaveats {
    private LinkCaveats() {}

    static List<String> notices(SolvedCase solved, Stage stage) {
        List<String> notices = new ArrayList<>();
        for (Corridor corridor : stage.corridors()) {
            Link link = stage.study.links().get(corridor.account().name());
            if (link != null) {
                gainInReverse(solved, stage, corridor, link).ifPresent(notices::add);
                unseenArrival(stage, corridor, link).ifPresent(notices::add);
            }
        }
        return notices;
    }

    /** Between carriers, or with byproducts, a gain may be real, as that of a heat pump is. */
    private static Optional<String> gainInReverse(SolvedCase solved, Stage stage, Corridor corridor, Link link) {
        if (!stage.study.isOneWay(link)
                || !link.byproducts().isEmpty()
                || ShortRunPrices.changesCarrier(stage.study.zones(), link.from(), link.to())) {
            return Optional.empty();
        }
        Expression given = Expression.of(Profile.of(Arrays.stream(solved.values(corridor.forward()))
                .map(flow -> Math.max(0, -flow))
                .toArray()));
        Expression taken = Transit.arriving(stage, given, link.delay(), link.cyclicDelay())
                .times(stage.profile(link.efficiency()));
        // Over the steps themselves, since unequal weights alone would show a delayed flow as a gain.
        double[] gain = solved.values(given.minus(taken));
        return Arrays.stream(gain).average().orElse(0) <= solved.negligiblePower()
                ? Optional.empty()
                : Optional.of(String.format(
                        Locale.ROOT,
                        "%d: %s runs below zero, where its losses become gains, which brings %,.0f MWh a year from"
                                + " nowhere. To rule that out, give each direction a link of its own.",
                        stage.year(),
                        corridor.account().name(),
                        solved.perYear(gain)));
    }

    private static Optional<String> unseenArrival(Stage stage, Corridor corridor, Link link) {
        Windows windows = stage.study.time().windows();
        return windows == null
                        || windows.lookAhead().compareTo(link.delay()) >= 0
                        || corridor.forward().minus(corridor.backward()).isZero()
                ? Optional.empty()
                : Optional.of("The delay of " + corridor.account().name() + " is longer than the windows' look_ahead."
                        + " A window sees no use in what would arrive after that, which can raise the cost much."
                        + " To rule that out, lengthen look_ahead.");
    }
}
