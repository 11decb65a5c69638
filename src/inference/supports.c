/* A relation's row says that x(A) + x(B) <= 1. Taken off the row of B's cell, it leaves
 *
 *     x(A) <= the x of that cell outside B,
 *
 * which for each variable of A is a clause. Of a relation's rows, each variable needs only the one
 * with the largest B. */
#include "inference/supports.h"

#include "inference/clauses.h"

/* The terms [first, end) of a row, which are of one cell or choice. */
typedef struct {
    size_t first, end;
} Half;

static Half half_of(const Model *model, const Index *homes, size_t row, bool second) {
    const Row *bounds = &model->rows.at[row];
    size_t middle = bounds->first;
    while (middle < bounds->end &&
           homes[model->terms.at[middle].column] == homes[model->terms.at[bounds->first].column])
        ++middle;
    return second ? (Half){middle, bounds->end} : (Half){bounds->first, middle};
}

static void add_support(Trail *trail, const Index *homes, size_t row, size_t variable, Half other) {
    static const int64_t multipliers[] = {1, -1};
    const Term *terms = trail->model->terms.at;
    const Index rows[] = {homes[terms[other.first].column], (Index)row};
    const Row *home = &trail->model->rows.at[rows[0]];
    size_t size = 0;
    trail->scratch[size++] = slp_literal(variable, false);
    for (size_t k = home->first; k < home->end; ++k)
        if (other.first < other.end && terms[other.first].column == terms[k].column)
            ++other.first;
        else
            trail->scratch[size++] = slp_literal(terms[k].column, true);
    if (size > 1)
        (void)slp_add_combined_clause(trail, &(Combination){rows, multipliers, 2}, size,
                                      KEEP_ALWAYS);
}

/* `widest` is all 0 before and after. A single rival needs no clause. */
static void support_relation(Trail *trail, const Index *homes, size_t first, size_t end,
                             uint8_t *widest) {
    const Model *model = trail->model;
    for (size_t pass = 0; pass < 2; ++pass)
        for (size_t half = 2 * first; half < 2 * end; ++half) {
            const Half own = half_of(model, homes, half / 2, half % 2 == 1);
            const Half other = half_of(model, homes, half / 2, half % 2 == 0);
            const uint8_t width = (uint8_t)(other.end - other.first);
            for (size_t k = own.first; k < own.end && width > 1; ++k) {
                const size_t variable = model->terms.at[k].column;
                if (pass == 0 && width > widest[variable]) {
                    widest[variable] = width;
                } else if (pass == 1 && width == widest[variable]) {
                    add_support(trail, homes, half / 2, variable, other);
                    widest[variable] = 0;
                }
            }
        }
}

bool slp_add_supports(Trail *trail, const Program *program, Arena *arena) {
    const size_t end = slp_first_row_of(program, MATRIX_PAIR + 1);
    size_t first = slp_first_row_of(program, MATRIX_PAIR);
    if (first == end)
        return true;
    uint8_t *widest = TAKE_ZEROED(arena, uint8_t, trail->variables);
    const Index *homes = slp_find_homes(program, arena);
    for (size_t next = first; first < end && slp_count_work(arena->budget, 1); first = next) {
        while (next < end && slp_owner_of(program, next) == slp_owner_of(program, first))
            ++next;
        support_relation(trail, homes, first, next, widest);
    }
    trail->clause_limit += trail->clause_count;
    return !slp_failed(arena->budget);
}
