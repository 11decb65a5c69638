/* Linux, macOS and the BSDs. */
#include "cli/platform/system.h"

#include "cli/platform/cpu_quota.h"
#include "cli/platform/platform.h"

#ifdef HAVE_POSIX

#include <errno.h>
#include <poll.h>
#include <sched.h>
#include <sys/stat.h>
#include <unistd.h>

static PathInfo describe(const struct stat *status) {
    PathInfo info = {PATH_SPECIAL, (uint64_t)status->st_dev, (uint64_t)status->st_ino, 0};
    if (S_ISREG(status->st_mode)) {
        info.kind = PATH_FILE;
        info.size = (uint64_t)status->st_size;
    } else if (S_ISDIR(status->st_mode)) {
        info.kind = PATH_DIRECTORY;
    }
    return info;
}

PathInfo platform_inspect(const char *path) {
    struct stat status;
    return stat(path, &status) == 0 ? describe(&status) : (PathInfo){.kind = PATH_MISSING};
}

PathInfo platform_inspect_stream(FILE *file) {
    struct stat status;
    return fstat(fileno(file), &status) == 0 ? describe(&status) : (PathInfo){.kind = PATH_MISSING};
}

bool platform_make_directory(const char *path) {
    return platform_inspect(path).kind == PATH_DIRECTORY || mkdir(path, 0777) == 0 ||
           (errno == EEXIST && platform_inspect(path).kind == PATH_DIRECTORY);
}

bool platform_is_idle(FILE *file, int milliseconds) {
    struct pollfd request = {.fd = fileno(file), .events = POLLIN};
    const int ready = poll(&request, 1, milliseconds);
    return ready == 0 || (ready < 0 && errno == EINTR);
}

bool platform_is_terminal(FILE *file) {
    return isatty(fileno(file)) != 0;
}

bool platform_pipe_was_closed(void) {
    return errno == EPIPE;
}

static size_t allowed_cores(void) {
#ifdef __linux__
    cpu_set_t allowed;
    if (sched_getaffinity(0, sizeof allowed, &allowed) == 0)
        return (size_t)CPU_COUNT(&allowed);
#endif
#ifdef _SC_NPROCESSORS_ONLN
    const long online = sysconf(_SC_NPROCESSORS_ONLN);
    if (online > 1)
        return (size_t)online;
#endif
    return 1;
}

size_t platform_cores(void) {
    return platform_limit_to_quota(allowed_cores(), "/proc/self/cgroup", "/sys/fs/cgroup");
}

bool platform_may_wait(FILE *file) {
    return platform_inspect_stream(file).kind == PATH_SPECIAL;
}

void platform_start(char **argv) {
    (void)argv;
}

FILE *platform_temporary_file(void) {
    return tmpfile();
}

#endif
