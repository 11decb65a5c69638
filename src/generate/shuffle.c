/* Starts from a regular grid, and scrambles it by exchanges that keep it a solution.
 *
 * Two rows through the same boxes may exchange their digits in a column: the column and the box
 * keep what they hold. Each row then has a digit twice, so the exchange goes on in the column of
 * the older one, until the cycle closes. The same holds with rows and columns the other way. */
#include "generate/shuffle.h"
#include "base/random.h"

/* Both are part of what a seed means. */
enum {
    LARGEST_SEARCHED_SIDE = 16,
    EXCHANGES_PER_CELL = 50
};

/* A line is a row or a column. `thickness` of them run through a box, each starts `across` cells
 * after the one before, and its own cells lie `along` apart. */
static void exchange_cycle(sudolp_puzzle *puzzle, size_t thickness, size_t across, size_t along,
                           Random *random) {
    const size_t line = slp_random_below(random, puzzle->side);
    const size_t partner = line - line % thickness + slp_random_below(random, thickness);
    uint8_t *one = puzzle->clues.at + line * across, *other = puzzle->clues.at + partner * across;
    size_t at = slp_random_below(random, puzzle->side) * along;
    for (const uint8_t missing = one[at];;) {
        const uint8_t digit = other[at];
        other[at] = one[at];
        one[at] = digit;
        if (digit == missing)
            return;
        size_t older = 0;
        while (older == at || one[older] != digit)
            older += along;
        at = older;
    }
}

bool slp_fill_by_shuffling(sudolp_puzzle *puzzle, uint64_t key) {
    const size_t side = puzzle->side, rows = puzzle->box_rows, columns = puzzle->box_columns;
    if (side <= LARGEST_SEARCHED_SIDE || puzzle->stated.size > 0 || slp_is_jigsaw(puzzle))
        return false;
    for (size_t cell = 0; cell < puzzle->cells; ++cell) {
        const size_t row = cell / side;
        puzzle->clues.at[cell] = (uint8_t)((row % rows * columns + row / rows + cell) % side + 1);
    }
    Random random = {key};
    for (size_t k = 0; k < EXCHANGES_PER_CELL * puzzle->cells; k += 2) {
        exchange_cycle(puzzle, rows, side, 1, &random);
        exchange_cycle(puzzle, columns, 1, side, &random);
    }
    return true;
}
