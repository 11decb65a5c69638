/* Reads a text through the public reader, and compares its records with a description of them.
 *
 * Each record is followed by a space. It is LINE:MESSAGE if it is broken, and otherwise
 *
 *     LINE:CLUES=SOLUTION{VARIANT}<ID>[NOTES]
 *
 * where all after the clues is left out if there is none. In `wanted`, a '~' stands for any text
 * within one record. However the bytes arrive, the records must be the same. */
#ifndef SUDOLP_TESTS_SUPPORT_READING_H
#define SUDOLP_TESTS_SUPPORT_READING_H

#include "support/test.h"

#define SMALL "..4.1......3.1.."
#define SMALL_ROWS "..4.\n1...\n...3\n.1..\n"
#define SMALL_SOLVED "2341143242133124"

typedef struct {
    size_t side;
    const char *alphabet;
    bool answers, strict;
} ReaderSettings;

void expect_read(const char *text, const char *wanted);
void expect_read_with(ReaderSettings settings, const char *text, const char *wanted);

/* A source that gives `step` bytes a read, and at its end may fail in place of ending. */
typedef struct {
    const char *rest;
    size_t step;
    bool fails;
} Trickle;

bool read_trickle(void *context, char *bytes, size_t capacity, size_t *count);

#endif
