/* What ISO C cannot do. With SUDOLP_ISO_C each function falls back to the nearest thing it can. */
#ifndef SUDOLP_CLI_PLATFORM_H
#define SUDOLP_CLI_PLATFORM_H

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

typedef enum {
    PATH_MISSING, /* or out of reach; opening it says why */
    PATH_FILE,
    PATH_DIRECTORY,
    PATH_SPECIAL /* a pipe, socket or device */
} PathKind;

typedef struct {
    PathKind kind;
    uint64_t device, inode; /* together, the same under every name of a directory */
} PathInfo;

/* Follows links. */
PathInfo platform_inspect(const char *path);

/* Shows `visit` each name in a directory but "." and "..", in any order. False sets errno. */
bool platform_list(const char *path, void (*visit)(void *context, const char *name), void *context);

/* Reads what has arrived, waiting only for the first byte. False sets errno. */
bool platform_read(FILE *file, char *bytes, size_t capacity, size_t *count);

/* Whether a read would still have to wait after this long. */
bool platform_is_idle(FILE *file, int milliseconds);

/* Advice to add when an input could not be read at all, or "". */
const char *platform_read_advice(void);

/* A file that takes the place of another whole, or not at all. */
typedef struct {
    FILE *file; /* to write to */
    char *draft, *target;
} Replacement;

/* Opens a draft beside `path`, which is a regular file or missing. Links to it and its permissions
 * are kept. False sets errno, and leaves nothing to end. */
bool platform_begin_replace(Replacement *replacement, const char *path);

/* Puts the draft in place if `keep` and all of it was written; otherwise removes it and returns
 * false, with errno set by whatever failed. */
bool platform_end_replace(Replacement *replacement, bool keep);

bool platform_is_terminal(FILE *file);

/* Since some fixed moment. */
double platform_seconds(void);

#endif
