/* The CPU time that Linux's control groups allow a process, as a container's --cpus sets it. */
#ifndef SUDOLP_CLI_PLATFORM_CPU_QUOTA_H
#define SUDOLP_CLI_PLATFORM_CPU_QUOTA_H

#include <stddef.h>

/* `cores`, or the tightest quota rounded up to whole cores if that is less. The file `membership`
 * lists the groups of the process, and they are mounted under `mount`. What cannot be read sets no
 * limit. */
size_t platform_limit_to_quota(size_t cores, const char *membership, const char *mount);

#endif
