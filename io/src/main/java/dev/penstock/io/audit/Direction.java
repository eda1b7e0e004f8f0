package dev.penstock.io.audit;

import dev.penstock.model.Link;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * One direction of a link.
 *
 * @param sent MW
 * @param room MW more that could be sent
 * @param yields by zone, the MWh that arrive for each MWh sent; negative where it is taken
 */
record Direction(boolean forward, Amount sent, Amount room, Map<String, Amount> yields) {
    static Direction of(AuditedPeriod period, Link link, boolean forward, Amount sent, Amount room) {
        Map<String, Amount> yields = new LinkedHashMap<>();
        yields.put(forward ? link.from() : link.to(), Amount.of(-1));
        yields.put(
                forward ? link.to() : link.from(),
                period.of(link.efficiency()).times(CurveChecks.fullEfficiency(link.curve())));
        link.byproducts().forEach((zone, each) -> yields.merge(zone, period.of(each), Amount::plus));
        return new Direction(forward, sent, room, yields);
    }

    /** The electricity that each MWh sent makes from other carriers, beyond what it takes. */
    Amount electricYield(AuditedPeriod period) {
        return netElectricYield(period).positive();
    }

    /** The same, but negative where it takes more than it makes. */
    Amount netElectricYield(AuditedPeriod period) {
        return yields.keySet().stream().allMatch(period::isElectric)
                ? Amount.ZERO
                : Amount.sum(
                        yields.entrySet(), each -> period.isElectric(each.getKey()) ? each.getValue() : Amount.ZERO);
    }
}
