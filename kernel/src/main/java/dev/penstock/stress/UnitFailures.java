package dev.penstock.stress;

import dev.penstock.formulation.accounts.Account;
import dev.penstock.formulation.accounts.Capacity;
import dev.penstock.formulation.accounts.Stage;
import dev.penstock.formulation.network.Links;
import dev.penstock.horizon.Timeline;
import dev.penstock.model.Case;
import dev.penstock.model.Commitment;
import dev.penstock.model.Fault;
import dev.penstock.model.Generator;
import dev.penstock.model.InvalidCaseException;
import dev.penstock.model.Invest;
import dev.penstock.model.Link;
import dev.penstock.model.Outage;
import dev.penstock.model.Sized;
import dev.penstock.model.Value;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The forced outages of one asset. Each unit is a two-state Markov process in continuous time: repairs take an
 * exponential time with mean R, and failures come after one with mean R (1 - rate) / rate. A unit begins in its
 * long-run state, and a step takes the state at its start, so in every step a unit is out with exactly the rate.
 *
 * @param unitShare the share of the asset that one unit is; what whole units leave over is one smaller unit
 * @param isWholeByDefault whether it is one unit only because the case gives no size
 */
record UnitFailures(Outage outage, double unitShare, boolean isWholeByDefault) {
    private static final double SECONDS_AN_HOUR = 3600;
    /** A fleet of more is all but steady, and would only take longer to draw. */
    private static final int MOST_UNITS = 10_000;

    private static final double ROUNDING = 1e-9;

    /**
     * By name, the assets with an outage that have some capacity in a stage of a fixed plan.
     *
     * @throws InvalidCaseException if one that can fail is unlimited, as no share of that can be taken out
     */
    static Map<String, UnitFailures> in(Stage stage) {
        Map<String, UnitFailures> all = new LinkedHashMap<>();
        for (Account account : stage.accounts()) {
            Outage outage = stage.study.outages().get(account.name());
            double installed = outage == null || account.capacities().isEmpty() ? 0 : installed(stage, account);
            if (outage != null && outage.rate() > 0 && Double.isInfinite(installed)) {
                throw new InvalidCaseException(
                        List.of(
                                new Fault(
                                        List.of("outages", account.name()),
                                        "cannot be sampled, as its capacity is unlimited. Give it a finite one, or remove the outage.")));
            }
            if (outage != null && installed > 0 && Double.isFinite(installed)) {
                Double size = outage.unitSize() != null ? outage.unitSize() : ownUnitSize(stage, account.name());
                double share = size == null ? 1 : Math.max(1.0 / MOST_UNITS, Math.min(1, size / installed));
                all.put(account.name(), new UnitFailures(outage, share, size == null));
            }
        }
        return all;
    }

    /** A link's size is that of its larger direction. */
    private static double installed(Stage stage, Account account) {
        Capacity capacity = account.capacities().get(0);
        double forward = capacity.installed().constant().at(0);
        Link link = stage.study.links().get(account.name());
        return link == null
                ? forward
                : Math.max(
                        forward,
                        Links.reverseCapacity(stage, link, capacity).constant().at(0));
    }

    private static @Nullable Double ownUnitSize(Stage stage, String name) {
        Generator plant = stage.study.generators().get(name);
        Commitment commitment = plant == null ? null : plant.commitment();
        if (commitment != null && commitment.unitSize() != null) {
            return commitment.unitSize();
        }
        Value units = plant == null ? null : plant.units();
        if (plant != null
                && units != null
                && stage.number(units) * stage.inputs().existing(plant) > 0) {
            return stage.inputs().existing(plant) / stage.number(units);
        }
        Case study = stage.study;
        return Stream.of(study.generators(), study.storage(), study.links(), study.turbines(), study.pumps())
                .<Sized>mapMulti((section, found) ->
                        Optional.ofNullable(section.get(name)).ifPresent(found))
                .findFirst()
                .map(Sized::invest)
                .map(Invest::block)
                .orElse(null);
    }

    /** The share of the asset that is out in each step. */
    double[] draw(Timeline timeline, Random random) {
        double rate = outage.rate();
        int steps = timeline.steps();
        double[] out = new double[steps];
        if (rate == 0 || rate == 1) {
            Arrays.fill(out, rate);
            return out;
        }
        double repair = outage.repairTime().toSeconds() / SECONDS_AN_HOUR;
        double service = repair * (1 - rate) / rate;
        for (int unit = 0; unit * unitShare < 1 - ROUNDING; unit++) {
            double share = Math.min(unitShare, 1 - unit * unitShare);
            boolean failed = random.nextDouble() < rate;
            double hour = 0;
            for (int step = 0; step < steps; failed = !failed) {
                hour -= (failed ? repair : service) * StrictMath.log(1 - random.nextDouble());
                int end = Math.min(steps, timeline.firstStepFrom(hour));
                for (; failed && step < end; step++) {
                    out[step] = Math.min(1, out[step] + share);
                }
                step = Math.max(step, end);
            }
        }
        return out;
    }
}
