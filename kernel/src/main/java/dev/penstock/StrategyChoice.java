package dev.penstock;

import dev.penstock.formulation.Formulation;
import dev.penstock.matrix.Problem;
import dev.penstock.model.Case;
import dev.penstock.model.Fault;
import dev.penstock.model.InvalidCaseException;
import dev.penstock.solve.Direct;
import dev.penstock.solve.Strategies;
import dev.penstock.solve.Strategy;
import dev.penstock.solve.Task;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Picks how a case's problem is solved. */
final class StrategyChoice {
    private StrategyChoice() {}

    static Strategy of(Formulation formulation, Problem problem, Task task) {
        Case study = formulation.study();
        if (study.time().windows() != null) {
            throw new InvalidCaseException(List.of(new Fault(List.of("time", "windows"), "is not supported yet.")));
        }
        boolean commits = Arrays.stream(problem.integers()).anyMatch(column -> !problem.layout().blockOfColumn(column).isPlanning());
        return commits ? new Direct() : Strategies.choose(problem, study.solve().method().name().toLowerCase(Locale.ROOT), task);
    }
}
