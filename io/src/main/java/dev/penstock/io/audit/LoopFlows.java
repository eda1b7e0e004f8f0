package dev.penstock.io.audit;

import dev.penstock.model.Line;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;

/**
 * Where the flow of a failed line goes. An outage acts like a phase shift in that line, just large enough to empty it,
 * and a shift drives flows round the grid's loops. Nothing is divided by a reactance, so one may be zero or tiny.
 */
final class LoopFlows {
    /** A loop runs through a line along it (1) or against it (-1). */
    private record Passage(int loop, int sign) {}

    /** The line by which a spanning tree reaches a zone from its parent, along it (1) or against it (-1). */
    private record Twig(String parent, int line, int sign, int depth) {}

    /** By line. */
    private final List<List<Passage>> passages;

    /** The inverse of the reactances that each two loops share. */
    private final double[][] inverse;

    private LoopFlows(List<List<Passage>> passages, double[][] inverse) {
        this.passages = passages;
        this.inverse = inverse;
    }

    /** Empty if the reactances leave the flow round some loop open. */
    static Optional<LoopFlows> of(List<Line> lines) {
        Map<String, Twig> tree = spanningTree(lines);
        List<List<Passage>> passages = new ArrayList<>();
        lines.forEach(line -> passages.add(new ArrayList<>()));
        int loops = 0;
        for (int line = 0; line < lines.size(); line++) {
            Twig from = twig(tree, lines.get(line).from());
            Twig to = twig(tree, lines.get(line).to());
            if (from.line != line && to.line != line) {
                passages.get(line).add(new Passage(loops, 1));
                while (!from.equals(to)) {
                    if (from.depth >= to.depth) {
                        passages.get(from.line).add(new Passage(loops, from.sign));
                        from = twig(tree, from.parent);
                    } else {
                        passages.get(to.line).add(new Passage(loops, -to.sign));
                        to = twig(tree, to.parent);
                    }
                }
                loops++;
            }
        }
        return inverse(lines, passages, loops).map(inverse -> new LoopFlows(passages, inverse));
    }

    /** The root of each island is its own parent, by no line. */
    private static Map<String, Twig> spanningTree(List<Line> lines) {
        Map<String, List<Integer>> meeting = new HashMap<>();
        for (int line = 0; line < lines.size(); line++) {
            for (String end : List.of(lines.get(line).from(), lines.get(line).to())) {
                meeting.computeIfAbsent(end, zone -> new ArrayList<>()).add(line);
            }
        }
        Map<String, Twig> tree = new HashMap<>();
        Deque<String> reached = new ArrayDeque<>();
        for (Line first : lines) {
            if (tree.putIfAbsent(first.from(), new Twig(first.from(), -1, 0, 0)) == null) {
                reached.add(first.from());
            }
            while (!reached.isEmpty()) {
                String zone = reached.remove();
                for (int line : Objects.requireNonNull(meeting.get(zone))) {
                    boolean along = lines.get(line).from().equals(zone);
                    String next = along ? lines.get(line).to() : lines.get(line).from();
                    if (tree.putIfAbsent(next, new Twig(zone, line, along ? 1 : -1, twig(tree, zone).depth + 1))
                            == null) {
                        reached.add(next);
                    }
                }
            }
        }
        return tree;
    }

    private static Twig twig(Map<String, Twig> tree, String zone) {
        return Objects.requireNonNull(tree.get(zone));
    }

    private static Optional<double[][]> inverse(List<Line> lines, List<List<Passage>> passages, int loops) {
        double[][] shared = new double[loops][loops];
        if (loops == 0) {
            return Optional.of(shared);
        }
        double largest =
                lines.stream().mapToDouble(line -> Math.abs(line.reactance())).reduce(Double.MIN_NORMAL, Math::max);
        for (int line = 0; line < lines.size(); line++) {
            double reactance = lines.get(line).reactance() / largest;
            for (Passage one : passages.get(line)) {
                for (Passage other : passages.get(line)) {
                    shared[one.loop][other.loop] += one.sign * other.sign * reactance;
                }
            }
        }
        DecompositionSolver solver = new LUDecomposition(MatrixUtils.createRealMatrix(shared)).getSolver();
        return solver.isNonSingular() ? Optional.of(solver.getInverse().getData()) : Optional.empty();
    }

    /** By line, the share that it takes over of the failed line's flow. Empty if that line is the only way. */
    Optional<double[]> sharesOf(int failed) {
        double[] round = new double[inverse.length];
        for (Passage shifted : passages.get(failed)) {
            Arrays.setAll(round, loop -> round[loop] + shifted.sign * inverse[shifted.loop][loop]);
        }
        double[] driven = new double[passages.size()];
        for (int line = 0; line < driven.length; line++) {
            for (Passage passage : passages.get(line)) {
                driven[line] += passage.sign * round[passage.loop];
            }
        }
        double own = driven[failed];
        driven[failed] = 0;
        return own == 0
                ? Optional.empty()
                : Optional.of(Arrays.stream(driven).map(flow -> -flow / own).toArray());
    }
}
