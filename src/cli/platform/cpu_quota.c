#include "cli/platform/cpu_quota.h"

#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* The number at `index` in a file of a group, or 0 where it has none or says "max". */
static long long read_number(const char *mount, const char *group, const char *name, int index) {
    char text[FILENAME_MAX];
    const int length = snprintf(text, sizeof text, "%s%s/%s", mount, group, name);
    FILE *file = length > 0 && (size_t)length < sizeof text ? fopen(text, "r") : NULL;
    if (file == NULL)
        return 0;
    long long number = 0;
    char *rest = fgets(text, sizeof text, file);
    for (int k = 0; rest != NULL && k <= index; ++k)
        number = strtoll(rest, &rest, 10);
    (void)fclose(file);
    return number;
}

/* The groups above a group bind it too. The walk up also finds a container's own group, which is
 * mounted as the root though the list may give its path on the host. */
static size_t limit_to_group(size_t cores, const char *mount, char *group, bool version_2) {
    for (;;) {
        const long long quota =
            read_number(mount, group, version_2 ? "cpu.max" : "cpu.cfs_quota_us", 0);
        const long long period = version_2 ? read_number(mount, group, "cpu.max", 1)
                                           : read_number(mount, group, "cpu.cfs_period_us", 0);
        if (quota > 0 && period > 0 && (quota - 1) / period < (long long)cores)
            cores = (size_t)((quota - 1) / period) + 1;
        char *slash = strrchr(group, '/');
        if (slash == NULL)
            return cores;
        *slash = '\0';
    }
}

static bool lists_cpu(const char *controllers) {
    for (const char *at = controllers; (at = strstr(at, "cpu")) != NULL; ++at)
        if ((at == controllers || at[-1] == ',') && (at[3] == '\0' || at[3] == ','))
            return true;
    return false;
}

/* A line is "number:controllers:group". Version 2 names no controllers, and version 1 has a
 * directory for each. */
size_t platform_limit_to_quota(size_t cores, const char *membership, const char *mount) {
    char line[FILENAME_MAX], cpu_mount[FILENAME_MAX];
    FILE *file = fopen(membership, "r");
    if (file == NULL)
        return cores;
    (void)snprintf(cpu_mount, sizeof cpu_mount, "%s/cpu", mount);
    while (fgets(line, sizeof line, file) != NULL) {
        line[strcspn(line, "\n")] = '\0';
        char *controllers = strchr(line, ':');
        char *group = controllers != NULL ? strchr(controllers + 1, ':') : NULL;
        if (group == NULL)
            continue;
        *group++ = '\0';
        if (controllers[1] == '\0')
            cores = limit_to_group(cores, mount, group, true);
        else if (lists_cpu(controllers + 1))
            cores = limit_to_group(cores, cpu_mount, group, false);
    }
    (void)fclose(file);
    return cores;
}
