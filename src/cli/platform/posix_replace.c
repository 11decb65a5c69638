/* The steps of replace.c on POSIX, where a file has links and an owner to keep. */
#include "cli/platform/system.h"

#include "cli/platform/platform.h"

#ifdef HAVE_POSIX

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

enum {
    MOST_LINKS = 40, /* in a chain, as on Linux */
    PERMISSIONS = 0777
};

/* realpath would fail on a link whose file is still to be made. */
char *platform_resolve_links(const char *path) {
    char name[FILENAME_MAX], content[FILENAME_MAX];
    struct stat status;
    if ((stat(path, &status) != 0 && errno != ENOENT) || strlen(path) >= sizeof name)
        return NULL;
    memcpy(name, path, strlen(path) + 1);
    for (int links = 0; links <= MOST_LINKS; ++links) {
        const ssize_t length = readlink(name, content, sizeof content);
        if (length <= 0)
            return strdup(name);
        const char *slash = content[0] != '/' ? strrchr(name, '/') : NULL;
        const size_t start = slash != NULL ? (size_t)(slash + 1 - name) : 0;
        if (start + (size_t)length >= sizeof name)
            break;
        memcpy(name + start, content, (size_t)length);
        name[start + (size_t)length] = '\0';
    }
    return NULL;
}

FILE *platform_create_draft(const char *draft, const char *target) {
    struct stat status;
    const bool replaces = lstat(target, &status) == 0;
    /* A rename would get round the file's permissions. */
    if (replaces ? access(target, W_OK) != 0 : errno != ENOENT)
        return NULL;
    if (replaces && S_ISLNK(status.st_mode)) { /* one that could not be resolved */
        errno = ELOOP;
        return NULL;
    }
    const int descriptor = open(draft, O_WRONLY | O_CREAT | O_EXCL, replaces ? 0600 : 0666);
    if (descriptor < 0)
        return NULL;
    if (replaces && fchown(descriptor, status.st_uid, status.st_gid) == 0)
        (void)fchmod(descriptor, status.st_mode & PERMISSIONS);
    FILE *file = fdopen(descriptor, "wb");
    if (file == NULL) {
        (void)close(descriptor);
        (void)remove(draft);
    }
    return file;
}

/* Without this, a crash could leave the new name on an empty file. */
bool platform_reach_disk(FILE *file) {
    return fsync(fileno(file)) == 0 || errno == EINVAL;
}

/* Copies all that lies at or after `start`, to the same place. */
static bool copy_from(int source, int sink, off_t start) {
    char bytes[BUFSIZ];
    for (;;) {
        const ssize_t got = pread(source, bytes, sizeof bytes, start);
        const ssize_t put = got > 0 ? pwrite(sink, bytes, (size_t)got, start) : got;
        if (put <= 0)
            return got == 0;
        start += put;
    }
}

/* The file grows first, so that a full disk shows before any old byte is lost. */
static bool overwrite(int source, int sink, off_t old_size, off_t new_size) {
    if (copy_from(source, sink, old_size))
        return copy_from(source, sink, 0) && ftruncate(sink, new_size) == 0 &&
               (fsync(sink) == 0 || errno == EINVAL);
    const int cause = errno;
    if (ftruncate(sink, old_size) == 0)
        errno = cause;
    return false;
}

static bool copy_in_place(const char *draft, const char *target, off_t old_size, off_t new_size) {
    const int source = open(draft, O_RDONLY);
    const int sink = source >= 0 ? open(target, O_WRONLY | O_NOFOLLOW) : -1;
    const bool copied = sink >= 0 && overwrite(source, sink, old_size, new_size);
    const int cause = errno;
    if (source >= 0)
        (void)close(source);
    if (sink >= 0)
        (void)close(sink);
    if (copied)
        (void)remove(draft);
    errno = cause;
    return copied;
}

/* A rename is atomic, and so is used wherever it would change nothing but the bytes. It fails with
 * EBUSY on a file that is mounted into a container. */
bool platform_move_over(const char *draft, const char *target) {
    struct stat old, fresh;
    if (stat(target, &old) != 0 || stat(draft, &fresh) != 0)
        return rename(draft, target) == 0;
    if (old.st_nlink == 1 && old.st_uid == fresh.st_uid && old.st_gid == fresh.st_gid &&
        (old.st_mode & PERMISSIONS) == (fresh.st_mode & PERMISSIONS)) {
        const bool renamed = rename(draft, target) == 0;
        if (renamed || errno != EBUSY)
            return renamed;
    }
    return copy_in_place(draft, target, old.st_size, fresh.st_size);
}

#endif
