package dev.penstock.backend.clp;

import com.sun.jna.Pointer;

/** The functions of Clp_C_Interface.h that Penstock calls. A returned array is the model's own memory. */
@SuppressWarnings("checkstyle:MethodName")
final class ClpApi {
    private ClpApi() {}

    static native String Clp_Version();

    static native Pointer Clp_newModel();

    static native void Clp_deleteModel(Pointer model);

    static native void Clp_loadProblem(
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

    static native void Clp_addRows(
            Pointer model, int count, double[] lower, double[] upper, int[] start, int[] columns, double[] values);

    static native void Clp_chgObjCoefficients(Pointer model, double[] cost);

    static native Pointer Clp_columnLower(Pointer model);

    static native Pointer Clp_columnUpper(Pointer model);

    static native Pointer Clp_rowLower(Pointer model);

    static native Pointer Clp_rowUpper(Pointer model);

    static native int Clp_dual(Pointer model, int valuesPass);

    static native int Clp_primal(Pointer model, int valuesPass);

    static native int Clp_status(Pointer model);

    static native int Clp_secondaryStatus(Pointer model);

    static native int Clp_numberIterations(Pointer model);

    static native Pointer Clp_primalColumnSolution(Pointer model);

    static native Pointer Clp_dualRowSolution(Pointer model);

    /** A byte for each column, then for each row. */
    static native Pointer Clp_statusArray(Pointer model);

    static native void Clp_copyinStatus(Pointer model, byte[] statuses);

    static native void Clp_setLogLevel(Pointer model, int level);

    static native void Clp_setMaximumIterations(Pointer model, int count);

    static native void Clp_setPrimalTolerance(Pointer model, double tolerance);

    static native void Clp_setDualTolerance(Pointer model, double tolerance);

    static native void Clp_setDualBound(Pointer model, double bound);

    static native void Clp_setPerturbation(Pointer model, int mode);

    static native void Clp_scaling(Pointer model, int mode);

    static native int Clp_scalingFlag(Pointer model);
}
