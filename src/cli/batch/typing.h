/* A grid that someone types on a terminal. In a file, what follows the last row may still belong to
 * the puzzle, so the reader waits for it; a person is waiting for the answer instead. This only
 * tells where the input ends: what it means is left to the reader. */
#ifndef SUDOLP_CLI_BATCH_TYPING_H
#define SUDOLP_CLI_BATCH_TYPING_H

#include "sudolp/sudolp.h"

#include <stdbool.h>
#include <stddef.h>

/* All zero is the start. */
typedef struct {
    size_t rows;
    size_t rows_of_width[SUDOLP_MAX_SIDE + 1];
    bool has_blanks; /* written ones, without which a row's width says little */
    bool complete;   /* a square of rows has ended, and at most its frame has followed */
} Typing;

/* Says on standard error what to type. */
void typing_prompt(void);

/* Takes what one read brought, which on a terminal is whole lines. */
void typing_add(Typing *typing, const char *bytes, size_t count);

/* Whether the last row is in, and no more is being pasted. */
bool typing_is_over(const Typing *typing);

#endif
