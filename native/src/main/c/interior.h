/* The infeasible primal-dual path-following method. */
#ifndef PENSTOCK_INTERIOR_H
#define PENSTOCK_INTERIOR_H

#include "newton.h"

typedef enum {
    OUTCOME_OPTIMAL,
    OUTCOME_INFEASIBLE, /* the duals have become a proof of it */
    OUTCOME_RAY,        /* the cost falls without end along a ray, so the problem is unbounded if it is feasible */
    OUTCOME_STALLED
} Outcome;

/* The part of an iterate that the pass does not hold. All arrays are vectors of nodes. */
typedef struct {
    Newton *newton;
    double *rhs;      /* the form's, and zero for the dense columns */
    double *point;    /* y and f */
    double *residual; /* of the rows, and of the dense columns' dual constraints */
    double *direction;
    double *correction;
    double *step_rhs;
    int products;      /* how many x z and s w there are */
    double mean;       /* of those products */
    Pair allowed;      /* what a solve may leave in its residuals */
    int corrections;   /* in the last step, as is refinements */
    int refinements;
} Iterate;

/* Writes the form's x and y if the outcome is optimal. */
Outcome interior_optimise(Context *context, Newton *newton, double *x, double *y);

/* The same without costs. */
Outcome interior_find_feasible(Context *context, Newton *newton);

/* Sets the pass's costs, which are zero unless with_costs, and the first point. */
void start_iterate(Iterate *iterate, bool with_costs);

/* Factorises, finds a direction and its step, and leaves both for the next advance. Moves y and f at once. */
void plan_step(Iterate *iterate);

#endif
