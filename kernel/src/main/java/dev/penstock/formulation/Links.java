package dev.penstock.formulation;

import dev.penstock.matrix.Expression;
import dev.penstock.matrix.Label;
import dev.penstock.matrix.Profile;
import dev.penstock.model.Link;
import dev.penstock.model.Value;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * Controllable flow between two zones.
 *
 * <pre>
 * forward[t] ≤ availability[t] × capacity        backward[t] ≤ availability[t] × (reverse_capacity + added)
 * -ramp_down × hours × capacity ≤ flow[t] - flow[t-1] ≤ ramp × hours × capacity
 * </pre>
 *
 * Each arrives multiplied by the efficiency. A link with no loss and no cost is one signed column, so that no power
 * circles in it.
 */
final class Links {
    private Links() {}

    static void add(Stage stage, Investments investments, String name, Link link) {
        Account account = stage.open(name, Account.Kind.LINK, link.technology(), "");
        Capacity capacity = investments.size(stage, account, link);
        Profile availability = stage.profile(Objects.requireNonNullElse(link.maxFlow(), link.availability()));
        Profile efficiency = stage.profile(link.efficiency());
        Profile cost = stage.profile(link.variableCost());
        boolean oneWay = stage.study.isOneWay(link);
        Expression most = capacity.installed().times(availability);
        Expression least = oneWay
                ? capacity.installed().times(stage.profile(link.minFlow()))
                : reverseCapacity(stage, link, capacity).times(availability.times(-1));

        Expression forward;
        Expression backward = Expression.ZERO;
        if (oneWay || (efficiency.plus(-1).isZero() && cost.isZero() && !converts(stage, link))) {
            forward = flow(stage, account, "flow", least, most);
        } else {
            forward = flow(stage, account, "forward", Expression.ZERO, most);
            backward = flow(stage, account, "backward", Expression.ZERO, least.times(-1));
        }
        Expression net = forward.minus(backward);
        limitRise(stage, account.hourly("ramp_up"), net, capacity, link.ramp());
        limitRise(
                stage,
                account.hourly("ramp_down"),
                net.times(-1),
                capacity,
                Objects.requireNonNullElse(link.rampDown(), link.ramp()));

        Expression sent = forward.plus(backward);
        account.intake = sent;
        account.output = sent.times(efficiency);
        account.pay(Cost.Kind.VARIABLE, sent, cost);
        account.use(Commodity.energy(link.from()), forward);
        account.use(Commodity.energy(link.to()), backward);
        deliver(stage, account, link, link.from(), link.to(), forward.times(efficiency));
        deliver(stage, account, link, link.to(), link.from(), backward.times(efficiency));
        link.byproducts()
                .forEach((zone, yield) ->
                        deliver(stage, account, link, link.from(), zone, forward.times(stage.profile(yield))));
        stage.corridors.add(new Corridor(account, link.from(), link.to(), forward, backward, most, least.times(-1)));
    }

    private static void limitRise(Stage stage, Label label, Expression flow, Capacity capacity, Value ramp) {
        Profile share = stage.profile(ramp).times(stage.timeline().hours());
        if (flow.isZero() || stage.steps() == 1 || !share.any(Double::isFinite)) {
            return;
        }
        stage.matrix.limit(
                label.only(IntStream.range(1, stage.steps()).toArray()),
                flow.minus(flow.earlierCyclic(1, stage.steps())),
                capacity.installed().times(share));
    }

    private static boolean converts(Stage stage, Link link) {
        return stage.isElectric(link.from()) != stage.isElectric(link.to());
    }

    private static Expression reverseCapacity(Stage stage, Link link, Capacity capacity) {
        Value reverse = link.reverseCapacity();
        if (reverse == null || link.closedIn(stage.year())) {
            return capacity.installed();
        }
        return Double.isInfinite(capacity.existing())
                ? Expression.of(stage.number(reverse))
                : capacity.installed().plus(Profile.of(stage.number(reverse) - capacity.existing()));
    }

    /** Columns between two limits. */
    static Expression flow(Stage stage, Account account, String role, Expression least, Expression most) {
        if (least.isZero() && most.isZero()) {
            return Expression.ZERO;
        }
        Expression flow = stage.matrix.columns(account.hourly(role), Profile.INFINITE.times(-1), Profile.INFINITE);
        stage.matrix.limit(account.hourly("min_" + role), least, flow);
        stage.matrix.limit(account.hourly("max_" + role), flow, most);
        return flow;
    }

    private static void deliver(Stage stage, Account account, Link link, String from, String to, Expression power) {
        account.supply(Commodity.energy(to), power);
        if (stage.isElectric(to) && !stage.isElectric(from)) {
            Policies.countElectric(account, power, power, link.renewable() ? 1 : 0);
        }
    }
}
