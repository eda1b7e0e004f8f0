package dev.penstock.io.pypsa;

import dev.penstock.matrix.Profile;
import dev.penstock.model.Commitment;
import dev.penstock.model.Key.Range;
import dev.penstock.model.Value;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The commitment of a committable component, which is one unit. */
final class Switching {
    private static final double ROUNDING = 1e-12;

    private Switching() {}

    /** Null for a unit of no size, whose state has no bearing. */
    static @Nullable Commitment of(Translation to, Component asset, Sizing sizing) {
        refuseWhatDiffers(to, asset, sizing);
        if (sizing.most() == 0) {
            Stream.of("start_up_cost", "shut_down_cost", "stand_by_cost")
                    .forEach(cost -> asset.refuseIfSet(cost, "is set for a unit of no capacity."));
            return null;
        }
        Profile minLoad = asset.profile("p_min_pu", Range.SHARE);
        if (!to.pool.isFlat(minLoad)) {
            asset.refuse("p_min_pu", "varies in time, but a committed unit has one minimum load.");
        }
        to.hasIntegers = true;
        // On uneven snapshots only times of one snapshot get here, and those must not outlast the shortest.
        double hours = -to.snapshots.durations().times(-1).max();
        int minUp = (int) asset.number("min_up_time", Range.NOT_NEGATIVE);
        int minDown = (int) asset.number("min_down_time", Range.NOT_NEGATIVE);
        int upBefore = (int) asset.number("up_time_before", Range.NOT_NEGATIVE);
        int downBefore = (int) asset.number("down_time_before", Range.NOT_NEGATIVE);
        boolean running = downBefore == 0 && upBefore > 0 && asset.isActive(0);
        int since = running ? upBefore : downBefore;
        boolean stillBound = since > 0 && since < (running ? minUp : minDown);
        return Commitment.builder()
                .minLoad(to.value(asset, "min_load", minLoad))
                .startCost(switchingCost(to, asset, "start_up_cost"))
                .stopCost(switchingCost(to, asset, "shut_down_cost"))
                .runningCost(to.value(asset, "stand_by_cost", Range.ANY))
                .minUp(minUp * hours)
                .minDown(minDown * hours)
                .initialOnline(running ? 1 : 0)
                .initialHours(stillBound ? since * hours : null)
                .build();
    }

    /**
     * PyPSA's row for a rise also holds in the snapshot of a stop, where it asks for an output before of at least
     * start_up - up. Likewise its row for a fall asks a start for at least shut_down - down.
     *
     * @param up as {@code down}, the limit in each snapshot; NaN for none
     */
    static Commitment withRamps(Translation to, Component asset, Commitment plain, Profile up, Profile down) {
        Double start = switchingRamp(to, asset, "ramp_limit_start_up", "ramp_limit_up", up);
        Double stop = switchingRamp(to, asset, "ramp_limit_shut_down", "ramp_limit_down", down);
        if (start == null && stop == null) {
            return plain;
        }
        if (plain.initialOnline() > 0) {
            asset.refuseIfSet(
                    "p_init",
                    "cannot go with committable and ramps, since a case knows no output before its first step.");
        }
        return plain.withStartRamp(start)
                .withStopRamp(stop)
                .withStopMinLoad(excess(start, up))
                .withStartMinLoad(excess(stop, down));
    }

    private static @Nullable Double switchingRamp(
            Translation to, Component asset, String switching, String running, Profile limit) {
        if (!asset.sets(switching) && !asset.sets(running)) {
            return null;
        }
        Profile hours = to.snapshots.durations();
        if (to.snapshots.stages() > 1
                || limit.any(each -> Double.compare(each, limit.at(0)) != 0)
                || hours.any(each -> each != hours.at(0))) {
            asset.refuse(
                    asset.sets(running) ? running : switching,
                    "can go with committable only as one number, on snapshots of one length, and without periods.");
        }
        return asset.sets(switching) ? asset.number(switching, Range.LIMIT) : 1;
    }

    private static double excess(@Nullable Double switching, Profile running) {
        return switching != null && switching > running.at(0) ? switching - running.at(0) : 0;
    }

    private static void refuseWhatDiffers(Translation to, Component asset, Sizing sizing) {
        if (!sizing.isKnown() || asset.sets("p_nom_mod")) {
            asset.refuse("committable", "needs a fixed, finite capacity without p_nom_mod.");
        }

        if (to.snapshots.stages() > 1) {
            String why = "joins a unit's state across periods, which the stages of a case do not share.";
            Stream.of("start_up_cost", "shut_down_cost").forEach(cost -> asset.refuseIfSet(cost, why));
            refuseMinimumTimes(asset, why);
        }
        Profile hours = to.snapshots.durations();
        if (sizing.most() > 0 && hours.any(each -> each != hours.at(0))) {
            refuseMinimumTimes(
                    asset, "counts snapshots, which differ in the weighting stores, but a case counts hours.");
        }
    }

    private static void refuseMinimumTimes(Component asset, String why) {
        Stream.of("min_up_time", "min_down_time")
                .filter(time -> asset.number(time) > 1)
                .forEach(time -> asset.refuse(time, why));
    }

    /** PyPSA counts each start once, and a case as often as its step recurs. */
    private static Value switchingCost(Translation to, Component asset, String attribute) {
        Snapshots snapshots = to.snapshots;
        Profile recurs = snapshots.objective().combine(snapshots.durations(), (weight, hours) -> weight / hours);
        Profile cost = asset.profile(attribute, Range.NOT_NEGATIVE).combine(recurs, (each, times) -> each / times);
        if (cost.any(each -> Math.abs(each - cost.at(0)) > ROUNDING * cost.at(0))) {
            asset.refuse(
                    attribute,
                    "must be the same in every snapshot, and so must the ratio of the weightings objective and stores.");
        }
        return Value.of(cost.at(0) / snapshots.periodWeight(0, "objective"));
    }
}
