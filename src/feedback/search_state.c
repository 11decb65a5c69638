#include "feedback/search_state.h"

void slp_search_reset(Search *search) {
    const size_t variables = search->relaxation.program->model.columns.size;
    search->guesses = search->floor = 0;
    search->favourite = NONE;
    search->has_trail = search->has_point = false;
    search->ones = TAKE(search->arena, bool, variables);
    search->excluded = TAKE_ZEROED(search->arena, bool, variables);
    search->end = slp_failed(search->arena->budget) ? END_MEMORY : END_NOT_YET;
}

void slp_search_free(Search *search) {
    slp_trail_free(&search->trail);
    if (search->arena != NULL)
        RELEASE(search->arena->budget, search->relaxation.parents);
}

static void report_row_clause(void *context, size_t row, int sign, const Literal *clause,
                              size_t size) {
    Search *search = context;
    const int64_t multiplier = sign;
    NOTIFY(search->observer, .kind = EVENT_COMBINED, .trail = &search->trail, .clause = clause,
           .clause_size = size, .multipliers = &multiplier, .first_row = row, .row_count = 1);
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
    if (slp_open_level(&search->trail, literal))
        NOTIFY(search->observer, .kind = EVENT_GUESS, .literal = literal,
               .level = search->trail.level);
}

void slp_check_limits(Search *search) {
    if (search->end == END_NOT_YET && slp_failed(search->arena->budget))
        search->end = END_MEMORY;
    if (search->end == END_NOT_YET && slp_must_stop(&search->relaxation.simplex))
        search->end = END_STOPPED;
}
