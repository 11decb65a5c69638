#include "cli/platform/system.h"

#include "cli/platform/signals.h"

#include <errno.h>
#include <signal.h>
#include <stddef.h>
#include <stdio.h>
#include <string.h>
#include <time.h>

/* The signal that was caught, or -1 for a stop that the program requested, or 0. */
static volatile sig_atomic_t stop_cause;

#if defined(HAVE_POSIX) || defined(HAVE_WINDOWS)

/* C99 has no atomics, but the compilers of these systems do. */
static int load_stop_cause(void) {
    return __atomic_load_n(&stop_cause, __ATOMIC_RELAXED);
}

static bool store_stop_cause(int cause) {
    sig_atomic_t none = 0;
    return __atomic_compare_exchange_n(&stop_cause, &none, cause, false, __ATOMIC_RELAXED,
                                       __ATOMIC_RELAXED);
}

#else

static int load_stop_cause(void) {
    return stop_cause;
}

static bool store_stop_cause(int cause) {
    const bool first = stop_cause == 0;
    if (first)
        stop_cause = cause;
    return first;
}

#endif

#ifdef HAVE_POSIX

#include <unistd.h>

/* A handler may run on any thread, so it has its own copy of the path, written only while held. */
static char doomed_draft[FILENAME_MAX];
static volatile sig_atomic_t held, fatal_signal;

static void end_by_signal(int number) {
    __atomic_store_n(&fatal_signal, number, __ATOMIC_SEQ_CST);
    if (__atomic_load_n(&held, __ATOMIC_SEQ_CST))
        return;
    if (doomed_draft[0] != '\0')
        (void)unlink(doomed_draft);
    (void)signal(number, SIG_DFL);
    (void)raise(number);
}

/* A write that a signal interrupts must go on, or it would leave half a record. A signal that is
 * ignored, or that has another handler, stays so. */
static void handle(const int *numbers, size_t count, void (*handler)(int)) {
    struct sigaction action = {.sa_flags = SA_RESTART}, old;
    action.sa_handler = handler;
    (void)sigfillset(&action.sa_mask);
    for (size_t k = 0; k < count; ++k)
        if (sigaction(numbers[k], NULL, &old) == 0 &&
            (old.sa_handler == SIG_DFL || old.sa_handler == end_by_signal))
            (void)sigaction(numbers[k], &action, NULL);
}

void platform_hold_signals(void) {
    static const int numbers[] = {SIGINT,  SIGTERM, SIGHUP,  SIGPIPE, SIGXFSZ,   SIGQUIT, SIGABRT,
                                  SIGALRM, SIGUSR1, SIGUSR2, SIGXCPU, SIGVTALRM, SIGPROF};
    static bool handled;
    const int cause = errno;
    __atomic_store_n(&held, 1, __ATOMIC_SEQ_CST);
    if (!handled)
        handle(numbers, sizeof numbers / sizeof *numbers, end_by_signal);
    handled = true;
    errno = cause;
}

void platform_release_signals(const char *draft) {
    const bool fits = draft != NULL && strlen(draft) < sizeof doomed_draft;
    memcpy(doomed_draft, fits ? draft : "", fits ? strlen(draft) + 1 : 1);
    __atomic_store_n(&held, 0, __ATOMIC_SEQ_CST);
    const int number = __atomic_load_n(&fatal_signal, __ATOMIC_SEQ_CST);
    if (number != 0)
        end_by_signal(number);
}

/* Programs such as `timeout` send a signal twice in a row, which is not yet impatience. */
static void note_signal(int number) {
    static volatile sig_atomic_t first;
    const int now = (int)(time(NULL) & 0xFFFFFF);
    if (store_stop_cause(number)) {
        __atomic_store_n(&first, now, __ATOMIC_RELAXED);
    } else if (now - __atomic_load_n(&first, __ATOMIC_RELAXED) > 1) {
        end_by_signal(number);
    }
}

void platform_catch_signals(void) {
    static const int numbers[] = {SIGINT, SIGTERM, SIGHUP, SIGPIPE, SIGXFSZ};
    handle(numbers, sizeof numbers / sizeof *numbers, note_signal);
}

#else

void platform_hold_signals(void) {
}

void platform_release_signals(const char *draft) {
    (void)draft;
}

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
