#include "chunks.h"

/* With one more column of the greatest length, a chunk's slots can still be numbered in 16 bits. */
enum { CHUNK_ENTRIES = UINT16_MAX - LONGEST_SPARSE_COLUMN - 1 };

/* Numbers each column's chunk and kind together. Columns that are eliminated at about the same time share a chunk. */
static int *group_columns(Context *context, const StandardForm *form, const int *place, int nodes, int *count) {
    const Sparse *matrix = &form->matrix;
    int *key = SCRATCH(context, int, matrix->columns);
    for (int j = 0; j < matrix->columns; j++) {
        key[j] = nodes;
        for (int e = matrix->start[j]; e < matrix->start[j + 1]; e++) {
            key[j] = min_int(key[j], place[matrix->index[e]]);
        }
    }
    const int *sorted = sorted_by_key(context, key, matrix->columns, nodes + 1);
    int chunk = 0;
    for (int q = 0, columns = 0, entries = 0; q < matrix->columns; q++) {
        if (columns == CHUNK_COLUMNS || entries > CHUNK_ENTRIES) {
            chunk++;
            columns = 0;
            entries = 0;
        }
        key[sorted[q]] = chunk * COLUMN_KINDS + form->kind[sorted[q]];
        columns++;
        entries += sparse_length(matrix, sorted[q]);
    }
    *count = chunk + 1;
    return key;
}

static void place_columns(Context *context, Chunks *chunks, const int *group, int columns) {
    int groups = chunks->count * COLUMN_KINDS;
    int *next = SCRATCH(context, int, groups + 1);
    for (int j = 0; j < columns; j++) {
        next[group[j] + 1]++;
    }
    for (int g = 1; g <= groups; g++) {
        next[g] = round_up(next[g], BLOCK);
    }
    accumulate_counts(context, next, groups);
    chunks->chunk = KEEP(context, Chunk, chunks->count);
    for (int c = 0; c < chunks->count; c++) {
        const int *start = next + c * COLUMN_KINDS;
        chunks->chunk[c] = (Chunk){.first = start[0],
                                   .boxed_end = start[COLUMN_LOWER] - start[0],
                                   .lower_end = start[COLUMN_FREE] - start[0],
                                   .size = start[COLUMN_KINDS] - start[0]};
    }
    chunks->columns = next[groups];
    chunks->origin = KEEP(context, int, chunks->columns);
    memset(chunks->origin, -1, (size_t)chunks->columns * sizeof(int));
    for (int j = 0; j < columns; j++) {
        chunks->origin[next[group[j]]++] = j;
    }
}

/* latest holds each node's latest slot, plus 1. */
static uint16_t slot_of(Chunks *chunks, const Chunk *chunk, int *latest, int node) {
    if (latest[node] <= chunk->first_slot) {
        chunks->slot_node[chunks->slots++] = node;
        latest[node] = chunks->slots;
    }
    return (uint16_t)(latest[node] - 1 - chunk->first_slot);
}

static void copy_entries(Chunks *chunks, Chunk *chunk, const Sparse *matrix, const int *place, int *latest) {
    const int *origin = chunks->origin + chunk->first;
    int unfinished[CHUNK_ROOM];
    int count = 0;
    chunk->first_slot = chunks->slots;
    slot_of(chunks, chunk, latest, 0); /* for columns without entries to point at */
    for (int j = 0; j < chunk->size; j++) {
        if (origin[j] >= 0 && sparse_length(matrix, origin[j]) > 0) {
            int e = matrix->start[origin[j]];
            chunks->lead_slot[chunk->first + j] = slot_of(chunks, chunk, latest, place[matrix->index[e]]);
            chunks->lead_value[chunk->first + j] = matrix->value[e];
            unfinished[count++] = j;
        }
    }
    for (int depth = 1; count > 0; depth++) {
        int kept = 0;
        for (int q = 0; q < count; q++) {
            int j = unfinished[q];
            if (sparse_length(matrix, origin[j]) > depth) {
                int e = matrix->start[origin[j]] + depth;
                int extra = chunk->first_extra + chunk->extras++;
                chunks->extra[extra] = (Extra){(uint16_t)j, slot_of(chunks, chunk, latest, place[matrix->index[e]])};
                chunks->extra_value[extra] = matrix->value[e];
                unfinished[kept++] = j;
            }
        }
        count = kept;
    }
    chunk->slots = chunks->slots - chunk->first_slot;
    chunks->most_slots = max_int(chunks->most_slots, chunk->slots);
}

static void index_slots(Context *context, Chunks *chunks, int nodes) {
    chunks->range_start = KEEP(context, int, range_count(nodes) + 3);
    chunks->range_slot = KEEP(context, int, chunks->slots);
    int *next = chunks->range_start + 1;
    for (int s = 0; s < chunks->slots; s++) {
        next[chunks->slot_node[s] / RANGE + 1]++;
    }
    accumulate_counts(context, next, range_count(nodes));
    for (int s = 0; s < chunks->slots; s++) {
        chunks->range_slot[next[chunks->slot_node[s] / RANGE]++] = s;
    }
}

Chunks chunks_create(Context *context, const StandardForm *form, const int *place, int nodes) {
    Allocation *mark = context->scratch;
    Chunks chunks = {0};
    const int *group = group_columns(context, form, place, nodes, &chunks.count);
    place_columns(context, &chunks, group, form->matrix.columns);
    int entries = sparse_entries(&form->matrix);
    chunks.lead_slot = KEEP(context, uint16_t, chunks.columns);
    chunks.lead_value = KEEP(context, double, chunks.columns);
    chunks.extra = KEEP(context, Extra, entries);
    chunks.extra_value = KEEP(context, double, entries);
    chunks.slot_node = KEEP(context, int, entries + chunks.count);
    int *latest = SCRATCH(context, int, nodes + 1);
    for (int c = 0, extras = 0; c < chunks.count; c++) {
        chunks.chunk[c].first_extra = extras;
        copy_entries(&chunks, &chunks.chunk[c], &form->matrix, place, latest);
        extras += chunks.chunk[c].extras;
    }
    index_slots(context, &chunks, nodes);
    context_release(context, mark);
    return chunks;
}

void chunks_add_slots(const Chunks *chunks, int range, const double *slots, double *vector) {
    for (int q = chunks->range_start[range]; q < chunks->range_start[range + 1]; q++) {
        int s = chunks->range_slot[q];
        vector[chunks->slot_node[s]] += slots[s];
    }
}
