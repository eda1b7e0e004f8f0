package dev.penstock.result;

import java.util.List;

/**
 * How a result was reached. The constructor is not API.
 *
 * @param violation the largest relative breach that the kernel's check found; NaN without a plan
 * @param dualityGap how nearly the prices prove the plan optimal, with any integers fixed; NaN if that is not known
 * @param convergence the rounds, in order
 */
public record Run(
        String solver,
        String solverVersion,
        String method,
        int threads,
        long columns,
        long rows,
        long entries,
        long integers,
        double assembleSeconds,
        double solveSeconds,
        double violation,
        double dualityGap,
        List<Progress> convergence) {}
