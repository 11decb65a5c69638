#include "formulation/presolve.h"

typedef struct {
    const Shape *shape;
    const sudolp_puzzle *puzzle;
    Presolved result;
    uint64_t *placed;  /* [groups] the digits fixed at 1 in each */
    uint64_t *filled;  /* [words] a set of cells */
    uint64_t *crossed; /* [side][words] the peers of the cells that have each digit */
    Cell *singles;     /* cells that came down to one digit, and again if to none */
    size_t head, tail;
    ReductionWatcher *watch;
    void *context;
} Presolver;

static void announce(const Presolver *presolver, ReductionKind kind, size_t cell, uint64_t digits,
                     size_t region, size_t other) {
    for (; presolver->watch != NULL && digits != 0; digits &= digits - 1) {
        const Reduction reduction = {kind, cell, slp_lowest_bit(digits) + 1, region, other};
        presolver->watch(presolver->context, &reduction);
    }
}

/* Gives the new tail of the singles. It has no branch: whether a cell loses a digit is too random
 * to predict. */
static size_t cross_off_cell(const Presolver *presolver, size_t cell, uint64_t digits,
                             size_t tail) {
    const uint64_t before = presolver->result.open[cell], after = before & ~digits;
    presolver->result.open[cell] = after;
    presolver->singles[tail] = (Cell)cell;
    return tail + (size_t)((after != before) & slp_at_most_one_bit(after));
}

static void cross_off(Presolver *presolver, const Cell *cells, size_t count, uint64_t digits) {
    size_t tail = presolver->tail;
    for (size_t k = 0; k < count; ++k)
        tail = cross_off_cell(presolver, cells[k], digits, tail);
    presolver->tail = tail;
}

/* Most peers are filled or have lost the digit already, so only the others are visited. */
static void cross_off_peers(Presolver *presolver, size_t cell, uint64_t digit) {
    const size_t words = presolver->shape->words;
    const uint64_t *peers = presolver->shape->peer_sets.at + cell * words;
    uint64_t *crossed = presolver->crossed + slp_lowest_bit(digit) * words;
    presolver->filled[cell / 64] |= slp_bit(cell);
    size_t tail = presolver->tail;
    for (size_t w = 0; w < words; ++w) {
        uint64_t fresh = peers[w] & ~(crossed[w] | presolver->filled[w]);
        crossed[w] |= fresh;
        for (; fresh != 0; fresh &= fresh - 1)
            tail = cross_off_cell(presolver, 64 * w + slp_lowest_bit(fresh), digit, tail);
    }
    presolver->tail = tail;
}

static void place_singles(Presolver *presolver) {
    const CellLists *groups = &presolver->shape->groups_of;
    Presolved *result = &presolver->result;
    while (presolver->head < presolver->tail) {
        const size_t cell = presolver->singles[presolver->head++];
        const uint64_t digit = result->open[cell];
        if (digit == 0) {
            result->infeasible = true;
            return;
        }
        announce(presolver, REDUCTION_NAKED, cell, digit, NONE, NONE);
        result->grid[cell] = (uint8_t)(slp_lowest_bit(digit) + 1);
        result->open[cell] = 0;
        --result->open_cells;
        for (size_t g = groups->start.at[cell]; g < groups->start.at[cell + 1]; ++g)
            presolver->placed[groups->items.at[g]] |= digit;
        cross_off_peers(presolver, cell, digit);
    }
}

/* Places the digits that have one cell left in a region. Says whether there were any. */
static bool place_hidden_singles(Presolver *presolver, size_t region) {
    const size_t side = presolver->puzzle->side;
    const Cell *cells = slp_members(presolver->puzzle, &presolver->puzzle->groups.at[region]);
    uint64_t *open = presolver->result.open;
    uint64_t once = 0, twice = 0;
    for (size_t k = 0; k < side; ++k) {
        twice |= once & open[cells[k]];
        once |= open[cells[k]];
    }
    if ((once | presolver->placed[region]) != slp_low_bits(side)) {
        presolver->result.infeasible = true;
        return false;
    }
    const uint64_t hidden = once & ~twice;
    if (hidden == 0)
        return false;
    size_t tail = presolver->tail;
    for (size_t k = 0; k < side; ++k) {
        presolver->singles[tail] = cells[k];
        tail += (open[cells[k]] & hidden) != 0;
    }
    for (; presolver->tail < tail; ++presolver->tail) {
        const size_t cell = presolver->singles[presolver->tail];
        const uint64_t digits = open[cell] & hidden;
        /* Given two, the cell takes one, and the other is missed on the next visit. */
        open[cell] = digits & (0 - digits);
        announce(presolver, REDUCTION_HIDDEN, cell, open[cell], region, NONE);
    }
    place_singles(presolver);
    return true;
}

static bool is_unfinished(const Presolver *presolver) {
    return !presolver->result.infeasible && presolver->result.open_cells > 0;
}

/* Goes round the regions until a whole round has found nothing. */
static void exhaust_singles(Presolver *presolver) {
    const sudolp_puzzle *puzzle = presolver->puzzle;
    const size_t count = puzzle->groups.size;
    const uint64_t all = slp_low_bits(puzzle->side);
    for (size_t g = 0, idle = 0; idle < count && is_unfinished(presolver); ++idle) {
        if (puzzle->groups.at[g].size == puzzle->side && presolver->placed[g] != all &&
            place_hidden_singles(presolver, g))
            idle = (size_t)-1;
        g = g + 1 < count ? g + 1 : 0;
    }
}

static uint64_t digits_in(const uint64_t *open, const Cell *cells, size_t count) {
    uint64_t digits = 0;
    for (size_t k = 0; k < count; ++k)
        digits |= open[cells[k]];
    return digits;
}

/* Says whether any variable was fixed. */
static bool reduce_overlap(Presolver *presolver, const Overlap *overlap) {
    const uint64_t *open = presolver->result.open;
    const Cell *shared = presolver->shape->overlap_cells.at + overlap->first;
    const Cell *region_rest = shared + overlap->shared;
    const Cell *other_rest = region_rest + overlap->region_rest;
    const uint64_t in_both = digits_in(open, shared, overlap->shared);
    const uint64_t in_region = digits_in(open, region_rest, overlap->region_rest);
    const uint64_t in_other = digits_in(open, other_rest, overlap->other_rest);
    const bool other_is_region = overlap->shared + overlap->other_rest == presolver->puzzle->side;
    const uint64_t off_other = in_both & ~in_region & in_other;
    const uint64_t off_region = other_is_region ? in_both & ~in_other & in_region : 0;
    presolver->result.spare[overlap->other] |=
        other_is_region ? in_both & ~in_region & ~in_other : 0;
    if ((off_other | off_region) == 0)
        return false;
    announce(presolver, REDUCTION_LOCKED, NONE, off_other, overlap->region, overlap->other);
    cross_off(presolver, other_rest, overlap->other_rest, off_other);
    announce(presolver, REDUCTION_LOCKED, NONE, off_region, overlap->other, overlap->region);
    cross_off(presolver, region_rest, overlap->region_rest, off_region);
    place_singles(presolver);
    return true;
}

static bool reduce_overlaps(Presolver *presolver) {
    const Shape *shape = presolver->shape;
    bool reduced = false;
    for (size_t k = 0; k < shape->overlaps.size && is_unfinished(presolver); ++k)
        reduced |= reduce_overlap(presolver, &shape->overlaps.at[k]);
    return reduced;
}

bool slp_presolve(const Shape *shape, const sudolp_puzzle *puzzle, Arena *arena,
                  ReductionWatcher *watch, void *context, Presolved *presolved) {
    Presolver presolver = {.shape = shape, .puzzle = puzzle, .watch = watch, .context = context};
    presolver.result.open_cells = puzzle->cells;
    presolver.result.grid = TAKE_ZEROED(arena, uint8_t, puzzle->cells);
    presolver.result.open = TAKE(arena, uint64_t, puzzle->cells);
    presolver.result.spare = TAKE_ZEROED(arena, uint64_t, puzzle->groups.size);
    presolver.placed = TAKE_ZEROED(arena, uint64_t, puzzle->groups.size);
    presolver.filled = TAKE_ZEROED(arena, uint64_t, shape->words);
    presolver.crossed = TAKE_ZEROED(arena, uint64_t, puzzle->side * shape->words);
    presolver.singles = TAKE(arena, Cell, 2 * puzzle->cells + 1);
    if (slp_failed(arena->budget))
        return false;
    for (size_t cell = 0; cell < puzzle->cells; ++cell) {
        presolver.result.open[cell] = slp_allowed(puzzle, cell);
        presolver.singles[presolver.tail] = (Cell)cell;
        presolver.tail += slp_at_most_one_bit(presolver.result.open[cell]);
    }
    place_singles(&presolver);
    exhaust_singles(&presolver);
    presolver.result.by_singles = presolver.result.open_cells == 0;
    while (reduce_overlaps(&presolver))
        exhaust_singles(&presolver);
    for (size_t g = 0; g < puzzle->groups.size; ++g)
        presolver.result.spare[g] |= presolver.placed[g];
    *presolved = presolver.result;
    return true;
}
