/* Takes clues away, an orbit of the symmetry at a time, in random order.
 *
 * One pass gives a minimal puzzle: a second solution that an orbit ruled out is still there once
 * other clues have gone, so an orbit that was needed stays needed. So does one that kept the puzzle
 * within a difficulty, since fewer clues never make it easier. */
#include "generate/dig.h"

enum {
    LARGEST_ORBIT = 4
};

static size_t image(sudolp_symmetry symmetry, size_t side, size_t cell) {
    const size_t row = cell / side, column = cell % side, last = side - 1;
    switch (symmetry) {
    case SUDOLP_SYMMETRY_ROTATE180:
        return (last - row) * side + last - column;
    case SUDOLP_SYMMETRY_ROTATE90:
        return column * side + last - row;
    case SUDOLP_SYMMETRY_MIRROR:
        return row * side + last - column;
    case SUDOLP_SYMMETRY_FLIP:
        return (last - row) * side + column;
    case SUDOLP_SYMMETRY_DIAGONAL:
        return column * side + row;
    case SUDOLP_SYMMETRY_NONE:
        break;
    }
    return cell;
}

typedef struct {
    size_t size, cells[LARGEST_ORBIT];
} Orbit;

/* Empty unless `first` is the lowest of its cells, so that each orbit comes up once. */
static Orbit orbit_from(sudolp_symmetry symmetry, size_t side, size_t first) {
    Orbit orbit = {0};
    size_t cell = first;
    do {
        orbit.cells[orbit.size++] = cell;
        cell = image(symmetry, side, cell);
    } while (cell > first);
    return cell == first ? orbit : (Orbit){0};
}

static bool has_solution_without(Generator *generator, size_t cell, uint8_t digit) {
    sudolp_puzzle *puzzle = generator->puzzle;
    puzzle->candidates.at[cell] &= ~slp_bit(digit - 1U);
    const bool solvable = slp_is_solvable(generator);
    puzzle->candidates.at[cell] |= slp_bit(digit - 1U);
    return solvable;
}

/* A second solution would differ within the orbit. Each cell in turn is asked to be the first that
 * does, so one solution is enough to find, and the known one is never searched for again. */
static void remove_if_spare(Generator *generator, const Orbit *orbit) {
    uint8_t *clues = generator->puzzle->clues.at, digits[LARGEST_ORBIT];
    for (size_t k = 0; k < orbit->size; ++k) {
        digits[k] = clues[orbit->cells[k]];
        clues[orbit->cells[k]] = 0;
    }
    bool needed = false;
    for (size_t k = 0; k < orbit->size; ++k) {
        needed = needed || has_solution_without(generator, orbit->cells[k], digits[k]);
        clues[orbit->cells[k]] = digits[k];
    }
    for (size_t k = 0; k < orbit->size && !needed; ++k)
        clues[orbit->cells[k]] = 0;
}

/* Singles, presolve and an LP with one point each prove uniqueness, so nothing is searched. */
static void remove_if_within(Generator *generator, const Orbit *orbit, const uint8_t *solution,
                             sudolp_difficulty hardest) {
    uint8_t *clues = generator->puzzle->clues.at;
    for (size_t k = 0; k < orbit->size; ++k)
        clues[orbit->cells[k]] = 0;
    if (orbit->size == 0 || slp_is_within(generator, solution, hardest))
        return;
    for (size_t k = 0; k < orbit->size; ++k)
        clues[orbit->cells[k]] = solution[orbit->cells[k]];
}

void slp_dig(Generator *generator, sudolp_symmetry symmetry, sudolp_difficulty hardest,
             Random *random) {
    sudolp_puzzle *puzzle = generator->puzzle;
    uint8_t solution[MAX_CELLS];
    memcpy(solution, puzzle->clues.at, puzzle->cells);
    Cell order[MAX_CELLS] = {0};
    for (size_t cell = 0; cell < puzzle->cells; ++cell) {
        const size_t place = slp_random_below(random, cell + 1);
        order[cell] = order[place];
        order[place] = (Cell)cell;
    }
    generator->error = sudolp_puzzle_set_candidates(puzzle, 0, slp_low_bits(puzzle->side));
    generator->halted = generator->error != SUDOLP_OK;
    for (size_t k = 0; k < puzzle->cells && !generator->halted; ++k) {
        const Orbit orbit = orbit_from(symmetry, puzzle->side, order[k]);
        if (hardest == SUDOLP_DIFFICULTY_EXPERT)
            remove_if_spare(generator, &orbit);
        else
            remove_if_within(generator, &orbit, solution, hardest);
    }
}
