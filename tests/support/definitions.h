/* What each kind of rule means, written a second time and sharing nothing with the library. */
#ifndef SUDOLP_TESTS_SUPPORT_DEFINITIONS_H
#define SUDOLP_TESTS_SUPPORT_DEFINITIONS_H

#include "support/test.h"

enum {
    SKETCH_SIDE = 9,
    SKETCH_CELLS = SKETCH_SIDE * SKETCH_SIDE,
    CLAIM_NUMBERS = 24,
    SKETCH_CLAIMS = 2 * SKETCH_CELLS
};

typedef struct Definition Definition;

/* One rule with its arguments. */
typedef struct {
    const Definition *kind;
    int number_count, length;
    int32_t numbers[CLAIM_NUMBERS];
    int cells[SKETCH_SIDE];
} Claim;

/* A puzzle without its clues. */
typedef struct {
    int side, box_rows, claim_count;
    bool is_jigsaw;
    uint8_t regions[SKETCH_CELLS];
    Claim claims[SKETCH_CLAIMS];
} Sketch;

/* A claim held against a full grid. */
typedef struct {
    const Sketch *sketch;
    const Claim *claim;
    const uint8_t *grid;
    int side, length, digits[SKETCH_SIDE]; /* those of the claim's cells */
} Reading;

/* How the cells of a claim are drawn. */
typedef enum {
    ON_NOTHING,
    ON_SET,
    ON_FOUR,
    ON_EDGE,
    ON_PATH,
    ON_EVEN_PATH,
    ON_LINE,
    ON_DIAGONAL
} Placing;

/* How its numbers are. */
typedef enum {
    WITH_NOTHING,
    WITH_GAP, /* perhaps one, which is small */
    WITH_BULB,
    WITH_TOTAL,
    WITH_CAGE_SUM,
    WITH_X_OR_V,
    WITH_DIGITS,
    WITH_PAIRS
} Numbering;

/* It has one of the three functions. */
struct Definition {
    const char *name;
    Placing placing;
    Numbering numbering;
    bool (*holds)(const Reading *reading);
    bool (*sees)(const Sketch *sketch, int a, int b); /* whether two cells must differ */
    bool (*bars)(const Sketch *sketch, int a, int b); /* two digits, across a side with no mark */
    const char *marks[2];                             /* the kinds that excuse such a side */
};

/* Fails if there is none. */
const Definition *definition_of(const char *name);

bool claim_holds(const Sketch *sketch, const Claim *claim, const uint8_t *grid);
bool sketch_holds(const Sketch *sketch, const uint8_t *grid);

#endif
