#include "support/makers.h"
#include "puzzle/rules/table.h"

#include "puzzle/puzzle.h"

void give_clues(sudolp_puzzle *puzzle, const uint8_t *grid, Random *random, int count) {
    for (int k = 0; k < count; ++k) {
        const size_t cell = slp_random_below(random, puzzle->cells);
        assert_ok(sudolp_puzzle_set_clue(puzzle, cell, grid[cell]));
    }
}

void add_cages(sudolp_puzzle *puzzle, const uint8_t *grid, Random *random) {
    for (size_t cell = 0; cell < puzzle->cells;) {
        size_t cells[SUDOLP_MAX_SIDE], count = 0, sum = 0;
        uint64_t digits = 0;
        for (const size_t size = (size_t)draw(random, 1, 5);
             count < size && cell < puzzle->cells && (digits & slp_bit(grid[cell])) == 0; ++cell) {
            digits |= slp_bit(grid[cell]);
            sum += grid[cell];
            cells[count++] = cell;
        }
        sum += draw(random, 0, 40) == 0 && slp_is_possible_sum(puzzle, count, sum + 1);
        assert_ok(sudolp_puzzle_add_cage(puzzle, count, cells, draw(random, 0, 5) ? sum : 0));
    }
}

void add_custom_rows(sudolp_puzzle *puzzle, const uint8_t *grid, Random *random) {
    for (size_t row = 0; row < 4; ++row) {
        sudolp_term terms[30];
        const size_t count = (size_t)draw(random, 5, 30);
        int32_t sum = 0;
        for (size_t k = 0; k < count; ++k) {
            terms[k] = (sudolp_term){slp_random_below(random, puzzle->cells),
                                     slp_random_below(random, puzzle->side) + 1,
                                     row == 0 ? 1 : draw(random, -9, 9)};
            sum += grid[terms[k].cell] == terms[k].digit ? terms[k].weight : 0;
        }
        assert_ok(sudolp_puzzle_add_row(puzzle, count, terms, row % 2 ? INT32_MIN : sum,
                                        row == 2 ? INT32_MAX : sum + (row == 3)));
    }
}

void make_jigsaw(sudolp_puzzle *puzzle, const uint8_t *grid, Random *random) {
    uint8_t regions[MAX_CELLS] = {0};
    for (size_t cell = 0; cell < puzzle->cells; ++cell)
        regions[cell] = (uint8_t)(cell / (puzzle->side * puzzle->box_rows) * puzzle->box_rows +
                                  cell % puzzle->side / puzzle->box_columns);
    for (size_t k = 0; k < 30; ++k) {
        const size_t a = slp_random_below(random, puzzle->cells),
                     b = slp_random_below(random, puzzle->cells);
        const uint8_t region = regions[a];
        regions[a] = regions[grid[a] == grid[b] ? b : a];
        regions[grid[a] == grid[b] ? b : a] = region;
    }
    assert_ok(sudolp_puzzle_set_regions(puzzle, regions));
}
