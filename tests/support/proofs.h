/* Certificates as strings. */
#ifndef SUDOLP_TESTS_SUPPORT_PROOFS_H
#define SUDOLP_TESTS_SUPPORT_PROOFS_H

#include "puzzle/puzzle.h"
#include "support/capture.h"

typedef struct {
    sudolp_verdict verdict;
    uint8_t solution[MAX_CELLS];
    char message[MESSAGE_SIZE];
} Finding;

/* A source whose context points to a string pointer, which it advances. */
sudolp_read_fn read_text;

Finding verify_text(const sudolp_puzzle *puzzle, const char *text);

/* A copy of `text`, for the caller to free, with `part` in place of `length` bytes at `at`. */
char *splice(const char *text, const char *at, size_t length, const char *part);

#endif
