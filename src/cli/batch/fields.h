/* A job as a JSON object or a row of CSV. */
#ifndef SUDOLP_CLI_BATCH_FIELDS_H
#define SUDOLP_CLI_BATCH_FIELDS_H

#include "cli/batch/job.h"
#include "cli/options/settings.h"
#include "cli/output/text.h"

#include <stdbool.h>
#include <stdint.h>

bool report_has_fields(const Job *job);
void report_csv_header(Text *text, const Settings *settings);

/* Whether to add the fields that are no usual columns: in JSON, and where --columns may pick them.
 */
bool report_has_extras(const Job *job);

/* A record opens with the fields that all commands share. A command's own follow, in the order of
 * its `columns`. A NULL string or an unknown number is null in JSON and empty in CSV. */
void report_open(Job *job);
void report_string(Job *job, const char *key, const char *value);
void report_number(Job *job, const char *key, uint64_t value, bool known);
void report_flag(Job *job, const char *key, bool value);
void report_close(Job *job);

/* For an object that starts with a key of the command's own: the shared fields, and a grid. */
void report_fields(Job *job);
void report_grid_value(Job *job, const uint8_t *grid);

#endif
