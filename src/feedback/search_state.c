#include "feedback/search_state.h"

#include "base/tuning.h"
#include "inference/sums.h"
#include "inference/supports.h"

enum {
    STEPS_BETWEEN_POLLS = 1 << 15
};

void slp_search_reset(Search *search) {
    const size_t variables = search->relaxation.program->model.columns.size;
    search->guesses = search->closed_by_lp = search->failures = search->restarts = 0;
    search->trail.work = search->floor = search->feasible_level = 0;
    search->next_restart = (uint64_t)RESTART_FAILURES;
    search->next_poll = STEPS_BETWEEN_POLLS;

    search->has_trail = search->has_point = search->is_probing = false;
    search->waiting_since = TAKE_ZEROED(search->arena, double, variables + 2);
    search->ones = TAKE(search->arena, bool, variables);
    search->excluded = TAKE_ZEROED(search->arena, bool, variables);
    search->end = slp_failed(search->arena->budget) ? END_MEMORY : END_NOT_YET;
}

void slp_search_free(Search *search) {
    slp_trail_free(&search->trail);
    if (search->arena != NULL)
        RELEASE(search->arena->budget, search->relaxation.parents);
}

static void report_row_clause(void *context, const Combination *sum, const Literal *clause,
                              size_t size) {
    Search *search = context;
    NOTIFY(search->observer, .kind = EVENT_COMBINED, .trail = &search->trail, .clause = clause,
           .clause_size = size, .sum = *sum);
}

double slp_work(const Search *search) {
    return (double)search->trail.work + (double)search->relaxation.simplex.work / ENTRIES_PER_STEP;
}

bool slp_start_trail(Search *search) {
    if (search->has_trail)
        return true;
    const Relaxation *relaxation = &search->relaxation;
    const Model *model = &relaxation->program->model;
    Incidence incidence = relaxation->simplex.incidence;
    search->trail.watch_row_clauses = search->observer.notify != NULL ? report_row_clause : NULL;
    search->trail.watcher_context = search;
    const bool is_the_lp =
        relaxation->statement == NULL && relaxation->simplex.m == model->rows.size;
    search->has_trail =
        slp_probes_init(&search->probes, model->columns.size, search->arena) &&
        (is_the_lp || slp_model_transpose(model, search->arena, &incidence)) &&
        slp_trail_init(&search->trail, relaxation->program, &incidence, search->arena) &&
        slp_add_supports(&search->trail, relaxation->program, search->arena) &&
        slp_sums_init(&search->trail, relaxation->program, search->arena) &&
        slp_activity_init(&search->activity, model->columns.size,
                          search->has_point ? relaxation->simplex.point : NULL, search->arena) &&
        slp_analysis_init(&search->analysis, model->columns.size, search->arena);
    if (!search->has_trail)
        search->end = END_MEMORY;
    return search->has_trail;
}

void slp_assume(Search *search, Literal literal) {
    if (search->guesses >= search->max_guesses) {
        search->end = END_GUESSES;
        return;
    }
    ++search->guesses;
    search->waiting_since[search->trail.level + 1] = (double)search->trail.work;
    if (slp_open_level(&search->trail, literal))
        NOTIFY(search->observer, .kind = EVENT_GUESS, .literal = literal,
               .level = search->trail.level);
}

void slp_check_limits(Search *search) {
    if (search->trail.work >= search->next_poll) {
        search->next_poll = search->trail.work + STEPS_BETWEEN_POLLS;
        search->relaxation.simplex.next_poll = 0;
    }
    if (search->end == END_NOT_YET && slp_failed(search->arena->budget))
        search->end = END_MEMORY;
    if (search->end == END_NOT_YET && slp_must_stop(&search->relaxation.simplex))
        search->end = END_STOPPED;
}
