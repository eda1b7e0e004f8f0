package dev.penstock.model;

import java.util.Collections;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A number that may differ by stage and, where the key allows it, by time step. */
public sealed interface Value {
    Value ZERO = of(0);
    Value ONE = of(1);
    Value UNLIMITED = of(Double.POSITIVE_INFINITY);

    /** The same number always. */
    static Value of(double number) {
        return new Constant(number);
    }

    /** The values of one of the case's series. */
    static Value series(String name) {
        return new Hourly(name);
    }

    /** Numbers by year, each holding until the next year named. */
    static Value byYear(Map<Integer, ? extends Number> numbers) {
        NavigableMap<Integer, Value> values = new TreeMap<>();
        numbers.forEach((year, number) -> values.put(year, of(number.doubleValue())));
        return new ByYear(values);
    }

    /** The constant or series that holds in a year; null before the first year named. */
    default @Nullable Value in(int year) {
        return this;
    }

    /** The number that holds in a year, for a valid case's key that allows no series. */
    default double number(int year) {
        if (in(year) instanceof Constant constant) {
            return constant.number();
        }
        throw new IllegalStateException(this + " has no single number in " + year);
    }

    /** One number. */
    record Constant(double number) implements Value {}

    /** The name of a series. */
    record Hourly(String series) implements Value {}

    /** Constants or series by year. */
    record ByYear(NavigableMap<Integer, Value> values) implements Value {
        public ByYear {
            values = Collections.unmodifiableNavigableMap(new TreeMap<>(values));
        }

        @Override
        public @Nullable Value in(int year) {
            Map.Entry<Integer, Value> entry = values.floorEntry(year);
            return entry == null ? null : entry.getValue().in(year);
        }
    }
}
