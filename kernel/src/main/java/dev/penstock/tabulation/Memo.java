package dev.penstock.tabulation;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.function.Supplier;

/** Keeps what has been worked out for an object. No thread waits for another's work; two may do the same. */
final class Memo<K, V> {
    private final Map<K, V> known = Collections.synchronizedMap(new IdentityHashMap<>());

    V get(K key, Supplier<V> work) {
        V value = known.get(key);
        if (value == null) {
            value = work.get();
            known.put(key, value);
        }
        return value;
    }
}
