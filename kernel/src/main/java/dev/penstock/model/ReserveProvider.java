package dev.penstock.model;

import java.util.List;

/** An asset that can hold reserve. Not for implementing. */
public interface ReserveProvider extends Located {
    /** The names of the reserves that it may hold. */
    List<String> reserves();
}
