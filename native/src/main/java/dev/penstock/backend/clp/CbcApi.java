package dev.penstock.backend.clp;

import com.sun.jna.Pointer;
import org.jspecify.annotations.Nullable;

/** The functions of Cbc_C_Interface.h that Penstock calls. A model can be solved once only. */
@SuppressWarnings("checkstyle:MethodName")
final class CbcApi {
    private CbcApi() {}

    static native String Cbc_getVersion();

    static native Pointer Cbc_newModel();

    static native void Cbc_deleteModel(Pointer model);

    static native void Cbc_loadProblem(
            Pointer model,
            int columns,
            int rows,
            int[] start,
            int[] index,
            double[] value,
            double[] lower,
            double[] upper,
            double[] cost,
            double[] rowLower,
            double[] rowUpper);

    static native void Cbc_setInteger(Pointer model, int column);

    static native void Cbc_setLogLevel(Pointer model, int level);

    /** Adds a command-line argument; one that Cbc does not know is passed over. */
    static native void Cbc_setParameter(Pointer model, String name, String value);

    static native int Cbc_solve(Pointer model);

    static native int Cbc_isProvenOptimal(Pointer model);

    static native int Cbc_isProvenInfeasible(Pointer model);

    static native int Cbc_isSecondsLimitReached(Pointer model);

    static native int Cbc_getNodeCount(Pointer model);

    static native double Cbc_getBestPossibleObjValue(Pointer model);

    static native @Nullable Pointer Cbc_bestSolution(Pointer model);
}
