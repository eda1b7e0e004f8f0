package dev.penstock.model;

import java.util.List;

/**
 * One thing wrong with a case.
 *
 * @param path the keys that lead to it, as a case file spells them, such as {@code [storage, battery, hours]}
 * @param message what is wrong and what to do, worded to follow the path
 */
public record Fault(List<String> path, String message) {
    @Override
    public String toString() {
        return (path.isEmpty() ? "the case" : String.join(".", path)) + " " + message;
    }
}
