package dev.penstock.formulation;

import dev.penstock.matrix.Expression;
import dev.penstock.matrix.Label;
import dev.penstock.matrix.Profile;
import dev.penstock.model.Commitment;
import dev.penstock.model.Generator;
import java.util.ArrayList;
import java.util.List;

/**
 * How a generator's output is made up: one column, a tier for each ever dearer unit, or committed units.
 *
 * <p>With n[t] units of size S running, each between min_load m and its available share a[t]:
 *
 * <pre>
 * output[t] = m S n[t] + Σ extra[k,t]        Σ extra[k,t] + up[t] ≤ (a[t] - m) S n[t]        down[t] ≤ Σ extra[k,t]
 * Σ base[k,t] = m S n[t]        0 ≤ base[k,t] ≤ m S        0 ≤ extra[k,t] ≤ (a[t] - m) S
 * </pre>
 *
 * Tier k costs k × cost_step more on base[k] + extra[k]. Both sums fill their cheapest tiers first, so a whole
 * n[t] prices exactly the n cheapest units, with no row or binary per unit. Minimum up and down times can keep a dear
 * unit on while a cheap one rests, so with both those and a cost step each unit is committed by itself.
 *
 * @param tiers parts of the output, each with its cost above the first unit's
 */
record Fleet(Expression output, List<Account.Offer> tiers) {

    static Fleet of(
            Stage stage,
            Account account,
            Generator generator,
            Capacity capacity,
            Profile share,
            Expression available,
            HeldReserve held) {
        Profile minOutput = stage.profile(generator.minOutput());
        Expression minimum = available.times(minOutput);
        Commitment commitment = stage.commitsUnits() ? generator.commitment() : null;
        if (capacity.isNone()) {
            return new Fleet(Expression.ZERO, List.of());
        }
        Fleet fleet;
        if (commitment != null) {
            fleet = committed(stage, account, generator, commitment, capacity, share, held);
        } else if (stage.number(generator.costStep()) > 0) {
            int units = Units.existing(generator, capacity.existing(), stage.year());
            fleet = tiered(stage, account, generator, units, "output", available.constant().times(1.0 / units));
            if (!held.up().isZero()) {
                stage.matrix.limit(account.hourly("available"), fleet.output.plus(held.up()), available);
            }
        } else {
            boolean mustRun = available.isConstant() && minOutput.plus(-1).isZero();
            Expression output = mustRun ? available : stage.matrix.columns(account.hourly("output"));
            stage.matrix.limit(account.hourly("available"), output.plus(held.up()), available);
            fleet = new Fleet(output, List.of(new Account.Offer(output, Profile.ZERO)));
        }
        if (!minimum.isZero()) {
            stage.matrix.limit(account.hourly("min_output"), minimum, fleet.output.minus(held.down()));
        }
        fleet.tiers.forEach(tier -> account.pay(Cost.Kind.VARIABLE, tier.output(), tier.price()));
        return fleet;
    }

    private static Fleet tiered(Stage stage, Account account, Generator generator, int count, String role, Profile each) {
        List<Account.Offer> tiers = new ArrayList<>();
        for (int tier = 0; tier < count; tier++) {
            Label label = account.hourly(count == 1 ? role : role + "_" + (tier + 1));
            Expression output = stage.matrix.columns(label, Profile.ZERO, each);
            tiers.add(new Account.Offer(output, Profile.of(tier * stage.number(generator.costStep()))));
        }
        return new Fleet(Expression.sum(tiers.stream().map(Account.Offer::output).toList()), tiers);
    }

    private static Fleet committed(
            Stage stage,
            Account account,
            Generator generator,
            Commitment commitment,
            Capacity capacity,
            Profile share,
            HeldReserve held) {
        double size = Units.size(generator, capacity.existing(), stage.year());
        int units = Units.existing(generator, capacity.existing(), stage.year());
        UnitCommitment counts = new UnitCommitment(stage, account, commitment);
        double minLoad = stage.number(commitment.minLoad()) * size;
        Profile headroom = share.times(size * Investments.yieldLeft(stage, 0, generator.yieldLoss())).plus(-minLoad);

        boolean stepped = stage.number(generator.costStep()) > 0;
        double unitsPerTier = stepped ? 1 : Math.floor(capacity.most() / size + 1e-9);
        Profile each = headroom.map(room -> Math.max(0, room)).times(unitsPerTier);
        Fleet extra = tiered(stage, account, generator, stepped ? units : 1, "extra", each);
        boolean apart = stepped && units > 1 && counts.hasMemory();
        List<Expression> groups = apart ? counts.oneByOne(units) : List.of(counts.together(capacity, size, units));
        Expression online = Expression.sum(groups);
        if (!apart || !held.up().isZero()) {
            stage.matrix.limit(account.hourly("available"), extra.output.plus(held.up()), online.times(headroom));
        }
        if (!held.down().isZero()) {
            stage.matrix.limit(account.hourly("min_load"), held.down(), extra.output);
        }

        Expression base = online.times(minLoad);
        List<Account.Offer> tiers = new ArrayList<>(extra.tiers);
        if (apart) {
            for (int unit = 0; unit < units; unit++) {
                Account.Offer own = extra.tiers.get(unit);
                stage.matrix.limit(account.hourly("available_" + (unit + 1)), own.output(), groups.get(unit).times(headroom));
                tiers.add(new Account.Offer(groups.get(unit).times(minLoad), own.price()));
            }
        } else if (stepped && minLoad > 0) {
            Fleet running = tiered(stage, account, generator, units, "base", Profile.of(minLoad));
            stage.matrix.equal(account.hourly("base_sum"), running.output, base);
            tiers.addAll(running.tiers);
        } else {
            tiers.add(new Account.Offer(base, Profile.ZERO));
        }
        return new Fleet(base.plus(extra.output), tiers);
    }
}
