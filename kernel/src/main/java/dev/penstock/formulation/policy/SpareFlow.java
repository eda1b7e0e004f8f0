package dev.penstock.formulation.policy;

import dev.penstock.formulation.accounts.Account;
import dev.penstock.formulation.accounts.ColumnRole;
import dev.penstock.formulation.accounts.Conversion;
import dev.penstock.formulation.accounts.RowRole;
import dev.penstock.formulation.accounts.Stage;
import dev.penstock.horizon.Piecewise;
import dev.penstock.matrix.Expression;
import dev.penstock.matrix.Profile;
import dev.penstock.model.Link;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * What a link could send on top of its flow, along any efficiency curve. It fills what the segments leave unused. Where
 * a better segment follows a worse one, binaries keep the order, as they do for the flow itself.
 *
 * @param sent MW more that it could send; below zero where it runs less, to free its fuel
 * @param arriving the flow that would deliver as much at full-load efficiency
 */
record SpareFlow(Expression sent, Expression arriving) {
    static SpareFlow of(Stage stage, Account account, Conversion way, boolean forward) {
        if (way.room().isZero()) {
            return new SpareFlow(Expression.ZERO, Expression.ZERO);
        }
        Link link = Objects.requireNonNull(stage.study.links().get(account.name()));
        if (link.curve() == null || link.curve().efficiency().isEmpty()) {
            Expression less = reducible(stage, link, way);
            Expression spare = Adequacy.upTo(
                            stage,
                            account,
                            forward ? ColumnRole.FIRM : ColumnRole.FIRM_BACK,
                            way.room().plus(less))
                    .minus(less);
            return new SpareFlow(spare, spare);
        }
        noteKeptFuel(stage, account.name());
        Piecewise output = Piecewise.output(link.curve());
        List<Expression> parts = new ArrayList<>();
        Expression arriving = Expression.ZERO;
        for (Conversion segment : account.segments) {
            double worth = output.slope(parts.size()) / output.full();
            Expression part = Adequacy.upTo(
                    stage, account, ColumnRole.FIRM_SEGMENT.of(Integer.toString(parts.size() + 1)), segment.room());
            parts.add(part);
            arriving = arriving.plus(part.times(worth));
        }
        if (!output.isConvexAbove(0, -1)) {
            fillInOrder(stage, account, link, parts);
        }
        Expression spare = Expression.sum(parts);
        stage.matrix.limit(account.hourly(RowRole.MAX.of(ColumnRole.FIRM.word())), spare, way.room());
        return new SpareFlow(spare, arriving);
    }

    /**
     * The flow that it could give up. One signed column for both ways does that by its way back. Electricity that a link
     * does take was never taken off firm power, so it cannot be given back.
     */
    private static Expression reducible(Stage stage, Link link, Conversion way) {
        if (!stage.study.isOneWay(link) && way.sent().block().label().role().equals(ColumnRole.FLOW)) {
            return Expression.ZERO;
        }
        return way.sent()
                .times(Policies.netElectricYield(stage, way)
                        .combine(stage.profile(link.minFlow()), (made, least) -> made < 0 || least < 0 ? 0 : 1));
    }

    /** Said before the solve, since it can be why a case has no plan. */
    private static void noteKeptFuel(Stage stage, String name) {
        if (fuelCouldGoElsewhere(stage)) {
            stage.notices.add("Adequacy lets " + name + " give up none of its fuel to another plant, since it has an"
                    + " efficiency curve. Where that fuel is scarce, firm power can be too low. To rule that out,"
                    + " give it one efficiency.");
        }
    }

    /** To another link that takes a carrier other than electricity, or to a generator under a max_delivery. */
    private static boolean fuelCouldGoElsewhere(Stage stage) {
        return stage.study.links().values().stream()
                                .filter(each -> takesFuel(stage, each))
                                .count()
                        > 1
                || stage.study.fuels().keySet().stream().anyMatch(fuel -> Adequacy.isRationed(stage, fuel));
    }

    private static boolean takesFuel(Stage stage, Link link) {
        return !stage.isElectric(link.from())
                || (!stage.isElectric(link.to()) && !stage.study.isOneWay(link))
                || link.byproducts().values().stream()
                        .anyMatch(each -> stage.profile(each).any(amount -> amount < 0));
    }

    private static void fillInOrder(Stage stage, Account account, Link link, List<Expression> parts) {
        Piecewise shape = Piecewise.output(link.curve());
        double most = account.capacities().get(0).most();
        double peak = stage.profile(Objects.requireNonNullElse(link.maxFlow(), link.availability()))
                .max();
        for (int next = 1; next < parts.size(); next++) {
            String number = Integer.toString(next);
            Expression full =
                    stage.matrix.counts(account.hourly(ColumnRole.FILLED.of(number)), Profile.ONE, stage.isInteger());
            stage.matrix.limit(
                    account.hourly(RowRole.MIN.of("firm_segment_" + number)),
                    account.segments.get(next - 1).room().minus(parts.get(next - 1)),
                    Expression.of(1).minus(full).times(most * (shape.start(next) - shape.start(next - 1))));
            double end = next + 1 == parts.size() ? Math.max(1, peak) : shape.end(next);
            stage.matrix.limit(
                    account.hourly(RowRole.MAX.of("firm_open_" + (next + 1))),
                    account.segments.get(next).sent().plus(parts.get(next)),
                    full.times(most * (end - shape.start(next))));
        }
    }
}
