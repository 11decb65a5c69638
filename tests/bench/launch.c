/* launch REPORT LIMIT COMMAND... runs the command and exits as a shell would report it. It writes
 * the command's processor time and wall time in seconds, and its peak resident size in KiB, to the
 * file REPORT. The system kills the command after LIMIT seconds of processor time, unless that is
 * 0.
 *
 * A child's peak starts at its parent's size, so the parent has to be a small program. */
#define _POSIX_C_SOURCE 200809L

#include "clock.h"

#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

enum {
    FAILED = 127,
    SIGNALLED = 128
};

static int fail(const char *name) {
    perror(name);
    return FAILED;
}

static double in_seconds(struct timeval time) {
    return (double)time.tv_sec + 1e-6 * (double)time.tv_usec;
}

int main(int argc, char **argv) {
    if (argc < 4) {
        (void)fputs("usage: launch REPORT LIMIT COMMAND...\n", stderr);
        return FAILED;
    }
    const double start = wall_seconds();
    const pid_t child = fork();
    if (child == 0) {
        const rlim_t most = strtoul(argv[2], NULL, 10);
        const struct rlimit limit = {most, most};
        if (most == 0 || setrlimit(RLIMIT_CPU, &limit) == 0)
            execvp(argv[3], argv + 3);
        return fail(argv[3]);
    }
    int status = 0;
    if (child < 0 || waitpid(child, &status, 0) < 0)
        return fail(argv[3]);
    const double seconds = wall_seconds() - start;

    struct rusage usage;
    if (getrusage(RUSAGE_CHILDREN, &usage) != 0)
        return fail(argv[3]);
    FILE *report = fopen(argv[1], "w");
    if (!report)
        return fail(argv[1]);
    (void)fprintf(report, "%.9f %.9f %ld\n",
                  in_seconds(usage.ru_utime) + in_seconds(usage.ru_stime), seconds,
                  usage.ru_maxrss);
    if (fclose(report) != 0)
        return fail(argv[1]);
    return WIFEXITED(status) ? WEXITSTATUS(status) : SIGNALLED + WTERMSIG(status);
}
