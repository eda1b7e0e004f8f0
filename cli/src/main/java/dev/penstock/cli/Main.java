package dev.penstock.cli;

import dev.penstock.backend.NativeOutput;
import dev.penstock.cli.command.Commands;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Locale;

/** The entry point of the {@code penstock} program. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        NativeOutput.sendToStandardError();
        // Output is the same in every locale.
        Locale.setDefault(Locale.ROOT);
        System.exit(Commands.execute(
                new PrintWriter(System.out, true, StandardCharsets.UTF_8),
                new PrintWriter(System.err, true, StandardCharsets.UTF_8),
                args));
    }
}
