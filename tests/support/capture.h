/* Sinks for the library's output. */
#ifndef SUDOLP_TESTS_SUPPORT_CAPTURE_H
#define SUDOLP_TESTS_SUPPORT_CAPTURE_H

#include "support/test.h"

/* Starts as {0}. `text` ends in a null, and is the caller's to free. */
typedef struct {
    char *text;
    size_t size, capacity;
} Capture;

/* A sink that appends to the Capture that is its context. */
bool capture(void *context, const char *bytes, size_t count);

/* A sink that takes nothing. */
bool full_sink(void *context, const char *bytes, size_t count);

size_t occurrences(const char *text, const char *part);

#endif
