package dev.penstock.backend.highs;

import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import dev.penstock.backend.BundledLibraries;
import dev.penstock.backend.NativeOutput;
import dev.penstock.failure.SolverUnavailableException;
import dev.penstock.solve.SolverSettings;
import java.lang.ref.Reference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The one HiGHS library of this process: the bundled one, or the user's own. */
record HighsLibrary(NativeLibrary library, String source, String version) {
    private static final String BUNDLED = "the bundled one";
    private static final int OLDEST_MINOR = 12;
    private static final Object[] NO_ARGUMENTS = {};

    private static @Nullable HighsLibrary loaded;

    static synchronized HighsLibrary load(SolverSettings settings) {
        String own = settings.libraries().get("highs");
        Path file = own == null ? null : Path.of(own).toAbsolutePath().normalize();
        String source = file == null ? BUNDLED : file.toString();
        if (loaded != null && loaded.source.equals(source)) {
            return loaded;
        }
        if (file != null && !Files.isRegularFile(file)) {
            throw new SolverUnavailableException(
                    "there is no file " + file + ". Give --highs-library the shared library, such as libhighs.so.");
        }
        NativeLibrary library = file == null ? bundled() : BundledLibraries.load(file);
        try {
            String version = checkedVersion(library, source);
            if (loaded != null) {
                throw new SolverUnavailableException("a process can use one HiGHS library only, and this one uses "
                        + loaded.source + ". Start another process for " + source + ".");
            }
            Native.register(HighsApi.class, library);
            NativeOutput.divertIfWanted();
            loaded = new HighsLibrary(library, source, version);
            return loaded;
        } catch (UnsatisfiedLinkError e) {
            throw new SolverUnavailableException(source + " lacks the C API of HiGHS (" + e.getMessage()
                    + "). Give --highs-library a shared build of HiGHS 1." + OLDEST_MINOR + " or later.");
        }
    }

    /** The Linux build would look for its runtime in the working folder first, so the system's is loaded before it. */
    private static NativeLibrary bundled() {
        List<NativeLibrary> runtime = new ArrayList<>();
        try {
            if (BundledLibraries.platform().startsWith("linux")) {
                runtime.add(NativeLibrary.getInstance("libpthread.so.0"));
                runtime.add(NativeLibrary.getInstance("libstdc++.so.6"));
            }
            return BundledLibraries.load(List.of(BundledLibraries.ortools("highs", 1)));
        } catch (LinkageError e) {
            throw new SolverUnavailableException("HiGHS cannot be loaded. It needs glibc, libstdc++, and a temporary"
                    + " folder (jna.tmpdir) where files can be written and run. " + e);
        } finally {
            Reference.reachabilityFence(runtime);
        }
    }

    private static String checkedVersion(NativeLibrary library, String source) {
        int major = library.getFunction("Highs_versionMajor").invokeInt(NO_ARGUMENTS);
        int minor = library.getFunction("Highs_versionMinor").invokeInt(NO_ARGUMENTS);
        int patch = library.getFunction("Highs_versionPatch").invokeInt(NO_ARGUMENTS);
        String version = major + "." + minor + "." + patch;
        if (major != 1 || minor < OLDEST_MINOR) {
            throw new SolverUnavailableException(source + " is HiGHS " + version + ", but Penstock needs 1."
                    + OLDEST_MINOR + " or a later 1.x. Leave out --highs-library to use the bundled one.");
        }
        if (library.getFunction("Highs_getSizeofHighsInt").invokeInt(new Object[] {null}) != Integer.BYTES) {
            throw new SolverUnavailableException(
                    source + " was built with 64-bit integers. Build HiGHS with -DHIGHSINT64=OFF.");
        }
        return version;
    }
}
