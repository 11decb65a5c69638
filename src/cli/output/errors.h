/* The program's own messages on standard error. */
#ifndef SUDOLP_CLI_OUTPUT_ERRORS_H
#define SUDOLP_CLI_OUTPUT_ERRORS_H

#include <stdbool.h>

/* A line of standard error: "sudolp: ", then the three strings, escaped. Returns false. */
bool print_error(const char *before, const char *name, const char *after);

/* The same for a call that failed and set errno. */
bool print_errno(const char *before, const char *name);

/* The same, and it needs no memory. */
bool print_out_of_memory(void);

#endif
