/* Growable text. Running out of memory sticks to it, so callers ask once, at the end. */
#ifndef SUDOLP_CLI_OUTPUT_TEXT_H
#define SUDOLP_CLI_OUTPUT_TEXT_H

#include "sudolp/sudolp.h"

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum {
    MAX_CELLS = SUDOLP_MAX_SIDE * SUDOLP_MAX_SIDE
};

/* All zero is empty. */
typedef struct {
    char *bytes;
    size_t size, capacity;
    bool failed;
} Text;

typedef enum {
    ESCAPE_TERMINAL,
    ESCAPE_JSON,
    ESCAPE_XML,
    ESCAPE_CSV
} Escape;

/* A sudolp_write_fn whose context is a Text. */
bool text_write(void *context, const char *bytes, size_t count);

void text_add(Text *text, const char *string);
void text_add_number(Text *text, uint64_t number);

#if defined(__GNUC__) && !defined(_WIN32) /* where it would check for the formats of C89 */
__attribute__((format(printf, 2, 3)))
#endif
void text_format(Text *text, const char *format, ...);

/* A cell as `r1c2`, and a digit as the puzzle's input spelt it. */
void text_add_cell(Text *text, const sudolp_puzzle *puzzle, size_t cell);
void text_add_digit(Text *text, const sudolp_puzzle *puzzle, size_t digit);

/* Adds a string from outside, such as a file name, so that it stays mere text where it is going. */
void text_add_escaped(Text *text, const char *string, Escape escape);

/* The text as a string, until it is next changed. */
const char *text_string(Text *text);

void text_free(Text *text);

#endif
