/* Growable text. Running out of memory sticks to it, so callers ask once, at the end. */
#ifndef SUDOLP_CLI_TEXT_H
#define SUDOLP_CLI_TEXT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* All zero is empty. */
typedef struct {
    char *bytes;
    size_t size, capacity;
    bool failed;
} Text;

typedef enum {
    ESCAPE_TERMINAL,
    ESCAPE_JSON,
    ESCAPE_XML
} Escape;

/* A sudolp_write_fn whose context is a Text. */
bool text_write(void *context, const char *bytes, size_t count);

void text_add(Text *text, const char *string);
void text_add_number(Text *text, uint64_t number);

/* Adds a string from outside, such as a file name, so that it stays mere text where it is going. */
void text_add_escaped(Text *text, const char *string, Escape escape);

/* The text as a string, until it is next changed. */
const char *text_string(Text *text);

void text_free(Text *text);

#endif
