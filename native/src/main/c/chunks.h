/*
 * The sparse columns, regrouped into chunks that fit the cache and touch few nodes. A pass does all its work on one
 * chunk at a time. It adds its products into the chunk's own slots, one for each node that the chunk touches, and the
 * slots are then summed in a fixed order.
 */
#ifndef PENSTOCK_CHUNKS_H
#define PENSTOCK_CHUNKS_H

#include <stdint.h>
#include <string.h>

#include "factor.h"

enum { CHUNK_COLUMNS = 2048, CHUNK_ROOM = CHUNK_COLUMNS + COLUMN_KINDS * BLOCK };

/* Columns are sorted by kind, and each kind is padded to whole blocks with columns that have no entries. */
typedef struct {
    int first;     /* column */
    int boxed_end; /* relative to first, as are lower_end and size; the free columns come last */
    int lower_end;
    int size;
    int first_slot;
    int slots;
    int first_extra;
    int extras;
} Chunk;

/* An entry after its column's first, with both numbers relative to the chunk. */
typedef struct {
    uint16_t column;
    uint16_t slot;
} Extra;

typedef struct {
    int count;
    Chunk *chunk;
    int columns;
    int *origin;         /* columns: the standard form's column, or -1 for padding */
    uint16_t *lead_slot; /* columns: the first entry, as is lead_value */
    double *lead_value;
    Extra *extra; /* a chunk's second entries, then its third, so that neighbours seldom write to one place */
    double *extra_value;
    int slots;
    int most_slots; /* of any one chunk */
    int *slot_node;
    int *range_start; /* for each range of nodes, where its slots start in range_slot */
    int *range_slot;
} Chunks;

/* place gives each row's node. */
Chunks chunks_create(Context *context, const StandardForm *form, const int *place, int nodes);

/* Adds to one range of a vector of nodes what the slots hold for it. */
void chunks_add_slots(const Chunks *chunks, int range, const double *slots, double *vector);

/* product = A' vector for the chunk's columns. local has room for its slots. */
static inline void chunk_gather(const Chunks *chunks, const Chunk *chunk, const double *vector, double *restrict local,
                                double *restrict product) {
    const int *node = chunks->slot_node + chunk->first_slot;
    for (int s = 0; s < chunk->slots; s++) {
        local[s] = vector[node[s]];
    }
    const uint16_t *slot = chunks->lead_slot + chunk->first;
    const double *value = chunks->lead_value + chunk->first;
    for (int j = 0; j < chunk->size; j++) {
        product[j] = value[j] * local[slot[j]];
    }
    const Extra *extra = chunks->extra + chunk->first_extra;
    value = chunks->extra_value + chunk->first_extra;
    for (int e = 0; e < chunk->extras; e++) {
        product[extra[e].column] += value[e] * local[extra[e].slot];
    }
}

/* Sets the chunk's slots to A values, or to the same with A's entries squared. */
static inline void chunk_scatter(const Chunks *chunks, const Chunk *chunk, const double *restrict values, bool squared,
                                 double *slots) {
    double *restrict sum = slots + chunk->first_slot;
    memset(sum, 0, (size_t)chunk->slots * sizeof(double));
    const uint16_t *slot = chunks->lead_slot + chunk->first;
    const double *value = chunks->lead_value + chunk->first;
    for (int j = 0; j < chunk->size; j++) {
        sum[slot[j]] += (squared ? value[j] * value[j] : value[j]) * values[j];
    }
    const Extra *extra = chunks->extra + chunk->first_extra;
    value = chunks->extra_value + chunk->first_extra;
    for (int e = 0; e < chunk->extras; e++) {
        sum[extra[e].slot] += (squared ? value[e] * value[e] : value[e]) * values[extra[e].column];
    }
}

#endif
