/* A puzzle as data: its clues, its rules as they were stated, and the mechanisms that those lower
 * to. The formulation, and all that follows it, knows only the mechanisms. */
#ifndef SUDOLP_PUZZLE_PUZZLE_H
#define SUDOLP_PUZZLE_PUZZLE_H

#include "base/memory.h"
#include "base/numbers.h"
#include "sudolp/sudolp.h"

enum {
    MAX_CELLS = SUDOLP_MAX_SIDE * SUDOLP_MAX_SIDE,
    MESSAGE_SIZE = 256,
    NOTES_SIZE = 1024 /* holds all the notes that the reader gives one puzzle */
};

/* Every sudolp_rule. */
enum {
    ALL_RULES = 2 * SUDOLP_RULE_NEGATIVE_XV - 1
};

/* The default alphabet, for each side that it reaches. */
#define STANDARD_SYMBOLS "123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ"

typedef uint16_t Cell;

typedef enum {
    GROUP_ROW,
    GROUP_COLUMN,
    GROUP_BLOCK,
    GROUP_REGION, /* a jigsaw's, in the place of a block */
    GROUP_PLAIN,  /* from here on they come from a rule */
    GROUP_CAGE,   /* it may have a sum */
    GROUP_LISTED  /* its digits are one of some listed sets */
} GroupKind;

/* The cells members[first .. first + size), in rising order, whose digits differ. With `side` of
 * them it is a region, which holds every digit once. */
typedef struct {
    GroupKind kind;
    uint32_t number; /* from 0, within its kind or its kind of rule */
    uint32_t first, size;
    uint32_t sum;                  /* of a cage's digits, or 0 for any */
    uint32_t first_set, set_count; /* among `masks` */
    uint32_t rule;                 /* among `stated`, as in the other mechanisms */
} Group;

/* Exactly one of `count` cases holds. Case k is variable first + k; these follow the cells' own. */
typedef struct {
    uint32_t first, count, rule;
} Choice;

/* What takes exactly one of some values: a cell, or after all the cells a choice. */
typedef uint32_t Slot;

/* If `a` takes its value k, from 0, then `b` takes one of the values in masks[first + k]. */
typedef struct {
    Slot a, b;
    uint32_t first, rule;
} Pair;

/* `value` counts if the variable is 1: cell * side + digit - 1, or a case. */
typedef struct {
    uint32_t variable;
    int32_t value;
} Weight;

/* lower <= the sum of weights[first .. end) <= upper. Variables rise, and no value is 0. */
typedef struct {
    uint32_t first, end;
    int32_t lower, upper; /* INT32_MIN and INT32_MAX for none */
    uint32_t rule;
} WeightedSum;

typedef struct RuleKind RuleKind;

typedef struct {
    const RuleKind *kind;
    uint32_t first_number, number_count, first_cell, cell_count;
} StatedRule;

/* The vectors of a puzzle that only its rules fill. */
#define MECHANISM_VECTORS(EACH)                                                                    \
    EACH(allowed) EACH(choices) EACH(pairs) EACH(masks) EACH(sums) EACH(weights)
#define RULE_VECTORS(EACH) EACH(stated) EACH(rule_numbers) EACH(rule_cells) MECHANISM_VECTORS(EACH)

struct sudolp_puzzle {
    Budget budget;
    size_t side, cells, box_rows, box_columns;
    bool box_assumed; /* nobody stated the box shape, and its transpose would do as well */

    /* The input's alphabet: digit d is symbols[d - 1]. Empty where digits are decimal numbers. */
    char symbols[SUDOLP_MAX_SIDE + 1];

    VECTOR(uint8_t) clues;       /* [cells] */
    VECTOR(uint64_t) candidates; /* [cells], or empty where there are no pencil marks */

    VECTOR(StatedRule) stated;
    VECTOR(int32_t) rule_numbers;
    VECTOR(Cell) rule_cells;
    unsigned rules;    /* the sudolp_rule of each that has one */
    uint32_t lowering; /* the one whose mechanisms are being added */

    VECTOR(Group) groups; /* `side` each of rows, columns and blocks come first, in that order */
    VECTOR(Cell) members;
    VECTOR(uint64_t) allowed; /* [cells] the digits that the rules allow, or empty for all */
    VECTOR(Choice) choices;
    VECTOR(Pair) pairs;
    VECTOR(uint64_t) masks;
    VECTOR(WeightedSum) sums;
    VECTOR(Weight) weights;

    VECTOR(char) notes; /* what the reader skipped or assumed; empty, or a string with its '\0' */
};

/* Empties a puzzle and gives it a shape, reusing its memory. The alphabet becomes 1-9 then A-Z, or
 * numbers above side 35. */
sudolp_error slp_puzzle_reset(sudolp_puzzle *puzzle, size_t box_rows, size_t box_columns);

/* A failure sticks to the puzzle's budget. */
void slp_puzzle_add_note(sudolp_puzzle *puzzle, const char *note);

/* The notes, parted by semicolons, or "". */
static inline const char *slp_puzzle_notes(const sudolp_puzzle *puzzle) {
    return puzzle->notes.size > 0 ? puzzle->notes.at : "";
}

/* The rows of the squarest box that is no taller than it is wide. */
size_t slp_default_box_rows(size_t side);

static inline const Cell *slp_members(const sudolp_puzzle *puzzle, const Group *group) {
    return puzzle->members.at + group->first;
}

static inline bool slp_is_jigsaw(const sudolp_puzzle *puzzle) {
    return puzzle->groups.at[2 * puzzle->side].kind == GROUP_REGION;
}

/* The puzzle stays usable after a failed allocation. */
static inline sudolp_error slp_out_of_memory(sudolp_puzzle *puzzle) {
    puzzle->budget.state = MEMORY_OK;
    return SUDOLP_ERROR_MEMORY;
}

/* The digits that the pencil marks and the rules allow in a cell, as a mask. */
static inline uint64_t slp_unclued(const sudolp_puzzle *puzzle, size_t cell) {
    const uint64_t mask =
        puzzle->candidates.size > 0 ? puzzle->candidates.at[cell] : slp_low_bits(puzzle->side);
    return puzzle->allowed.size > 0 ? mask & puzzle->allowed.at[cell] : mask;
}

/* The same, with its clue. */
static inline uint64_t slp_allowed(const sudolp_puzzle *puzzle, size_t cell) {
    const uint8_t clue = puzzle->clues.at[cell];
    return (clue != 0 ? slp_bit(clue - 1U) : UINT64_MAX) & slp_unclued(puzzle, cell);
}

/* The variables of a slot's values are consecutive. */
static inline Choice slp_slot(const sudolp_puzzle *puzzle, Slot slot) {
    const uint32_t side = (uint32_t)puzzle->side;
    return slot < puzzle->cells ? (Choice){slot * side, side, 0}
                                : puzzle->choices.at[slot - puzzle->cells];
}

/* The variables of the cells and of all cases. */
static inline size_t slp_variable_count(const sudolp_puzzle *puzzle) {
    const Choice last = slp_slot(puzzle, (Slot)(puzzle->cells + puzzle->choices.size - 1));
    return last.first + last.count;
}

void slp_sort_cells(Cell *cells, size_t count);

/* The box or region that a cell is in, from 0. */
size_t slp_region_of(const sudolp_puzzle *puzzle, size_t cell);

/* Short names for messages, returned by value so that several fit in one printf. */
typedef struct {
    char text[40];
} Name;

Name slp_cell_name(const sudolp_puzzle *puzzle, size_t cell);         /* r1c2 */
Name slp_digit_name(const sudolp_puzzle *puzzle, size_t digit);       /* in the puzzle's alphabet */
Name slp_group_name(const sudolp_puzzle *puzzle, const Group *group); /* box 3 */

#endif
