/* The JUnit XML report of `check`. Its totals come first, so the cases wait in a temporary file. */
#ifndef SUDOLP_CLI_BATCH_JUNIT_H
#define SUDOLP_CLI_BATCH_JUNIT_H

#include "cli/batch/job.h"

#include <stdbool.h>
#include <stdio.h>

/* The file for the cases, or NULL after a message. */
FILE *junit_begin(const char *path);

void junit_add_case(Job *job);

/* Writes the report. False after a message. */
bool junit_write(const char *path, FILE *cases, const Totals *totals);

#endif
