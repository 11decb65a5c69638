#include "support/sketches.h"

#include "puzzle/rules/table.h"

const Definition *kind_at(size_t index) {
    return slp_rule_kind(index) != NULL ? definition_of(slp_rule_kind(index)->name) : NULL;
}

const Definition *draw_kind(Random *random) {
    size_t count = 0;
    while (slp_rule_kind(count) != NULL)
        ++count;
    return kind_at(slp_random_below(random, count));
}

/* ---- Brute force ---- */

typedef struct {
    const Sketch *sketch;
    Random *random; /* NULL tries digits in rising order */
    int cells, limit, steps_left;
    Tally tally;
    bool differ[SKETCH_CELLS][SKETCH_CELLS];
    uint8_t grid[SKETCH_CELLS];
} Filling;

/* Branches on the blank with the fewest digits open. At the limit it leaves the grid full. */
static void fill(Filling *filling, const uint64_t *open) {
    const int side = filling->sketch->side;
    int best = -1;
    for (int cell = 0; cell < filling->cells; ++cell)
        if (filling->grid[cell] == 0 &&
            (best < 0 || slp_count_bits(open[cell]) < slp_count_bits(open[best])))
            best = cell;
    if (best < 0) {
        ++filling->tally.grids;
        filling->tally.solutions += sketch_holds(filling->sketch, filling->grid);
        return;
    }
    const int start = filling->random != NULL ? draw(filling->random, 0, side - 1) : 0;
    for (int k = 0; k < side; ++k) {
        const size_t digit = (size_t)((start + k) % side);
        if ((open[best] & slp_bit(digit)) == 0 || --filling->steps_left < 0)
            continue;
        uint64_t left[SKETCH_CELLS] = {0};
        for (int cell = 0; cell < filling->cells; ++cell)
            left[cell] = filling->differ[best][cell] ? open[cell] & ~slp_bit(digit) : open[cell];
        filling->grid[best] = (uint8_t)(digit + 1);
        fill(filling, left);
        if (filling->tally.grids == filling->limit)
            return;
    }
    filling->grid[best] = 0;
}

/* `kind` and `clues` may be NULL. */
static Tally run_filling(Filling *filling, const Definition *kind, const uint8_t *clues) {
    const Sketch *sketch = filling->sketch;
    const int side = sketch->side;
    uint64_t open[SKETCH_CELLS] = {0};
    filling->cells = side * side;
    for (int a = 0; a < filling->cells; ++a) {
        open[a] =
            clues != NULL && clues[a] != 0 ? slp_bit(clues[a] - 1U) : slp_low_bits((size_t)side);
        for (int b = 0; b < filling->cells; ++b)
            filling->differ[a][b] =
                a / side == b / side || a % side == b % side ||
                sketch->regions[a] == sketch->regions[b] ||
                (kind != NULL && kind->sees != NULL && kind->sees(sketch, a, b));
    }
    fill(filling, open);
    return filling->tally;
}

Tally count_sketch(const Sketch *sketch, const uint8_t *clues, int limit) {
    Filling filling = {.sketch = sketch, .limit = limit, .steps_left = INT32_MAX};
    return run_filling(&filling, NULL, clues);
}

Tally draw_clues(const Sketch *sketch, const uint8_t *grid, int limit, Random *random,
                 uint8_t *clues) {
    const int cells = sketch->side * sketch->side;
    memset(clues, 0, SKETCH_CELLS);
    for (int given = 0;; ++given) {
        if (given >= 4 * (sketch->side - 4)) {
            const Tally tally = count_sketch(sketch, clues, limit);
            if (tally.grids < limit)
                return tally;
        }
        const int cell = draw(random, 0, cells - 1);
        clues[cell] = grid[cell];
    }
}

/* ---- Drawing ---- */

static bool can_take(const Sketch *sketch, const Definition *kind) {
    for (int k = 0; k < sketch->claim_count; ++k)
        if (kind->numbering == WITH_CAGE_SUM && sketch->claims[k].kind == kind)
            return false; /* cages may not overlap */
    return sketch->claim_count < SKETCH_CLAIMS &&
           (strcmp(kind->name, "windoku") != 0 ||
            sketch->box_rows * sketch->box_rows == sketch->side);
}

void start_sketch(Sketch *sketch, int box_rows, int box_columns, const Definition *kind,
                  Random *random, uint8_t *grid) {
    const int side = box_rows * box_columns, cells = side * side;
    *sketch = (Sketch){.side = side, .box_rows = box_rows, .is_jigsaw = draw(random, 0, 2) == 0};
    for (int cell = 0; cell < cells; ++cell)
        sketch->regions[cell] =
            (uint8_t)(cell / side / box_rows * box_rows + cell % side / box_columns);
    for (int attempt = 0;; ++attempt) {
        Filling filling = {.sketch = sketch, .random = random, .limit = 1, .steps_left = 500};
        if (run_filling(&filling, attempt < 3 && can_take(sketch, kind) ? kind : NULL, NULL)
                .grids == 0)
            continue;
        memcpy(grid, filling.grid, SKETCH_CELLS);
        break;
    }
    for (int left = sketch->is_jigsaw ? 3 * side : 0; left > 0; --left) {
        const int a = draw(random, 0, cells - 1), b = draw(random, 0, cells - 1);
        const uint8_t region = sketch->regions[a];
        if (grid[a] != grid[b])
            continue;
        sketch->regions[a] = sketch->regions[b];
        sketch->regions[b] = region;
    }
}

static bool is_inside(int side, int row, int column) {
    return row >= 0 && row < side && column >= 0 && column < side;
}

/* A king's walk. A path may come back to a cell. */
static void draw_walk(Claim *claim, int side, int length, Random *random) {
    const bool may_return = claim->kind->placing >= ON_PATH && draw(random, 0, 2) == 0;
    int cell = draw(random, 0, side * side - 1);
    while (claim->length < length) {
        const int row = cell / side + draw(random, -1, 1),
                  column = cell % side + draw(random, -1, 1);
        if (!is_inside(side, row, column))
            continue;
        cell = row * side + column;
        bool is_new = true;
        for (int k = 0; k < claim->length; ++k)
            is_new &= claim->cells[k] != cell;
        if (is_new || may_return)
            claim->cells[claim->length++] = cell;
    }
}

/* From one edge of the grid to another. */
static void draw_ray(Claim *claim, int side, bool slanting, Random *random) {
    int row = draw(random, 0, side - 1), column = draw(random, 0, side - 1), down = 0, across = 0;
    while ((down != 0) + (across != 0) != 1 + slanting) {
        down = draw(random, -1, 1);
        across = draw(random, -1, 1);
    }
    for (; is_inside(side, row - down, column - across); column -= across)
        row -= down;
    for (; is_inside(side, row, column); row += down, column += across)
        claim->cells[claim->length++] = row * side + column;
}

static void draw_cells(Claim *claim, int side, int length, Random *random) {
    const Placing placing = claim->kind->placing;
    if (placing == ON_LINE || placing == ON_DIAGONAL)
        draw_ray(claim, side, placing == ON_DIAGONAL, random);
    else if (placing == ON_SET)
        draw_walk(claim, side, length - 1 < side ? length - 1 : side, random);
    else if (placing == ON_FOUR || placing == ON_EDGE)
        draw_walk(claim, side, placing == ON_FOUR ? 4 : 2, random);
    else if (placing != ON_NOTHING)
        draw_walk(claim, side, placing == ON_PATH ? length : length / 2 * 2, random);
}

static void add_numbers(Claim *claim, int count, int least, int most, Random *random) {
    while (count-- > 0)
        claim->numbers[claim->number_count++] = draw(random, least, most);
}

static void draw_numbers(Claim *claim, int side, Random *random) {
    const int length = claim->length, least = length * (length + 1) / 2;
    const int perhaps = draw(random, 0, 1);
    switch (claim->kind->numbering) {
    case WITH_NOTHING:
        break;
    case WITH_GAP:
        add_numbers(claim, perhaps, 0, side, random);
        break;
    case WITH_BULB:
        add_numbers(claim, perhaps, 1, length > 2 ? 2 : 1, random);
        break;
    case WITH_TOTAL:
        add_numbers(claim, 1, 0, perhaps ? side : length * side, random);
        break;
    case WITH_CAGE_SUM:
        add_numbers(claim, draw(random, 0, 15) > 0, least, least + length * (side - length),
                    random);
        break;
    case WITH_X_OR_V:
        add_numbers(claim, 1, 5 + 5 * perhaps, 5 + 5 * perhaps, random);
        break;
    case WITH_DIGITS:
        add_numbers(claim, draw(random, 1, 4), 1, side, random);
        break;
    case WITH_PAIRS:
        add_numbers(claim, 2 * draw(random, 1, CLAIM_NUMBERS / 2), 1, side, random);
    }
}

/* Marks each side across which the grid has two digits that `kind` bars. */
static void add_marks(Sketch *sketch, const Definition *kind, Random *random, const uint8_t *grid) {
    const int side = sketch->side;
    for (int k = 0; k < 2 * side * side && sketch->claim_count < SKETCH_CLAIMS; ++k) {
        const int a = k / 2, b = k % 2 == 0 ? a + 1 : a + side;
        if (b >= side * side || (k % 2 == 0 && b % side == 0) ||
            !kind->bars(sketch, grid[a], grid[b]))
            continue;
        Claim mark = {.length = 2, .cells = {k % 3 == 0 ? a : b, k % 3 == 0 ? b : a}};
        do {
            mark.kind = definition_of(kind->marks[draw(random, 0, kind->marks[1] != NULL)]);
            mark.number_count = 0;
            draw_numbers(&mark, side, random);
        } while (!claim_holds(sketch, &mark, grid));
        sketch->claims[sketch->claim_count++] = mark;
    }
}

/* The length comes down slowly, or nearly all claims that hold would be short. */
void add_claim(Sketch *sketch, const Definition *kind, Random *random, const uint8_t *grid) {
    if (!can_take(sketch, kind))
        return;
    Claim *claim = &sketch->claims[sketch->claim_count++];
    for (int left = 100 * draw(random, 2, SKETCH_SIDE) + 99; left >= 200; --left) {
        *claim = (Claim){.kind = kind};
        draw_cells(claim, sketch->side, left / 100, random);
        draw_numbers(claim, sketch->side, random);
        if (grid == NULL || kind->holds == NULL || claim_holds(sketch, claim, grid))
            break;
    }
    if (grid != NULL && kind->bars != NULL)
        add_marks(sketch, kind, random, grid);
}

/* ---- To the library ---- */

sudolp_error state_claim(sudolp_puzzle *puzzle, const Claim *claim) {
    size_t cells[SKETCH_SIDE] = {0};
    for (int k = 0; k < claim->length; ++k)
        cells[k] = (size_t)claim->cells[k];
    return sudolp_puzzle_add_rule(puzzle, claim->kind->name, (size_t)claim->number_count,
                                  claim->numbers, (size_t)claim->length, cells, NULL, 0);
}

sudolp_puzzle *puzzle_of(const Sketch *sketch, const uint8_t *clues, Random *random) {
    sudolp_puzzle *puzzle =
        make_puzzle((size_t)sketch->box_rows, (size_t)(sketch->side / sketch->box_rows), "");
    const int count = sketch->claim_count + 1, first = draw(random, 0, count - 1);
    const int step = draw(random, 0, 1) ? 1 : count - 1;
    for (int k = 0; k < count; ++k) {
        const int next = (first + k * step) % count;
        if (next < sketch->claim_count)
            assert_ok(state_claim(puzzle, &sketch->claims[next]));
        else if (sketch->is_jigsaw)
            assert_ok(sudolp_puzzle_set_regions(puzzle, sketch->regions));
    }
    for (size_t cell = 0; clues != NULL && cell < puzzle->cells; ++cell)
        assert_ok(sudolp_puzzle_set_clue(puzzle, cell, clues[cell]));
    return puzzle;
}
