/* What a format finds: the cells of a puzzle as they are written, with all that the input says
 * about it, before an alphabet and a box shape give it a meaning. */
#ifndef SUDOLP_READ_RECORD_RAW_PUZZLE_H
#define SUDOLP_READ_RECORD_RAW_PUZZLE_H

#include "base/writer.h"
#include "read/record/symbols.h"
#include "read/text/input.h"

#define GRIDS_OVERLAP "grids that overlap, as in a Samurai Sudoku, are not supported"

/* A puzzle's parts may lie on several lines of plain text, which assemble.c puts together. */
typedef enum {
    RAW_PUZZLE,     /* sound, or broken if it has a fault */
    RAW_REGIONS,    /* only the labels of a jigsaw, which belong to the puzzle before */
    RAW_STATEMENTS, /* only a variant, for the puzzles after */
    RAW_REMARK,     /* only a title, as `id`, or notes; or a comment, with neither */
    RAW_GAP         /* an empty line */
} RawKind;

/* Besides the bits of sudolp_rule, the rules that need data of their own. */
enum {
    NAMED_JIGSAW = 1 << 16,
    NAMED_KILLER = 1 << 17
};

enum {
    NOTE_SIZE = 160,
    MOST_NOTES = 4, /* of one puzzle; further ones are counted */
    LONGEST_ID = 200
};

/* Something that was skipped or assumed, and could change the verdict. */
typedef struct {
    uint64_t line;
    unsigned rules; /* it is moot if it names some, and the puzzle has them all */
    uint32_t words; /* the same for other kinds of rule, as remarks.c numbers their names */
    bool stands;    /* it is about a title, and holds for all puzzles under that */
    char text[NOTE_SIZE];
} Note;

typedef VECTOR(Symbol) Symbols;

typedef struct {
    uint8_t row, column; /* from 0 */
} Place;

/* A rule with arguments. Its numbers and places run up to those of the next. */
typedef struct {
    const RuleKind *kind;
    uint64_t line;
    size_t first_number, first_place;
} RawRule;

/* It is gathered before the side is known. */
typedef struct {
    uint64_t line;  /* of its first statement, or 0 */
    unsigned rules; /* of sudolp_rule, NAMED_JIGSAW and NAMED_KILLER */
    size_t box_rows, box_columns;
    uint64_t regions_line; /* 0 if there are no regions */
    /* Whether "12" is one label or two shows only when the side is known, so both are kept. */
    Symbols label_fields, label_characters;
    VECTOR(RawRule) stated;
    size_t cages; /* among those */
    VECTOR(int32_t) numbers;
    VECTOR(Place) places;
} RawVariant;

typedef struct RawPuzzle {
    RawKind kind;
    uint64_t line;            /* where it starts, or where the fault is */
    char fault[MESSAGE_SIZE]; /* why it is broken, or "" */
    size_t found;             /* cells, also where it is broken */

    size_t side;                /* 0 in a puzzle with no clues, whose variant then gives it */
    Symbols cells;              /* [side * side], or empty for no clues */
    Symbols solution;           /* [side * side], or empty */
    VECTOR(uint64_t) marks;     /* [side * side], or empty */
    VECTOR(uint64_t) row_lines; /* [side] the line of each row, or empty if all are on `line` */
    bool numbered;              /* each symbol is its digit or 0, whatever the alphabet */
    bool classic;               /* the same in a 9x9, unless an alphabet is stated */
    bool in_rows;               /* written as a grid, so on a pipe its other parts are waited for */
    bool has_clues_key;         /* statements end in `clues:`, which ties them to one puzzle */
    bool in_comment;            /* the title is a comment, and so no id */
    size_t frame_rows, frame_columns; /* the boxes that a frame shows, or 0; a stated shape wins */
    RawVariant variant;

    Text id; /* UTF-8 on one line */
    VECTOR(Note) notes;
    size_t more_notes;

    Budget *budget;
    struct RawPuzzle *next;   /* in a queue, or among the free ones */
    struct RawPuzzle *sister; /* in its pool */
} RawPuzzle;

/* Owns raw puzzles, and reuses their memory. All zero, but for `budget`, is empty. */
typedef struct {
    Budget *budget;
    RawPuzzle *all, *free;
    RawPuzzle spare; /* stands in once the budget has failed */
} RawPool;

/* Never NULL: a failure sticks to the budget, and the reader then gives no further record. Code
 * that reads a vector back must go by its size. */
RawPuzzle *slp_new_raw(RawPool *pool, RawKind kind, uint64_t line);

/* Accepts NULL. */
void slp_drop_raw(RawPool *pool, RawPuzzle *raw);

void slp_free_raw_pool(RawPool *pool);

static inline bool slp_is_sound(const RawPuzzle *raw) {
    return raw->fault[0] == '\0';
}

/* One message for one fault: only the first is kept. */
void slp_fault(RawPuzzle *raw, uint64_t line, const char *format, ...) PRINTF_LIKE(3);

/* The text follows "line N: " in a message, so it starts in lower case and has no full stop. */
void slp_note(RawPuzzle *raw, uint64_t line, const char *format, ...) PRINTF_LIKE(3);
void slp_add_note(RawPuzzle *raw, const Note *note);

/* From text that has not been folded. Spaces are trimmed, and a long one is cut. */
void slp_set_id(RawPuzzle *raw, Span text);

/* A piece of the input for a message: short, on one line, and valid UTF-8. */
typedef struct {
    char text[48];
} Quote;

Quote slp_quote(Span text);

void slp_append_symbols(RawPuzzle *raw, Symbols *target, const Symbol *symbols, size_t count);

#endif
