/* The files that this run reads or has written, under whichever name they are met, so that none of
 * them is overwritten. */
#ifndef SUDOLP_CLI_OUTPUT_FILES_IN_USE_H
#define SUDOLP_CLI_OUTPUT_FILES_IN_USE_H

#include "cli/platform/platform.h"

#include <stdbool.h>
#include <stddef.h>

/* A file with several uses has the last of them. */
typedef enum {
    USE_NONE,
    USE_KNOWN, /* the .solution file beside an input */
    USE_WRITTEN,
    USE_INPUT
} FileUse;

/* A hash table. All zero is empty. */
typedef struct {
    struct FileEntry *entries;
    size_t count, capacity;
} FilesInUse;

/* Ignores what is not a regular file. False if memory ran out. */
bool files_in_use_add(FilesInUse *files, PathInfo file, FileUse use);

FileUse files_in_use_find(const FilesInUse *files, PathInfo file);
void files_in_use_free(FilesInUse *files);

#endif
