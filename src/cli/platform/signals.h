/* Stopping a run: on a signal, or at the request of the program. */
#ifndef SUDOLP_CLI_PLATFORM_SIGNALS_H
#define SUDOLP_CLI_PLATFORM_SIGNALS_H

#include <stdbool.h>

/* From here on, Ctrl-C and its like only request a stop. A later one ends the program at once. */
void platform_catch_signals(void);
void platform_request_stop(void);

/* Any thread may ask, as often as it likes. */
bool platform_must_stop(void);

/* If a signal was caught, ends the program as that signal would have. */
void platform_obey_signal(void);

/* Between these two no signal ends the program. Afterwards one that does first removes `draft`,
 * unless that is NULL. Both leave errno alone, and do nothing where there is no POSIX. */
void platform_hold_signals(void);
void platform_release_signals(const char *draft);

#endif
