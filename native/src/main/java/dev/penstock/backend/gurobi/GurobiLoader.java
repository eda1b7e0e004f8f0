package dev.penstock.backend.gurobi;

import dev.penstock.failure.SolverUnavailableException;
import dev.penstock.solve.Solver;
import java.io.IOException;
import java.io.InputStream;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Loads the classes that call Gurobi beside the user's gurobi.jar, which is not on Penstock's own class path. */
final class GurobiLoader extends URLClassLoader {
    private static final String LINKED_PACKAGE = "dev.penstock.backend.gurobi.linked.";
    private static final String GUROBI_PACKAGE = "com.gurobi.";
    private static final String GUROBI_CLASS = "com/gurobi/gurobi/GRBEnv.class";
    private static final String REMEDY =
            "Set GUROBI_HOME, or --gurobi-home, to the folder that holds lib/gurobi.jar, or to the jar itself.";

    /** A native library belongs to the first class loader that loads it. */
    private static final Map<Path, GurobiLoader> LOADERS = new HashMap<>();

    private final Path jar;

    private GurobiLoader(Path jar) throws MalformedURLException {
        super(new URL[] {jar.toUri().toURL()}, GurobiLoader.class.getClassLoader());
        this.jar = jar;
    }

    /** Takes Gurobi from the setting, else from the class path, else from the environment's folder. */
    static Solver link(@Nullable String setting, @Nullable String home) throws ReflectiveOperationException {
        ClassLoader loader = GurobiLoader.class.getClassLoader();
        if (setting != null || loader.getResource(GUROBI_CLASS) == null) {
            String place = setting != null ? setting : home;
            if (place == null || place.isBlank()) {
                throw new SolverUnavailableException("Gurobi is not installed, or was not found. " + REMEDY);
            }
            loader = forPlace(Path.of(place).toAbsolutePath().normalize());
        }
        return Class.forName(LINKED_PACKAGE + "LinkedGurobi", true, loader)
                .asSubclass(Solver.class)
                .getConstructor()
                .newInstance();
    }

    private static synchronized GurobiLoader forPlace(Path place) {
        Path jar = Stream.of(place, place.resolve("lib/gurobi.jar"), place.resolve("gurobi.jar"))
                .filter(Files::isRegularFile)
                .findFirst()
                .orElseThrow(
                        () -> new SolverUnavailableException("there is no gurobi.jar at " + place + ". " + REMEDY));
        GurobiLoader loader = LOADERS.get(jar);
        if (loader != null) {
            return loader;
        }
        try {
            loader = new GurobiLoader(jar);
            if (loader.findResource(GUROBI_CLASS) == null) {
                loader.close();
                throw new SolverUnavailableException(jar + " is not the jar of Gurobi 11 or later. " + REMEDY);
            }
        } catch (IOException e) {
            throw new SolverUnavailableException("cannot read " + jar + ". " + REMEDY);
        }
        LOADERS.put(jar, loader);
        return loader;
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (!name.startsWith(LINKED_PACKAGE) && !name.startsWith(GUROBI_PACKAGE)) {
            return super.loadClass(name, resolve);
        }
        synchronized (getClassLoadingLock(name)) {
            Class<?> loaded = findLoadedClass(name);
            if (loaded != null) {
                return loaded;
            }
            return name.startsWith(GUROBI_PACKAGE) ? findClass(name) : defineAgain(name);
        }
    }

    private Class<?> defineAgain(String name) throws ClassNotFoundException {
        try (InputStream file = getParent().getResourceAsStream(name.replace('.', '/') + ".class")) {
            if (file == null) {
                throw new ClassNotFoundException(name);
            }
            byte[] bytes = file.readAllBytes();
            return defineClass(name, bytes, 0, bytes.length);
        } catch (IOException e) {
            throw new ClassNotFoundException(name, e);
        }
    }

    /** An installation keeps its native libraries beside the jar or, on Windows, in bin. */
    @Override
    protected @Nullable String findLibrary(String name) {
        String file = System.mapLibraryName(name);
        return Stream.of(jar.resolveSibling(file), jar.resolveSibling("../bin/" + file))
                .filter(Files::isRegularFile)
                .map(Path::toString)
                .findFirst()
                .orElse(null);
    }
}
