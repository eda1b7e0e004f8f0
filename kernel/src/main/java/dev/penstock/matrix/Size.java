package dev.penstock.matrix;

/** How large a problem is; known before it is assembled. */
public record Size(long columns, long rows, long entries, long integers) {
    /** The bytes in the assembled arrays. */
    public long bytes() {
        return columns * (Integer.BYTES + 3L * Double.BYTES)
                + rows * 2L * Double.BYTES
                + entries * (Integer.BYTES + Double.BYTES)
                + integers * Integer.BYTES;
    }
}
