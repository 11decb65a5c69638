/* Where results go: standard output, the file of -o, or the files under --output-dir. A function
 * that returns false has said why. */
#ifndef SUDOLP_CLI_OUTPUT_OUTPUT_H
#define SUDOLP_CLI_OUTPUT_OUTPUT_H

#include "cli/output/files_in_use.h"
#include "cli/output/text.h"
#include "cli/platform/replace.h"

#include <stdbool.h>
#include <stdio.h>

typedef struct {
    FILE *file;              /* NULL while results have nowhere to go */
    Replacement replacement; /* behind `file`, unless that is a stream or a device */
    Text path;
    FilesInUse files; /* the inputs must be in it before a file is opened */
} Output;

/* Makes the directory of --output-dir, or opens the file of -o, or takes standard output if both
 * are NULL. */
bool output_start(Output *output, const char *path, const char *directory);

/* Opens a file under --output-dir, with any directories on the way. None may be open. */
bool output_open(Output *output, const char *path);

bool output_write(Output *output, const Text *text);

/* The same as a sudolp_write_fn, whose context is an Output. */
bool output_write_bytes(void *context, const char *bytes, size_t count);
bool output_flush(const Output *output);

/* Ends the open file, if there is one. It takes its place only if `keep`. */
bool output_close(Output *output, bool keep);

/* For a run that stops early: says which file, if any, stays as it was. */
void output_report_unfinished(const Output *output);

void output_free(Output *output);

/* Flushes standard output. */
bool flush_standard_output(void);

#endif
