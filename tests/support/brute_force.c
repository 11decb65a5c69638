#include "support/brute_force.h"

#include "puzzle/puzzle.h"

#include <string.h>

typedef struct {
    const sudolp_puzzle *puzzle;
    Random *random; /* NULL tries digits in rising order */
    uint64_t count, limit;
    uint8_t grid[MAX_CELLS];
    uint64_t taken[MAX_CELLS]; /* scratch: the digits that share a group with each cell */
} BruteForce;

/* Fills `taken`. Returns false if a digit repeats in a group. */
static bool find_taken(const sudolp_puzzle *puzzle, const uint8_t *grid, uint64_t *taken) {
    memset(taken, 0, puzzle->cells * sizeof *taken);
    for (size_t g = 0; g < puzzle->groups.size; ++g) {
        const Group *group = &puzzle->groups.at[g];
        const Cell *cells = slp_members(puzzle, group);
        uint64_t digits = 0;
        for (size_t k = 0; k < group->size; ++k) {
            const uint64_t digit = grid[cells[k]] == 0 ? 0 : slp_bit(grid[cells[k]] - 1U);
            if ((digits & digit) != 0)
                return false;
            digits |= digit;
        }
        for (size_t k = 0; k < group->size; ++k)
            taken[cells[k]] |= digits;
    }
    return true;
}

/* Cage sums and custom rows, on a full grid. */
static bool keeps_sums(const sudolp_puzzle *puzzle, const uint8_t *grid) {
    for (const Group *group = puzzle->groups.at; group < puzzle->groups.at + puzzle->groups.size;
         ++group) {
        size_t sum = 0;
        for (size_t k = 0; k < group->size; ++k)
            sum += grid[slp_members(puzzle, group)[k]];
        if (group->sum != 0 && sum != group->sum)
            return false;
    }
    for (size_t i = 0; i < puzzle->sums.size; ++i) {
        const WeightedSum *row = &puzzle->sums.at[i];
        int64_t sum = 0;
        for (const Weight *weight = puzzle->weights.at + row->first;
             weight < puzzle->weights.at + row->end; ++weight)
            if (grid[weight->variable / puzzle->side] - 1U == weight->variable % puzzle->side)
                sum += weight->value;
        if (sum < row->lower || sum > row->upper)
            return false;
    }
    return true;
}

static size_t count_digits(uint64_t mask) {
    size_t count = 0;
    for (; mask != 0; mask &= mask - 1)
        ++count;
    return count;
}

/* Branches on the blank with the fewest digits left. On reaching the limit it leaves the last
 * solution in the grid. */
static void extend(BruteForce *search) {
    const sudolp_puzzle *puzzle = search->puzzle;
    if (!find_taken(puzzle, search->grid, search->taken))
        return;
    size_t best = 0, fewest = SIZE_MAX;
    uint64_t digits = 0;
    for (size_t cell = 0; cell < puzzle->cells && fewest > 1; ++cell) {
        const uint64_t left = slp_allowed(puzzle, cell) & ~search->taken[cell];
        if (search->grid[cell] == 0 && count_digits(left) < fewest) {
            best = cell;
            digits = left;
            fewest = count_digits(left);
        }
    }
    if (fewest == SIZE_MAX) {
        search->count += keeps_sums(puzzle, search->grid);
        return;
    }
    const size_t start =
        search->random == NULL ? 0 : slp_random_below(search->random, puzzle->side);
    for (size_t k = 0; k < puzzle->side; ++k) {
        const size_t digit = (start + k) % puzzle->side;
        if ((digits & slp_bit(digit)) == 0)
            continue;
        search->grid[best] = (uint8_t)(digit + 1);
        extend(search);
        if (search->count == search->limit)
            return;
    }
    search->grid[best] = 0;
}

uint64_t brute_force_count(const sudolp_puzzle *puzzle, uint64_t limit) {
    BruteForce search = {.puzzle = puzzle, .limit = limit};
    extend(&search);
    return search.count;
}

void brute_force_fill(const sudolp_puzzle *puzzle, Random *random, uint8_t *grid) {
    BruteForce search = {.puzzle = puzzle, .random = random, .limit = 1};
    extend(&search);
    assert_int_equal(search.count, 1);
    memcpy(grid, search.grid, puzzle->cells);
}

void assert_solution(const sudolp_puzzle *puzzle, const uint8_t *grid) {
    assert_non_null(grid);
    for (size_t cell = 0; cell < puzzle->cells; ++cell) {
        assert_in_range(grid[cell], 1, puzzle->side);
        assert_true((slp_allowed(puzzle, cell) & slp_bit(grid[cell] - 1U)) != 0);
    }
    uint64_t taken[MAX_CELLS];
    assert_true(find_taken(puzzle, grid, taken));
    assert_true(keeps_sums(puzzle, grid));
}
