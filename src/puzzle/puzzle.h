/* A puzzle as data. Its rules are groups of cells, in each of which no digit repeats, and any
 * linear rows that a caller has added. */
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

/* Sets of sudolp_rule. */
enum {
    MOVE_RULES = SUDOLP_RULE_ANTI_KNIGHT | SUDOLP_RULE_ANTI_KING, /* these have no shape to draw */
    ALL_RULES = SUDOLP_RULE_DIAGONAL | SUDOLP_RULE_WINDOKU | MOVE_RULES
};

/* The default alphabet, for each side that it reaches. */
#define STANDARD_SYMBOLS "123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ"

typedef uint16_t Cell;

typedef enum {
    GROUP_ROW,
    GROUP_COLUMN,
    GROUP_BLOCK,
    GROUP_REGION, /* a jigsaw's, in the place of a block */
    GROUP_DIAGONAL,
    GROUP_WINDOW,
    GROUP_KNIGHT, /* two cells a knight's move apart */
    GROUP_KING,   /* two by two cells, which all touch */
    GROUP_CAGE
} GroupKind;

/* The cells members[first .. first + size), in rising order. With `side` of them it is a region,
 * which holds every digit once. */
typedef struct {
    GroupKind kind;
    uint32_t number; /* from 0, within its kind */
    uint32_t first, size;
    uint32_t sum; /* of a cage's digits, or 0 for any */
} Group;

/* `value` counts if variable cell * side + digit - 1 is 1. */
typedef struct {
    uint32_t variable;
    int32_t value;
} Weight;

/* lower <= the sum of weights[first .. end) <= upper. Variables rise, and no value is 0. */
typedef struct {
    uint32_t first, end;
    int32_t lower, upper; /* INT32_MIN and INT32_MAX for none */
} CustomRow;

struct sudolp_puzzle {
    Budget budget;
    size_t side, cells, box_rows, box_columns;
    bool box_assumed; /* nobody stated the box shape, and its transpose would do as well */

    /* The input's alphabet: digit d is symbols[d - 1]. Empty where digits are decimal numbers. */
    char symbols[SUDOLP_MAX_SIDE + 1];

    VECTOR(uint8_t) clues;       /* [cells] */
    VECTOR(uint64_t) candidates; /* [cells], or empty where there are no pencil marks */

    VECTOR(Group) groups; /* `side` each of rows, columns and blocks come first, in that order */
    VECTOR(Cell) members;
    unsigned rules; /* of sudolp_rule */

    VECTOR(CustomRow) custom_rows;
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

/* The digits that the clue and the pencil marks of a cell allow, as a mask. */
static inline uint64_t slp_allowed(const sudolp_puzzle *puzzle, size_t cell) {
    const uint8_t clue = puzzle->clues.at[cell];
    const uint64_t mask = clue != 0 ? slp_bit(clue - 1U) : slp_low_bits(puzzle->side);
    return puzzle->candidates.size > 0 ? mask & puzzle->candidates.at[cell] : mask;
}

/* Short names for messages, returned by value so that several fit in one printf. */
typedef struct {
    char text[40];
} Name;

Name slp_cell_name(const sudolp_puzzle *puzzle, size_t cell);   /* r1c2 */
Name slp_digit_name(const sudolp_puzzle *puzzle, size_t digit); /* in the puzzle's alphabet */
Name slp_group_name(const Group *group);                        /* box 3 */

#endif
