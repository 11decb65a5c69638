#include "cli/platform/replace.h"

#include "cli/platform/platform.h"
#include "cli/platform/signals.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

enum {
    SUFFIX_SIZE = 32,
    LONGEST_STEM = 100 /* with a suffix, well within any file system's limit on a name */
};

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

/* How much of the target's path begins its draft's. A UTF-8 character is never split. */
static size_t stem_length(const char *target) {
    const char *name = target;
    for (const char *at = target; *at != '\0'; ++at)
        if (*at == '/' || *at == '\\')
            name = at + 1;
    size_t length = strlen(name);
    if (length > LONGEST_STEM)
        for (length = LONGEST_STEM; length > 0 && ((unsigned char)name[length] & 0xC0) == 0x80;)
            --length;
    return (size_t)(name - target) + length;
}

/* Another run may take a name between the look at it and its use. */
static bool name_was_taken(void) {
#ifdef EEXIST
    return errno == EEXIST;
#else
    return false;
#endif
}

static FILE *create_under_free_name(char *draft, const char *target) {
    char *suffix = draft + stem_length(target);
    for (unsigned attempt = 0;; ++attempt) {
        (void)snprintf(suffix, SUFFIX_SIZE, ".%u.tmp", attempt);
        if (strcmp(draft, target) == 0 || platform_inspect(draft).kind != PATH_MISSING)
            continue;
        FILE *file = platform_create_draft(draft, target);
        if (file != NULL || !name_was_taken())
            return file;
    }
}

bool platform_begin_replace(Replacement *replacement, const char *path) {
    char *resolved = platform_resolve_links(path);
    char *target = resolved != NULL ? resolved : copy_string(path, 0);
    char *draft = target != NULL ? copy_string(target, SUFFIX_SIZE) : NULL;
    platform_hold_signals();
    FILE *file = draft != NULL ? create_under_free_name(draft, target) : NULL;
    platform_release_signals(file != NULL ? draft : NULL);
    *replacement = (Replacement){file, draft, target};
    if (file == NULL)
        release_names(replacement);
    return file != NULL;
}

bool platform_end_replace(Replacement *replacement, bool keep) {
    FILE *file = replacement->file;
    /* Waiting for the disk is slow, and needed only where a crash could cost an older file. */
    const bool is_new = platform_inspect(replacement->target).kind == PATH_MISSING;
    keep = keep && fflush(file) == 0 && ferror(file) == 0 && (is_new || platform_reach_disk(file));
    platform_hold_signals();
    keep = fclose(file) == 0 && keep && platform_move_over(replacement->draft, replacement->target);
    if (!keep) {
        const int cause = errno;
        (void)remove(replacement->draft);
        errno = cause;
    }
    platform_release_signals(NULL);
    release_names(replacement);
    return keep;
}
