#include "interior.h"

#include <math.h>

/* Proximal terms that keep the system quasi-definite. They damp a step but do not move the optimum. */
#define PRIMAL_REGULARISATION 1e-10
#define DUAL_REGULARISATION 1e-10

/* A stalled run counts as solved within this factor of the tolerance. */
static const double LENIENCE = 30;

/* A ray is believed when it rules out every point, or every dual point, up to this size in scaled units. */
static const double PROOF = 1e9;

enum { PATIENCE = 30, PATIENCE_WHEN_CLOSE = 4 };

typedef struct {
    double primal_objective;
    double dual_objective;
    double primal_error;
    double dual_error;
    double gap;
    bool infeasible;
    bool ray;
} Progress;

/* What the rows of one range say about the point. */
typedef struct {
    double error;
    double residual;
    double activity;
    double value; /* rhs.y */
    double doubt; /* how much of that value a breach within the tolerances could explain */
} RowTotals;

typedef struct {
    Iterate iterate;
    bool with_costs;
    double *row_unit; /* nodes: what a row's residual is measured against */
    double *row_slack; /* nodes: a breach so small that it proves nothing */
    RowTotals *row_totals;
    double largest_x;
    double largest_rhs;
    double largest_cost;
} Run;

/* Turns the activities, which iterate.residual holds, into residuals. */
static void measure_rows(void *argument, int range, int worker) {
    (void)worker;
    const Run *run = argument;
    const Iterate *iterate = &run->iterate;
    double rounding = 1e-6 * run->largest_x;
    RowTotals totals = {0};
    for (int i = range * RANGE, end = range_end(range, iterate->newton->nodes); i < end; i++) {
        double activity = iterate->residual[i];
        iterate->residual[i] = iterate->rhs[i] - activity;
        if (!iterate->newton->is_dense[i]) {
            totals.error = larger(totals.error, fabs(iterate->residual[i]) / (run->row_unit[i] + rounding));
            totals.residual = larger(totals.residual, fabs(iterate->residual[i]));
            totals.activity = larger(totals.activity, fabs(activity));
            totals.value += iterate->rhs[i] * iterate->point[i];
            totals.doubt += run->row_slack[i] * fabs(iterate->point[i]);
        }
    }
    run->row_totals[range] = totals;
}

static RowTotals measure_all_rows(Run *run) {
    Newton *newton = run->iterate.newton;
    newton_collect_with_dense(newton, newton->pass.activity_slots, run->iterate.point, run->iterate.residual);
    pool_run(newton->context->pool, range_count(newton->nodes), measure_rows, run);
    RowTotals all = {0};
    for (int range = 0; range < range_count(newton->nodes); range++) {
        all.error = larger(all.error, run->row_totals[range].error);
        all.residual = larger(all.residual, run->row_totals[range].residual);
        all.activity = larger(all.activity, run->row_totals[range].activity);
        all.value += run->row_totals[range].value;
        all.doubt += run->row_totals[range].doubt;
    }
    return all;
}

/* Takes the planned step and measures the new point. */
static Progress advance(Run *run) {
    Iterate *iterate = &run->iterate;
    Newton *newton = iterate->newton;
    const StandardForm *form = newton->form;
    Pass *pass = &newton->pass;
    pass->regularisation = PRIMAL_REGULARISATION;
    newton->dual_regularisation = DUAL_REGULARISATION;
    pass->free_stiffness = 1e-2 * smaller(iterate->mean, 1);
    Totals columns = newton_pass(newton, newton->context->kernel->advance, iterate->point);
    pass->box_share *= 1 - pass->step.primal;
    pass->box_share = pass->box_share < 1e-30 ? 0 : pass->box_share;
    iterate->mean = columns.complementarity / max_int(1, iterate->products);
    run->largest_x = columns.largest_x;
    RowTotals rows = measure_all_rows(run);

    double dense_residual = 0;
    double dense_error = 0;
    for (int k = 0; k < form->dense.columns; k++) {
        double residual = fabs(iterate->residual[newton->dense_node[k]]);
        double worth = iterate->point[newton->factor->place[form->dense.index[form->dense.start[k]]]];
        dense_residual = larger(dense_residual, residual);
        dense_error = larger(dense_error, residual / (1 + fabs(worth)));
    }
    double floor = larger(1e-11, smaller(1e-2 * iterate->mean, 1e-5));
    iterate->allowed = (Pair){larger(0.05 * rows.residual, floor), larger(0.05 * dense_residual, 100 * floor)};

    double dual_value = rows.value - columns.bound_value;
    double size = larger(fabs(columns.cost + form->offset), smaller(1, form->cost_scale));
    double gap = larger(fabs(columns.cost - dual_value), columns.complementarity);
    Progress progress = {.primal_objective = (columns.cost + form->offset) / form->cost_scale,
                         .dual_objective = (dual_value + form->offset) / form->cost_scale,
                         .primal_error = larger(rows.error, pass->box_share * 10),
                         .dual_error = larger(columns.dual_error, dense_error),
                         .gap = gap / larger(size, 1e-5 * fabs(columns.cost))};
    progress.infeasible = progress.primal_error > 1e-7 &&
                          dual_value - rows.doubt > PROOF * larger(1, larger(columns.dual_ray_error, dense_residual));
    progress.ray = progress.dual_error > 1e-7 && -columns.cost > 1e7 * larger(1, rows.activity) * run->largest_cost;
    return progress;
}

static void save_point(const Run *run, double *x, double *y) {
    const Newton *newton = run->iterate.newton;
    for (int k = 0; k < newton->chunks.columns; k++) {
        if (newton->chunks.origin[k] >= 0) {
            x[newton->chunks.origin[k]] = newton->pass.x[k];
        }
    }
    for (int i = 0; i < newton->form->rows; i++) {
        y[i] = run->iterate.point[newton->factor->place[i]];
    }
}

static Run run_create(Context *context, Newton *newton, bool with_costs) {
    Run run = {.iterate = {.newton = newton,
                           .rhs = newton_vector(newton),
                           .point = newton_vector(newton),
                           .residual = newton_vector(newton),
                           .direction = newton_vector(newton),
                           .correction = newton_vector(newton),
                           .step_rhs = newton_vector(newton)},
               .with_costs = with_costs,
               .row_unit = newton_vector(newton),
               .row_slack = newton_vector(newton),
               .row_totals = KEEP(context, RowTotals, range_count(newton->nodes)),
               .largest_cost = 1};
    const StandardForm *form = newton->form;
    for (int i = 0; i < form->rows; i++) {
        run.iterate.rhs[newton->factor->place[i]] = form->rhs[i];
        /* A row must hold in the caller's units too. */
        run.row_unit[newton->factor->place[i]] = smaller(1, 100 * form->row_scale[i]) + fabs(form->rhs[i]);
        run.row_slack[newton->factor->place[i]] = 1e-9 * (larger(1, form->row_scale[i]) + fabs(form->rhs[i]));
    }
    for (int c = 0; c < newton->chunks.count; c++) {
        run.iterate.products += newton->chunks.chunk[c].boxed_end + newton->chunks.chunk[c].lower_end;
    }
    return run;
}

static void log_iteration(const Run *run, int iteration, const Progress *progress) {
    const Newton *newton = run->iterate.newton;
    if (iteration == 0) {
        context_log(newton->context, "iter %16s %16s %8s %8s %8s %11s %6s %7s", "primal", "dual", "rows", "costs", "gap",
                    "steps", "solves", "seconds");
    }
    context_log(newton->context, "%4d %16.9e %16.9e %8.1e %8.1e %8.1e %5.3f %5.3f %6d %7.2f mu %.1e ref %d piv %d", iteration,
                progress->primal_objective, progress->dual_objective, progress->primal_error, progress->dual_error,
                progress->gap, newton->pass.step.primal, newton->pass.step.dual, newton->solves,
                context_seconds(newton->context), run->iterate.mean, run->iterate.refinements, newton->repaired_pivots);
}

static Outcome iterate_to_end(Run *run, double *x, double *y) {
    Context *context = run->iterate.newton->context;
    double tolerance = context->options->tolerance;
    double best = INFINITY;
    double milestone = INFINITY;
    int idle = 0;
    start_iterate(&run->iterate, run->with_costs);
    for (int iteration = 0;; iteration++) {
        context_poll(context);
        Progress progress = advance(run);
        log_iteration(run, iteration, &progress);
        if (!isfinite(progress.primal_objective + progress.dual_objective + run->iterate.mean)) {
            break;
        }
        double error = progress.primal_error;
        if (run->with_costs) {
            error = larger(error, larger(progress.dual_error, progress.gap));
        }
        /* While an iteration still gains a digit, up to two more digits come cheaply. */
        bool finished = error <= tolerance / 100 || (smaller(error, best) <= tolerance && error > best / 10);
        if (error < best && error <= LENIENCE * tolerance && run->with_costs) {
            save_point(run, x, y);
        }
        best = smaller(best, error);
        if (finished) {
            break;
        }
        if (best > LENIENCE * tolerance && (progress.infeasible || progress.ray)) {
            return progress.infeasible ? OUTCOME_INFEASIBLE : OUTCOME_RAY;
        }
        /* The relative gap says little until both objectives have settled, so the absolute one shows progress. */
        double distance = progress.primal_error + progress.dual_error + run->iterate.mean +
                          fabs(progress.primal_objective - progress.dual_objective) *
                              run->iterate.newton->form->cost_scale / max_int(1, run->iterate.products);
        idle = distance < 0.8 * milestone ? 0 : idle + 1;
        milestone = idle == 0 ? distance : milestone;
        if (iteration >= context->options->iteration_limit ||
            idle > (best <= LENIENCE * tolerance ? PATIENCE_WHEN_CLOSE : PATIENCE)) {
            break;
        }
        plan_step(&run->iterate);
    }
    return best <= LENIENCE * tolerance ? OUTCOME_OPTIMAL : OUTCOME_STALLED;
}

Outcome interior_optimise(Context *context, Newton *newton, double *x, double *y) {
    Run run = run_create(context, newton, true);
    Outcome outcome = iterate_to_end(&run, x, y);
    context_log(context, "%d factorisations in %.3f s at %.2f Gflop/s, %d solves in %.3f s, %.3f s in all",
                newton->factorisations, newton->factor_seconds,
                1e-9 * newton->factor->flops * newton->factorisations / larger(newton->factor_seconds, 1e-9),
                newton->solves, newton->solve_seconds, context_seconds(context));
    return outcome;
}

Outcome interior_find_feasible(Context *context, Newton *newton) {
    Run run = run_create(context, newton, false);
    return iterate_to_end(&run, NULL, NULL);
}
