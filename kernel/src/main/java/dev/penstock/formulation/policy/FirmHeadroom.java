package dev.penstock.formulation.policy;

import dev.penstock.formulation.accounts.ColumnRole;
import dev.penstock.formulation.accounts.RowRole;
import dev.penstock.matrix.Block;
import dev.penstock.matrix.Problem;
import dev.penstock.matrix.Role;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Where adequacy does not bind, a solver may leave firm power anywhere below what could be delivered. These columns cost
 * nothing, so raising them keeps the optimum, and the margin that results show is then the real one. A plant that is a
 * link draws the spare fuel for that from its suppliers, along any links between.
 */
public final class FirmHeadroom {

    /** In matrix units; less is rounding. */
    private static final double LEAST = 1e-9;

    /** Searches for one plant's fuel. Each takes all that it finds, so a further one seldom finds more. */
    private static final int MOST_SEARCHES = 5;

    /** A column that supplies or carries spare fuel, with its entry in one zone's or fuel's row. */
    private record Supply(int column, double slope) {}

    private final Problem problem;
    private final double[] primal;
    private final double[] activities;
    private final Map<Integer, List<Supply>> suppliesByRow = new HashMap<>();

    private FirmHeadroom(Problem problem, double[] primal) {
        this.problem = problem;
        this.primal = primal;
        activities = problem.activities(primal);
    }

    /** Raises each such column in turn, as far as its bounds and rows allow. */
    public static void claim(Problem problem, double[] primal) {
        int[] units = columns(problem, ColumnRole.INSTALLED_UNITS::equals);
        // Also a link's way back, and the segments of its curve.
        int[] firm = columns(problem, role -> role.word().startsWith(ColumnRole.FIRM.word()));
        if (units.length + firm.length > 0) {
            new FirmHeadroom(problem, primal).raise(units, firm);
        }
    }

    private static int[] columns(Problem problem, Predicate<Role> roles) {
        return problem.layout().columns().stream()
                .filter(block -> roles.test(block.label().role()))
                .flatMapToInt(block -> IntStream.range(block.offset(), block.end()))
                .toArray();
    }

    private BitSet rows(Role role) {
        BitSet rows = new BitSet();
        for (Block block : problem.layout().rows()) {
            if (block.label().role().equals(role)) {
                rows.set(block.offset(), block.end());
            }
        }
        return rows;
    }

    private void raise(int[] units, int[] firm) {
        for (int column : units) {
            move(column, 1, Math.floor(room(column, 1, true) + LEAST));
        }
        BitSet adequacy = rows(RowRole.ADEQUACY);
        BitSet spare = rows(RowRole.SPARE_SUPPLY);
        spare.or(rows(RowRole.FIRM_DELIVERY));
        BitSet plants = new BitSet();
        for (int column : firm) {
            plants.set(column, entries(column).anyMatch(entry -> adequacy.get(problem.index()[entry])));
            entries(column)
                    .filter(entry -> !plants.get(column) && spare.get(problem.index()[entry]))
                    .forEach(entry -> suppliesByRow
                            .computeIfAbsent(problem.index()[entry], row -> new ArrayList<>())
                            .add(new Supply(column, problem.value()[entry])));
        }
        plants.stream().forEach(column -> {
            int searches = 1;
            while (draw(column, 1, Double.POSITIVE_INFINITY, new HashSet<>()) > LEAST && searches < MOST_SEARCHES) {
                searches++;
            }
        });
    }

    private IntStream entries(int column) {
        return IntStream.range(problem.start()[column], problem.start()[column + 1]);
    }

    /**
     * Moves a column one way by at most so much, once the supplies in its rows have made what room they can.
     *
     * @param asked the rows in which this search has sought room already
     * @return how far it moved
     */
    private double draw(int column, int way, double most, Set<Integer> asked) {
        double wanted = Math.min(most, room(column, way, false));
        for (int entry = problem.start()[column]; entry < problem.start()[column + 1]; entry++) {
            int row = problem.index()[entry];
            double slope = way * problem.value()[entry];
            List<Supply> supplies = suppliesByRow.getOrDefault(row, List.of());
            if (!supplies.isEmpty() && room(row, slope) < wanted && asked.add(row)) {
                for (Supply supply : supplies) {
                    double missing = (wanted - room(row, slope)) * Math.abs(slope / supply.slope);
                    // A segment of a curve takes no fuel from a better one before it.
                    boolean before = supply.column < column && slope * supply.slope > 0;
                    if (missing > LEAST
                            && supply.column != column
                            && !(before && owner(supply.column).equals(owner(column)))) {
                        draw(supply.column, slope * supply.slope < 0 ? 1 : -1, missing, asked);
                    }
                }
            }
        }
        return move(column, way, Math.min(wanted, room(column, way, true)));
    }

    private String owner(int column) {
        return problem.layout().blockOfColumn(column).label().owner();
    }

    private double move(int column, int way, double distance) {
        if (!(distance > 0 && Double.isFinite(distance))) {
            return 0;
        }
        primal[column] += way * distance;
        for (int entry = problem.start()[column]; entry < problem.start()[column + 1]; entry++) {
            activities[problem.index()[entry]] += problem.value()[entry] * way * distance;
        }
        return distance;
    }

    /** @param inAllRows whether the rows count in which supplies could make more room */
    private double room(int column, int way, boolean inAllRows) {
        double room = way * ((way > 0 ? problem.upper() : problem.lower())[column] - primal[column]);
        for (int entry = problem.start()[column]; entry < problem.start()[column + 1]; entry++) {
            int row = problem.index()[entry];
            if (inAllRows || !suppliesByRow.containsKey(row)) {
                room = Math.min(room, room(row, way * problem.value()[entry]));
            }
        }
        return room;
    }

    private double room(int row, double slope) {
        return ((slope > 0 ? problem.rowUpper() : problem.rowLower())[row] - activities[row]) / slope;
    }
}
