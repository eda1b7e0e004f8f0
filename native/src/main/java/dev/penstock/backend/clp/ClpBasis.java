package dev.penstock.backend.clp;

import dev.penstock.solve.Basis;
import java.util.Arrays;

/** Translates Clp's status array: a byte for each column, then for each row's activity. */
final class ClpBasis {
    private static final byte FREE = 0;
    private static final byte BASIC = 1;
    private static final byte AT_UPPER = 2;
    private static final byte AT_LOWER = 3;
    private static final byte SUPERBASIC = 4;
    private static final int STATUS_BITS = 7;

    private ClpBasis() {}

    static Basis read(byte[] statuses, int columns) {
        Basis basis = new Basis(new int[columns], new int[statuses.length - columns]);
        Arrays.setAll(basis.columns(), column -> read(statuses[column]));
        Arrays.setAll(basis.rows(), row -> read(statuses[columns + row]));
        return basis;
    }

    private static int read(byte status) {
        return switch (status & STATUS_BITS) {
            case BASIC -> Basis.BASIC;
            case AT_UPPER -> Basis.AT_UPPER;
            case FREE, SUPERBASIC -> Basis.FREE_AT_ZERO;
            default -> Basis.AT_LOWER;
        };
    }

    static byte[] write(Basis basis) {
        int columns = basis.columns().length;
        byte[] statuses = new byte[columns + basis.rows().length];
        for (int i = 0; i < statuses.length; i++) {
            statuses[i] = switch (i < columns ? basis.columns()[i] : basis.rows()[i - columns]) {
                case Basis.BASIC -> BASIC;
                case Basis.AT_UPPER -> AT_UPPER;
                case Basis.FREE_AT_ZERO -> FREE;
                default -> AT_LOWER;
            };
        }
        return statuses;
    }
}
