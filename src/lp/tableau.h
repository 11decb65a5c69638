/* The condensed tableau: basic variables (rows) in terms of nonbasic ones (columns),
 *
 *     x_B = T x_N + constant.
 *
 * Variables 0 .. n-1 are the model's columns. Variable n + i is the logical of row i: the row's
 * activity, with the row's bounds. A fixed variable that leaves the basis can never return, so its
 * column is dropped, and so is a row that has become 0 = 0. The tableau shrinks as it is solved. */
#ifndef SUDOLP_LP_TABLEAU_H
#define SUDOLP_LP_TABLEAU_H

#include "lp/kernels.h"

/* One step in the history of a tableau, newest first. A pivot in `row` subtracted column[i] times
 * that row from each row i. With no column, `row` was dropped and the last row took its place.
 * With terms instead, `row` was appended: the model's row `source`, plus those tableau rows. */
typedef struct Eta {
    const struct Eta *older;
    const Entries *column; /* [padded rows] */
    size_t row, rows;
    const Term *terms;
    Index term_count, source;
} Eta;

/* How the first tableau was made from the model: its row p is scale[p] times model row source[p],
 * with terms[start[p] .. start[p + 1]) substituted. A term's column is an earlier row if it is
 * below `rows`, else `rows` plus a tableau column. */
typedef struct {
    size_t rows;
    Index *source, *start;
    double *scale;
    Term *terms;
} Recipe;

/* All arrays belong to the arena that the tableau was made in. Row arrays are padded with zeros. */
typedef struct {
    size_t rows, columns, stride;
    Precision precision; /* of the entries and the history */
    Entries *entries;    /* by columns: T[i][j] is entries[j * stride + i] */

    Index *basic;                   /* [rows] the variable of each row */
    double *values, *lower, *upper; /* [rows] its value and bounds */
    double *norms;                  /* [rows] the squared length of each row */

    Index *nonbasic;       /* [columns] the variable of each column */
    double *resting;       /* [columns] its value: a bound, or 0 if it is free */
    double *direction;     /* [columns] the way it may move: +1, -1, or 0 for either */
    double *reduced_costs; /* [columns] */
    float *estimates;      /* [columns] its estimate, while the simplex is guided */

    Recipe recipe;
    const Eta *history;
    bool hollow;    /* its basis was feasible at once, so its entries were never written */
    bool forgetful; /* part of the history is gone, so it gives no multipliers */
    size_t age;     /* pivots since it was made from the model */
} Tableau;

static inline Entries *slp_column(const Tableau *tableau, size_t column) {
    return slp_entries_from(tableau->precision, tableau->entries, column * tableau->stride);
}

static inline double slp_entry(const Tableau *tableau, size_t row, size_t column) {
    return slp_get(tableau->precision, tableau->entries, column * tableau->stride + row);
}

/* Of the part of a column that is in use. */
static inline size_t slp_column_bytes(const Tableau *tableau) {
    return slp_padded(tableau->rows) * slp_entry_size(tableau->precision);
}

static inline size_t slp_tableau_bytes(const Tableau *tableau) {
    return tableau->stride * tableau->columns * slp_entry_size(tableau->precision);
}

enum {
    BYTES_IN_CACHE = 320000
};

static inline bool slp_is_large(const Tableau *tableau) {
    return slp_tableau_bytes(tableau) > BYTES_IN_CACHE;
}

/* Takes the arrays, and clears only those that the kernels read past their end. */
bool slp_tableau_take(Tableau *tableau, Arena *arena, Precision precision, size_t rows,
                      size_t columns);

/* The copy shares the history, which never changes once written. */
bool slp_tableau_copy(Tableau *copy, const Tableau *tableau, Arena *arena);

/* Makes room for more rows, all zeros. If there is none, the tableau moves to larger arrays. */
bool slp_tableau_make_room(Tableau *tableau, Arena *arena, size_t more);

/* Moves a nonbasic variable to `value`, and the basic variables with it. */
void slp_tableau_move(Tableau *tableau, const Kernels *kernels, size_t column, double value);

/* Each puts the last column or row in the place of the one dropped. */
void slp_tableau_drop_column(Tableau *tableau, size_t column);
bool slp_tableau_drop_row(Tableau *tableau, Arena *arena, size_t row);

#endif
