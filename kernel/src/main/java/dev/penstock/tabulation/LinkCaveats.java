package dev.penstock.tabulation;

import dev.penstock.formulation.accounts.Corridor;
import dev.penstock.formulation.accounts.Stage;
import dev.penstock.formulation.accounts.Transit;
import dev.penstock.horizon.WindowStarts;
import dev.penstock.matrix.Expression;
import dev.penstock.matrix.Profile;
import dev.penstock.model.Link;
import dev.penstock.model.Windows;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** Where a link makes energy by running back, or its delay reaches from one rolling window into the next. */
final class LinkCaveats {
    private LinkCaveats() {}

    static List<String> notices(SolvedCase solved, Stage stage) {
        List<String> notices = new ArrayList<>();
        for (Corridor corridor : stage.corridors()) {
            Link link = stage.study.links().get(corridor.account().name());
            if (link != null) {
                gainInReverse(solved, stage, corridor, link).ifPresent(notices::add);
                unseenArrival(stage, corridor, link).ifPresent(notices::add);
                unpricedArrival(solved, stage, corridor, link).ifPresent(notices::add);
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

    /** What an earlier window has sent is a given, so its cost cannot set a price where it arrives. */
    private static Optional<String> unpricedArrival(SolvedCase solved, Stage stage, Corridor corridor, Link link) {
        Windows windows = stage.study.time().windows();
        if (windows == null || link.delay().isZero() || !solved.hasPrices()) {
            return Optional.empty();
        }
        double[] sent = solved.values(corridor.forward().minus(corridor.backward()));
        int lag = Transit.shares(stage, link.delay()).lastKey();
        boolean underWay = Arrays.stream(WindowStarts.of(windows, stage.timeline()))
                .flatMap(start -> IntStream.range(Math.max(0, start - lag), start))
                .anyMatch(step -> Math.abs(sent[step]) > solved.negligiblePower());
        return underWay
                ? Optional.of("What " + corridor.account().name() + " delivers at a window's start was sent by the"
                        + " window before, so its cost sets no price on arrival. Prices there, and the link's revenue,"
                        + " can be far from those with foresight.")
                : Optional.empty();
    }

    static boolean firstSeesAll(Stage stage, Windows windows) {
        int[] starts = WindowStarts.of(windows, stage.timeline());
        return starts.length == 1 || WindowStarts.horizon(windows, stage.timeline(), starts[1]) == stage.steps();
    }

    private static Optional<String> unseenArrival(Stage stage, Corridor corridor, Link link) {
        Windows windows = stage.study.time().windows();
        return windows == null
                        || windows.lookAhead().compareTo(link.delay()) >= 0
                        || firstSeesAll(stage, windows)
                        || corridor.forward().minus(corridor.backward()).isZero()
                ? Optional.empty()
                : Optional.of("The delay of " + corridor.account().name() + " is longer than the windows' look_ahead."
                        + " A window sees no use in what would arrive after that, which can raise the cost much."
                        + " To rule that out, lengthen look_ahead.");
    }
}
