/* A caller's own linear rows. */
#include "puzzle/puzzle.h"

#include <stdlib.h>

static int by_variable(const void *left, const void *right) {
    const Weight *a = left, *b = right;
    return (a->variable > b->variable) - (a->variable < b->variable);
}

/* Adds up the weights of each variable and drops the zeros. Gives the count left, or NONE if a sum
 * is too large. */
static size_t merge(Weight *weights, size_t count) {
    qsort(weights, count, sizeof *weights, by_variable);
    size_t kept = 0;
    for (size_t k = 0; k < count;) {
        const uint32_t variable = weights[k].variable;
        int64_t sum = 0;
        for (; k < count && weights[k].variable == variable; ++k)
            sum += weights[k].value;
        if (sum > SUDOLP_MAX_WEIGHT || sum < -SUDOLP_MAX_WEIGHT)
            return NONE;
        if (sum != 0)
            weights[kept++] = (Weight){variable, (int32_t)sum};
    }
    return kept;
}

sudolp_error sudolp_puzzle_add_row(sudolp_puzzle *puzzle, size_t count, const sudolp_term *terms,
                                   int32_t lower, int32_t upper) {
    if (puzzle == NULL || terms == NULL)
        return SUDOLP_ERROR_ARGUMENT;
    const size_t first = puzzle->weights.size, side = puzzle->side;
    if (lower > upper || (lower == INT32_MIN && upper == INT32_MAX) || count > INT32_MAX - first)
        return SUDOLP_ERROR_ARGUMENT;
    if (!RESERVE(&puzzle->budget, puzzle->weights, first + count) ||
        !RESERVE(&puzzle->budget, puzzle->custom_rows, puzzle->custom_rows.size + 1))
        return slp_out_of_memory(puzzle);
    for (size_t k = 0; k < count; ++k) {
        const sudolp_term *term = &terms[k];
        if (term->cell >= puzzle->cells || term->digit == 0 || term->digit > side)
            return SUDOLP_ERROR_ARGUMENT;
        puzzle->weights.at[first + k] =
            (Weight){(uint32_t)(term->cell * side + term->digit - 1), term->weight};
    }
    const size_t kept = merge(puzzle->weights.at + first, count);
    if (kept == NONE || kept == 0)
        return SUDOLP_ERROR_ARGUMENT;
    puzzle->weights.size += kept;
    puzzle->custom_rows.at[puzzle->custom_rows.size++] =
        (CustomRow){(uint32_t)first, (uint32_t)puzzle->weights.size, lower, upper};
    return SUDOLP_OK;
}
