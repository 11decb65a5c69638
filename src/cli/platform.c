/* The only file that calls the operating system. */
#if !defined(SUDOLP_ISO_C) && (defined(__unix__) || defined(__APPLE__))
#define HAVE_POSIX
/* NOLINTBEGIN: POSIX tells programs to define these reserved names. */
#define _POSIX_C_SOURCE 200809L
#define _FILE_OFFSET_BITS 64
/* NOLINTEND */
#endif

#include "platform.h"

#include <errno.h>
#include <string.h>
#include <time.h>

#ifdef HAVE_POSIX

#include <dirent.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

PathInfo platform_inspect(const char *path) {
    struct stat status;
    if (stat(path, &status) != 0)
        return (PathInfo){PATH_MISSING, 0, 0};
    PathInfo info = {PATH_SPECIAL, (uint64_t)status.st_dev, (uint64_t)status.st_ino};
    if (S_ISREG(status.st_mode))
        info.kind = PATH_FILE;
    else if (S_ISDIR(status.st_mode))
        info.kind = PATH_DIRECTORY;
    return info;
}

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
        got = read(fileno(file), bytes, capacity);
    while (got < 0 && errno == EINTR);
    *count = got > 0 ? (size_t)got : 0;
    return got >= 0;
}

bool platform_is_idle(FILE *file, int milliseconds) {
    struct pollfd request = {.fd = fileno(file), .events = POLLIN};
    return poll(&request, 1, milliseconds) == 0;
}

const char *platform_read_advice(void) {
    return "";
}

bool platform_is_terminal(FILE *file) {
    return isatty(fileno(file)) != 0;
}

double platform_seconds(void) {
    struct timespec now = {0, 0};
    (void)clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + (double)now.tv_nsec * 1e-9;
}

#else

PathInfo platform_inspect(const char *path) {
    FILE *file = fopen(path, "rb");
    if (file == NULL)
        return (PathInfo){PATH_MISSING, 0, 0};
    (void)fclose(file);
    return (PathInfo){PATH_FILE, 0, 0};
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

/* There is no telling. Standard input may well wait, but is never known to have waited long. */
bool platform_is_idle(FILE *file, int milliseconds) {
    return file == stdin && milliseconds == 0;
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

#endif
