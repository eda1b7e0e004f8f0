/* The infeasible primal-dual path-following method. */
#ifndef PENSTOCK_INTERIOR_H
#define PENSTOCK_INTERIOR_H

#include "ipm/newton.h"

typedef enum {
    OUTCOME_OPTIMAL,
    OUTCOME_PAUSED,     /* the gap has come down to where the caller wants a look; the point is only rough */
    OUTCOME_INFEASIBLE, /* the duals have become a proof of it */
    OUTCOME_RAY,        /* the cost falls without end along a ray, so the problem is unbounded if it is feasible */
    OUTCOME_STALLED
} Outcome;

/* What the rows of one range, or all, say about the point. */
typedef struct {
    double error;    /* the largest residual, relative to its row's unit */
    double residual; /* the largest, as is activity */
    double activity;
    double value;  /* rhs.y */
    double doubt;  /* how much of that value a harmless breach of the rows could explain */
    double prices; /* the sum of the duals' sizes */
} RowTotals;

/* The part of an iterate that the pass does not hold. The arrays of doubles are vectors of nodes. */
typedef struct {
    Newton *newton;
    double *rhs;      /* the form's, and zero for the dense columns */
    double *row_unit; /* the caller's unit, in the form's */
    double *point;    /* y and f */
    double *residual; /* of the rows, and of the dense columns' dual constraints */
    double *direction;
    double *correction;
    double *step_rhs;
    RowTotals *row_totals; /* for each range */
    int products;          /* how many x z and s w there are */
    double mean;           /* of those products */
    double mean_price;
    double largest_x;
    double largest_datum; /* of the right-hand sides and the upper bounds, and at least 1 */
    Pair horizon; /* a ray is believed when it rules out all points, or all duals, whose sum of sizes is smaller */
    Pair largest_residual;     /* of the rows, and of the dense columns */
    Pair allowed;              /* what a solve may leave in those residuals */
    bool careful;              /* whether solves are likely to leave more */
    bool primal_may_overshoot; /* whether the next step may be longer than some variables allow */
    bool dual_may_overshoot;
    double damping;         /* the share of the primal proximal terms that is in force */
    double dual_damping;    /* and of the dual one */
    Pair error;             /* the relative residuals of the current point */
    bool seeks_feasibility; /* once the gap is as small as is asked, and only residuals remain */
    double least_target;    /* for the products, so that the gap falls no further than is asked */
    int refinements;        /* in the last step */
} Iterate;

/* The objectives are in the caller's units; the errors and the gap are relative. */
typedef struct {
    double primal_objective;
    double dual_objective;
    double primal_error;
    double dual_error;
    double gap;
    double complementarity; /* x.z + s.w, relative like the gap */
    double distance;        /* from the optimum, by a measure that falls from the first iteration on, unlike the gap */
    bool infeasible;
    bool ray;
} Progress;

/* Where a run ends, in relative gaps. */
typedef struct {
    double pause; /* at this complementarity, feasible or not; 0 for never */
    double gap;   /* at this gap, once feasible */
} Goal;

/* One run of the method, which may pause and go on. */
typedef struct {
    Iterate iterate;
    BarrierPhase phase;
    bool with_costs;
    Progress progress; /* of the current point */
    int iteration;
    int idle; /* iterations since the distance last fell well below the milestone */
    double milestone;
    double warm_mu;      /* at a warm start; else infinite */
    double damping;      /* a change of it starts the count afresh */
    double mu_milestone; /* likewise for mu, which alone shows progress while steps overshoot */
    bool overshoots;     /* until that has once led nowhere */
    double best;         /* error so far */
    int first_enough;    /* the first iteration whose point met the goal, or NONE */
    double *x;           /* the form's x and y: at a pause the current ones, and else the best */
    double *y;
} Path;

/* Without costs, any feasible point is optimal. If is_warm, the run starts near x and y. */
Path *path_create(Newton *newton, BarrierPhase phase, bool with_costs, double *x, double *y, bool is_warm);

Outcome path_follow(Path *path, Goal goal);

/* Sets the pass's costs, which are zero unless with_costs, and its bounds. */
void load_columns(const Iterate *iterate, bool with_costs);

/* Each sets the first point: from nothing, or near x and y. */
void start_cold(Iterate *iterate);
void start_warm(Iterate *iterate, const double *x, const double *y);

/* Factorises, finds a direction and its step, and leaves both for advance. Moves y and f at once. */
void plan_step(Iterate *iterate);

/* Takes the planned step and measures the new point. */
Progress advance(Iterate *iterate);

#endif
