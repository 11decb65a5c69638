/* Geometric scaling: each row, then each column, is divided by the geometric mean of its smallest
 * and largest entries, until little changes.
 *
 * That leaves one factor open in each block of connected rows and columns, since multiplying its
 * rows and dividing its columns by the same number changes no entry. It brings the block's bounds,
 * and so the values of its variables, near 1. */
#include "lp/scale.h"

#include <math.h>

enum {
    MAX_PASSES = 40,
    MAX_EXPONENT = 200 /* the product of four such factors does not overflow */
};

#define SETTLED_CHANGE 1.1

/* What the bounds of a block say of the size of its values. A bound that shuts out 0 forces a size.
 * Any other may be a large number that stands for none, so only the least of those counts. */
typedef struct {
    size_t parent; /* a column of the same block; the root holds the rest */
    double log_sum, forcing, least;
} Block;

double slp_inverse_power_of_two(double size) {
    return ldexp(1, -(int)slp_max(slp_min(logb(size), MAX_EXPONENT), -MAX_EXPONENT));
}

static double balance(double smallest, double largest) {
    return largest > 0 ? 1 / (sqrt(smallest) * sqrt(largest)) : 1;
}

/* Says whether any column's factor still moved. */
static bool scale_once(const Model *model, Scaling *scaling, double *smallest, double *largest) {
    const Term *terms = model->terms.at;
    for (size_t j = 0; j < model->columns.size; ++j) {
        smallest[j] = HUGE_VAL;
        largest[j] = 0;
    }
    for (size_t i = 0; i < model->rows.size; ++i) {
        const Row *row = &model->rows.at[i];
        double low = HUGE_VAL, high = 0;
        for (size_t k = row->first; k < row->end; ++k) {
            low = slp_min(low, fabs(terms[k].value) * scaling->columns[terms[k].column]);
            high = slp_max(high, fabs(terms[k].value) * scaling->columns[terms[k].column]);
        }
        scaling->rows[i] = balance(low, high);
        for (size_t k = row->first; k < row->end; ++k) {
            const size_t j = terms[k].column;
            smallest[j] = slp_min(smallest[j], fabs(terms[k].value) * scaling->rows[i]);
            largest[j] = slp_max(largest[j], fabs(terms[k].value) * scaling->rows[i]);
        }
    }
    bool moved = false;
    for (size_t j = 0; j < model->columns.size; ++j) {
        const double old = scaling->columns[j], factor = balance(smallest[j], largest[j]);
        moved |= factor > old * SETTLED_CHANGE || old > factor * SETTLED_CHANGE;
        scaling->columns[j] = factor;
    }
    return moved;
}

static Block *block_of(Block *blocks, size_t column) {
    while (blocks[column].parent != column)
        column = blocks[column].parent = blocks[blocks[column].parent].parent;
    return &blocks[column];
}

/* An empty row is a block of its own, which comes after those of the columns. */
static Block *block_of_row(const Model *model, Block *blocks, size_t i) {
    const Row *row = &model->rows.at[i];
    return block_of(blocks, row->first < row->end ? model->terms.at[row->first].column
                                                  : model->columns.size + i);
}

static void note_bounds(Block *block, double lower, double upper) {
    if (lower > 0 || upper < 0) {
        block->log_sum += log(lower > 0 ? lower : -upper);
        ++block->forcing;
    }
    block->least = slp_min(block->least, lower < 0 ? -lower : HUGE_VAL);
    block->least = slp_min(block->least, upper > 0 ? upper : HUGE_VAL);
}

static double typical_size(const Block *block) {
    if (block->forcing > 0)
        return exp(block->log_sum / block->forcing);
    return block->least < HUGE_VAL ? block->least : 1;
}

static double nearest_power_of_two(double size) {
    return 1 / slp_inverse_power_of_two(size * sqrt(2));
}

static void scale_blocks(const Model *model, Scaling *scaling, Block *blocks) {
    const size_t n = model->columns.size, m = model->rows.size;
    const Row *rows = model->rows.at;
    for (size_t k = 0; k < n + m; ++k)
        blocks[k] = (Block){.parent = k, .least = HUGE_VAL};
    for (size_t i = 0; i < m; ++i)
        for (size_t k = rows[i].first; k < rows[i].end; ++k) {
            const size_t root = block_of_row(model, blocks, i)->parent;
            block_of(blocks, model->terms.at[k].column)->parent = root;
        }
    for (size_t i = 0; i < m; ++i)
        note_bounds(block_of_row(model, blocks, i), rows[i].lower * scaling->rows[i],
                    rows[i].upper * scaling->rows[i]);
    for (size_t j = 0; j < n; ++j)
        note_bounds(block_of(blocks, j), model->columns.at[j].lower / scaling->columns[j],
                    model->columns.at[j].upper / scaling->columns[j]);
    for (size_t i = 0; i < m; ++i)
        scaling->rows[i] = nearest_power_of_two(scaling->rows[i]) *
                           slp_inverse_power_of_two(typical_size(block_of_row(model, blocks, i)));
    for (size_t j = 0; j < n; ++j)
        scaling->columns[j] = nearest_power_of_two(scaling->columns[j]) /
                              slp_inverse_power_of_two(typical_size(block_of(blocks, j)));
}

bool slp_scale(const Model *model, Arena *arena, Model *scaled, Scaling *scaling) {
    const size_t n = model->columns.size;
    scaling->rows = TAKE(arena, double, model->rows.size);
    scaling->columns = TAKE(arena, double, n);
    const Mark scratch = arena->top;
    double *smallest = TAKE(arena, double, n), *largest = TAKE(arena, double, n);
    Block *blocks = TAKE(arena, Block, n + model->rows.size);
    if (slp_failed(arena->budget))
        return false;
    slp_model_clear(scaled);
    for (size_t j = 0; j < n; ++j) {
        scaling->columns[j] = 1;
        slp_model_add_column(scaled, 0, 0, 0);
    }
    for (size_t pass = 0; pass < MAX_PASSES; ++pass)
        if (!scale_once(model, scaling, smallest, largest))
            break;
    scale_blocks(model, scaling, blocks);
    slp_rewind(arena, scratch);
    for (size_t i = 0; i < model->rows.size; ++i) {
        const Row *row = &model->rows.at[i];
        for (size_t k = row->first; k < row->end; ++k) {
            const Term term = model->terms.at[k];
            slp_model_add_term(scaled, term.column,
                               term.value * (scaling->rows[i] * scaling->columns[term.column]));
        }
        slp_model_end_row(scaled, row->lower * scaling->rows[i], row->upper * scaling->rows[i]);
    }
    return !slp_failed(arena->budget);
}
