/* A random full grid. Each cell ranks the digits at random, and cell by cell takes the best digit
 * that leaves the puzzle solvable.
 *
 * A nearly empty grid is a large LP, so the first pass only asks presolve. If that pass reaches a
 * solution, each of its digits did leave the puzzle solvable. If not, the solver finds a part of it
 * that holds, and confirms each digit from there on. */
#include "generate/fill.h"
#include "base/random.h"
#include "formulation/presolve.h"
#include "puzzle/check.h"

typedef struct {
    Generator *generator;
    uint64_t key;
    Presolved presolved;    /* its arrays are the solver's, and last until the next solve */
    Cell chosen[MAX_CELLS]; /* the cells that have a clue, in order */
    size_t chosen_count;
} Filler;

static uint8_t best_digit(const Filler *filler, size_t cell, uint64_t digits) {
    uint64_t best_rank = 0;
    size_t best = 0;
    for (; digits != 0; digits &= digits - 1) {
        Random random = {filler->key + cell * SUDOLP_MAX_SIDE + slp_lowest_bit(digits)};
        const uint64_t rank = slp_random(&random);
        if (rank >= best_rank) {
            best_rank = rank;
            best = slp_lowest_bit(digits);
        }
    }
    return (uint8_t)(best + 1);
}

/* The first cell that presolve leaves open. NONE if the grid is full or dead, or on a halt. */
static size_t next_open_cell(Filler *filler) {
    Generator *generator = filler->generator;
    Presolved *presolved = &filler->presolved;
    if (!slp_ask_presolve(generator, presolved) || presolved->infeasible ||
        presolved->open_cells == 0)
        return NONE;
    size_t cell = 0;
    while (presolved->open[cell] == 0)
        ++cell;
    return cell;
}

/* A digit that presolve refutes at once gives way to the next. No earlier cell is revisited. */
static bool fill_unconfirmed(Filler *filler) {
    sudolp_puzzle *puzzle = filler->generator->puzzle;
    for (size_t cell = next_open_cell(filler), next = NONE; cell != NONE; cell = next) {
        uint64_t digits = filler->presolved.open[cell];
        filler->chosen[filler->chosen_count++] = (Cell)cell;
        do {
            puzzle->clues.at[cell] = best_digit(filler, cell, digits);
            digits &= ~slp_bit(puzzle->clues.at[cell] - 1U);
            next = next_open_cell(filler);
        } while (filler->presolved.infeasible && digits != 0 && !filler->generator->halted);
    }
    return !filler->generator->halted && !filler->presolved.infeasible &&
           slp_is_solution(puzzle, filler->presolved.grid);
}

/* Takes back ever more of the last choices, until the rest has a solution. */
static bool retreat(Filler *filler) {
    Generator *generator = filler->generator;
    for (size_t step = 1;; step *= 2) {
        for (size_t k = 0; k < step && filler->chosen_count > 0; ++k)
            generator->puzzle->clues.at[filler->chosen[--filler->chosen_count]] = 0;
        if (slp_is_solvable(generator))
            return true;
        if (generator->halted || filler->chosen_count == 0)
            return false;
    }
}

/* The solver must hold a solution. A digit that agrees with the last one found needs no solve. */
static bool fill_confirmed(Filler *filler) {
    Generator *generator = filler->generator;
    sudolp_puzzle *puzzle = generator->puzzle;
    uint8_t witness[MAX_CELLS];
    memcpy(witness, sudolp_solver_solution(generator->solver, 0), puzzle->cells);
    for (size_t cell; (cell = next_open_cell(filler)) != NONE;) {
        uint8_t *clue = &puzzle->clues.at[cell];
        for (uint64_t digits = filler->presolved.open[cell];
             *clue != witness[cell] && !generator->halted; digits &= ~slp_bit(*clue - 1U)) {
            *clue = best_digit(filler, cell, digits);
            if (*clue != witness[cell] && slp_is_solvable(generator))
                memcpy(witness, sudolp_solver_solution(generator->solver, 0), puzzle->cells);
        }
    }
    return !generator->halted;
}

bool slp_fill(Generator *generator, uint64_t key) {
    sudolp_puzzle *puzzle = generator->puzzle;
    Filler filler = {.generator = generator, .key = key};
    const bool filled = fill_unconfirmed(&filler) || (retreat(&filler) && fill_confirmed(&filler));
    if (filled)
        memcpy(puzzle->clues.at, filler.presolved.grid, puzzle->cells);
    return filled;
}
