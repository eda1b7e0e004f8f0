package dev.penstock.model;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What has a level that carries over from step to step. Not for implementing. */
public interface Store {
    Value minLevel();

    Value maxLevel();

    Boundary boundary();

    @Nullable
    Value initialLevel();

    Map<Integer, Double> targets();
}
