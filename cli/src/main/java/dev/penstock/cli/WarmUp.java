package dev.penstock.cli;

import dev.penstock.cli.exit.ExitCode;

/** Runs the commands whose start counts most, in one process, so that Java can archive the classes of all. */
final class WarmUp {
    private WarmUp() {}

    /** Takes a case, and a result folder beside which it writes more. */
    public static void main(String[] args) {
        String problem = args[1] + ".mps";
        Main.execute("export", args[0], "--mps", problem);
        // This fails where the barrier solver is not built, and then its classes are not needed.
        Main.execute("solve", problem, "--solver", "barrier", "--out", args[1] + "-solution");
        int solved = Main.execute("run", args[0], "--out", args[1]);
        System.exit(solved == ExitCode.OK ? Main.execute("audit", args[1]) : solved);
    }
}
