/* A job's results in the formats that several commands share. */
#include "job.h"

void report_place(Text *text, const Job *job) {
    text_add_escaped(text, job->source, ESCAPE_TERMINAL);
    if (job->line > 0) {
        text_add(text, ":");
        text_add_number(text, job->line);
    }
    text_add(text, ": ");
}

void report_message(Job *job) {
    if (job->message.size == 0)
        return;
    report_place(&job->err, job);
    if (job->line > 0 && job->code != CODE_OK) {
        text_add(&job->err, job->status);
        text_add(&job->err, ": ");
    }
    text_add_escaped(&job->err, text_string(&job->message), ESCAPE_TERMINAL);
    text_add(&job->err, "\n");
}

void report_heading(Job *job) {
    if (job->format != FORMAT_GRID)
        return;
    if (job->follows)
        text_add(&job->out, "\n");
    if (job->labelled) {
        text_add(&job->out, "# ");
        text_add_escaped(&job->out, job->source, ESCAPE_TERMINAL);
        text_add(&job->out, "\n");
    }
}

void report_label(Job *job) {
    if (job->labelled && job->format == FORMAT_LINE) {
        text_add_escaped(&job->out, job->source, ESCAPE_TERMINAL);
        text_add(&job->out, ":");
    }
}

/* Only the text can fail, and it remembers. */
static void add_grid(Job *job, const uint8_t *grid, sudolp_style style) {
    (void)sudolp_write_grid(job->puzzle, grid, style, text_write, &job->out);
}

void report_grid(Job *job, const uint8_t *grid, const char *remark) {
    if (job->format == FORMAT_GRID) {
        add_grid(job, grid, job->colored ? SUDOLP_STYLE_COLORED : SUDOLP_STYLE_BOXED);
        return;
    }
    report_label(job);
    add_grid(job, grid, SUDOLP_STYLE_LINE);
    text_add(&job->out, remark);
    text_add(&job->out, "\n");
}

void report_word(Job *job, const char *word) {
    report_label(job);
    text_add(&job->out, word);
    text_add(&job->out, "\n");
}

void report_answer(Job *job, const uint8_t *grid, const char *remark) {
    report_message(job);
    if (report_has_fields(job)) {
        report_open(job);
        report_close(job);
    } else if (job->format >= FORMAT_SVG) {
        /* A document has no room for a status, so a picture shows the puzzle alone. */
        if (job->puzzle != NULL)
            add_grid(job, grid != NULL ? grid : sudolp_puzzle_clues(job->puzzle), SUDOLP_STYLE_SVG);
        if (job->code == CODE_FAILED && job->message.size == 0) {
            text_add(&job->message, "no solution");
            report_message(job);
        }
    } else if (job->line > 0) {
        report_heading(job);
        if (grid != NULL)
            report_grid(job, grid, remark);
        else
            report_word(job, job->status);
    }
}
