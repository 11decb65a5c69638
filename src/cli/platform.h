/* What ISO C cannot do. With SUDOLP_ISO_C each function falls back to the nearest thing it can. */
#ifndef SUDOLP_CLI_PLATFORM_H
#define SUDOLP_CLI_PLATFORM_H

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

/* Comes first. Afterwards the standard streams pass bytes unchanged, and the paths among the
 * arguments have slashes between their names. */
void platform_start(char **argv);

typedef enum {
    PATH_MISSING, /* or out of reach; opening it says why */
    PATH_FILE,
    PATH_DIRECTORY,
    PATH_SPECIAL /* a pipe, socket or device */
} PathKind;

typedef struct {
    PathKind kind;
    uint64_t device, inode; /* together, the same under every name; 0 if they cannot be known */
    uint64_t size;          /* of a regular file */
} PathInfo;

/* Follows links. */
PathInfo platform_inspect(const char *path);
PathInfo platform_inspect_stream(FILE *file);

/* Whether they are known to be one. */
bool platform_same_file(PathInfo a, PathInfo b);

/* Whether a path stands for a stream that is open already, as /dev/fd/3 does. */
bool platform_names_stream(const char *path);

/* Unless it is there. False sets errno. */
bool platform_make_directory(const char *path);

/* Shows `visit` each name in a directory but "." and "..", in any order. False sets errno. */
bool platform_list(const char *path, void (*visit)(void *context, const char *name), void *context);

/* Reads what has arrived, waiting only for the first byte. False sets errno. */
bool platform_read(FILE *file, char *bytes, size_t capacity, size_t *count);

/* Whether a read could ever have to wait. */
bool platform_may_wait(FILE *file);

/* Whether a read would still have to wait after this long. */
bool platform_is_idle(FILE *file, int milliseconds);

/* Advice to add when an input could not be read at all, or "". */
const char *platform_read_advice(void);

/* As tmpfile. */
FILE *platform_temporary_file(void);

/* A file that takes the place of another whole, or not at all. */
typedef struct {
    FILE *file; /* to write to */
    char *draft, *target;
} Replacement;

/* Opens a draft beside `path`, which is a regular file or missing. Links to it and its permissions
 * are kept. False sets errno, and leaves nothing to end. */
bool platform_begin_replace(Replacement *replacement, const char *path);

/* Puts the draft in place if `keep` and all of it was written; otherwise removes it and returns
 * false, with errno set by whatever failed. */
bool platform_end_replace(Replacement *replacement, bool keep);

bool platform_is_terminal(FILE *file);

/* Since some fixed moment. */
double platform_seconds(void);

/* Whether errno says that a write found no reader. */
bool platform_pipe_was_closed(void);

/* From here on, Ctrl-C and its like only request a stop. A later one ends the program at once. */
void platform_catch_signals(void);
void platform_request_stop(void);

/* Any thread may ask, as often as it likes. */
bool platform_must_stop(void);

/* If a signal was caught, ends the program as that signal would have. */
void platform_obey_signal(void);

/* Those that this process may use. */
size_t platform_cores(void);

/* A lock, with events to wait for while holding it. */
typedef struct Monitor Monitor;
typedef struct Thread Thread;

typedef enum {
    EVENT_WORK,
    EVENT_RESULT,
    EVENT_KINDS
} Event;

/* NULL if there can be no threads. The calls below then go unused, but for freeing that NULL. */
Monitor *platform_new_monitor(void);
void platform_free_monitor(Monitor *monitor);
void platform_lock(Monitor *monitor);
void platform_unlock(Monitor *monitor);
void platform_announce(Monitor *monitor, Event event);

/* May return early. False if the time is up; a negative time never is. */
bool platform_await(Monitor *monitor, Event event, int milliseconds);

/* NULL if the system refuses. Joining frees it. */
Thread *platform_start_thread(void (*run)(void *context), void *context);
void platform_join_thread(Thread *thread);

#endif
