package dev.penstock.planning;

import dev.penstock.machine.Resources;
import dev.penstock.matrix.Problem;
import dev.penstock.matrix.Size;
import dev.penstock.model.Solve;
import dev.penstock.result.Progress;
import dev.penstock.result.Run;
import dev.penstock.solve.Solution;
import dev.penstock.solve.Solver;
import dev.penstock.solve.SolverSettings;
import dev.penstock.solve.Stop;
import dev.penstock.solve.route.Answer;
import dev.penstock.solve.route.Method;
import dev.penstock.solve.route.Request;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * One solve of one problem, whether or not a case made it. Turns a user's settings and a caller's hooks into a
 * {@link Request}, and collects the notices and the progress. Its clock starts when it is made.
 */
public final class ProblemSolve {
    private static final double LINEAR_GAP = 1e-6;
    private static final double INTEGER_GAP = 1e-3;

    private final long began = System.nanoTime();
    private final Solve solve;
    private final Hooks hooks;
    private final List<String> notices = new ArrayList<>();
    private final List<Progress> rounds = new ArrayList<>();

    public ProblemSolve(Solve solve, Hooks hooks) {
        this.solve = solve;
        this.hooks = hooks;
    }

    /** For {@link Router#solve}. The time limit counts from this call. */
    public Request request(Problem problem) {
        int cores = Resources.cores();
        double money = problem.layout().moneyScale();
        SolverSettings settings = new SolverSettings(
                Math.min(cores, Objects.requireNonNullElse(solve.threads(), cores)),
                Objects.requireNonNullElse(solve.gap(), problem.hasIntegers() ? INTEGER_GAP : LINEAR_GAP),
                SolverSettings.Algorithm.AUTO,
                true,
                solve.options(),
                hooks.libraries(),
                hooks.log(),
                this::notice,
                this::iteration);
        return Request.of(settings)
                .withSolver(solve.solver())
                .withMethod(Method.valueOf(solve.method().name()))
                .withStop(Stop.after(
                        Objects.requireNonNullElse(solve.timeLimit(), Double.POSITIVE_INFINITY), hooks.cancelled()))
                .withListener((phase, round, objective, bound) -> report(new Progress(
                        phase, round, objective * money, bound * money, Solution.gap(objective, bound), seconds())));
    }

    /** The record of the solve up to now, of which the first {@code assembleSeconds} went into making the problem. */
    public Run run(Problem problem, Request request, Answer answer, double assembleSeconds) {
        Size size = problem.size();
        Solver solver = answer.route().solver();
        return new Run(
                solver.name(),
                solver.version(request.settings()),
                answer.route().method(),
                request.settings().threads(),
                size.columns(),
                size.rows(),
                size.entries(),
                size.integers(),
                assembleSeconds,
                seconds() - assembleSeconds,
                answer.violation(),
                answer.dualityGap(),
                rounds(),
                answer.legs());
    }

    /** An iterate is no plan and proves no bound, so only its gap is passed on. */
    private void iteration(String phase, int iteration, double objective, double bound, double gap) {
        report(new Progress(phase, iteration, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, gap, seconds()));
    }

    /** Passes a notice on, unless it has been given before. */
    public synchronized void notice(String text) {
        if (!notices.contains(text)) {
            notices.add(text);
            hooks.notices().accept(text);
        }
    }

    public synchronized List<String> notices() {
        return List.copyOf(notices);
    }

    private synchronized void report(Progress progress) {
        rounds.add(progress);
        hooks.progress().accept(progress);
    }

    private synchronized List<Progress> rounds() {
        return List.copyOf(rounds);
    }

    public double seconds() {
        return (System.nanoTime() - began) / 1e9;
    }
}
