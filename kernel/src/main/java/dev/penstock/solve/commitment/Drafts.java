package dev.penstock.solve.commitment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * What rolling windows planned for steps that a later window decided again. The first draft has each step's first such
 * plan, the second its second, and so on. Their remarks are kept here too, since they hold only if the answer stands.
 */
public final class Drafts {
    private final boolean kept;

    /** NaN for a column that was not planned so often. */
    private final List<double[]> drafts = new ArrayList<>();

    private final List<String> remarks = new ArrayList<>();
    private int[] timesWritten = new int[0];

    private Drafts(boolean kept) {
        this.kept = kept;
    }

    public static Drafts kept() {
        return new Drafts(true);
    }

    /** Keeps only the remarks. */
    public static Drafts forgotten() {
        return new Drafts(false);
    }

    /** Keeps the values that these columns of the point are about to lose. */
    synchronized void beforeWriting(int[] columns, double[] point) {
        if (!kept) {
            return;
        }
        if (timesWritten.length == 0) {
            timesWritten = new int[point.length];
        }
        for (int column : columns) {
            int earlier = timesWritten[column]++;
            if (earlier > drafts.size()) {
                double[] blank = new double[point.length];
                Arrays.fill(blank, Double.NaN);
                drafts.add(blank);
            }
            if (earlier > 0) {
                drafts.get(earlier - 1)[column] = point[column];
            }
        }
    }

    synchronized void remark(String text) {
        remarks.add(text);
    }

    /** Where the windows did not go as asked. */
    public synchronized List<String> remarks() {
        return List.copyOf(remarks);
    }

    /** The final point, and then each draft, completed from it. */
    public synchronized List<double[]> with(double[] decided) {
        List<double[]> points = new ArrayList<>(List.of(decided));
        for (double[] draft : drafts) {
            Arrays.setAll(draft, column -> Double.isNaN(draft[column]) ? decided[column] : draft[column]);
            points.add(draft);
        }
        return points;
    }
}
