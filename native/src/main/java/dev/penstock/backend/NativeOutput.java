package dev.penstock.backend;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;

/** HiGHS prints a stray line now and then. A program that owns its process can keep that off standard output. */
public final class NativeOutput {
    private static volatile boolean wanted;

    private NativeOutput() {}

    /** Sends what C code prints to standard error, from when HiGHS is loaded. Java's own output stays where it is. */
    public static void sendToStandardError() {
        wanted = true;
    }

    /** Only glibc promises that {@code stdout} is a variable that may be assigned; elsewhere nothing changes. */
    public static void divertIfWanted() {
        if (!wanted || !Platform.isLinux()) {
            return;
        }
        NativeLibrary process = NativeLibrary.getProcess();
        try {
            process.getFunction("gnu_get_libc_version");
        } catch (UnsatisfiedLinkError notGlibc) {
            return;
        }
        process.getGlobalVariableAddress("stdout")
                .setPointer(0, process.getGlobalVariableAddress("stderr").getPointer(0));
    }
}
