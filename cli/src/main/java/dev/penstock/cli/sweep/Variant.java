package dev.penstock.cli.sweep;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One case of a sweep: some of the file's scenarios, in order, and then a value for some keys. */
record Variant(List<String> scenarios, List<Setting> settings) {
    static final Variant UNCHANGED = new Variant(List.of(), List.of());

    String name() {
        return name(named());
    }

    String named() {
        return String.join("+", scenarios);
    }

    /** {@code named} stands for the scenarios. */
    String name(String named) {
        String name = Stream.concat(Stream.of(named), settings.stream().map(one -> one.key() + "=" + one.text()))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(","));
        return name.isEmpty() ? Design.BASE : name;
    }

    Variant plus(Variant other) {
        return new Variant(
                Stream.concat(scenarios.stream(), other.scenarios.stream()).toList(),
                Stream.concat(settings.stream(), other.settings.stream()).toList());
    }
}
