#include "cli/platform/replace.h"

#include "cli/platform/platform.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

/* A new string with room for `spare` more bytes, or NULL. */
static char *copy_string(const char *string, size_t spare) {
    const size_t size = strlen(string) + 1;
    char *copy = malloc(size + spare);
    return copy != NULL ? memcpy(copy, string, size) : NULL;
}

static void release_names(Replacement *replacement) {
    const int cause = errno;
    free(replacement->draft);
    free(replacement->target);
    *replacement = (Replacement){NULL, NULL, NULL};
    errno = cause;
}

bool platform_begin_replace(Replacement *replacement, const char *path) {
    enum {
        SUFFIX_SIZE = 32
    };
    char *resolved = platform_resolve_links(path);
    char *target = resolved != NULL ? resolved : copy_string(path, 0);
    char *draft = target != NULL ? copy_string(target, SUFFIX_SIZE) : NULL;
    *replacement = (Replacement){NULL, draft, target};
    if (draft != NULL) {
        unsigned attempt = 0;
        do
            (void)snprintf(draft + strlen(target), SUFFIX_SIZE, ".%u.tmp", attempt++);
        while (platform_inspect(draft).kind != PATH_MISSING);
        replacement->file = platform_create_draft(draft, target);
    }
    if (replacement->file == NULL)
        release_names(replacement);
    return replacement->file != NULL;
}

bool platform_end_replace(Replacement *replacement, bool keep) {
    FILE *file = replacement->file;
    /* Waiting for the disk is slow, and needed only where a crash could cost an older file. */
    const bool is_new = platform_inspect(replacement->target).kind == PATH_MISSING;
    keep = keep && fflush(file) == 0 && ferror(file) == 0 && (is_new || platform_reach_disk(file));
    keep = fclose(file) == 0 && keep && platform_move_over(replacement->draft, replacement->target);
    if (!keep) {
        const int cause = errno;
        (void)remove(replacement->draft);
        errno = cause;
    }
    release_names(replacement);
    return keep;
}
