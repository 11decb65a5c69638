/* Threads and locks: POSIX threads where there are any, which includes MinGW. */
#ifndef SUDOLP_CLI_PLATFORM_THREADS_H
#define SUDOLP_CLI_PLATFORM_THREADS_H

#include <stdbool.h>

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
