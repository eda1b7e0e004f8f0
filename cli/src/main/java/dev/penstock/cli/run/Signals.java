package dev.penstock.cli.run;

import dev.penstock.cli.exit.ExitCode;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * While open, turns SIGINT and SIGTERM into a request to stop. A second signal ends the process at once.
 *
 * <p>Java's only way to catch signals is {@code sun.misc.Signal}. It is reached by reflection because the compiler's
 * warning about it cannot be switched off.
 */
public final class Signals implements AutoCloseable {
    /** Tools such as {@code timeout} signal the process and then its group, which is one request and not two. */
    private static final double ECHO_SECONDS = 0.2;

    private final Consumer<String> messages;
    private final Map<String, Object> earlierHandlers = new HashMap<>();
    private volatile @Nullable Stopwatch sinceFirst;

    private Signals(Consumer<String> messages) {
        this.messages = messages;
    }

    /** {@code messages} takes what the user is told when a signal arrives. */
    public static Signals catching(Consumer<String> messages) {
        Signals signals = new Signals(messages);
        InvocationHandler onSignal = (proxy, method, arguments) -> {
            signals.receive();
            return null;
        };
        for (String name : List.of("INT", "TERM")) {
            handle(
                            name,
                            type -> Proxy.newProxyInstance(
                                    Signals.class.getClassLoader(), new Class<?>[] {type}, onSignal))
                    .ifPresent(earlier -> signals.earlierHandlers.put(name, earlier));
        }
        return signals;
    }

    public boolean received() {
        return sinceFirst != null;
    }

    @Override
    public void close() {
        earlierHandlers.forEach((name, earlier) -> handle(name, type -> earlier));
    }

    private synchronized void receive() {
        Stopwatch since = sinceFirst;
        if (since == null) {
            sinceFirst = new Stopwatch();
            messages.accept("Stopping with the best plan so far. A second signal quits at once.");
        } else if (since.seconds() > ECHO_SECONDS) {
            Runtime.getRuntime().halt(ExitCode.STOPPED);
        }
    }

    /** Returns the earlier handler; nothing if this Java does not let the signal be caught, as under -Xrs. */
    private static Optional<Object> handle(String name, Function<Class<?>, Object> handlerOfType) {
        try {
            Class<?> signal = Class.forName("sun.misc.Signal");
            Class<?> handler = Class.forName("sun.misc.SignalHandler");
            return Optional.ofNullable(signal.getMethod("handle", signal, handler)
                    .invoke(null, signal.getConstructor(String.class).newInstance(name), handlerOfType.apply(handler)));
        } catch (ReflectiveOperationException e) {
            return Optional.empty();
        }
    }
}
