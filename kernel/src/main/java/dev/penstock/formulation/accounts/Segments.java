package dev.penstock.formulation.accounts;

import dev.penstock.horizon.Piecewise;
import dev.penstock.matrix.Expression;
import dev.penstock.matrix.Profile;
import dev.penstock.model.Curve;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * An output or a flow, split along the segments k of its curve that lie above its minimum load:
 *
 * <pre>
 * flow[t] = min_load × running[t] + Σ segment[k,t]        0 ≤ segment[k,t] ≤ width[k] × running[t]
 * </pre>
 *
 * A convex curve fills in order by itself. In an exact one, a binary full[k,t] lets a segment run only once the one
 * before it is full.
 *
 * @param parts by the segment's place in the curve, its MW
 * @param rooms likewise, the MW that it leaves unused
 */
public record Segments(Range range, Map<Integer, Expression> parts, Map<Integer, Expression> rooms) {
    /**
     * The loads between which a flow moves.
     *
     * @param running MW of capacity that run
     * @param mostRunning no plan has more; finite if the curve is exact
     * @param least the share of it below which the flow never falls
     * @param most the share above which it never rises
     */
    public record Range(Expression running, double mostRunning, double least, double most) {}

    /** A segment's MW, and those that the segments before it leave unused. In order, one of the two is zero. */
    public record Order(Expression part, Expression unusedBefore) {}

    public static Segments of(Stage stage, Account account, Curve curve, Expression flow, Range range) {
        Piecewise shape = Piecewise.cost(curve);
        Map<Integer, Expression> parts = new LinkedHashMap<>();
        Map<Integer, Expression> rooms = new LinkedHashMap<>();
        Expression mayRun = Expression.of(1);
        Expression unused = Expression.ZERO;
        for (int segment = shape.segmentAbove(range.least); segment < shape.segments(); segment++) {
            String number = Integer.toString(segment + 1);
            boolean last = segment + 1 == shape.segments();
            double width =
                    (last ? Math.max(1, range.most) : shape.end(segment)) - Math.max(range.least, shape.start(segment));
            Expression part = stage.matrix.columns(account.hourly(ColumnRole.SEGMENT.of(number)));
            Expression room = range.running.times(width);
            stage.matrix.limit(account.hourly(RowRole.MAX.of("segment_" + number)), part, room);
            if (curve.exact() && !parts.isEmpty()) {
                stage.matrix.limit(
                        account.hourly(RowRole.MAX.of("open_" + number)),
                        part,
                        mayRun.times(width * range.mostRunning));
            }
            if (curve.exact() && !last) {
                mayRun = stage.matrix.counts(
                        account.hourly(ColumnRole.SEGMENT_FULL.of(number)), Profile.ONE, stage.isInteger());
                Expression unless = Expression.of(1).minus(mayRun).times(width * range.mostRunning);
                stage.matrix.limit(account.hourly(RowRole.MIN.of("segment_" + number)), room.minus(unless), part);
            }
            if (curve.exact() && !stage.isInteger()) {
                account.segmentOrder.add(new Order(part, unused));
                unused = unused.plus(room.minus(part));
            }
            account.report("segments", number, part);
            parts.put(segment, part);
            rooms.put(segment, room.minus(part));
        }
        Expression base = range.running.times(range.least);
        stage.matrix.equal(account.hourly(ColumnRole.SEGMENT.sum()), base.plus(Expression.sum(parts.values())), flow);
        return new Segments(range, parts, rooms);
    }

    /** The amount in each step, for a function along the same curve. */
    public Expression total(Piecewise function) {
        Expression total = range.running.times(function.at(range.least));
        for (Map.Entry<Integer, Expression> part : parts.entrySet()) {
            total = total.plus(part.getValue().times(function.slope(part.getKey())));
        }
        return total;
    }
}
