#include "cli/platform/system.h"

#include "cli/platform/threads.h"

#if defined(HAVE_POSIX) || defined(HAVE_WINDOWS)

#include <pthread.h>
#include <stdint.h>
#include <stdlib.h>
#include <time.h>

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

#else

#include <stddef.h>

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
