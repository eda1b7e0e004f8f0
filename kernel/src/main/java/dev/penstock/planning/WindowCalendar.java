package dev.penstock.planning;

import dev.penstock.horizon.Timeline;
import dev.penstock.horizon.WindowStarts;
import dev.penstock.model.Windows;
import dev.penstock.solve.commitment.RollingWindows;
import java.util.ArrayList;
import java.util.List;

/** Where rolling windows begin and how far they see, in steps. */
final class WindowCalendar {
    private WindowCalendar() {}

    static List<RollingWindows.Window> of(Windows windows, Timeline timeline) {
        int steps = timeline.steps();
        int[] starts = WindowStarts.of(windows, timeline);
        List<RollingWindows.Window> all = new ArrayList<>();
        for (int window = 0; window < starts.length; window++) {
            int end = window + 1 < starts.length ? starts[window + 1] : steps;
            all.add(new RollingWindows.Window(starts[window], WindowStarts.horizon(windows, timeline, end)));
        }
        return all;
    }
}
