/* Walks a directory for puzzle files, depth first and in byte order of names. */
#ifndef SUDOLP_CLI_BATCH_DIRECTORY_WALK_H
#define SUDOLP_CLI_BATCH_DIRECTORY_WALK_H

#include "cli/platform/platform.h"

#include <stdbool.h>
#include <stddef.h>

/* `file` and `fault` may end the walk by returning false. */
typedef struct {
    /* `inner` is the end of `path` that lies inside the directory. */
    bool (*file)(void *context, const char *path, const char *inner);
    bool (*fault)(void *context, const char *path, const char *cause, const char *detail);
    /* Asked about a regular file, such as a program or a page, that need not be about Sudoku. */
    bool (*holds_puzzle)(void *context, const char *path);
    /* Told of each .solution file. If it is NULL, they count as skipped. */
    void (*solution)(void *context, const char *path);
    void *context;
    PathInfo avoided; /* a subdirectory to stay out of */
} Visitor;

typedef struct {
    size_t taken, skipped;
    bool out_of_memory;
} WalkResult;

WalkResult walk_directory(const char *path, const Visitor *visitor);

#endif
