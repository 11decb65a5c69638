/* What ISO C cannot do. A build takes these functions from one of posix.c with posix_replace.c,
 * windows.c and iso.c, the first two with posix_subset.c. In iso.c each falls back to the nearest
 * thing it can. */
#ifndef SUDOLP_CLI_PLATFORM_PLATFORM_H
#define SUDOLP_CLI_PLATFORM_PLATFORM_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>

/* Comes first. Afterwards the standard streams pass bytes unchanged, and the paths among the
 * arguments have slashes between their names. */
void platform_start(char **argv);

typedef enum {
    PATH_MISSING, /* or out of reach; opening it says why */
    PATH_FILE,
    PATH_DIRECTORY,
    PATH_SPECIAL /* a pipe, socket or device */
} PathKind;

typedef struct {
    PathKind kind;
    uint64_t device, inode; /* together, the same under every name; 0 if they cannot be known */
    uint64_t size;          /* of a regular file */
} PathInfo;

/* Follows links. */
PathInfo platform_inspect(const char *path);
PathInfo platform_inspect_stream(FILE *file);

/* Whether they are known to be one. */
static inline bool platform_same_file(PathInfo a, PathInfo b) {
    return a.inode != 0 && a.inode == b.inode && a.device == b.device;
}

/* Whether a path stands for a stream that is open already, as /dev/fd/3 does. */
static inline bool platform_names_stream(const char *path) {
    return strncmp(path, "/dev/fd/", 8) == 0 || strncmp(path, "/proc/", 6) == 0;
}

/* Unless it is there. False sets errno. */
bool platform_make_directory(const char *path);

/* Shows `visit` each name in a directory but "." and "..", in any order. False sets errno. */
bool platform_list(const char *path, void (*visit)(void *context, const char *name), void *context);

/* Reads what has arrived, waiting only for the first byte. False sets errno. */
bool platform_read(FILE *file, char *bytes, size_t capacity, size_t *count);

/* Whether a read could ever have to wait. */
bool platform_may_wait(FILE *file);

/* Whether a read would still have to wait after this long. */
bool platform_is_idle(FILE *file, int milliseconds);

/* Advice to add when an input could not be read at all, or "". */
const char *platform_read_advice(void);

/* As tmpfile. */
FILE *platform_temporary_file(void);

bool platform_is_terminal(FILE *file);

/* Since some fixed moment. */
double platform_seconds(void);

/* Whether errno says that a write found no reader. */
bool platform_pipe_was_closed(void);

/* Those that this process may use, and has the quota to keep busy. */
size_t platform_cores(void);

/* The steps of replace.c that differ by system. */

/* A new string that names what the path's links lead to, or NULL if that cannot be told. */
char *platform_resolve_links(const char *path);

/* Opens a new file that is to replace `target`. NULL sets errno, as false does below. */
FILE *platform_create_draft(const char *draft, const char *target);
bool platform_reach_disk(FILE *file);

/* Gives `target` the draft's bytes. After true the draft is gone. */
bool platform_move_over(const char *draft, const char *target);

#endif
