package dev.penstock.backend.highs;

import com.sun.jna.Callback;
import com.sun.jna.Pointer;
import org.jspecify.annotations.Nullable;

/** The functions of highs_c_api.h that Penstock calls, bound by {@link HighsLibrary}. Most return -1 for an error. */
@SuppressWarnings("checkstyle:MethodName")
final class HighsApi {
    static final int ERROR = -1;

    /** HighsCCallbackType. The first field of {@code in} is the interrupt flag. */
    public interface Listener extends Callback {
        void invoke(int type, Pointer message, Pointer out, @Nullable Pointer in, @Nullable Pointer user);
    }

    private HighsApi() {}

    static native Pointer Highs_create();

    static native void Highs_destroy(Pointer highs);

    static native void Highs_resetGlobalScheduler(int blocking);

    static native int Highs_passMip(
            Pointer highs,
            int columns,
            int rows,
            int entries,
            int format,
            int sense,
            double offset,
            double[] cost,
            double[] lower,
            double[] upper,
            double[] rowLower,
            double[] rowUpper,
            int[] start,
            int[] index,
            double[] value,
            int @Nullable [] integrality);

    static native int Highs_run(Pointer highs);

    static native int Highs_clearSolver(Pointer highs);

    static native int Highs_zeroAllClocks(Pointer highs);

    static native int Highs_getModelStatus(Pointer highs);

    static native double Highs_getObjectiveValue(Pointer highs);

    static native int Highs_getSolution(
            Pointer highs,
            double[] primal,
            double @Nullable [] reducedCosts,
            double @Nullable [] activities,
            double @Nullable [] duals);

    static native int Highs_setSolution(
            Pointer highs,
            double[] primal,
            double @Nullable [] activities,
            double @Nullable [] reducedCosts,
            double @Nullable [] duals);

    static native int Highs_getBasis(Pointer highs, int[] columns, int[] rows);

    static native int Highs_setBasis(Pointer highs, int[] columns, int[] rows);

    static native int Highs_getIntInfoValue(Pointer highs, String name, int[] value);

    static native int Highs_getDoubleInfoValue(Pointer highs, String name, double[] value);

    static native int Highs_getOptionType(Pointer highs, String name, int[] type);

    static native int Highs_getIntOptionValue(Pointer highs, String name, int[] value);

    static native int Highs_getDoubleOptionValue(Pointer highs, String name, double[] value);

    static native int Highs_setDoubleOptionValue(Pointer highs, String name, double value);

    /** Takes an option of any type, and parses the text. */
    static native int Highs_setStringOptionValue(Pointer highs, String name, String value);

    static native int Highs_changeColsBoundsBySet(Pointer highs, int count, int[] set, double[] lower, double[] upper);

    static native int Highs_changeRowsBoundsBySet(Pointer highs, int count, int[] set, double[] lower, double[] upper);

    static native int Highs_changeColsCostByRange(Pointer highs, int from, int toInclusive, double[] cost);

    static native int Highs_addRows(
            Pointer highs,
            int count,
            double[] lower,
            double[] upper,
            int entries,
            int[] start,
            int[] index,
            double[] value);

    static native int Highs_setCallback(Pointer highs, Listener listener, @Nullable Pointer user);

    static native int Highs_startCallback(Pointer highs, int type);

    static native int Highs_stopCallback(Pointer highs, int type);

    static native Pointer Highs_getCallbackDataOutItem(Pointer out, String name);
}
