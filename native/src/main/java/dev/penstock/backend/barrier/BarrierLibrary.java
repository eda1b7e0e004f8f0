package dev.penstock.backend.barrier;

import com.sun.jna.Native;
import dev.penstock.backend.BundledLibraries;
import dev.penstock.failure.SolverUnavailableException;
import java.util.List;

/** Loads the library that the build compiled, once. */
final class BarrierLibrary {
    private static boolean loaded;

    private BarrierLibrary() {}

    static synchronized void load() {
        if (loaded) {
            return;
        }
        String resource = "barrier-" + BundledLibraries.platform() + "/" + System.mapLibraryName("penstock_barrier");
        if (!BundledLibraries.exists(resource)) {
            throw new SolverUnavailableException("the barrier kernel is not built for " + BundledLibraries.platform()
                    + ". Install CMake and a C compiler and build Penstock again, or choose --solver highs.");
        }
        Native.register(BarrierApi.class, BundledLibraries.load(List.of(resource)));
        loaded = true;
    }
}
