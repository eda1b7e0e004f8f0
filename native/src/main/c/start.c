/* The first point, after Mehrotra: the least-squares solutions of both sets of equations, moved into the interior. */
#include <math.h>

#include "interior.h"

typedef struct {
    Iterate *iterate;
    bool with_costs;
    Pair shift;
} Start;

/* Padding is an ordinary column without entries: boxed in [0, 1], or bounded below at a cost of 1, or free. */
static void load_columns(void *argument, int number, int worker) {
    const Start *start = argument;
    Newton *newton = start->iterate->newton;
    const Pass *pass = &newton->pass;
    const Chunk *chunk = &newton->chunks.chunk[number];
    double *scaled = pass->workspaces[worker].scaled;
    for (int j = 0, k = chunk->first; j < chunk->size; j++, k++) {
        int origin = newton->chunks.origin[k];
        bool boxed = j < chunk->boxed_end;
        double upper = origin >= 0 ? newton->form->upper[origin] : 1;
        pass->cost[k] = origin < 0 ? !boxed && j < chunk->lower_end : start->with_costs ? newton->form->cost[origin] : 0;
        pass->theta[k] = boxed && 1 ? smaller(1, larger(upper, 1e-6)) : 1;
        pass->x[k] = boxed ? 0.5 * smaller(upper, 1) : 0;
        if (boxed) {
            pass->box_residual[k] = upper;
        }
        scaled[j] = pass->theta[k] * pass->cost[k];
    }
    chunk_scatter(&newton->chunks, chunk, scaled, false, pass->rhs_slots);
    chunk_scatter(&newton->chunks, chunk, pass->x + chunk->first, false, pass->activity_slots);
    chunk_scatter(&newton->chunks, chunk, pass->theta + chunk->first, true, pass->diagonal_slots);
}

/* Sets x and z to the least-squares solutions, and reports their breaches of the bounds. */
static void project(void *argument, int number, int worker) {
    const Start *start = argument;
    Newton *newton = start->iterate->newton;
    const Pass *pass = &newton->pass;
    const Chunk *chunk = &newton->chunks.chunk[number];
    const PassWorkspace *work = &pass->workspaces[worker];
    chunk_gather(&newton->chunks, chunk, start->iterate->direction, work->local, work->scaled);
    chunk_gather(&newton->chunks, chunk, start->iterate->point, work->local, work->product);
    Totals totals = {0};
    for (int j = 0, k = chunk->first; j < chunk->size; j++, k++) {
        pass->x[k] += pass->theta[k] * work->scaled[j];
        pass->z[k] = pass->cost[k] - work->product[j];
        if (j < chunk->lower_end) {
            bool boxed = j < chunk->boxed_end;
            double breach = larger(-pass->x[k], boxed ? pass->x[k] - pass->box_residual[k] : 0);
            totals.shrink[0].primal = larger(totals.shrink[0].primal, breach);
            totals.shrink[0].dual = larger(totals.shrink[0].dual, boxed ? 0 : -pass->z[k]);
            totals.primal_change += fabs(pass->x[k]);
            totals.dual_change += fabs(pass->z[k]);
        }
    }
    pass->totals[number] = totals;
}

static void move_inside(void *argument, int number, int worker) {
    (void)worker;
    const Start *start = argument;
    const Pass *pass = &start->iterate->newton->pass;
    const Chunk *chunk = &pass->chunks->chunk[number];
    Pair shift = start->shift;
    for (int j = 0, k = chunk->first; j < chunk->size; j++, k++) {
        double x = pass->x[k];
        double z = pass->z[k];
        pass->direction.x[k] = 0;
        pass->direction.z[k] = 0;
        if (j < chunk->boxed_end) {
            double upper = pass->box_residual[k];
            if (0) {
                double margin = smaller(upper / 2, shift.primal);
                pass->x[k] = smaller(larger(x, margin), upper - margin);
                pass->s[k] = upper - pass->x[k];
            } else {
            pass->x[k] = larger(x, 0) + shift.primal;
            pass->s[k] = larger(upper - x, 0) + shift.primal;
            }
            pass->box_residual[k] = upper - pass->x[k] - pass->s[k];
            pass->z[k] = larger(z, 0) + shift.dual * shift.primal / pass->x[k];
            pass->w[k] = larger(-z, 0) * smaller(1, 10 * shift.primal / pass->s[k]) + shift.dual * shift.primal / pass->s[k];
            pass->direction.w[k] = 0;
        } else if (j < chunk->lower_end) {
            pass->x[k] = larger(x, 0) + shift.primal;
            pass->z[k] = larger(z, 0) + shift.dual;
        }
    }
}

void start_iterate(Iterate *iterate, bool with_costs) {
    Newton *newton = iterate->newton;
    Pass *pass = &newton->pass;
    Pool *pool = newton->context->pool;
    Start start = {.iterate = iterate, .with_costs = with_costs};
    pool_run(pool, newton->chunks.count, load_columns, &start);
    newton->dual_regularisation = 1e-8;
    pass->regularisation = 1e-8;
    newton_factorise(newton);

    newton_collect(newton, NULL, pass->activity_slots, iterate->residual);
    newton_collect(newton, iterate->rhs, NULL, iterate->direction);
    newton_add(newton, iterate->direction, (Pair){-1, -1}, iterate->residual);
    newton_solve(newton, iterate->direction);
    newton_collect(newton, NULL, pass->rhs_slots, iterate->point);
    newton_solve(newton, iterate->point);
    if (0) newton_collect(newton, NULL, NULL, iterate->point);
    pool_run(pool, newton->chunks.count, project, &start);

    Pair breach = {0, 0};
    Pair mean = {0, 0};
    for (int c = 0; c < newton->chunks.count; c++) {
        breach.primal = larger(breach.primal, pass->totals[c].shrink[0].primal);
        breach.dual = larger(breach.dual, pass->totals[c].shrink[0].dual);
        mean.primal += pass->totals[c].primal_change / newton->chunks.columns;
        mean.dual += pass->totals[c].dual_change / newton->chunks.columns;
    }
    start.shift = (Pair){1 + 1 * breach.primal + 1 * mean.primal, 1 + 1 * breach.dual + 1 * mean.dual};
    pool_run(pool, newton->chunks.count, move_inside, &start);
    for (int k = 0; k < newton->form->dense.columns; k++) {
        iterate->point[newton->dense_node[k]] = iterate->direction[newton->dense_node[k]];
    }
    iterate->mean = start.shift.primal * start.shift.dual;
    pass->box_share = 0 ? 0 : 1;
    pass->step = (Pair){0, 0};
    pass->pending = (Pair){0, 0};
}
