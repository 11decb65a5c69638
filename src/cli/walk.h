/* Puzzle files, and the names of the files that go with them. */
#ifndef SUDOLP_CLI_WALK_H
#define SUDOLP_CLI_WALK_H

#include "platform.h"
#include "text.h"

/* Either call may end the walk by returning false. */
typedef struct {
    /* `inner` is the end of `path` that lies inside the directory. */
    bool (*file)(void *context, const char *path, const char *inner);
    bool (*fault)(void *context, const char *path, const char *cause, const char *detail);
    void *context;
    PathInfo avoided; /* a subdirectory to stay out of */
} Visitor;

typedef struct {
    size_t taken, skipped;
    bool out_of_memory;
} WalkResult;

WalkResult walk_directory(const char *path, const Visitor *visitor);

#define SOLUTION_EXTENSION ".solution"
#define CERTIFICATE_EXTENSION ".vipr"

/* The last dot of a path's last name, or else the path's end. */
const char *find_extension(const char *path);

/* Adds a path, with `extension` in place of its own. */
void add_with_extension(Text *text, const char *path, const char *extension);

#endif
