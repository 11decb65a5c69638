/* sudolp rate */
#include "cli/batch/fields.h"
#include "cli/batch/job.h"
#include "cli/batch/rating.h"
#include "cli/batch/report.h"
#include "cli/batch/worker.h"
#include "cli/options/command.h"
#include "cli/output/exit_code.h"
#include "cli/output/format.h"
#include "cli/output/text.h"

#include <inttypes.h>

static void show_as_fields(Job *job) {
    report_open(job);
    report_rating(job);
    report_close(job);
}

static void show_as_text(Job *job, bool multiple) {
    report_label(job);
    text_format(&job->out, "type %s, clues %zu, level %s, guesses %" PRIu64,
                LEVELS[job->level].type, count_clues(job->puzzle), LEVELS[job->level].name,
                job->effort.guesses);
    if (multiple)
        text_add(&job->out, ", multiple\n");
    else
        text_format(&job->out, ", difficulty %s\n", DIFFICULTIES[job->difficulty]);
}

static void handle(Worker *worker, Job *job) {
    sudolp_status status = SUDOLP_UNDECIDED;
    if (job->puzzle != NULL) {
        sudolp_level level = SUDOLP_LEVEL_NONE;
        const sudolp_error error = sudolp_rate(worker_begin(worker), job->puzzle, &status, &level);
        worker_record(worker, job, error, status);
        job->level = error == SUDOLP_OK ? level : SUDOLP_LEVEL_NONE;
        if (error == SUDOLP_OK)
            job->difficulty = sudolp_solver_difficulty(worker->solver);
    }
    report_message(job);
    if (report_has_fields(job))
        show_as_fields(job);
    else if (job->level != SUDOLP_LEVEL_NONE)
        show_as_text(job, status == SUDOLP_MULTIPLE);
    else if (job->line > 0)
        report_word(job, job->status);
    /* No solution, or several, is an answer too. */
    if (job->code == CODE_FAILED || job->code == CODE_MULTIPLE)
        job->code = CODE_OK;
}

static void add_row(Text *text, const char *type, const char *level, uint64_t count,
                    const Totals *totals) {
    text_format(text, "%-6s%-9s%9" PRIu64 "%7.1f%%\n", type, level, count,
                100.0 * (double)count / (double)totals->jobs);
}

static void finish(const Totals *totals, Job *closing) {
    if (totals->jobs < 2)
        return;
    Text *text = report_has_fields(closing) ? &closing->err : &closing->out;
    const uint64_t *counts = totals->levels;
    text_add(text, "\ntype  level      puzzles   share\n");
    for (size_t level = SUDOLP_LEVEL_PRESOLVE; level <= SUDOLP_LEVEL_GUESS; ++level) {
        add_row(text, LEVELS[level].type, LEVELS[level].name, counts[level], totals);
        if (level == SUDOLP_LEVEL_LP)
            add_row(text, LEVELS[level].type, "either",
                    counts[SUDOLP_LEVEL_PRESOLVE] + counts[level], totals);
    }
    if (counts[SUDOLP_LEVEL_NONE] > 0)
        add_row(text, LEVELS[SUDOLP_LEVEL_NONE].type, LEVELS[SUDOLP_LEVEL_NONE].name,
                counts[SUDOLP_LEVEL_NONE], totals);
    add_row(text, "total", "", totals->jobs, totals);
    text_add(text, "\ndifficulty       puzzles   share\n");
    for (size_t k = SUDOLP_DIFFICULTY_EASY; k <= SUDOLP_DIFFICULTY_EXPERT; ++k)
        add_row(text, DIFFICULTIES[k], "", totals->difficulties[k], totals);
}

const Command RATE = {.name = "rate",
                      .help = "say how hard a puzzle is: easy, medium, hard or expert",
                      .bit = FOR_RATE,
                      .formats = AS_LINE | AS_JSON | AS_CSV,
                      .usual_format = FORMAT_LINE,
                      .columns = ",type,level,clues",
                      .extra_columns = ",difficulty",
                      .handle = handle,
                      .finish = finish};
