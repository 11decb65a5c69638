#include "cli/batch/report.h"

#include "cli/batch/fields.h"
#include "cli/output/exit_code.h"
#include "cli/output/format.h"
#include "cli/output/pencil_marks.h"

#include <string.h>

enum {
    LONGEST_CAUSE = 256
};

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

/* The site tells a player that all else is wrong, so only a unique solution goes with the link. */
static void add_link(Job *job) {
    char cause[LONGEST_CAUSE];
    const bool unique = strcmp(job->status, sudolp_status_name(SUDOLP_UNIQUE)) == 0;
    const sudolp_error error =
        sudolp_write_link(job->puzzle, text_string(&job->id), unique ? job->solution : NULL,
                          text_write, &job->out, cause, sizeof cause);
    job->out.failed |= error == SUDOLP_ERROR_MEMORY;
    if (error == SUDOLP_ERROR_ARGUMENT) {
        job->status = "invalid";
        job->code = CODE_INVALID;
        job->message.size = 0;
        text_add(&job->message, cause);
        text_add(&job->out, job->status);
    }
    text_add(&job->out, "\n");
    report_message(job);
}

void report_answer(Job *job, const uint8_t *grid, const char *remark) {
    if (job->format == FORMAT_LINK && grid != NULL) {
        add_link(job);
        return;
    }
    report_message(job);
    if (report_has_fields(job)) {
        report_open(job);
        report_close(job);
    } else if (job->format >= FORMAT_SVG) {
        /* A document has no room for a status, so a picture shows the puzzle alone. */
        if (job->format == FORMAT_SVG && job->puzzle != NULL)
            add_grid(job, grid != NULL ? grid : sudolp_puzzle_clues(job->puzzle), SUDOLP_STYLE_SVG);
        if (job->format == FORMAT_HTML && grid != NULL && job->solution != NULL)
            (void)text_write(&job->answer, (const char *)job->solution, job_cells(job));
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

/* `variant` is empty for a classic puzzle. Pencil marks in a variant take the one-line form. */
static void add_puzzle_text(Job *job, Text *variant) {
    const sudolp_puzzle *puzzle = job->puzzle;
    const bool marked = sudolp_puzzle_candidates(puzzle) != NULL;
    report_heading(job);
    if (job->format == FORMAT_GRID && !marked) {
        (void)sudolp_write_puzzle(puzzle, text_write, &job->out);
        return;
    }
    /* Above side 9 a grid would not read back: a cell's "12" could be one digit or two. */
    if (job->format == FORMAT_GRID && variant->size == 0 && sudolp_puzzle_side(puzzle) <= 9 &&
        marks_add_grid(&job->out, puzzle))
        return;
    report_label(job);
    if (variant->size > 0) {
        text_add(&job->out, text_string(variant));
        text_add(&job->out, "; clues: ");
    }
    if (marked)
        marks_add_line(&job->out, puzzle, false);
    else
        (void)sudolp_write_grid(puzzle, sudolp_puzzle_clues(puzzle), SUDOLP_STYLE_LINE, text_write,
                                &job->out);
    text_add(&job->out, "\n");
}

void report_puzzle(Job *job) {
    const bool as_text =
        job->puzzle != NULL && (job->format == FORMAT_GRID || job->format == FORMAT_LINE);
    Text variant = {0};
    if (as_text)
        (void)sudolp_write_variant(job->puzzle, text_write, &variant);
    if (as_text && (variant.size > 0 || sudolp_puzzle_candidates(job->puzzle) != NULL))
        add_puzzle_text(job, &variant);
    else
        report_answer(job, job->puzzle != NULL ? sudolp_puzzle_clues(job->puzzle) : NULL, "");
    job->out.failed |= variant.failed;
    text_free(&variant);
}
