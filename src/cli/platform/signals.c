#include "cli/platform/system.h"

#include "cli/platform/signals.h"

#include <signal.h>
#include <stddef.h>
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

#else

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
