/* The extensions of file names. */
#ifndef SUDOLP_CLI_OUTPUT_FILE_NAMES_H
#define SUDOLP_CLI_OUTPUT_FILE_NAMES_H

#include "cli/output/text.h"

#define SOLUTION_EXTENSION ".solution"
#define CERTIFICATE_EXTENSION ".vipr"

/* The last dot of a path's last name, or else the path's end. */
const char *find_extension(const char *path);

bool is_solution_name(const char *path);

/* Adds a path, with `extension` in place of its own. */
void add_with_extension(Text *text, const char *path, const char *extension);

#endif
