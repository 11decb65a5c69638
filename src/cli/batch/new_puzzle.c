#include "cli/batch/new_puzzle.h"

#include "cli/batch/rating.h"
#include "cli/output/errors.h"
#include "cli/output/exit_code.h"
#include "cli/output/text.h"
#include "cli/platform/platform.h"

#include <string.h>
#include <time.h>

enum {
    USUAL_SIDE = 9,
    USUAL_SECONDS = 600,
    MAX_ATTEMPTS = 20000, /* at one puzzle of a level or a difficulty */
    ATTEMPT_SHIFT = 40,   /* the attempt goes above the puzzle's own number, in the library's */
    FRESH_SEEDS = 1000000000
};

/* Short enough to type again. The address varies between runs where the clocks are coarse. */
static uint64_t fresh_seed(void) {
    const double seconds = platform_seconds();
    const uint64_t sources[] = {(uint64_t)time(NULL), (uint64_t)(seconds * 1e9),
                                (uintptr_t)&seconds};
    uint64_t seed = 0;
    for (size_t k = 0; k < sizeof sources / sizeof *sources; ++k)
        seed = (seed + sources[k]) * UINT64_C(0x9E3779B97F4A7C15);
    return (seed >> 16) % FRESH_SEEDS;
}

Settings new_puzzle_settings(const Settings *stated) {
    Settings settings = *stated;
    if (!settings.seeded)
        settings.seed = fresh_seed();
    if (settings.side == 0)
        settings.side =
            settings.box.rows > 0 ? settings.box.rows * settings.box.columns : USUAL_SIDE;
    if (settings.time_limit == 0)
        settings.time_limit = USUAL_SECONDS;
    return settings;
}

bool is_sound_wish(const Settings *settings) {
    return settings->level == SUDOLP_LEVEL_NONE || settings->difficulty == SUDOLP_DIFFICULTY_NONE ||
           print_error("--difficulty and --level both say how hard a puzzle is: give one of them",
                       "", "");
}

/* The context counts the dots that are still to come. */
static bool read_dots(void *context, char *bytes, size_t capacity, size_t *count) {
    size_t *left = context;
    *count = *left < capacity ? *left : capacity;
    *left -= *count;
    memset(bytes, '.', *count);
    return true;
}

/* The blank is read like any input, so that the options mean what they mean everywhere. */
sudolp_puzzle *new_blank_puzzle(const Settings *settings) {
    size_t dots = (size_t)(settings->side * settings->side);
    sudolp_reader *reader = NULL;
    const sudolp_record *record = NULL;
    sudolp_puzzle *blank = NULL;
    sudolp_error error = new_reader(settings, read_dots, &dots, &reader);
    if (error == SUDOLP_OK)
        error = sudolp_reader_next(reader, &record);
    if (error == SUDOLP_OK && record != NULL && record->puzzle != NULL)
        error = sudolp_puzzle_copy(record->puzzle, &blank);
    if (blank == NULL)
        (void)print_error(
            "cannot make such a puzzle: ",
            error == SUDOLP_OK && record != NULL ? record->message : sudolp_error_text(error), "");
    sudolp_reader_free(reader);
    return blank;
}

static bool is_as_wished(const Settings *settings, const Job *job) {
    if (settings->difficulty != SUDOLP_DIFFICULTY_NONE)
        return job->difficulty == (sudolp_difficulty)settings->difficulty;
    return settings->level == SUDOLP_LEVEL_NONE || job->level == (sudolp_level)settings->level;
}

void make_new_puzzle(Worker *worker, Job *job) {
    const Settings *settings = worker->settings;
    const bool bounded = settings->difficulty != SUDOLP_DIFFICULTY_NONE;
    const sudolp_difficulty hardest =
        bounded ? (sudolp_difficulty)settings->difficulty : SUDOLP_DIFFICULTY_EXPERT;
    sudolp_solver *solver = worker_begin(worker);
    sudolp_status status = SUDOLP_UNDECIDED;
    sudolp_error error = SUDOLP_OK;
    bool rejected = true;
    for (uint64_t attempt = 0; rejected && attempt < MAX_ATTEMPTS; ++attempt) {
        error = sudolp_generate_up_to(
            solver, job->copy, settings->seed, (attempt << ATTEMPT_SHIFT) + job->line,
            (sudolp_symmetry)settings->symmetry, hardest, &status, &job->level);
        job->difficulty = sudolp_solver_difficulty(solver);
        rejected = error == SUDOLP_OK && status == SUDOLP_UNIQUE && !is_as_wished(settings, job);
    }
    job->puzzle = job->copy;
    worker_record(worker, job, error, rejected ? SUDOLP_UNDECIDED : status);
    if (rejected || job->code == CODE_FAILED)
        job->message.size = 0;
    if (rejected)
        text_format(&job->message,
                    "none of %d attempts had %s %s, which may not occur at this size under "
                    "these rules",
                    MAX_ATTEMPTS, bounded ? "difficulty" : "level",
                    bounded ? DIFFICULTIES[hardest] : LEVELS[settings->level].name);
    else if (job->code == CODE_FAILED)
        text_add(&job->message, "no grid of this shape keeps these rules");
}
