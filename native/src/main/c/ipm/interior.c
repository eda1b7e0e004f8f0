#include "ipm/interior.h"

#include <math.h>

/* A run that stalls counts as solved within this factor of the tolerance. */
static const double LENIENCE = 30;

/* Iterations without progress after which a run has stalled. */
enum { PATIENCE = 30, PATIENCE_WHEN_CLOSE = 4, PATIENCE_OVERSHOOTING = 8 };

/*
 * The cost is flat near the optimum, and builds and prices settle later than it does. So a gap this small is taken on
 * towards the tolerance, for so many iterations.
 */
static const double DEFAULT_GAP = 1e-6;
static const double LAST_OVERSHOOT = 1e-7;
enum { POLISHING = 10 };

static void set_horizons(Iterate *iterate, const StandardForm *form) {
    double all_rhs = 0;
    double all_gains = 0;
    iterate->largest_datum = 1;
    for (int i = 0; i < form->rows; i++) {
        all_rhs += fabs(form->rhs[i]);
        iterate->largest_datum = larger(iterate->largest_datum, fabs(form->rhs[i]));
    }
    for (int j = 0; j < form->matrix.columns; j++) {
        all_gains += form->cost[j] < 0 || form->kind[j] == COLUMN_FREE ? fabs(form->cost[j]) : 0;
        iterate->largest_datum =
            larger(iterate->largest_datum, form->kind[j] <= COLUMN_BOXED ? fabs(form->upper[j]) : 0);
    }
    iterate->horizon = (Pair){larger(1e9, 1e5 * all_rhs), larger(1e7, 1e5 * all_gains)};
}

static Iterate iterate_create(Newton *newton) {
    Iterate iterate = {.newton = newton,
                       .damping = 1,
                       .dual_damping = 1,
                       .rhs = newton_vector(newton),
                       .row_unit = newton_vector(newton),
                       .point = newton_vector(newton),
                       .residual = newton_vector(newton),
                       .direction = newton_vector(newton),
                       .correction = newton_vector(newton),
                       .step_rhs = newton_vector(newton),
                       .row_totals = KEEP(newton->context, RowTotals, range_count(newton->nodes))};
    for (int i = 0; i < newton->form->rows; i++) {
        iterate.rhs[newton->factor->place[i]] = newton->form->rhs[i];
        iterate.row_unit[newton->factor->place[i]] = newton->form->row_scale[i];
    }
    for (int c = 0; c < newton->chunks.count; c++) {
        iterate.products += newton->chunks.chunk[c].boxed_end + newton->chunks.chunk[c].lower_end;
    }
    set_horizons(&iterate, newton->form);
    return iterate;
}

static void save_chunk(void *argument, int number, int worker) {
    (void)worker;
    const Path *path = argument;
    const Newton *newton = path->iterate.newton;
    const Chunk *chunk = &newton->chunks.chunk[number];
    for (int k = chunk->first; k < chunk->first + chunk->size; k++) {
        if (newton->chunks.origin[k] != NONE) {
            path->x[newton->chunks.origin[k]] = newton->pass.x[k];
        }
    }
}

static void save_duals(void *argument, int range, int worker) {
    (void)worker;
    const Path *path = argument;
    const Newton *newton = path->iterate.newton;
    for (int i = range * RANGE, end = range_end(range, newton->form->rows); i < end; i++) {
        path->y[i] = path->iterate.point[newton->factor->place[i]];
    }
}

static void save_point(Path *path) {
    const Newton *newton = path->iterate.newton;
    pool_run(newton->context->pool, newton->chunks.count, save_chunk, path);
    pool_run(newton->context->pool, range_count(newton->form->rows), save_duals, path);
}

static void report(const Path *path) {
    const Newton *newton = path->iterate.newton;
    const Progress *progress = &path->progress;
    if (path->iteration == 0) {
        context_log(newton->context, "iter %16s %16s %8s %8s %8s %11s %6s %8s %7s", "primal", "dual", "rows", "costs",
                    "gap", "steps", "solves", "repaired", "seconds");
    }
    context_log(newton->context, "%4d %16.9e %16.9e %8.1e %8.1e %8.1e %5.3f %5.3f %6d %8d %7.2f", path->iteration,
                progress->primal_objective, progress->dual_objective, progress->primal_error, progress->dual_error,
                progress->gap, newton->pass.step.primal, newton->pass.step.dual, newton->solves,
                newton->repaired_pivots, context_seconds(newton->context));
    if (newton->context->options->progress != NULL && path->with_costs) {
        newton->context->options->progress(path->phase, path->iteration, progress->primal_objective,
                                           progress->dual_objective, progress->gap);
    }
}

Path *path_create(Newton *newton, BarrierPhase phase, bool with_costs, double *x, double *y, bool is_warm) {
    Path *path = KEEP(newton->context, Path, 1);
    *path = (Path){iterate_create(newton),
                   phase,
                   with_costs,
                   .milestone = INFINITY,
                   .mu_milestone = INFINITY,
                   .overshoots = with_costs,
                   .best = INFINITY,
                   .first_enough = NONE,
                   .x = x,
                   .y = y};
    load_columns(&path->iterate, with_costs);
    if (is_warm) {
        start_warm(&path->iterate, x, y);
    } else {
        start_cold(&path->iterate);
    }
    path->progress = advance(&path->iterate);
    path->warm_mu = is_warm && phase != BARRIER_PHASE_PRICING ? path->iterate.mean : INFINITY;
    report(path);
    return path;
}

/* How far a point is from the goal, on the scale of the tolerance. */
static double error_of(const Path *path, double gap_weight) {
    const Progress *progress = &path->progress;
    double dual_side = larger(progress->dual_error, gap_weight * progress->gap);
    return larger(progress->primal_error, path->with_costs ? dual_side : 0);
}

static void count_idle_iterations(Path *path) {
    bool closer = path->progress.distance < 0.8 * path->milestone;
    bool lower = path->iterate.dual_may_overshoot && path->iterate.mean < 0.8 * path->mu_milestone;
    closer = closer || path->iterate.damping != path->damping;
    path->damping = path->iterate.damping;
    path->milestone = closer ? path->progress.distance : path->milestone;
    path->mu_milestone = lower ? path->iterate.mean : path->mu_milestone;
    path->idle = closer || lower ? 0 : path->idle + 1;
    if (path->overshoots && path->idle > PATIENCE_OVERSHOOTING) {
        path->overshoots = false;
        path->milestone = path->progress.distance;
        path->idle = 0;
    }
}

/* Keeps the best point. Returns whether another step is worth taking. */
static bool take_stock(Path *path, Goal goal) {
    const BarrierOptions *options = path->iterate.newton->context->options;
    double tolerance = options->tolerance;
    bool is_loose = goal.gap > DEFAULT_GAP;
    double error = error_of(path, is_loose ? tolerance / goal.gap : 1);
    /* While the error still falls fast, up to two more digits come cheaply. */
    bool gaining = !is_loose && error <= path->best / 4 && error > tolerance / 100;
    bool is_enough = error_of(path, tolerance / goal.gap) <= tolerance;
    if (is_enough && path->first_enough == NONE) {
        path->first_enough = path->iteration;
        path->best = INFINITY;
    }
    bool had_enough = path->first_enough != NONE;
    if (error < path->best && (is_enough || !had_enough)) {
        path->best = error;
        if (is_enough || error <= LENIENCE * tolerance) {
            save_point(path);
        }
    }
    count_idle_iterations(path);
    bool is_done = path->best <= tolerance || (had_enough && path->iteration >= path->first_enough + POLISHING);
    return (!is_done || gaining) && path->iteration < options->iteration_limit &&
           path->idle <= (path->best <= LENIENCE * tolerance ? PATIENCE_WHEN_CLOSE : PATIENCE);
}

static bool has_answer(const Path *path) {
    return path->first_enough != NONE || path->best <= LENIENCE * path->iterate.newton->context->options->tolerance;
}

/* The steps that lead up to a feasible point at the goal. */
static void steer(Path *path, Goal goal) {
    const Progress *progress = &path->progress;
    Iterate *iterate = &path->iterate;
    double last_gap = goal.gap > DEFAULT_GAP ? goal.gap : 0;
    iterate->seeks_feasibility = progress->complementarity <= last_gap;
    /* Overshooting leaves residuals, so it ends before the gap is closed. The primal ones are the slower to mend. */
    iterate->dual_may_overshoot = path->overshoots && progress->complementarity > LAST_OVERSHOOT;
    iterate->primal_may_overshoot = iterate->dual_may_overshoot && progress->complementarity > 30 * last_gap;
    iterate->least_target = smaller(1, 0.5 * last_gap / progress->complementarity) * iterate->mean;
}

/* A mu that rises shows that the warm start lay too far from the optimum. A cold start is then the shorter way. */
static void leave_bad_start(Path *path) {
    if (path->iterate.mean > 4 * path->warm_mu) {
        context_log(path->iterate.newton->context, "The warm start leads away from the optimum. Starting cold");
        load_columns(&path->iterate, path->with_costs);
        start_cold(&path->iterate);
        path->progress = advance(&path->iterate);
        path->warm_mu = path->milestone = path->mu_milestone = INFINITY;
        path->overshoots = true;
        path->idle = 0;
    }
}

Outcome path_follow(Path *path, Goal goal) {
    const Progress *progress = &path->progress;
    goal.gap = larger(goal.gap, path->iterate.newton->context->options->tolerance);
    while (isfinite(progress->primal_objective + progress->dual_objective + path->iterate.mean)) {
        if (path->iteration > 0 && progress->gap <= goal.pause) {
            save_point(path);
            return OUTCOME_PAUSED;
        }
        bool goes_on = take_stock(path, goal);
        if (!has_answer(path) && (progress->infeasible || progress->ray)) {
            return progress->infeasible ? OUTCOME_INFEASIBLE : OUTCOME_RAY;
        }
        if (!goes_on) {
            break;
        }
        steer(path, goal);
        plan_step(&path->iterate);
        context_poll(path->iterate.newton->context);
        path->progress = advance(&path->iterate);
        leave_bad_start(path);
        path->iteration++;
        report(path);
    }
    return has_answer(path) ? OUTCOME_OPTIMAL : OUTCOME_STALLED;
}
