#include "cli/batch/rating.h"

#include "cli/batch/fields.h"

const LevelNames LEVELS[] = {[SUDOLP_LEVEL_NONE] = {"-", "unrated"},
                             [SUDOLP_LEVEL_PRESOLVE] = {"I", "presolve"},
                             [SUDOLP_LEVEL_LP] = {"I", "lp"},
                             [SUDOLP_LEVEL_GUESS] = {"II", "guess"}};

const char *const DIFFICULTIES[] = {NULL, "easy", "medium", "hard", "expert"};

size_t count_clues(const sudolp_puzzle *puzzle) {
    const size_t side = sudolp_puzzle_side(puzzle);
    const uint8_t *clues = sudolp_puzzle_clues(puzzle);
    size_t count = 0;
    for (size_t cell = 0; cell < side * side; ++cell)
        count += clues[cell] != 0;
    return count;
}

void report_rating(Job *job) {
    const bool rated = job->level != SUDOLP_LEVEL_NONE, read = job->puzzle != NULL;
    report_string(job, "type", rated ? LEVELS[job->level].type : NULL);
    report_string(job, "level", rated ? LEVELS[job->level].name : NULL);
    report_number(job, "clues", read ? count_clues(job->puzzle) : 0, read);
    if (report_has_extras(job))
        report_string(job, "difficulty", DIFFICULTIES[job->difficulty]);
}
