package dev.penstock.io.audit;

import dev.penstock.io.audit.Subject.Unit;
import dev.penstock.model.Boundary;
import dev.penstock.model.Store;
import dev.penstock.model.Value;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What stores and reservoirs have in common: a level within bounds, its targets, and where it begins. */
final class Levels {
    /** A level is a running sum, which a solver holds only to this share of its size. */
    static final double DRIFT = 1e-7;

    private final AuditedPeriod period;
    private final Subject rules;
    private final Store store;
    private final Amount volume;
    private final Amount lowest;

    /** @param lowest the lowest level as a share of the volume, which is in MWh */
    Levels(AuditedPeriod period, Subject rules, Store store, Amount volume, Amount lowest) {
        this.period = period;
        this.rules = rules;
        this.store = store;
        this.volume = volume;
        this.lowest = lowest;
    }

    Amount floor() {
        return volume.times(lowest);
    }

    Amount ceiling() {
        return volume.times(period.of(store.maxLevel()));
    }

    /** MWh above the lowest level throughout each step, which may begin at the limit of the step before. */
    Amount usable(Amount level, Amount start) {
        Amount before = floor().min(cameWith(floor()));
        return level.minus(floor()).min(start.minus(before)).positive();
    }

    /** The same below the highest level. */
    Amount room(Amount level, Amount start) {
        Amount before = ceiling().max(cameWith(ceiling()));
        return ceiling().minus(level).min(before.minus(start)).positive();
    }

    private Amount cameWith(Amount limit) {
        return from(limit.step(period.steps.count - 1), limit, Amount.ONE);
    }

    void checkBounds(String what, Amount level) {
        Steps steps = period.steps;
        rules.atLeast(what, level, "its lowest", floor(), Unit.MWH);
        rules.atMost(what, level, "its highest", ceiling(), Unit.MWH);
        store.targets().forEach((day, share) -> {
            for (int step = 0; step < steps.count && share > 0; step++) {
                if (steps.start(step + 1) >= day * 24 - 1e-6) {
                    rules.atLeast(
                            what + " at the end of day " + day,
                            level.step(step),
                            "its target",
                            volume.times(share),
                            Unit.MWH);
                    break;
                }
            }
        });
    }

    /**
     * The level that each step begins with, after standing losses. Checks that a cycle with a given start ends there.
     *
     * @param initial the first level in MWh, if the case gives it so
     */
    Amount carried(String what, Amount level, Amount retention, @Nullable Amount initial) {
        int last = period.steps.count - 1;
        Amount start = given(initial);
        if (store.boundary() == Boundary.CYCLIC && start != null) {
            rules.equal(what + " at the end", level.step(last), "that at the start", start, Unit.MWH);
        } else if (store.boundary() == Boundary.CYCLIC) {
            start = level.step(last).times(retention.step(0));
            if (period.study.time().windows() != null && period.evidence.claims.firstRelease()) {
                // The first release spared this level its loss in the first step.
                start = Amount.between(start.min(level.step(last)), start.max(level.step(last)));
            }
        }
        return from(start != null ? start : floor().step(0), level, retention);
    }

    /** The level that each step begins with, before any standing loss. */
    Amount start(Amount level, @Nullable Amount initial) {
        Amount own = store.boundary() == Boundary.CYCLIC ? level.step(period.steps.count - 1) : floor().step(0);
        return from(Objects.requireNonNullElse(given(initial), own), level, Amount.ONE);
    }

    private @Nullable Amount given(@Nullable Amount initial) {
        Value share = store.initialLevel();
        return share != null ? volume.times(period.of(share)) : initial;
    }

    Amount from(Amount first, Amount level, Amount retention) {
        return period.previous(level).times(retention).where(step -> step > 0, first, period.steps.count);
    }
}
