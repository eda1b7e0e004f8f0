package dev.penstock.cli.command;

import dev.penstock.cli.exit.ExitCode;
import dev.penstock.failure.SolverUnavailableException;
import dev.penstock.solve.Solver;
import dev.penstock.solve.Solvers;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(name = "solvers", description = "Lists the solvers, with each one's version or what it lacks.")
final class SolversCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Mixin
    private LibraryOptions libraries = new LibraryOptions();

    @Override
    public Integer call() {
        PrintWriter out = spec.commandLine().getOut();
        for (Solver solver : Solvers.all()) {
            out.printf("%-8s %s%n", solver.name(), state(solver));
        }
        return ExitCode.OK;
    }

    private String state(Solver solver) {
        try {
            String problems = solver.capabilities().contains(Solver.Capability.INTEGERS) ? "LP and MILP" : "LP";
            return "available      " + solver.version(libraries.settings()) + " (" + problems + ")";
        } catch (SolverUnavailableException e) {
            return "not available  " + e.getMessage();
        }
    }
}
