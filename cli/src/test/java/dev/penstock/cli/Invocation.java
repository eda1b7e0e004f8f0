package dev.penstock.cli;

import dev.penstock.cli.command.Commands;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;

/** One run of the program within the test's process. */
public record Invocation(int exit, String out, String err) {
    /** Runs a command line; each argument is taken as its {@code toString()}. */
    public static Invocation of(Object... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exit = Commands.execute(
                new PrintWriter(out),
                new PrintWriter(err),
                Arrays.stream(args).map(Object::toString).toArray(String[]::new));
        return new Invocation(exit, out.toString(), err.toString());
    }
}
