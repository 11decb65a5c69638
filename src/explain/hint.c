/* Hints. The digit always comes from the solver's solution; the player's rules here only choose
 * the cell, and give a reason that can be checked on the grid as it stands. */
#include "feedback/solver.h"

#include <stdio.h>
#include <stdlib.h>

typedef struct {
    const sudolp_puzzle *puzzle;
    const Shape *shape;
    const uint8_t *solution;
    uint64_t open[MAX_CELLS];  /* the candidates of each empty cell; none for a clue */
    uint64_t saved[MAX_CELLS]; /* the same, before any locked candidate is crossed off */
    size_t cell;
    char reason[MESSAGE_SIZE / 2];
} Hint;

static void list_candidates(Hint *hint) {
    const uint8_t *clues = hint->puzzle->clues.at;
    const CellLists *peers = &hint->shape->peers_of;
    for (size_t cell = 0; cell < hint->puzzle->cells; ++cell) {
        uint64_t open = clues[cell] == 0 ? slp_allowed(hint->puzzle, cell) : 0;
        for (size_t k = peers->start.at[cell]; k < peers->start.at[cell + 1]; ++k)
            if (clues[peers->items.at[k]] != 0)
                open &= ~slp_bit(clues[peers->items.at[k]] - 1U);
        hint->open[cell] = hint->saved[cell] = open;
    }
}

static Name answer(const Hint *hint) {
    return slp_digit_name(hint->puzzle, hint->solution[hint->cell]);
}

/* Each rule says whether it applies, and if so sets the cell and the reason. */
typedef bool RegionRule(Hint *hint, const Group *region);

static bool last_cell(Hint *hint, const Group *region) {
    const Cell *cells = slp_members(hint->puzzle, region);
    size_t empty = 0;
    for (size_t k = 0; k < region->size; ++k)
        if (hint->open[cells[k]] != 0) {
            hint->cell = cells[k];
            ++empty;
        }
    if (empty == 1)
        (void)snprintf(hint->reason, sizeof hint->reason, "it is the last empty cell of %s",
                       slp_group_name(region).text);
    return empty == 1;
}

static bool hidden_single(Hint *hint, const Group *region) {
    const Cell *cells = slp_members(hint->puzzle, region);
    uint64_t once = 0, twice = 0;
    for (size_t k = 0; k < region->size; ++k) {
        twice |= once & hint->open[cells[k]];
        once |= hint->open[cells[k]];
    }
    for (size_t k = 0; k < region->size; ++k)
        if ((hint->open[cells[k]] & ~twice) != 0) {
            hint->cell = cells[k];
            (void)snprintf(hint->reason, sizeof hint->reason, "it is the only place for %s in %s",
                           answer(hint).text, slp_group_name(region).text);
            return true;
        }
    return false;
}

/* Boxes, or a jigsaw's regions, come first, as they are the easiest to take in. */
static bool in_some_region(Hint *hint, RegionRule *rule) {
    const sudolp_puzzle *puzzle = hint->puzzle;
    for (size_t pass = 0; pass < 2; ++pass)
        for (size_t g = 0; g < puzzle->groups.size; ++g) {
            const Group *group = &puzzle->groups.at[g];
            if (group->size == puzzle->side && (g / puzzle->side == 2) == (pass == 0) &&
                rule(hint, group))
                return true;
        }
    return false;
}

/* Sets the cell to the empty one with the fewest candidates. Gives their number, or NONE. */
static size_t choose_tightest_cell(Hint *hint) {
    size_t fewest = NONE;
    for (size_t cell = 0; cell < hint->puzzle->cells; ++cell)
        if (hint->open[cell] != 0 && slp_count_bits(hint->open[cell]) < fewest) {
            fewest = slp_count_bits(hint->open[cell]);
            hint->cell = cell;
        }
    return fewest;
}

static bool any_single(Hint *hint) {
    if (in_some_region(hint, last_cell) || in_some_region(hint, hidden_single))
        return true;
    if (choose_tightest_cell(hint) != 1)
        return false;
    (void)snprintf(hint->reason, sizeof hint->reason, "%s is the only digit left for this cell",
                   answer(hint).text);
    return true;
}

/* The candidates of the cells of `group` that lie within `other`, or outside it. */
static uint64_t digits_of(const Hint *hint, const Group *group, const bool *in_other, bool within) {
    const Cell *cells = slp_members(hint->puzzle, group);
    uint64_t digits = 0;
    for (size_t k = 0; k < group->size; ++k)
        if (in_other[k] == within)
            digits |= hint->open[cells[k]];
    return digits;
}

/* A region, and a group that it overlaps. */
typedef struct {
    const Group *region, *other;
    bool region_shares[SUDOLP_MAX_SIDE], other_shares[SUDOLP_MAX_SIDE]; /* by member */
} Lock;

/* Each overlap gives two locks, one either way round. */
static Lock lock_at(const Hint *hint, size_t index) {
    const Overlap *overlap = &hint->shape->overlaps.at[index / 2];
    const Group *groups = hint->puzzle->groups.at;
    Lock lock = {.region = &groups[index % 2 ? overlap->region : overlap->other],
                 .other = &groups[index % 2 ? overlap->other : overlap->region]};
    for (size_t i = 0; i < lock.region->size; ++i)
        for (size_t k = 0; k < lock.other->size; ++k)
            if (slp_members(hint->puzzle, lock.region)[i] ==
                slp_members(hint->puzzle, lock.other)[k])
                lock.region_shares[i] = lock.other_shares[k] = true;
    return lock;
}

/* The digits that the region has only within the other group, and that its rest still has. */
static uint64_t locked_digits(const Hint *hint, const Lock *lock) {
    if (lock->region->size != hint->puzzle->side)
        return 0;
    return digits_of(hint, lock->region, lock->region_shares, true) &
           ~digits_of(hint, lock->region, lock->region_shares, false) &
           digits_of(hint, lock->other, lock->other_shares, false);
}

static void cross_off(Hint *hint, const Lock *lock, uint64_t digits) {
    for (size_t k = 0; k < lock->other->size; ++k)
        if (!lock->other_shares[k])
            hint->open[slp_members(hint->puzzle, lock->other)[k]] &= ~digits;
}

static void restore_candidates(Hint *hint) {
    memcpy(hint->open, hint->saved, hint->puzzle->cells * sizeof *hint->open);
}

static bool single_after_one_lock(Hint *hint, char message[MESSAGE_SIZE]) {
    for (size_t index = 0; index < 2 * hint->shape->overlaps.size; ++index) {
        const Lock lock = lock_at(hint, index);
        for (uint64_t digits = locked_digits(hint, &lock); digits != 0; digits &= digits - 1) {
            const size_t bit = slp_lowest_bit(digits);
            cross_off(hint, &lock, slp_bit(bit));
            if (any_single(hint)) {
                (void)snprintf(message, MESSAGE_SIZE,
                               "the %.2s of %.20s must lie in %.20s, so the rest of %.20s cannot "
                               "have it; then %s",
                               slp_digit_name(hint->puzzle, bit + 1).text,
                               slp_group_name(lock.region).text, slp_group_name(lock.other).text,
                               slp_group_name(lock.other).text, hint->reason);
                return true;
            }
            restore_candidates(hint);
        }
    }
    return false;
}

static bool single_after_all_locks(Hint *hint) {
    for (bool changed = true; changed;) {
        changed = false;
        for (size_t index = 0; index < 2 * hint->shape->overlaps.size; ++index) {
            const Lock lock = lock_at(hint, index);
            const uint64_t digits = locked_digits(hint, &lock);
            cross_off(hint, &lock, digits);
            changed |= digits != 0;
        }
    }
    return any_single(hint);
}

/* There must be an empty cell. */
static void find_hint(Hint *hint, char message[MESSAGE_SIZE]) {
    list_candidates(hint);
    if (any_single(hint)) {
        (void)snprintf(message, MESSAGE_SIZE, "%s", hint->reason);
        return;
    }
    if (single_after_one_lock(hint, message))
        return;
    if (single_after_all_locks(hint)) {
        (void)snprintf(message, MESSAGE_SIZE,
                       "wherever a box has a digit in one line only, or a line in one box only, "
                       "cross it off the rest of the other; then %s",
                       hint->reason);
        return;
    }
    restore_candidates(hint);
    const size_t count = choose_tightest_cell(hint);
    (void)snprintf(message, MESSAGE_SIZE,
                   "no simple rule fills a cell here; of this cell's %u candidates, the solver "
                   "finds that only %s leads to a solution",
                   (unsigned)count, answer(hint).text);
}

sudolp_error sudolp_hint(sudolp_solver *solver, const sudolp_puzzle *puzzle, sudolp_status *status,
                         size_t *cell, size_t *digit) {
    *cell = *digit = 0;
    const sudolp_error error = sudolp_count(solver, puzzle, 2, NULL, NULL, status);
    if (error != SUDOLP_OK || *status != SUDOLP_UNIQUE ||
        memchr(puzzle->clues.at, 0, puzzle->cells) == NULL)
        return error;
    Hint *hint = calloc(1, sizeof *hint);
    if (hint == NULL)
        return SUDOLP_ERROR_MEMORY;
    hint->puzzle = puzzle;
    hint->shape = &solver->shape;
    hint->solution = solver->solutions[0];
    find_hint(hint, solver->message);
    *cell = hint->cell;
    *digit = hint->solution[hint->cell];
    free(hint);
    return SUDOLP_OK;
}
