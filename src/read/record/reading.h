/* What a format is, and what it works with.
 *
 * An input is a run of pieces, each in some format. At the start of a piece every format of the
 * table is asked in turn whether it recognises the line there. The first that does reads on for as
 * long as its grammar goes, and hands over what it finds as raw puzzles. */
#ifndef SUDOLP_READ_RECORD_READING_H
#define SUDOLP_READ_RECORD_READING_H

#include "read/record/alphabet.h"
#include "read/record/raw_puzzle.h"

enum {
    MOST_FORMATS = 48
};

typedef struct Reading Reading;

typedef struct {
    const char *name;
    const char *extensions; /* of its files, for a directory's walk: lower case, parted by spaces */

    /* `line` is folded, and cut off past LONGEST_LINE. It may look further ahead in the input, but
     * uses nothing up. It is asked about many lines, so it says no quickly. */
    bool (*recognises)(Reading *reading, Span line);

    /* One step, which uses up some input and finds a bounded number of puzzles. True if the piece
     * goes on. The first step has `reading->starting` set, and `reading->line` is then the line
     * that was recognised. `state` is NULL if `state_size` is 0. */
    bool (*read)(Reading *reading, void *state);

    /* The state starts as zeros, and lasts as long as the reading, so that its vectors are reused.
     * Its values mean something only within one piece. `release` may be NULL. */
    size_t state_size;
    void (*release)(Budget *budget, void *state);
} Format;

/* What the place of a text says about it. */
typedef enum {
    EXPECT_ANYTHING,
    EXPECT_PUZZLE /* one puzzle is due, so a lone line of 16, 36 or 64 cells is no row */
} Expectation;

typedef struct {
    RawPuzzle *first, *last;
} RawQueue;

/* What assemble.c holds while the parts of a puzzle come in. */
typedef struct {
    RawPuzzle *open;       /* a puzzle that more may be said about */
    RawPuzzle *trailing;   /* statements directly under it, which may be its own */
    RawPuzzle *statements; /* in force for the next puzzle */
    RawPuzzle *heading;    /* the title and notes since the last puzzle */
    RawPuzzle *standing;   /* notes on the rules that a title names, until the next title */
    RawPuzzle *preface;    /* the same for the whole input */
    size_t gaps;           /* empty lines since the last puzzle, or since its solution's title */
    bool applied;          /* `statements` have had a puzzle */
    bool served;           /* and a sound one */
    bool solution_titled;  /* a title has announced the solution of `open` */
    bool had_sequel;       /* the last puzzle had parts after it */
    bool seen;             /* there has been a puzzle */
    RawQueue ready;
} Assembly;

struct Reading {
    Input input;
    const Stated *stated;
    Budget *budget;
    RawPool *pool;
    Expectation expectation;
    Span line;
    bool starting;
    bool in_page; /* the rest of the page may bear on its puzzles, so a pipe is waited for */
    size_t depth; /* 0 for the file, 1 for a string or field in it, and so on */

    /* The rest is not for formats. */
    const Format *const *formats; /* ends with NULL */
    size_t format;                /* the one that is reading, or NONE */
    void *states[MOST_FORMATS];
    Text folded;
    RawQueue found;
    Assembly assembly;
    Reading *inner;
};

void slp_enqueue(RawPool *pool, RawQueue *queue, RawPuzzle *raw);

/* NULL if the queue is empty. */
RawPuzzle *slp_dequeue(RawQueue *queue);

/* Hands over a raw puzzle. It may be filled in until the step ends. */
static inline void slp_hand_over(Reading *reading, RawPuzzle *raw) {
    slp_enqueue(reading->pool, &reading->found, raw);
}

/* A new raw puzzle that has been handed over. */
RawPuzzle *slp_find_raw(Reading *reading, RawKind kind, uint64_t line);

/* The next line, folded, as `reading->line`. It is not used up. False at the end of the input. */
bool slp_look_at_line(Reading *reading);

/* Whether the next line can be had without keeping a client on a pipe from its answer. */
bool slp_line_is_at_hand(const Reading *reading);

/* The side of a grid that has just ended and whose regions may follow, or 0. */
size_t slp_side_before(const Reading *reading);

#endif
