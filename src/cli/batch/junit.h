/* The JUnit XML report of `check`. Its totals come first, so the cases wait in a temporary file. */
#ifndef SUDOLP_CLI_BATCH_JUNIT_H
#define SUDOLP_CLI_BATCH_JUNIT_H

#include "cli/batch/job.h"
#include "cli/batch/name_counts.h"

#include <stdbool.h>
#include <stdio.h>

/* All zero is no report. Each function that returns false has printed a message. */
typedef struct {
    const char *path;
    FILE *cases;
    NameCounts names;
    double seconds;
} Junit;

bool junit_begin(Junit *junit, const char *path);

/* In input order, so that a repeated name gets the same number in every run. */
bool junit_add_case(Junit *junit, Job *job);

bool junit_write(const Junit *junit, const Totals *totals);
void junit_free(Junit *junit);

#endif
