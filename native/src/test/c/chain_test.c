/* A chain of hours that is long enough for pieces, threads, dense columns and a year-long row. */
#include <string.h>

#include "lp.h"

enum { HOURS = 2100, WINDOW = 6 };
enum { BALANCE, WIND_LIMIT, LEVEL, SHEDDING_LIMIT, ROWS_AN_HOUR };

static int row_at(int hour, int kind) { return hour % HOURS * ROWS_AN_HOUR + kind; }

/* Wind to build, gas under a yearly cap, a cyclic store, and load shedding that is limited over a sliding window. */
static Lp *power_system(void) {
    Lp *lp = lp_create();
    uint64_t seed = 1;
    for (int hour = 0; hour < HOURS; hour++) {
        double demand = 8 + 4 * uniform(&seed);
        lp->row_time[add_row(lp, demand, demand)] = hour;
        lp->row_time[add_row(lp, -INFINITY, 0)] = hour;
        lp->row_time[add_row(lp, 0, 0)] = hour;
        lp->row_time[add_row(lp, -INFINITY, 3)] = hour;
    }
    int gas_cap = add_row(lp, -INFINITY, 2 * HOURS);
    add_column(lp, 25.0 * HOURS, 0, INFINITY);
    for (int hour = 0; hour < HOURS; hour++) {
        add_entry(lp, row_at(hour, WIND_LIMIT), -0.01 - uniform(&seed));
    }
    for (int hour = 0; hour < HOURS; hour++) {
        add_column(lp, 0, 0, INFINITY);
        add_entry(lp, row_at(hour, BALANCE), 1);
        add_entry(lp, row_at(hour, WIND_LIMIT), 1);
        add_column(lp, 40, 0, 12);
        add_entry(lp, row_at(hour, BALANCE), 1);
        add_entry(lp, gas_cap, 1);
        add_column(lp, 0.1, -2, 2);
        add_entry(lp, row_at(hour, BALANCE), 1);
        add_entry(lp, row_at(hour, LEVEL), 1);
        add_column(lp, 0, 0, 5);
        add_entry(lp, row_at(hour, LEVEL), 1);
        add_entry(lp, row_at(hour + 1, LEVEL), -1);
        add_column(lp, 50, 0, INFINITY);
        add_entry(lp, row_at(hour, BALANCE), 1);
        for (int later = hour; later < hour + WINDOW; later++) {
            add_entry(lp, row_at(later, SHEDDING_LIMIT), 1);
        }
    }
    return lp;
}

static int pieces_logged;

static void note_pieces(const char *line) { sscanf(line, "Factor: %*f entries, %*f Gflop, %d pieces", &pieces_logged); }

static void every_kernel_gives_the_same_bits_on_any_number_of_threads(Lp *lp, double cost) {
    static double primal[ROOM];
    static double duals[ROOM];
    for (int k = 0; k < KERNEL_COUNT; k++) {
        if (barrier_kernel(KERNELS[k]) == NULL) {
            printf("skipped: this processor does not run %s\n", KERNELS[k]);
            continue;
        }
        BarrierOptions options = default_options();
        options.kernel = KERNELS[k];
        options.log = note_pieces;
        CHECK(solve(lp, options, lp->row_time) == BARRIER_OPTIMAL && pieces_logged > 1);
        CHECK_CLOSE(certified_cost(lp), cost, 1e-8 * cost);
        memcpy(primal, lp->primal, sizeof primal);
        memcpy(duals, lp->duals, sizeof duals);
        options.threads = 3;
        CHECK(solve(lp, options, lp->row_time) == BARRIER_OPTIMAL);
        CHECK(memcmp(primal, lp->primal, sizeof primal) == 0 && memcmp(duals, lp->duals, sizeof duals) == 0);
    }
}

static double solves_in_pieces_without_labels(Lp *lp) {
    BarrierOptions options = default_options();
    options.log = note_pieces;
    CHECK(solve(lp, options, NULL) == BARRIER_OPTIMAL && pieces_logged > 1);
    return certified_cost(lp);
}

static int polls_left;

static int stop_when_counted_down(void) { return polls_left-- <= 0; }

/* The leak checker sees whether each way out frees everything. */
static void stops_in_every_phase(Lp *lp) {
    for (int polls = 0; polls < 6; polls++) {
        BarrierOptions options = default_options();
        options.threads = 2;
        options.should_stop = stop_when_counted_down;
        polls_left = polls;
        CHECK(solve(lp, options, lp->row_time) == BARRIER_STOPPED);
    }
}

static void proves_that_too_little_wind_cannot_meet_the_gas_cap(Lp *lp) {
    lp->upper[0] = 12;
    CHECK(solve(lp, default_options(), lp->row_time) == BARRIER_INFEASIBLE);
}

int main(void) {
    Lp *lp = power_system();
    double cost = solves_in_pieces_without_labels(lp);
    every_kernel_gives_the_same_bits_on_any_number_of_threads(lp, cost);
    stops_in_every_phase(lp);
    proves_that_too_little_wind_cannot_meet_the_gas_cap(lp);
    free(lp);
    return 0;
}
