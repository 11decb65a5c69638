#include "puzzle/puzzle.h"

#include "puzzle/rule.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

size_t slp_default_box_rows(size_t side) {
    size_t best = 1;
    for (size_t rows = 2; rows * rows <= side; ++rows)
        if (side % rows == 0)
            best = rows;
    return best;
}

/* Rows, columns and boxes all tile the grid with rectangles. */
static void add_tiles(sudolp_puzzle *puzzle, GroupKind kind, size_t height, size_t width) {
    const size_t side = puzzle->side, across = side / width;
    for (size_t tile = 0; tile < side; ++tile) {
        puzzle->groups.at[puzzle->groups.size++] = (Group){.kind = kind,
                                                           .number = (uint32_t)tile,
                                                           .first = (uint32_t)puzzle->members.size,
                                                           .size = (uint32_t)side};
        const size_t corner = tile / across * height * side + tile % across * width;
        for (size_t k = 0; k < side; ++k)
            puzzle->members.at[puzzle->members.size++] =
                (Cell)(corner + k / width * side + k % width);
    }
}

sudolp_error slp_puzzle_reset(sudolp_puzzle *puzzle, size_t box_rows, size_t box_columns) {
    const size_t side = box_rows * box_columns, cells = side * side;
    if (box_rows > SUDOLP_MAX_SIDE || box_columns > SUDOLP_MAX_SIDE || side < SUDOLP_MIN_SIDE ||
        side > SUDOLP_MAX_SIDE)
        return SUDOLP_ERROR_ARGUMENT;
    if (!RESERVE(&puzzle->budget, puzzle->clues, cells) ||
        !RESERVE(&puzzle->budget, puzzle->groups, 3 * side) ||
        !RESERVE(&puzzle->budget, puzzle->members, 3 * cells))
        return slp_out_of_memory(puzzle);
    if (box_rows != puzzle->box_rows || box_columns != puzzle->box_columns ||
        slp_is_jigsaw(puzzle)) {
        puzzle->side = side;
        puzzle->cells = cells;
        puzzle->box_rows = box_rows;
        puzzle->box_columns = box_columns;
        puzzle->groups.size = puzzle->members.size = 0;
        add_tiles(puzzle, GROUP_ROW, 1, side);
        add_tiles(puzzle, GROUP_COLUMN, side, 1);
        add_tiles(puzzle, GROUP_BLOCK, box_rows, box_columns);
    }
    puzzle->groups.size = 3 * side;
    puzzle->members.size = 3 * cells;
    puzzle->rules = 0;
    puzzle->notes.size = 0;
#define EMPTY(vector) puzzle->vector.size = 0;
    RULE_VECTORS(EMPTY)
    puzzle->box_assumed = false;
    puzzle->candidates.size = 0;
    puzzle->clues.size = cells;
    memset(puzzle->clues.at, 0, cells);
    const size_t symbols = side < sizeof STANDARD_SYMBOLS ? side : 0;
    memcpy(puzzle->symbols, STANDARD_SYMBOLS, symbols);
    puzzle->symbols[symbols] = '\0';
    return SUDOLP_OK;
}

sudolp_error sudolp_puzzle_new(size_t box_rows, size_t box_columns, sudolp_puzzle **puzzle) {
    *puzzle = calloc(1, sizeof **puzzle);
    if (*puzzle == NULL)
        return SUDOLP_ERROR_MEMORY;
    const sudolp_error error = slp_puzzle_reset(*puzzle, box_rows, box_columns);
    if (error != SUDOLP_OK) {
        sudolp_puzzle_free(*puzzle);
        *puzzle = NULL;
    }
    return error;
}

void sudolp_puzzle_free(sudolp_puzzle *puzzle) {
    if (puzzle == NULL)
        return;
    RELEASE(&puzzle->budget, puzzle->clues);
    RELEASE(&puzzle->budget, puzzle->candidates);
    RELEASE(&puzzle->budget, puzzle->groups);
    RELEASE(&puzzle->budget, puzzle->members);
    RELEASE(&puzzle->budget, puzzle->notes);
#define FREE(vector) RELEASE(&puzzle->budget, puzzle->vector);
    RULE_VECTORS(FREE)
    free(puzzle);
}

/* Without further groups, the shape of the boxes settles them all. A list keeps to one shape. */
static bool has_same_groups(const sudolp_puzzle *puzzle, const sudolp_puzzle *other) {
    return other->box_rows == puzzle->box_rows && other->box_columns == puzzle->box_columns &&
           puzzle->groups.size == 3 * puzzle->side && other->groups.size == puzzle->groups.size &&
           !slp_is_jigsaw(puzzle) && !slp_is_jigsaw(other);
}

static bool reserve_rules(const sudolp_puzzle *puzzle, sudolp_puzzle *target) {
#define MAKE_ROOM(vector) &&RESERVE(&target->budget, target->vector, puzzle->vector.size)
    return puzzle->stated.size == 0 || (true RULE_VECTORS(MAKE_ROOM));
}

sudolp_error sudolp_puzzle_copy(const sudolp_puzzle *puzzle, sudolp_puzzle **copy) {
    if (puzzle == NULL)
        return SUDOLP_ERROR_ARGUMENT;
    sudolp_puzzle *target = *copy != NULL ? *copy : calloc(1, sizeof *target);
    if (target == NULL)
        return SUDOLP_ERROR_MEMORY;
    if (target == puzzle)
        return SUDOLP_OK;
    Budget *budget = &target->budget;
    if (!RESERVE(budget, target->clues, puzzle->clues.size) ||
        !RESERVE(budget, target->candidates, puzzle->candidates.size) ||
        !RESERVE(budget, target->groups, puzzle->groups.size) ||
        !RESERVE(budget, target->members, puzzle->members.size) || !reserve_rules(puzzle, target) ||
        !RESERVE(budget, target->notes, puzzle->notes.size)) {
        const sudolp_error error = slp_out_of_memory(target);
        if (*copy == NULL)
            sudolp_puzzle_free(target);
        return error;
    }
    if (!has_same_groups(puzzle, target)) {
        ASSIGN(target->groups, puzzle->groups);
        ASSIGN(target->members, puzzle->members);
    }
    target->side = puzzle->side;
    target->cells = puzzle->cells;
    target->box_rows = puzzle->box_rows;
    target->box_columns = puzzle->box_columns;
    target->box_assumed = puzzle->box_assumed;
    memcpy(target->symbols, puzzle->symbols, sizeof target->symbols);
    ASSIGN(target->clues, puzzle->clues);
    ASSIGN(target->candidates, puzzle->candidates);
#define COPY(vector) ASSIGN(target->vector, puzzle->vector);
    RULE_VECTORS(COPY)
    ASSIGN(target->notes, puzzle->notes);
    target->rules = puzzle->rules;
    *copy = target;
    return SUDOLP_OK;
}

void slp_puzzle_add_note(sudolp_puzzle *puzzle, const char *note) {
    const size_t start = puzzle->notes.size > 0 ? puzzle->notes.size + 1 : 0,
                 size = strlen(note) + 1;
    if (!RESERVE(&puzzle->budget, puzzle->notes, start + size))
        return;
    if (start > 0)
        memcpy(puzzle->notes.at + start - 2, "; ", sizeof "; ");
    memcpy(puzzle->notes.at + start, note, size);
    puzzle->notes.size = start + size;
}

size_t sudolp_puzzle_side(const sudolp_puzzle *puzzle) {
    return puzzle->side;
}

const uint8_t *sudolp_puzzle_clues(const sudolp_puzzle *puzzle) {
    return puzzle->clues.at;
}

sudolp_error sudolp_puzzle_set_clue(sudolp_puzzle *puzzle, size_t cell, size_t digit) {
    if (puzzle == NULL || cell >= puzzle->cells || digit > puzzle->side)
        return SUDOLP_ERROR_ARGUMENT;
    puzzle->clues.at[cell] = (uint8_t)digit;
    return SUDOLP_OK;
}

const uint64_t *sudolp_puzzle_candidates(const sudolp_puzzle *puzzle) {
    return puzzle->candidates.size > 0 ? puzzle->candidates.at : NULL;
}

sudolp_error sudolp_puzzle_set_candidates(sudolp_puzzle *puzzle, size_t cell, uint64_t mask) {
    if (puzzle == NULL || cell >= puzzle->cells)
        return SUDOLP_ERROR_ARGUMENT;
    const uint64_t all = slp_low_bits(puzzle->side);
    if ((mask & ~all) != 0)
        return SUDOLP_ERROR_ARGUMENT;
    if (!RESERVE(&puzzle->budget, puzzle->candidates, puzzle->cells))
        return slp_out_of_memory(puzzle);
    while (puzzle->candidates.size < puzzle->cells)
        puzzle->candidates.at[puzzle->candidates.size++] = all;
    puzzle->candidates.at[cell] = mask;
    return SUDOLP_OK;
}

Name slp_cell_name(const sudolp_puzzle *puzzle, size_t cell) {
    Name name;
    (void)snprintf(name.text, sizeof name.text, "r%uc%u", (unsigned)(cell / puzzle->side + 1),
                   (unsigned)(cell % puzzle->side + 1));
    return name;
}

Name slp_digit_name(const sudolp_puzzle *puzzle, size_t digit) {
    Name name = {{0}};
    if (puzzle->symbols[0] != '\0')
        name.text[0] = puzzle->symbols[digit - 1];
    else
        (void)snprintf(name.text, sizeof name.text, "%u", (unsigned)digit);
    return name;
}

Name slp_group_name(const sudolp_puzzle *puzzle, const Group *group) {
    static const char *const houses[] = {"row", "column", "box", "region"};
    const RuleKind *kind = slp_kind_of_group(puzzle, group);
    const char *own = kind == NULL               ? houses[group->kind]
                      : kind->group_name != NULL ? kind->group_name
                                                 : kind->name;
    Name name;
    (void)snprintf(name.text, sizeof name.text, "%s %u", own, (unsigned)group->number + 1);
    return name;
}

/* The cells are few, and mostly in order. */
void slp_sort_cells(Cell *cells, size_t count) {
    for (size_t k = 1; k < count; ++k) {
        const Cell cell = cells[k];
        size_t place = k;
        for (; place > 0 && cells[place - 1] > cell; --place)
            cells[place] = cells[place - 1];
        cells[place] = cell;
    }
}

size_t slp_region_of(const sudolp_puzzle *puzzle, size_t cell) {
    const Cell *members = puzzle->members.at + 2 * puzzle->cells;
    size_t place = 0;
    while (members[place] != cell)
        ++place;
    return place / puzzle->side;
}
