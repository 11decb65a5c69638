#include "cli/batch/printing.h"

#include "cli/options/command.h"
#include "cli/output/exit_code.h"
#include "cli/output/format.h"
#include "cli/output/text.h"

#include <string.h>

bool is_printing(const Settings *settings) {
    return settings->format == FORMAT_HTML && (settings->command->bit & FOR_PRINTERS) != 0;
}

/* The id, or else the place of a puzzle that could not be found by its number alone. */
static void add_title(Text *title, Job *job) {
    if (job->id.size > 0) {
        text_add_escaped(title, text_string(&job->id), ESCAPE_TERMINAL);
    } else if (job->labelled || job->puzzle == NULL) {
        text_add_escaped(title, job->source, ESCAPE_TERMINAL);
        text_add(title, ":");
        text_add_number(title, job->line);
    }
}

/* Whoever holds the paper sees no exit code, so all but a proven, single answer is remarked on. */
static void add_remark(Text *remark, Job *job) {
    if (job->code == CODE_MULTIPLE) {
        text_add(remark, "multiple: the answer is one of several");
    } else if (job->code != CODE_OK) {
        text_format(remark, "%s%s", job->status, job->message.size > 0 ? ": " : "");
        text_add_escaped(remark, text_string(&job->message), ESCAPE_TERMINAL);
    } else if (strcmp(job->status, sudolp_status_name(SUDOLP_SOLVED)) == 0) {
        text_add(remark, "the answer may be one of several");
    }
}

bool printing_add(sudolp_booklet **booklet, Job *job) {
    Text title = {0}, remark = {0};
    add_title(&title, job);
    add_remark(&remark, job);
    const uint8_t *answer = job->answer.size > 0 ? (const uint8_t *)job->answer.bytes : NULL;
    const bool added = (*booklet != NULL || sudolp_booklet_new(booklet) == SUDOLP_OK) &&
                       sudolp_booklet_add(*booklet, job->puzzle, answer, text_string(&title),
                                          text_string(&remark)) == SUDOLP_OK &&
                       !title.failed && !remark.failed && !job->answer.failed;
    text_free(&title);
    text_free(&remark);
    return added;
}

bool printing_write(const sudolp_booklet *booklet, const Settings *settings, Output *output) {
    return booklet == NULL || sudolp_write_booklet(booklet, (sudolp_paper)settings->paper,
                                                   output_write_bytes, output) == SUDOLP_OK;
}
