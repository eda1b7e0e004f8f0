package dev.penstock.cli;

import dev.penstock.backend.NativeOutput;
import dev.penstock.cli.command.Commands;
import java.io.Console;
import java.io.File;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;

/** The entry point of the {@code penstock} program. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        System.exit(execute(args));
    }

    static int execute(String... args) {
        NativeOutput.sendToStandardError();
        // Output is the same in every locale.
        Locale.setDefault(Locale.ROOT);
        Charset charset = outputCharset();
        return Commands.execute(
                new PrintWriter(System.out, true, charset), new PrintWriter(System.err, true, charset), args);
    }

    /** Windows's console has a code page of its own. Files and pipes get UTF-8 everywhere. */
    private static Charset outputCharset() {
        Console console = File.separatorChar == '\\' ? System.console() : null;
        return console == null ? StandardCharsets.UTF_8 : console.charset();
    }
}
