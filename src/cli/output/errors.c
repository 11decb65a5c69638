#include "cli/output/errors.h"

#include "cli/output/text.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>

bool print_out_of_memory(void) {
    (void)fputs("sudolp: out of memory\n", stderr);
    return false;
}

bool print_error(const char *before, const char *name, const char *after) {
    Text text = {0};
    text_add_escaped(&text, before, ESCAPE_TERMINAL);
    text_add_escaped(&text, name, ESCAPE_TERMINAL);
    text_add_escaped(&text, after, ESCAPE_TERMINAL);
    if (text.failed)
        (void)print_out_of_memory();
    else
        (void)fprintf(stderr, "sudolp: %s\n", text_string(&text));
    text_free(&text);
    return false;
}

bool print_errno(const char *before, const char *name) {
    char cause[256];
    (void)snprintf(cause, sizeof cause, ": %s", strerror(errno));
    return print_error(before, name, cause);
}
