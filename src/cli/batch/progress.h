/* What a batch says about itself on standard error: a progress bar, and a closing summary. */
#ifndef SUDOLP_CLI_BATCH_PROGRESS_H
#define SUDOLP_CLI_BATCH_PROGRESS_H

#include "cli/batch/job.h"
#include "cli/options/settings.h"

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum {
    TICK = 100 /* milliseconds between looks at the bar, and at an interrupt */
};

typedef struct {
    bool enabled;
    bool visible; /* the bar is on the cursor's line */
    double started, due;
    uint64_t total_bytes; /* of the inputs, or 0 if that is not known */
    uint64_t bytes;       /* read so far */
    uint64_t records;     /* found so far */
    double expected;      /* records in all, or 0 if that is not known */
} Progress;

void progress_start(Progress *progress);

/* Before a read: renews the estimate, and says how much of `capacity` to ask for. */
size_t progress_before_read(Progress *progress, size_t capacity);

/* Draws the bar if it is due. */
void progress_show(Progress *progress, uint64_t done);

/* Before anything else is written to the terminal. */
void progress_hide(Progress *progress);

/* For someone at a terminal, if a puzzle had no solution or several. The summary ends with it. */
void point_to_explain(const Totals *totals, const Settings *settings);

void progress_summarize(const Progress *progress, const Totals *totals, const Settings *settings);

#endif
