/* Writes a file under another name, and then moves it into place. */
#ifndef SUDOLP_CLI_PLATFORM_REPLACE_H
#define SUDOLP_CLI_PLATFORM_REPLACE_H

#include <stdbool.h>
#include <stdio.h>

/* A file that takes the place of another whole, or not at all. */
typedef struct {
    FILE *file; /* to write to */
    char *draft, *target;
} Replacement;

/* Opens a draft beside `path`, which is a regular file or missing. Links to it, its owner and its
 * permissions are kept. One may be open at a time, and a signal that ends the program removes it.
 * False sets errno, and leaves nothing to end. */
bool platform_begin_replace(Replacement *replacement, const char *path);

/* Puts the draft in place if `keep` and all of it was written; otherwise removes it and returns
 * false, with errno set by whatever failed. */
bool platform_end_replace(Replacement *replacement, bool keep);

#endif
