package dev.penstock.formulation.network;

import dev.penstock.formulation.accounts.Account;
import dev.penstock.formulation.accounts.Capacity;
import dev.penstock.formulation.accounts.ColumnRole;
import dev.penstock.formulation.accounts.Commodity;
import dev.penstock.formulation.accounts.Conversion;
import dev.penstock.formulation.accounts.Corridor;
import dev.penstock.formulation.accounts.Cost;
import dev.penstock.formulation.accounts.Investments;
import dev.penstock.formulation.accounts.RowRole;
import dev.penstock.formulation.accounts.Segments;
import dev.penstock.formulation.accounts.Stage;
import dev.penstock.formulation.accounts.Transit;
import dev.penstock.formulation.policy.Adequacy;
import dev.penstock.formulation.policy.Policies;
import dev.penstock.horizon.Piecewise;
import dev.penstock.matrix.Expression;
import dev.penstock.matrix.Label;
import dev.penstock.matrix.Profile;
import dev.penstock.matrix.Role;
import dev.penstock.model.Curve;
import dev.penstock.model.Link;
import dev.penstock.model.Value;
import java.util.LinkedHashMap;
import java.util.Map;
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
public final class Links {
    private Links() {}

    public static void add(Stage stage, Investments investments, String name, Link link) {
        Account account = stage.open(name, Account.Kind.LINK, link.technology(), "");
        Capacity capacity = investments.size(stage, account, link);
        Profile availability = stage.profile(Objects.requireNonNullElse(link.maxFlow(), link.availability()));
        Profile efficiency = stage.profile(link.efficiency());
        Profile cost = stage.profile(link.variableCost())
                .plus(Piecewise.cost(link.curve()).full());
        Profile emissions = stage.profile(link.emissions());
        boolean oneWay = stage.study.isOneWay(link);
        Expression most = capacity.installed().times(availability);
        Expression least = oneWay
                ? capacity.installed().times(stage.profile(link.minFlow()))
                : reverseCapacity(stage, link, capacity).times(availability.times(-1));

        boolean converts = stage.inputs().converts(link);
        boolean signed = oneWay
                || (efficiency.plus(-1).isZero()
                        && cost.isZero()
                        && emissions.isZero()
                        && !converts
                        && link.delay().isZero());
        Expression forward = signed
                ? flow(stage, account, ColumnRole.FLOW, least, most)
                : flow(stage, account, ColumnRole.FORWARD, Expression.ZERO, most);
        Expression backward =
                signed ? Expression.ZERO : flow(stage, account, ColumnRole.BACKWARD, Expression.ZERO, least.times(-1));
        Expression net = forward.minus(backward);
        limitRise(stage, account.hourly(RowRole.RAMP_UP), net, capacity, link.ramp());
        limitRise(
                stage,
                account.hourly(RowRole.RAMP_DOWN),
                net.times(-1),
                capacity,
                Objects.requireNonNullElse(link.rampDown(), link.ramp()));

        Expression sent = forward.plus(backward);
        account.pay(Cost.Kind.VARIABLE, sent, cost);
        Profile marginal = cost.plus(Policies.emit(stage, account, sent, emissions));
        Expression arriving = Transit.arriving(
                stage, alongCurve(stage, account, link, forward, capacity, marginal), link.delay(), link.cyclicDelay());
        Conversion there = new Conversion(
                link.from(),
                link.to(),
                forward,
                arriving,
                most.minus(forward),
                yields(stage, link, link.from(), link.to()),
                marginal);
        carry(stage, account, link, there, forward, arriving, true);
        if (!oneWay) {
            Expression back = signed ? forward.times(-1) : backward;
            Expression returning = Transit.arriving(stage, backward, link.delay(), link.cyclicDelay());
            Conversion reverse = new Conversion(
                    link.to(),
                    link.from(),
                    back,
                    signed ? back : returning,
                    least.times(-1).minus(back),
                    yields(stage, link, link.to(), link.from()),
                    marginal);
            carry(stage, account, link, reverse, backward, returning, false);
        }
        stage.corridors.add(new Corridor(account, link.from(), link.to(), forward, backward, most, least.times(-1)));
    }

    /** By zone, the MWh that arrive for each MWh sent one way; negative where it is taken. */
    private static Map<String, Profile> yields(Stage stage, Link link, String from, String to) {
        Map<String, Profile> yields = new LinkedHashMap<>();
        yields.put(from, Profile.of(-1));
        yields.put(
                to,
                stage.profile(link.efficiency())
                        .times(Piecewise.output(link.curve()).full()));
        link.byproducts().forEach((zone, each) -> yields.merge(zone, stage.profile(each), Profile::plus));
        return yields;
    }

    /** Pays the curve's cost beyond that at full load; returns the flow that would deliver as much at full-load efficiency. */
    private static Expression alongCurve(
            Stage stage, Account account, Link link, Expression flow, Capacity capacity, Profile atFullLoad) {
        Curve curve = link.curve();
        if (curve == null || flow.isZero()) {
            return flow;
        }
        double peak = stage.profile(Objects.requireNonNullElse(link.maxFlow(), link.availability()))
                .max();
        Segments segments = Segments.of(
                stage, account, curve, flow, new Segments.Range(capacity.installed(), capacity.most(), 0, peak));
        Piecewise cost = Piecewise.cost(curve);
        Piecewise output = Piecewise.output(curve);
        account.pay(Cost.Kind.VARIABLE, segments.total(cost).minus(flow.times(cost.full())), Profile.ONE);
        segments.parts().forEach((segment, part) -> {
            Map<String, Profile> yields = yields(stage, link, link.from(), link.to());
            yields.computeIfPresent(link.to(), (zone, each) -> each.times(output.slope(segment) / output.full()));
            account.segments.add(new Conversion(
                    link.from(),
                    link.to(),
                    part,
                    part,
                    Objects.requireNonNull(segments.rooms().get(segment)),
                    yields,
                    atFullLoad.plus(cost.slope(segment) - cost.full())));
        });
        return segments.total(output).times(1 / output.full());
    }

    /**
     * Books what one direction takes from each zone and gives to it.
     *
     * @param sent its own column
     * @param arriving what stands for that at the far end
     */
    private static void carry(
            Stage stage,
            Account account,
            Link link,
            Conversion way,
            Expression sent,
            Expression arriving,
            boolean forward) {
        way.yields().forEach((zone, each) -> {
            Expression flow = zone.equals(way.to()) ? arriving : sent;
            account.supply(Commodity.energy(zone), flow.times(each));
            account.output = account.output.plus(flow.times(each.map(arrives -> Math.max(0, arrives))));
            account.intake = account.intake.plus(flow.times(each.map(arrives -> Math.max(0, -arrives))));
        });
        if (!link.renewable() && stage.inputs().converts(link)) {
            account.use(Commodity.NON_RENEWABLE_ALLOWANCE, electricityMade(stage, link, way));
        }
        Adequacy.countLink(stage, account, way, forward);
        account.conversions.add(way);
    }

    /**
     * The MW that it makes beyond what it takes. What a flow takes when it leaves comes off what it brings when it
     * arrives; byproducts are not delayed. An efficiency curve to electricity is refused where this counts.
     */
    private static Expression electricityMade(Stage stage, Link link, Conversion way) {
        if (link.delay().isZero() || !stage.isElectric(way.to())) {
            return way.sent().times(Policies.electricYield(stage, way));
        }
        int steps = stage.steps();
        Profile late = way.efficiency();
        Profile atOnce = Policies.netElectricYield(stage, way).minus(late);
        Expression made = way.sent().times(atOnce.combine(late, (now, later) -> Math.max(0, now + Math.min(0, later))));
        for (Map.Entry<Integer, Double> share :
                Transit.shares(stage, link.delay()).entrySet()) {
            int lag = share.getKey();
            Profile brought = Profile.of(
                    steps,
                    step -> Math.max(0, late.at(step) + Math.min(0, atOnce.at(Math.floorMod(step - lag, steps)))));
            made = made.plus(
                    Transit.after(stage, way.sent(), lag, link.cyclicDelay()).times(brought.times(share.getValue())));
        }
        return made;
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

    /** The MW that may flow back, if the link runs both ways. */
    public static Expression reverseCapacity(Stage stage, Link link, Capacity capacity) {
        Value reverse = link.reverseCapacity();
        if (reverse == null || link.closedIn(stage.year())) {
            return capacity.installed();
        }
        return Double.isInfinite(capacity.existing())
                ? Expression.of(stage.number(reverse))
                : capacity.installed().plus(Profile.of(stage.number(reverse) - capacity.existing()));
    }

    /** Columns between two limits. */
    static Expression flow(Stage stage, Account account, Role role, Expression least, Expression most) {
        if (least.isZero() && most.isZero()) {
            return Expression.ZERO;
        }
        Expression flow = stage.matrix.columns(account.hourly(role), Profile.INFINITE.times(-1), Profile.INFINITE);
        stage.matrix.limit(account.hourly(RowRole.MIN.of(role.word())), least, flow);
        stage.matrix.limit(account.hourly(RowRole.MAX.of(role.word())), flow, most);
        return flow;
    }
}
