/* The only file that calls the operating system. */
#if !defined(SUDOLP_ISO_C) && (defined(__unix__) || defined(__APPLE__))
#define HAVE_POSIX
/* NOLINTBEGIN: POSIX tells programs to define these reserved names. */
#define _XOPEN_SOURCE 700
#define _FILE_OFFSET_BITS 64
/* NOLINTEND */
#endif

#include "platform.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

/* A new string with room for `spare` more bytes, or NULL. */
static char *copy_string(const char *string, size_t spare) {
    const size_t size = strlen(string) + 1;
    char *copy = malloc(size + spare);
    return copy != NULL ? memcpy(copy, string, size) : NULL;
}

#ifdef HAVE_POSIX

#include <dirent.h>
#include <fcntl.h>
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

static char *resolve_links(const char *path) {
    char *resolved = realpath(path, NULL);
    return resolved != NULL ? resolved : copy_string(path, 0);
}

static FILE *create_draft(const char *draft, const char *target) {
    struct stat status;
    const bool replaces = stat(target, &status) == 0;
    if (replaces && access(target, W_OK) != 0) /* a rename would get round its permissions */
        return NULL;
    const int descriptor = open(draft, O_WRONLY | O_CREAT | O_EXCL, replaces ? 0600 : 0666);
    if (descriptor < 0)
        return NULL;
    if (replaces)
        (void)fchmod(descriptor, status.st_mode & 0777);
    FILE *file = fdopen(descriptor, "wb");
    if (file == NULL) {
        (void)close(descriptor);
        (void)remove(draft);
    }
    return file;
}

/* Without this, a crash could leave the new name on an empty file. */
static bool reach_disk(FILE *file) {
    return fsync(fileno(file)) == 0 || errno == EINVAL;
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

static char *resolve_links(const char *path) {
    return copy_string(path, 0);
}

static FILE *create_draft(const char *draft, const char *target) {
    (void)target;
    return fopen(draft, "wb");
}

static bool reach_disk(FILE *file) {
    (void)file;
    return true;
}

#endif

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
    char *target = resolve_links(path);
    char *draft = target != NULL ? copy_string(target, SUFFIX_SIZE) : NULL;
    *replacement = (Replacement){NULL, draft, target};
    if (draft != NULL) {
        unsigned attempt = 0;
        do
            (void)snprintf(draft + strlen(target), SUFFIX_SIZE, ".%u.tmp", attempt++);
        while (platform_inspect(draft).kind != PATH_MISSING);
        replacement->file = create_draft(draft, target);
    }
    if (replacement->file == NULL)
        release_names(replacement);
    return replacement->file != NULL;
}

bool platform_end_replace(Replacement *replacement, bool keep) {
    FILE *file = replacement->file;
    keep = keep && fflush(file) == 0 && ferror(file) == 0 && reach_disk(file);
    keep = fclose(file) == 0 && keep && rename(replacement->draft, replacement->target) == 0;
    if (!keep) {
        const int cause = errno;
        (void)remove(replacement->draft);
        errno = cause;
    }
    release_names(replacement);
    return keep;
}
