/* sudolp convert */
#include "job.h"

/* `variant` is empty for a classic puzzle. Pencil marks in a variant take the one-line form. */
static void show_text(Job *job, Text *variant) {
    const sudolp_puzzle *puzzle = job->puzzle;
    const bool marked = sudolp_puzzle_candidates(puzzle) != NULL;
    report_heading(job);
    if (job->format == FORMAT_GRID && !marked) {
        (void)sudolp_write_puzzle(puzzle, text_write, &job->out);
        return;
    }
    if (job->format == FORMAT_GRID && variant->size == 0 && marks_add_grid(&job->out, puzzle))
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

static void handle(Worker *worker, Job *job) {
    (void)worker;
    const bool as_text =
        job->puzzle != NULL && (job->format == FORMAT_GRID || job->format == FORMAT_LINE);
    Text variant = {0};
    if (as_text)
        (void)sudolp_write_variant(job->puzzle, text_write, &variant);
    if (as_text && (variant.size > 0 || sudolp_puzzle_candidates(job->puzzle) != NULL))
        show_text(job, &variant);
    else
        report_answer(job, job->puzzle != NULL ? sudolp_puzzle_clues(job->puzzle) : NULL, "");
    job->out.failed |= variant.failed;
    text_free(&variant);
}

const Command CONVERT = {.name = "convert",
                         .help = "print the puzzles as read, unsolved",
                         .bit = FOR_CONVERT,
                         .formats = AS_TEXT | AS_SVG,
                         .handle = handle};
