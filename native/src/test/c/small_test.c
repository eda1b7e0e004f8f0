/* Problems that a reader can solve by hand. */
#include "lp.h"

static void column_in(Lp *lp, int row, double cost, double lower, double upper) {
    add_column(lp, cost, lower, upper);
    add_entry(lp, row, 1);
}

static void the_marginal_plant_sets_the_price(Lp *lp) {
    int demand = add_row(lp, 10, 10);
    column_in(lp, demand, 3, 0, 6);
    column_in(lp, demand, 5, 0, INFINITY);
    column_in(lp, demand, 9, 0, INFINITY);
    CHECK(solve(lp, default_options(), NULL) == BARRIER_OPTIMAL);
    CHECK_CLOSE(certified_cost(lp), 38, 1e-7);
    CHECK_CLOSE(lp->duals[demand], 5, 1e-7);
    CHECK(lp->primal[0] == 6 && lp->primal[2] == 0);
}

static void a_row_that_became_a_bound_keeps_its_dual(Lp *lp) {
    int demand = add_row(lp, 10, 10);
    int limit = add_row(lp, -INFINITY, 12);
    column_in(lp, demand, 3, 0, INFINITY);
    add_entry(lp, limit, 2);
    column_in(lp, demand, 5, 0, INFINITY);
    CHECK(solve(lp, default_options(), NULL) == BARRIER_OPTIMAL);
    CHECK_CLOSE(certified_cost(lp), 38, 1e-7);
    CHECK_CLOSE(lp->duals[limit], -1, 1e-7);
}

static void a_row_that_forces_its_columns_prices_the_best_of_them(Lp *lp) {
    int nothing = add_row(lp, -INFINITY, 0);
    column_in(lp, nothing, -2, 0, INFINITY);
    column_in(lp, nothing, -7, 0, INFINITY);
    column_in(lp, nothing, -4, 0, INFINITY);
    CHECK(solve(lp, default_options(), NULL) == BARRIER_OPTIMAL);
    CHECK(certified_cost(lp) == 0 && lp->duals[nothing] == -7);
}

/* Minimise x + 2 y with x + y in [1, 5] and x - y = 3, x free and y at most 4: x = 2, y = -1. */
static void free_and_mirrored_columns_meet_a_ranged_row(Lp *lp) {
    int sum = add_row(lp, 1, 5);
    int difference = add_row(lp, 3, 3);
    column_in(lp, sum, 1, -INFINITY, INFINITY);
    add_entry(lp, difference, 1);
    column_in(lp, sum, 2, -INFINITY, 4);
    add_entry(lp, difference, -1);
    CHECK(solve(lp, default_options(), NULL) == BARRIER_OPTIMAL);
    CHECK_CLOSE(certified_cost(lp), 0, 1e-7);
    CHECK_CLOSE(lp->primal[0], 2, 1e-7);
    CHECK_CLOSE(lp->duals[sum], 1.5, 1e-7);
}

static void two_rows_contradict_each_other(Lp *lp) {
    int at_most = add_row(lp, -INFINITY, 1);
    int at_least = add_row(lp, 2, INFINITY);
    for (int j = 0; j < 2; j++) {
        column_in(lp, at_most, 1, 0, INFINITY);
        add_entry(lp, at_least, 1);
    }
    CHECK(solve(lp, default_options(), NULL) == BARRIER_INFEASIBLE);
}

static void buying_cheap_and_selling_dear_has_no_end(Lp *lp) {
    int balance = add_row(lp, 1, 1);
    column_in(lp, balance, 1, 0, INFINITY);
    column_in(lp, balance, 2, -INFINITY, 0);
    CHECK(solve(lp, default_options(), NULL) == BARRIER_UNBOUNDED);
}

static void a_ray_without_a_feasible_point_is_infeasible(Lp *lp) {
    two_rows_contradict_each_other(lp);
    add_column(lp, -1, 0, INFINITY);
    CHECK(solve(lp, default_options(), NULL) == BARRIER_INFEASIBLE);
}

/* A few huge numbers among ordinary ones make huge iterates, which must not pass for a ray. */
static void huge_numbers_prove_nothing(Lp *lp) {
    for (int i = 0; i < 5; i++) {
        int row = add_row(lp, 1, INFINITY);
        column_in(lp, row, 1, 0, INFINITY);
        column_in(lp, row, 2, 0, INFINITY);
    }
    int trade = add_row(lp, 0, 0);
    column_in(lp, trade, 1, 0, 1e12);
    column_in(lp, trade, 2, -INFINITY, 0);
    BarrierStatus status = solve(lp, default_options(), NULL);
    CHECK(status == BARRIER_OPTIMAL || status == BARRIER_NOT_CONVERGED);
    int demand = add_row(lp, 1e13, INFINITY);
    column_in(lp, demand, 1, 0, INFINITY);
    column_in(lp, demand, 2, 0, INFINITY);
    status = solve(lp, default_options(), NULL);
    CHECK(status == BARRIER_OPTIMAL || status == BARRIER_NOT_CONVERGED);
}

static void nothing_costs_nothing(Lp *lp) { CHECK(solve(lp, default_options(), NULL) == BARRIER_OPTIMAL); }

static void limits_and_unknown_kernels_are_reported(Lp *lp) {
    the_marginal_plant_sets_the_price(lp);
    BarrierOptions options = default_options();
    options.iteration_limit = 1;
    CHECK(solve(lp, options, NULL) == BARRIER_NOT_CONVERGED);
    options.kernel = "abacus";
    CHECK(solve(lp, options, NULL) == BARRIER_NO_SUCH_KERNEL);
}

int main(void) {
    void (*const tests[])(Lp *) = {the_marginal_plant_sets_the_price,
                                   a_row_that_became_a_bound_keeps_its_dual,
                                   a_row_that_forces_its_columns_prices_the_best_of_them,
                                   free_and_mirrored_columns_meet_a_ranged_row,
                                   two_rows_contradict_each_other,
                                   buying_cheap_and_selling_dear_has_no_end,
                                   a_ray_without_a_feasible_point_is_infeasible,
                                   huge_numbers_prove_nothing,
                                   nothing_costs_nothing,
                                   limits_and_unknown_kernels_are_reported};
    for (size_t i = 0; i < sizeof tests / sizeof *tests; i++) {
        Lp *lp = lp_create();
        tests[i](lp);
        free(lp);
    }
    return 0;
}
