/* launch REPORT COMMAND... runs the command and exits as a shell would report it. It writes the
 * command's wall time in seconds and its peak resident size in KiB to the file REPORT.
 *
 * A child's peak starts at its parent's size, so the parent has to be a small program. */
#define _POSIX_C_SOURCE 200809L

#include "clock.h"

#include <stdio.h>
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

int main(int argc, char **argv) {
    if (argc < 3) {
        (void)fputs("usage: launch REPORT COMMAND...\n", stderr);
        return FAILED;
    }
    const double start = wall_seconds();
    const pid_t child = fork();
    if (child == 0) {
        execvp(argv[2], argv + 2);
        return fail(argv[2]);
    }
    int status = 0;
    if (child < 0 || waitpid(child, &status, 0) < 0)
        return fail(argv[2]);
    const double seconds = wall_seconds() - start;

    struct rusage usage;
    if (getrusage(RUSAGE_CHILDREN, &usage) != 0)
        return fail(argv[2]);
    FILE *report = fopen(argv[1], "w");
    if (!report)
        return fail(argv[1]);
    (void)fprintf(report, "%.9f %ld\n", seconds, usage.ru_maxrss);
    if (fclose(report) != 0)
        return fail(argv[1]);
    return WIFEXITED(status) ? WEXITSTATUS(status) : SIGNALLED + WTERMSIG(status);
}
