/* What `sudolp lp` found, as text or JSON, in the file's own names and signs. */
#ifndef SUDOLP_CLI_OUTPUT_LP_ANSWER_H
#define SUDOLP_CLI_OUTPUT_LP_ANSWER_H

#include "cli/output/format.h"
#include "cli/output/text.h"
#include "sudolp/lp.h"

typedef struct {
    const sudolp_lp_file *file; /* NULL unless it was read whole */
    sudolp_lp_status status;
    bool invalid;
    const char *message; /* why there is no verdict, or NULL */
    size_t line;         /* of that cause, or 0 */
} LpAnswer;

void write_lp_answer(Text *text, const LpAnswer *answer, Format format);

#endif
