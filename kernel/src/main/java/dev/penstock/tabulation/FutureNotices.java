package dev.penstock.tabulation;

import dev.penstock.formulation.Formulation;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;

/** Gives each note once, and names its futures unless it holds in all. */
public final class FutureNotices {
    private FutureNotices() {}

    /** What the formulation has to say before any solve. */
    public static List<String> of(Formulation formulation) {
        List<String> names = List.copyOf(formulation.study().futures().keySet());
        return names.isEmpty() ? ofStages(formulation) : named(names, future -> ofStages(formulation.in(future)));
    }

    private static List<String> ofStages(Formulation formulation) {
        return formulation.stages().stream()
                .flatMap(stage -> stage.notices.stream())
                .toList();
    }

    static List<String> named(List<String> names, IntFunction<List<String>> notices) {
        Map<String, Set<String>> where = new LinkedHashMap<>();
        for (int future = 0; future < names.size(); future++) {
            for (String notice : notices.apply(future)) {
                where.computeIfAbsent(notice, text -> new LinkedHashSet<>()).add(names.get(future));
            }
        }
        return where.entrySet().stream()
                .map(notice -> notice.getValue().size() == names.size()
                        ? notice.getKey()
                        : "Future " + String.join(", ", notice.getValue()) + ": " + notice.getKey())
                .toList();
    }
}
