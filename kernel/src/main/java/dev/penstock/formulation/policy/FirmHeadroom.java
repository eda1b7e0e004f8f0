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
import java.util.function.DoubleSupplier;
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

    /** Searches for one plant's fuel. Each fills one way that the fuel can take, such as one segment of a curve. */
    private static final int MOST_SEARCHES = 50;

    /** Halvings of a plant's room, which find its limit to about {@link #LEAST} of that. */
    private static final int HALVINGS = 32;

    /** A column that supplies or carries spare fuel, with its entry in one zone's or fuel's row. */
    private record Supply(int column, double slope) {}

    private record Move(int column, double change) {}

    private final Problem problem;
    private final BitSet adequacy;
    private final List<Move> lastSearch = new ArrayList<>();
    private final double[] primal;
    private final double[] activities;
    private final Map<Integer, List<Supply>> suppliesByRow = new HashMap<>();

    private FirmHeadroom(Problem problem, double[] primal) {
        this.problem = problem;
        this.primal = primal;
        activities = problem.activities(primal);
        adequacy = rows(RowRole.ADEQUACY);
    }

    /** Raises each such column in turn, as far as its bounds and rows allow. */
    public static void claim(Problem problem, double[] primal) {
        int[] units = columns(problem, ColumnRole.INSTALLED_UNITS::equals);
        // Also a link's way back, and the segments of its curve.
        int[] firm = columns(problem, role -> role.word().startsWith(ColumnRole.FIRM.word()));
        if (units.length + firm.length > 0) {
            FirmHeadroom headroom = new FirmHeadroom(problem, primal);
            headroom.fillSegmentsInOrder();
            headroom.raise(units, firm);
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

    /** Spare flow in a later segment of a curve would keep fuel and room from an earlier one. */
    private void fillSegmentsInOrder() {
        List<Block> segments = problem.layout().columns().stream()
                .filter(block -> block.label().role().word().startsWith(ColumnRole.FIRM_SEGMENT.word()))
                .toList();
        for (Block earlier : segments) {
            for (Block later : segments) {
                if (later.offset() > earlier.offset()
                        && later.period() == earlier.period()
                        && later.label().owner().equals(earlier.label().owner())) {
                    IntStream.range(0, earlier.size())
                            .forEach(step -> lowerWith(later.offset() + step, earlier.offset() + step, 1));
                }
            }
        }
    }

    /** Fuel that goes both ways through a lossy link is wasted. Returns whether there was any. */
    private boolean cancelCounterflows() {
        boolean found = false;
        for (Block back : problem.layout().columns()) {
            if (back.label().role() != ColumnRole.FIRM_BACK) {
                continue;
            }
            for (Block forward : problem.layout().columns()) {
                if (forward.label().equals(back.label().as(ColumnRole.FIRM))) {
                    for (int step = 0; step < back.size(); step++) {
                        found |= lowerWith(back.offset() + step, forward.offset() + step, -1) > LEAST;
                    }
                }
            }
        }
        return found;
    }

    /** Lowers one column while another moves as much in the given way; returns how far they could go. */
    private double lowerWith(int from, int to, int way) {
        Map<Integer, Double> slopes = new HashMap<>();
        entries(to).forEach(entry -> slopes.put(problem.index()[entry], way * problem.value()[entry]));
        entries(from).forEach(entry -> slopes.merge(problem.index()[entry], -problem.value()[entry], Double::sum));
        double distance = slopes.entrySet().stream()
                .filter(slope -> slope.getValue() != 0)
                .mapToDouble(slope -> room(slope.getKey(), slope.getValue()))
                .reduce(Math.min(primal[from], way > 0 ? problem.upper()[to] - primal[to] : primal[to]), Math::min);
        if (distance > 0) {
            add(from, -distance);
            add(to, way * distance);
        }
        return distance;
    }

    private void raise(int[] units, int[] firm) {
        for (int column : units) {
            move(column, 1, Math.floor(room(column, 1, true) + LEAST));
        }
        BitSet spare = rows(RowRole.SPARE_SUPPLY);
        spare.or(rows(RowRole.FIRM_DELIVERY));
        BitSet plants = new BitSet();
        for (int column : firm) {
            plants.set(column, entries(column).anyMatch(this::addsFirmPower));
            entries(column)
                    .filter(entry -> !plants.get(column) && spare.get(problem.index()[entry]))
                    .forEach(entry -> suppliesByRow
                            .computeIfAbsent(problem.index()[entry], row -> new ArrayList<>())
                            .add(new Supply(column, problem.value()[entry])));
        }
        int[] switches = columns(problem, role -> role.word().startsWith(ColumnRole.FILLED.word()));
        int cancellations = 0;
        do {
            plants.stream().forEach(this::drawAll);
        } while (openNextSegments(switches) || (cancellations++ < MOST_SEARCHES && cancelCounterflows()));
    }

    private boolean addsFirmPower(int entry) {
        int row = problem.index()[entry];
        return adequacy.get(row) && Double.isInfinite(room(row, problem.value()[entry]));
    }

    /** A search is undone if moving the fuel takes more electricity than the plant makes of it. */
    private void drawAll(int plant) {
        int entry = entries(plant).filter(this::addsFirmPower).findFirst().orElseThrow();
        DoubleSupplier surplus = () -> room(problem.index()[entry], -problem.value()[entry]);
        for (int search = 0; search < MOST_SEARCHES; search++) {
            double before = surplus.getAsDouble();
            lastSearch.clear();
            draw(plant, 1, Double.POSITIVE_INFINITY, new HashSet<>());
            if (surplus.getAsDouble() <= before + LEAST) {
                undoSearch();
                break;
            }
        }
        if (entries(plant).anyMatch(this::addsSpareSupply)) {
            displace(plant, surplus);
        }
    }

    private boolean addsSpareSupply(int entry) {
        int row = problem.index()[entry];
        return suppliesByRow.containsKey(row) && Double.isInfinite(room(row, problem.value()[entry]));
    }

    /** A plant's heat can replace a boiler, whose fuel it then takes. Neither can move first, so this is by trial. */
    private void displace(int plant, DoubleSupplier surplus) {
        double distance = room(plant, 1, false);
        for (int halving = 0; halving < HALVINGS && distance > LEAST && Double.isFinite(distance); halving++) {
            double before = surplus.getAsDouble();
            double least = Math.min(0, room(plant, 1, true)) - LEAST * distance;
            lastSearch.clear();
            move(plant, 1, distance);
            makeRoom(plant, 1, 0, new HashSet<>());
            if (room(plant, 1, true) < least || surplus.getAsDouble() < before) {
                undoSearch();
            }
            distance = Math.min(distance / 2, room(plant, 1, false));
        }
    }

    private void undoSearch() {
        lastSearch.forEach(move -> add(move.column, -move.change));
    }

    /** Sets the binary of each segment that is now full; returns whether there was one. */
    private boolean openNextSegments(int[] switches) {
        boolean opened = false;
        for (int column : switches) {
            double missing = problem.upper()[column] - primal[column];
            if (missing > LEAST && room(column, 1, true) > missing - LEAST) {
                move(column, 1, missing);
                opened = true;
            }
        }
        return opened;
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
        if (wanted <= LEAST) {
            // It must not use up a row's one turn in this search.
            return 0;
        }
        makeRoom(column, way, wanted, asked);
        return move(column, way, Math.min(wanted, room(column, way, true)));
    }

    private void makeRoom(int column, int way, double wanted, Set<Integer> asked) {
        for (int entry = problem.start()[column]; entry < problem.start()[column + 1]; entry++) {
            int row = problem.index()[entry];
            double slope = way * problem.value()[entry];
            List<Supply> supplies = suppliesByRow.getOrDefault(row, List.of());
            if (!supplies.isEmpty() && room(row, slope) < wanted && asked.add(row)) {
                for (Supply supply : supplies) {
                    double missing = (wanted - room(row, slope)) * Math.abs(slope / supply.slope);
                    // A segment of a curve takes no fuel from a better one before it.
                    boolean before = supply.column < column && slope * supply.slope > 0;
                    // Nor does a link fetch fuel for one way by the other, which would only waste it.
                    boolean circles = way > 0 && slope * supply.slope < 0;
                    if (missing > LEAST
                            && supply.column != column
                            && !((before || circles) && owner(supply.column).equals(owner(column)))) {
                        draw(supply.column, slope * supply.slope < 0 ? 1 : -1, missing, asked);
                    }
                }
            }
        }
    }

    private String owner(int column) {
        return problem.layout().blockOfColumn(column).label().owner();
    }

    private double move(int column, int way, double distance) {
        if (!(distance > 0 && Double.isFinite(distance))) {
            return 0;
        }
        add(column, way * distance);
        lastSearch.add(new Move(column, way * distance));
        return distance;
    }

    private void add(int column, double change) {
        primal[column] += change;
        for (int entry = problem.start()[column]; entry < problem.start()[column + 1]; entry++) {
            activities[problem.index()[entry]] += problem.value()[entry] * change;
        }
    }

    /**
     * Adequacy itself is left out, since a whole search is judged by it.
     *
     * @param inAllRows whether the rows count in which supplies could make more room
     */
    private double room(int column, int way, boolean inAllRows) {
        double room = way * ((way > 0 ? problem.upper() : problem.lower())[column] - primal[column]);
        for (int entry = problem.start()[column]; entry < problem.start()[column + 1]; entry++) {
            int row = problem.index()[entry];
            if (!adequacy.get(row) && (inAllRows || !suppliesByRow.containsKey(row))) {
                room = Math.min(room, room(row, way * problem.value()[entry]));
            }
        }
        return room;
    }

    private double room(int row, double slope) {
        return ((slope > 0 ? problem.rowUpper() : problem.rowLower())[row] - activities[row]) / slope;
    }
}
