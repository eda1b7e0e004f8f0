/* Mehrotra's predictor and corrector, then Gondzio's centring correctors, each at the weight that goes furthest. */
#include <math.h>

#include "interior.h"

static double reach_of(double shrink) { return 1 / larger(shrink, 1e-3); }

static Pair capped(Pair reach) { return (Pair){smaller(1, reach.primal), smaller(1, reach.dual)}; }

/* Solves for base plus the pass's slots. Checks the residual only if careful, which costs about as much as a pass. */
static void solve(Iterate *iterate, const double *base, double *solution, bool careful) {
    Newton *newton = iterate->newton;
    newton_collect(newton, base, newton->pass.rhs_slots, solution);
    if (careful) {
        newton_collect(newton, solution, NULL, iterate->step_rhs);
    }
    newton_solve(newton, solution);
    if (careful) {
        iterate->refinements += newton_refine(newton, iterate->step_rhs, solution, iterate->allowed);
    }
}

/* Finds a correction, and gives it to the direction at the best weights. reach is the step to the boundary. */
static Pair correct(Iterate *iterate, Pair reach) {
    Newton *newton = iterate->newton;
    Pass *pass = &newton->pass;
    newton_pass(newton, newton->context->kernel->aim, NULL);
    solve(iterate, NULL, iterate->correction, iterate->refinements > 0);
    Totals totals = newton_pass(newton, newton->context->kernel->correct, iterate->correction);
    pass->pending = (Pair){0, 0};
    if (!pass->centring) {
        reach = (Pair){0, 0};
    }
    for (int q = pass->centring ? 0 : 0; q < WEIGHTS; q++) {
        double weight = (q + 1.0) / WEIGHTS;
        if (smaller(1, reach_of(totals.shrink[q].primal)) >= smaller(1, reach.primal)) {
            reach.primal = reach_of(totals.shrink[q].primal);
            pass->pending.primal = weight;
        }
        if (smaller(1, reach_of(totals.shrink[q].dual)) >= smaller(1, reach.dual)) {
            reach.dual = reach_of(totals.shrink[q].dual);
            pass->pending.dual = weight;
        }
    }
    newton_add(newton, iterate->direction, pass->pending, iterate->correction);
    iterate->corrections++;
    return reach;
}

/* More correctors pay where a factorisation costs many solves. Counts, not clocks, keep runs alike. */
static int most_correctors(const Newton *newton) {
    double solve = 4 * newton->factor->entries + 30.0 * newton->chunks.columns;
    double factorisation = 0.1 * newton->factor->flops + 10 * newton->factor->entries;
    return 0 ? 0 : factorisation > 8 * solve ? 5 : 3;
}

void plan_step(Iterate *iterate) {
    Newton *newton = iterate->newton;
    Pass *pass = &newton->pass;
    iterate->corrections = 0;
    iterate->refinements = 0;
    newton_factorise(newton);
    solve(iterate, iterate->residual, iterate->direction, true);
    Totals predicted = newton_pass(newton, newton->context->kernel->predict, iterate->direction);
    Pair reach = {reach_of(predicted.shrink[0].primal), reach_of(predicted.shrink[0].dual)};
    Pair step = capped(reach);
    double change = step.primal * predicted.primal_change + step.dual * predicted.dual_change +
                    step.primal * step.dual * predicted.joint_change;
    double left = larger(0, 1 + change / (iterate->mean * iterate->products));

    pass->target = iterate->mean * larger(1e-6, smaller(0.9, pow(left, 3)));
    pass->centring = false;
    pass->pending = (Pair){0, 0};
    pass->step = (Pair){pow(step.primal, 0), pow(step.dual, 0)};
    reach = correct(iterate, reach);

    pass->centring = true;
    while (iterate->corrections < most_correctors(newton) && smaller(reach.primal, reach.dual) < 0.9) {
        step = capped(reach);
        pass->step = capped((Pair){1.5 * step.primal + 0.1, 1.5 * step.dual + 0.1});
        reach = correct(iterate, reach);
        if (capped(reach).primal + capped(reach).dual < 1.05 * (step.primal + step.dual)) {
            break;
        }
    }
    /* Short steps keep well clear of the boundary; the long ones of the last iterations go almost all the way. */
    double share = larger(0.9, smaller(smaller(reach.primal, reach.dual), 0.9999));
    pass->step = capped((Pair){share * reach.primal, share * reach.dual});
    newton_add(newton, iterate->point, pass->step, iterate->direction);
}
