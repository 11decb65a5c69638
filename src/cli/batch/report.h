/* A job's results in the formats that several commands share. */
#ifndef SUDOLP_CLI_BATCH_REPORT_H
#define SUDOLP_CLI_BATCH_REPORT_H

#include "cli/batch/job.h"
#include "cli/output/text.h"

#include <stdint.h>

/* "source:line: " */
void report_place(Text *text, const Job *job);

/* The job's message, if it has one, for standard error. */
void report_message(Job *job);

/* In the text formats: what comes before a job's answer; a grid, with a remark after it in the line
 * format; and a line that holds one word. */
void report_heading(Job *job);
void report_grid(Job *job, const uint8_t *grid, const char *remark);
void report_word(Job *job, const char *word);

/* The label that starts a line of the line format, if there is one. */
void report_label(Job *job);

/* The whole of a job whose answer is a grid, or else its status. */
void report_answer(Job *job, const uint8_t *grid, const char *remark);

/* The whole of a job whose answer is its puzzle, with any variant and pencil marks. */
void report_puzzle(Job *job);

#endif
