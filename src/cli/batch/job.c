#include "cli/batch/job.h"

#include <string.h>

const char *const STATUSES[STATUS_KINDS] = {"unique",     "solved",   "read",      "multiple",
                                            "unsolvable", "rejected", "undecided", "invalid"};

size_t find_status(const char *word) {
    size_t status = 0;
    while (status < STATUS_KINDS &&
           (word[0] != STATUSES[status][0] || strcmp(word, STATUSES[status]) != 0))
        ++status;
    return status;
}

void job_reset(Job *job, const char *source, uint64_t line) {
    job->name.size = job->message.size = job->known.size = job->destination.size = 0;
    job->proof.size = job->id.size = job->notes.size = 0;
    job->answer.size = 0;
    text_add(&job->name, source);
    job->source = text_string(&job->name);
    job->line = line;
    job->puzzle = NULL;
    job->known_status = NULL;
    job->solution = NULL;
    job->point = NULL;
    job->level = SUDOLP_LEVEL_NONE;
    job->difficulty = SUDOLP_DIFFICULTY_NONE;
    job->effort = (Effort){0};
    job->status = "invalid";
    job->code = CODE_INVALID;
    job->lacks_candidates = job->is_note = job->is_begun = job->starts_input = false;
}

size_t job_cells(const Job *job) {
    const size_t side = job->puzzle != NULL ? sudolp_puzzle_side(job->puzzle) : 0;
    return side * side;
}

void job_tally(const Job *job, Totals *totals) {
    const size_t status = find_status(job->status);
    ++totals->jobs;
    if (status < STATUS_KINDS)
        ++totals->statuses[status];
    ++totals->codes[job->code];
    ++totals->levels[job->level];
    ++totals->difficulties[job->difficulty];
    totals->effort.lp_solves += job->effort.lp_solves;
    totals->effort.pivots += job->effort.pivots;
    totals->effort.closed += job->effort.closed;
    totals->effort.guesses += job->effort.guesses;
}

void job_free(Job *job) {
    Text *const texts[] = {&job->known, &job->message,     &job->out,   &job->err, &job->junit,
                           &job->name,  &job->destination, &job->proof, &job->id,  &job->notes};
    for (size_t k = 0; k < sizeof texts / sizeof *texts; ++k)
        text_free(texts[k]);
    text_free(&job->answer);
    sudolp_puzzle_free(job->copy);
    job->puzzle = job->copy = NULL;
}
