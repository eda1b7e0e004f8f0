package dev.penstock.cli;

import dev.penstock.cli.exit.ExitCode;

/** Solves a case into a folder and audits it, in one process, so that Java can archive the classes of both. */
final class WarmUp {
    private WarmUp() {}

    public static void main(String[] args) {
        int solved = Main.execute("run", args[0], "--out", args[1]);
        System.exit(solved == ExitCode.OK ? Main.execute("audit", args[1]) : solved);
    }
}
