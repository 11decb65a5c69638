/* The only file that calls the operating system. It has a part for POSIX, one for Windows through
 * MinGW and one for ISO C alone, with what two of them share before and after. */
#if !defined(SUDOLP_ISO_C) && (defined(__unix__) || defined(__APPLE__))
#define HAVE_POSIX
/* NOLINTBEGIN: POSIX tells programs to define these reserved names. */
#define _XOPEN_SOURCE 700
#define _FILE_OFFSET_BITS 64
#define _GNU_SOURCE /* these two for the count of cores */
#define _DARWIN_C_SOURCE
/* NOLINTEND */
#elif !defined(SUDOLP_ISO_C) && defined(__MINGW32__)
#define HAVE_WINDOWS
#define WIN32_LEAN_AND_MEAN
#endif

#include "platform.h"

#include <errno.h>
#include <limits.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

/* The signal that was caught, or -1 for a stop that the program requested, or 0. */
static volatile sig_atomic_t stop_cause;

/* A new string with room for `spare` more bytes, or NULL. */
static char *copy_string(const char *string, size_t spare) {
    const size_t size = strlen(string) + 1;
    char *copy = malloc(size + spare);
    return copy != NULL ? memcpy(copy, string, size) : NULL;
}

/* ---- POSIX, as far as MinGW has it too ---- */
#if defined(HAVE_POSIX) || defined(HAVE_WINDOWS)

#include <dirent.h>
#include <fcntl.h>
#include <pthread.h>
#include <sys/stat.h>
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

bool platform_may_wait(FILE *file) {
    return platform_inspect_stream(file).kind == PATH_SPECIAL;
}

const char *platform_read_advice(void) {
    return "";
}

double platform_seconds(void) {
    struct timespec now = {0, 0};
    (void)clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + (double)now.tv_nsec * 1e-9;
}

/* C99 has no atomics, but the compilers of these systems do. */
static int load_stop_cause(void) {
    return __atomic_load_n(&stop_cause, __ATOMIC_RELAXED);
}

static bool store_stop_cause(int cause) {
    sig_atomic_t none = 0;
    return __atomic_compare_exchange_n(&stop_cause, &none, cause, false, __ATOMIC_RELAXED,
                                       __ATOMIC_RELAXED);
}

struct Monitor {
    pthread_mutex_t mutex;
    pthread_cond_t events[EVENT_KINDS];
};

Monitor *platform_new_monitor(void) {
    Monitor *monitor = malloc(sizeof *monitor);
    if (monitor != NULL)
        *monitor = (Monitor){PTHREAD_MUTEX_INITIALIZER,
                             {PTHREAD_COND_INITIALIZER, PTHREAD_COND_INITIALIZER}};
    return monitor;
}

void platform_free_monitor(Monitor *monitor) {
    if (monitor == NULL)
        return;
    for (size_t k = 0; k < EVENT_KINDS; ++k)
        (void)pthread_cond_destroy(&monitor->events[k]);
    (void)pthread_mutex_destroy(&monitor->mutex);
    free(monitor);
}

void platform_lock(Monitor *monitor) {
    (void)pthread_mutex_lock(&monitor->mutex);
}

void platform_unlock(Monitor *monitor) {
    (void)pthread_mutex_unlock(&monitor->mutex);
}

void platform_announce(Monitor *monitor, Event event) {
    (void)pthread_cond_broadcast(&monitor->events[event]);
}

bool platform_await(Monitor *monitor, Event event, int milliseconds) {
    if (milliseconds < 0)
        return pthread_cond_wait(&monitor->events[event], &monitor->mutex) == 0;
    struct timespec end = {0, 0};
    (void)clock_gettime(CLOCK_REALTIME, &end);
    const int64_t nanoseconds = end.tv_nsec + INT64_C(1000000) * milliseconds;
    end.tv_sec += (time_t)(nanoseconds / 1000000000);
    end.tv_nsec = (long)(nanoseconds % 1000000000);
    return pthread_cond_timedwait(&monitor->events[event], &monitor->mutex, &end) == 0;
}

struct Thread {
    pthread_t handle;
    void (*run)(void *context);
    void *context;
};

static void *enter_thread(void *context) {
    const Thread *thread = context;
    thread->run(thread->context);
    return NULL;
}

/* The search is recursive, and some systems give a thread far less stack than the program. */
Thread *platform_start_thread(void (*run)(void *context), void *context) {
    Thread *thread = malloc(sizeof *thread);
    pthread_attr_t attributes;
    bool started = false;
    if (thread != NULL && pthread_attr_init(&attributes) == 0) {
        *thread = (Thread){.run = run, .context = context};
        (void)pthread_attr_setstacksize(&attributes, (size_t)8 << 20);
        started = pthread_create(&thread->handle, &attributes, enter_thread, thread) == 0;
        (void)pthread_attr_destroy(&attributes);
    }
    if (!started)
        free(thread);
    return started ? thread : NULL;
}

void platform_join_thread(Thread *thread) {
    (void)pthread_join(thread->handle, NULL);
    free(thread);
}

#endif

/* ---- The rest of POSIX ---- */
#ifdef HAVE_POSIX

#include <poll.h>
#include <sched.h>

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

bool platform_pipe_was_closed(void) {
    return errno == EPIPE;
}

/* Programs such as `timeout` send a signal twice in a row, which is not yet impatience. */
static void note_signal(int number) {
    static volatile sig_atomic_t first;
    const int now = (int)(time(NULL) & 0xFFFFFF);
    if (store_stop_cause(number)) {
        __atomic_store_n(&first, now, __ATOMIC_RELAXED);
    } else if (now - __atomic_load_n(&first, __ATOMIC_RELAXED) > 1) {
        (void)signal(number, SIG_DFL);
        (void)raise(number);
    }
}

/* A write that a signal interrupts must go on, or it would leave half a record. */
void platform_catch_signals(void) {
    static const int numbers[] = {SIGINT, SIGTERM, SIGHUP, SIGPIPE, SIGXFSZ};
    struct sigaction action = {.sa_flags = SA_RESTART}, old;
    action.sa_handler = note_signal;
    (void)sigfillset(&action.sa_mask);
    for (size_t k = 0; k < sizeof numbers / sizeof *numbers; ++k)
        if (sigaction(numbers[k], NULL, &old) == 0 && old.sa_handler != SIG_IGN)
            (void)sigaction(numbers[k], &action, NULL);
}

size_t platform_cores(void) {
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

/* ---- Windows ---- */
#elif defined(HAVE_WINDOWS)

#include <io.h>
#include <windows.h>

/* Has the C runtime expand *.txt, which the shells of Windows leave to the program. */
int _dowildcard = -1;

static HANDLE handle_of(FILE *file) {
    return (HANDLE)_get_osfhandle(fileno(file));
}

/* isatty would take NUL for a terminal. */
bool platform_is_terminal(FILE *file) {
    DWORD mode = 0;
    return GetConsoleMode(handle_of(file), &mode) != 0;
}

/* A console stays in text mode, where Ctrl-Z ends the input, and learns the escape sequences. */
static void prepare_stream(FILE *file) {
    DWORD mode = 0;
    if (!GetConsoleMode(handle_of(file), &mode))
        (void)_setmode(fileno(file), _O_BINARY);
    else if (file != stdin)
        (void)SetConsoleMode(handle_of(file), mode | ENABLE_VIRTUAL_TERMINAL_PROCESSING);
}

void platform_start(char **argv) {
    prepare_stream(stdin);
    prepare_stream(stdout);
    prepare_stream(stderr);
    for (; *argv != NULL; ++argv)
        for (char *slash = *argv; (slash = strchr(slash, '\\')) != NULL;)
            *slash = '/';
}

/* stat gives no inode here, so it could not tell an output from an input. */
static PathInfo describe(HANDLE handle) {
    BY_HANDLE_FILE_INFORMATION file;
    if (handle == INVALID_HANDLE_VALUE)
        return (PathInfo){.kind = PATH_MISSING};
    if (GetFileType(handle) != FILE_TYPE_DISK)
        return (PathInfo){.kind = PATH_SPECIAL};
    if (!GetFileInformationByHandle(handle, &file))
        return (PathInfo){.kind = PATH_FILE};
    const bool directory = (file.dwFileAttributes & FILE_ATTRIBUTE_DIRECTORY) != 0;
    return (PathInfo){directory ? PATH_DIRECTORY : PATH_FILE, file.dwVolumeSerialNumber,
                      (uint64_t)file.nFileIndexHigh << 32 | file.nFileIndexLow,
                      directory ? 0 : (uint64_t)file.nFileSizeHigh << 32 | file.nFileSizeLow};
}

/* Asks for no access, so it works on directories and on files that are in use. */
static HANDLE open_to_inspect(const char *path) {
    return CreateFileA(path, 0, FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE, NULL,
                       OPEN_EXISTING, FILE_FLAG_BACKUP_SEMANTICS, NULL);
}

/* Windows drops the dots that end a name, so it would take an empty puzzle for a directory. */
static bool ends_in_stray_dot(const char *path) {
    const char *slash = strrchr(path, '/'), *name = slash != NULL ? slash + 1 : path;
    const size_t length = strlen(name);
    return length > 2 && name[length - 1] == '.';
}

PathInfo platform_inspect(const char *path) {
    if (ends_in_stray_dot(path))
        return (PathInfo){.kind = PATH_MISSING};
    if (strncmp(path, "//./pipe/", 9) == 0) /* opening it would use up its connection */
        return (PathInfo){.kind = PATH_SPECIAL};
    const HANDLE handle = open_to_inspect(path);
    const PathInfo info = describe(handle);
    if (handle != INVALID_HANDLE_VALUE)
        (void)CloseHandle(handle);
    return info;
}

PathInfo platform_inspect_stream(FILE *file) {
    return describe(handle_of(file));
}

bool platform_make_directory(const char *path) {
    const bool is_server = strncmp(path, "//", 2) == 0 && strchr(path + 2, '/') == NULL;
    return is_server || mkdir(path) == 0 || platform_inspect(path).kind == PATH_DIRECTORY;
}

/* A pipe cannot be waited for, only asked. A console is taken to be waiting for its user. */
bool platform_is_idle(FILE *file, int milliseconds) {
    for (int waited = 0;; waited += 10, Sleep(10)) {
        DWORD arrived = 0;
        if (!PeekNamedPipe(handle_of(file), NULL, 0, NULL, &arrived, NULL))
            return milliseconds == 0 && platform_is_terminal(file);
        if (arrived > 0 || waited >= milliseconds)
            return arrived == 0;
    }
}

static char *resolve_links(const char *path) {
    char resolved[4 * MAX_PATH];
    const HANDLE handle = open_to_inspect(path);
    if (handle == INVALID_HANDLE_VALUE)
        return copy_string(path, 0);
    const DWORD length = GetFinalPathNameByHandleA(handle, resolved, sizeof resolved, 0);
    (void)CloseHandle(handle);
    return copy_string(length > 0 && length < sizeof resolved ? resolved : path, 0);
}

static FILE *create_file(const char *path, int flags) {
    const int descriptor =
        open(path, O_RDWR | O_CREAT | O_EXCL | O_BINARY | flags, S_IREAD | S_IWRITE);
    FILE *file = descriptor >= 0 ? fdopen(descriptor, "w+b") : NULL;
    if (descriptor >= 0 && file == NULL) {
        (void)close(descriptor);
        (void)remove(path);
    }
    return file;
}

static FILE *create_draft(const char *draft, const char *target) {
    return access(target, F_OK) != 0 || access(target, W_OK) == 0 ? create_file(draft, 0) : NULL;
}

/* tmpfile would use the root of the drive, where few may write. */
FILE *platform_temporary_file(void) {
    char *path = _tempnam(NULL, "sudolp");
    FILE *file = path != NULL ? create_file(path, O_TEMPORARY) : NULL;
    free(path);
    return file;
}

static bool reach_disk(FILE *file) {
    return _commit(fileno(file)) == 0;
}

/* rename refuses a target that exists. */
static bool move_over(const char *draft, const char *target) {
    if (MoveFileExA(draft, target, MOVEFILE_REPLACE_EXISTING | MOVEFILE_WRITE_THROUGH))
        return true;
    errno = EACCES;
    return false;
}

bool platform_pipe_was_closed(void) {
    const bool no_reader = _doserrno == ERROR_NO_DATA || _doserrno == ERROR_PIPE_NOT_CONNECTED;
    return errno == EPIPE || (errno == EINVAL && no_reader);
}

size_t platform_cores(void) {
    return (size_t)pthread_num_processors_np();
}

/* ---- ISO C alone ---- */
#else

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

bool platform_pipe_was_closed(void) {
#ifdef EPIPE
    return errno == EPIPE;
#else
    return false;
#endif
}

static int load_stop_cause(void) {
    return stop_cause;
}

static bool store_stop_cause(int cause) {
    const bool first = stop_cause == 0;
    if (first)
        stop_cause = cause;
    return first;
}

size_t platform_cores(void) {
    return 1;
}

Monitor *platform_new_monitor(void) {
    return NULL;
}

void platform_free_monitor(Monitor *monitor) {
    (void)monitor;
}

void platform_lock(Monitor *monitor) {
    (void)monitor;
}

void platform_unlock(Monitor *monitor) {
    (void)monitor;
}

void platform_announce(Monitor *monitor, Event event) {
    (void)monitor, (void)event;
}

bool platform_await(Monitor *monitor, Event event, int milliseconds) {
    (void)monitor, (void)event, (void)milliseconds;
    return false;
}

Thread *platform_start_thread(void (*run)(void *context), void *context) {
    (void)run, (void)context;
    return NULL;
}

void platform_join_thread(Thread *thread) {
    (void)thread;
}

#endif

/* ---- Where ISO C is all there is, or enough ---- */
#ifndef HAVE_POSIX

static void note_signal(int number) {
    (void)store_stop_cause(number);
}

void platform_catch_signals(void) {
    if (signal(SIGINT, note_signal) == SIG_IGN)
        (void)signal(SIGINT, SIG_IGN);
    if (signal(SIGTERM, note_signal) == SIG_IGN)
        (void)signal(SIGTERM, SIG_IGN);
}

#endif
#ifndef HAVE_WINDOWS

void platform_start(char **argv) {
    (void)argv;
}

FILE *platform_temporary_file(void) {
    return tmpfile();
}

static bool move_over(const char *draft, const char *target) {
    return rename(draft, target) == 0;
}

#endif

/* ---- Every system ---- */

bool platform_same_file(PathInfo a, PathInfo b) {
    return a.inode != 0 && a.inode == b.inode && a.device == b.device;
}

bool platform_names_stream(const char *path) {
    return strncmp(path, "/dev/fd/", 8) == 0 || strncmp(path, "/proc/", 6) == 0;
}

void platform_request_stop(void) {
    (void)store_stop_cause(-1);
}

bool platform_must_stop(void) {
    return load_stop_cause() != 0;
}

void platform_obey_signal(void) {
    const int number = load_stop_cause();
    if (number > 0 && signal(number, SIG_DFL) != SIG_ERR)
        (void)raise(number);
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
    /* Waiting for the disk is slow, and needed only where a crash could cost an older file. */
    const bool is_new = platform_inspect(replacement->target).kind == PATH_MISSING;
    keep = keep && fflush(file) == 0 && ferror(file) == 0 && (is_new || reach_disk(file));
    keep = fclose(file) == 0 && keep && move_over(replacement->draft, replacement->target);
    if (!keep) {
        const int cause = errno;
        (void)remove(replacement->draft);
        errno = cause;
    }
    release_names(replacement);
    return keep;
}
