/* ISO C alone, for SUDOLP_ISO_C and for any other system. */
#include "cli/platform/system.h"

#include "cli/platform/platform.h"

#if !defined(HAVE_POSIX) && !defined(HAVE_WINDOWS)

#include <errno.h>
#include <time.h>

/* Only its name can give a device away. */
PathInfo platform_inspect(const char *path) {
    if (strncmp(path, "/dev/", 5) == 0 && strchr(path + 5, '/') == NULL)
        return (PathInfo){.kind = PATH_SPECIAL};
    FILE *file = fopen(path, "rb");
    if (file == NULL)
        return (PathInfo){.kind = PATH_MISSING};
    (void)fclose(file);
    return (PathInfo){.kind = PATH_FILE};
}

/* It might be any file. */
PathInfo platform_inspect_stream(FILE *file) {
    (void)file;
    return (PathInfo){.kind = PATH_FILE};
}

/* If it is not there, opening a file in it says so. */
bool platform_make_directory(const char *path) {
    (void)path;
    return true;
}

/* Not reached, since no path is known to be a directory. */
bool platform_list(const char *path, void (*visit)(void *context, const char *name),
                   void *context) {
    (void)path, (void)visit, (void)context;
    errno = EDOM;
    return false;
}

/* fread would wait for a full buffer, so standard input is taken a line at a time. */
bool platform_read(FILE *file, char *bytes, size_t capacity, size_t *count) {
    *count = file != stdin ? fread(bytes, 1, capacity, file) : 0;
    for (int byte = 0; file == stdin && byte != '\n' && *count < capacity;) {
        byte = getc(file);
        if (byte == EOF)
            break;
        bytes[(*count)++] = (char)byte;
    }
    return ferror(file) == 0;
}

bool platform_may_wait(FILE *file) {
    return file == stdin;
}

/* There is no telling. It may well wait, but is never known to have waited long. */
bool platform_is_idle(FILE *file, int milliseconds) {
    (void)file;
    return milliseconds == 0;
}

const char *platform_read_advice(void) {
    return " (this build cannot list a directory: pass its files instead)";
}

bool platform_is_terminal(FILE *file) {
    (void)file;
    return false;
}

double platform_seconds(void) {
    return (double)clock() / CLOCKS_PER_SEC;
}

char *platform_resolve_links(const char *path) {
    (void)path;
    return NULL;
}

FILE *platform_create_draft(const char *draft, const char *target) {
    (void)target;
    return fopen(draft, "wb");
}

bool platform_reach_disk(FILE *file) {
    (void)file;
    return true;
}

bool platform_pipe_was_closed(void) {
#ifdef EPIPE
    return errno == EPIPE;
#else
    return false;
#endif
}

size_t platform_cores(void) {
    return 1;
}

void platform_start(char **argv) {
    (void)argv;
}

FILE *platform_temporary_file(void) {
    return tmpfile();
}

bool platform_move_over(const char *draft, const char *target) {
    return rename(draft, target) == 0;
}

#endif
