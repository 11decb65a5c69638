/* The part of POSIX that MinGW has too. */
#include "cli/platform/system.h"

#include "cli/platform/platform.h"

#if defined(HAVE_POSIX) || defined(HAVE_WINDOWS)

#include <dirent.h>
#include <errno.h>
#include <limits.h>
#include <time.h>
#include <unistd.h>

bool platform_list(const char *path, void (*visit)(void *context, const char *name),
                   void *context) {
    DIR *directory = opendir(path);
    if (directory == NULL)
        return false;
    for (;;) {
        errno = 0;
        const struct dirent *entry = readdir(directory);
        if (entry == NULL)
            break;
        if (strcmp(entry->d_name, ".") != 0 && strcmp(entry->d_name, "..") != 0)
            visit(context, entry->d_name);
    }
    const int cause = errno;
    (void)closedir(directory);
    errno = cause;
    return cause == 0;
}

bool platform_read(FILE *file, char *bytes, size_t capacity, size_t *count) {
    ssize_t got = 0;
    do
        got = read(fileno(file), bytes, (unsigned)(capacity < INT_MAX ? capacity : INT_MAX));
    while (got < 0 && errno == EINTR);
    *count = got > 0 ? (size_t)got : 0;
    return got >= 0;
}

const char *platform_read_advice(void) {
    return "";
}

double platform_seconds(void) {
    struct timespec now = {0, 0};
    (void)clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + (double)now.tv_nsec * 1e-9;
}

#endif
