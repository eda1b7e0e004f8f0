#include <math.h>

#include "ipm/interior.h"

/* Proximal terms keep the system quasi-definite. They damp a step but do not move the optimum. */
static const double PRIMAL_REGULARISATION = 1e-11;
static const double SMALL_VARIABLE_DAMPING = 3e-8;
static const double DUAL_REGULARISATION = 1e-12;

/* Where most costs only break ties, duals are far above the unit of cost. So is their rounding: it needs damping. */
static const double USUAL_PRICE = 100;
static const double MOST_DAMPING = 1e3;

/* Relative errors that prove nothing. */
static const double HARMLESS = 1e-9;

/* Turns the activities, which the residual holds, into residuals. */
static void measure_range(void *argument, int range, int worker) {
    (void)worker;
    const Iterate iterate = *(Iterate *)argument;
    int rows = iterate.newton->form->rows;
    double rounding = 1e-6 * iterate.largest_x;
    RowTotals totals = {0};
    for (int i = range * RANGE, end = range_end(range, iterate.newton->nodes); i < end; i++) {
        double activity = iterate.residual[i];
        double rhs = iterate.rhs[i];
        iterate.residual[i] = rhs - activity;
        if (i < rows) {
            /* A row must hold in the caller's units too. */
            double unit = smaller(1, 100 * iterate.row_unit[i]) + fabs(rhs) + rounding;
            totals.error = larger(totals.error, fabs(rhs - activity) / unit);
            totals.residual = larger(totals.residual, fabs(rhs - activity));
            totals.activity = larger(totals.activity, fabs(activity));
            totals.prices += fabs(iterate.point[i]);
            totals.value += rhs * iterate.point[i];
            totals.doubt += HARMLESS * (larger(1, iterate.row_unit[i]) + fabs(rhs)) * fabs(iterate.point[i]);
        }
    }
    iterate.row_totals[range] = totals;
}

static RowTotals measure_rows(Iterate *iterate) {
    Newton *newton = iterate->newton;
    newton_collect_with_dense(newton, newton->pass.activity_slots, iterate->point, iterate->residual);
    pool_run(newton->context->pool, range_count(newton->nodes), measure_range, iterate);
    RowTotals all = {0};
    for (int range = 0; range < range_count(newton->nodes); range++) {
        const RowTotals *own = &iterate->row_totals[range];
        all.error = larger(all.error, own->error);
        all.residual = larger(all.residual, own->residual);
        all.activity = larger(all.activity, own->activity);
        all.prices += own->prices;
        all.value += own->value;
        all.doubt += own->doubt;
    }
    return all;
}

/* The largest dual residual of a dense column. If relative, against the dual of its tie, which is its worth. */
static double dense_residual(const Iterate *iterate, bool relative) {
    const Newton *newton = iterate->newton;
    double largest = 0;
    for (int k = 0; k < newton->form->dense.count; k++) {
        double worth = iterate->point[newton->factor->place[tie_row(newton->form, k)]];
        largest = larger(largest, fabs(iterate->residual[newton->form->rows + k]) / (relative ? 1 + fabs(worth) : 1));
    }
    return largest;
}

/* A solve need only be accurate beside the residual that it is to remove, and beside the smallest variables. */
static void set_accuracy(Iterate *iterate, Pair residual) {
    Pair step = iterate->newton->pass.step;
    Pair expected = {(1 - step.primal) * iterate->largest_residual.primal + iterate->allowed.primal,
                     (1 - step.dual) * iterate->largest_residual.dual + iterate->allowed.dual};
    iterate->careful = iterate->refinements > 0 || iterate->seeks_feasibility || iterate->mean < 1e-6 ||
                       residual.primal > expected.primal || residual.dual > expected.dual;
    double least = iterate->seeks_feasibility ? 1e-10 : larger(1e-11, smaller(1e-2 * iterate->mean, 1e-5));
    iterate->allowed = (Pair){larger(0.05 * residual.primal, least), larger(0.05 * residual.dual, 100 * least)};
    iterate->largest_residual = residual;
}

/*
 * A residual that long steps leave as it was shows that the damping is wrong. A dual one: it holds the point back from
 * a distant optimum. A primal one: theta is so large that rounding spoils the solves. Or, if it is within the
 * tolerance and yet keeps the gap open, the dual regularisation holds a dual back.
 */
static void adapt_damping(Iterate *iterate, const Progress *progress) {
    Pair error = {progress->primal_error, progress->dual_error};
    const Pass *pass = &iterate->newton->pass;
    double tolerance = iterate->newton->context->options->tolerance;
    /* The damping leaves its product with the step in the dual residual. A far larger one has another cause. */
    double most_from_damping = 100 * pass->damping * larger(1, iterate->largest_x);
    if (pass->floor.dual == 0 && smaller(pass->step.primal, pass->step.dual) > 0.8) {
        if (error.dual > larger(tolerance, iterate->error.dual / 2) && error.primal < 100 * error.dual &&
            error.dual < most_from_damping) {
            iterate->damping = larger(1e-6, iterate->damping / 30);
        } else if (error.primal > larger(tolerance, iterate->error.primal / 2) && error.dual < tolerance) {
            iterate->damping = smaller(MOST_DAMPING, iterate->damping * 30);
        } else if (error.primal > iterate->error.primal / 2 && larger(error.primal, error.dual) < tolerance &&
                   progress->gap > larger(tolerance, 10 * progress->complementarity)) {
            iterate->dual_damping = larger(1e-6, iterate->dual_damping / 30);
        }
    }
    iterate->error = error;
}

Progress advance(Iterate *iterate) {
    Newton *newton = iterate->newton;
    const StandardForm *form = newton->form;
    double damping = iterate->damping * larger(1, smaller(iterate->mean_price / USUAL_PRICE, MOST_DAMPING));
    newton->pass.regularisation = damping * PRIMAL_REGULARISATION;
    newton->pass.damping = damping * SMALL_VARIABLE_DAMPING;
    newton->dual_regularisation = iterate->dual_damping * DUAL_REGULARISATION;
    newton->pass.free_stiffness = 1e-2 * smaller(iterate->mean, 1);
    Totals columns = newton_pass(newton, newton->context->kernel->advance, iterate->point);
    iterate->mean = columns.complementarity / max_int(1, iterate->products);
    iterate->largest_x = columns.largest_x;
    RowTotals rows = measure_rows(iterate);
    iterate->mean_price = rows.prices / max_int(1, form->rows);
    set_accuracy(iterate, (Pair){rows.residual, dense_residual(iterate, false)});

    double dual_value = rows.value - columns.bound_value;
    double gap = larger(fabs(columns.cost - dual_value), columns.complementarity);
    /* An objective near zero is measured against one unit, or against the terms that cancel in it. */
    double least_size = larger(smaller(1, form->cost_scale), 1e-5 * fabs(columns.cost));
    Progress progress = {.primal_objective = (columns.cost + form->offset) / form->cost_scale,
                         .dual_objective = (dual_value + form->offset) / form->cost_scale,
                         .primal_error = larger(rows.error, columns.bound_error),
                         .dual_error = larger(columns.dual_error, dense_residual(iterate, true)),
                         .gap = gap / larger(fabs(columns.cost + form->offset), least_size)};
    progress.complementarity = progress.gap * columns.complementarity / larger(gap, 1e-300);
    progress.distance = progress.primal_error + progress.dual_error + gap / max_int(1, iterate->products);

    adapt_damping(iterate, &progress);

    /* Farkas: y.rhs exceeds the most that y.A x can be. */
    double excess = rows.value - columns.ray_value * (1 + HARMLESS) - rows.doubt;
    double ray_error = larger(columns.ray_error, iterate->largest_residual.dual);
    progress.infeasible =
        progress.primal_error > 100 * HARMLESS && excess > iterate->horizon.primal * larger(1e-3, ray_error);
    progress.ray = progress.dual_error > 100 * HARMLESS &&
                   -columns.cost > iterate->horizon.dual *
                                       larger(iterate->largest_datum, larger(rows.activity, columns.bound_residual));
    return progress;
}
