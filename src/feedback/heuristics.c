#include "feedback/heuristics.h"

#include "feedback/resolve.h"

enum {
    CELLS_PER_ROUND = 4
};

/* Reweighting has reached a fixed point after this many rounds at most, and then starts anew. */
enum {
    ROUNDS_PER_START = 4
};

/* Keeps the weight of a zero finite. */
#define REWEIGHT_EPSILON 0.5

/* One of the cell's digits with a fractional weight, each as likely; NONE if it has none. */
static size_t pick_digit(const Program *program, const double *point, size_t first,
                         Random *random) {
    size_t picked = NONE, seen = 0;
    for (size_t j = first, end = slp_end_of_cell(program, first); j < end; ++j)
        if (slp_is_fractional(point[j]) && slp_random_below(random, ++seen) == 0)
            picked = j;
    return picked;
}

/* Reservoir sampling over the fractional cells. Returns how many were picked. */
static size_t pick_cells(const Program *program, const double *point, Random *random,
                         size_t picks[CELLS_PER_ROUND]) {
    size_t seen = 0;
    for (size_t first = 0; first < program->cell_variables;
         first = slp_end_of_cell(program, first)) {
        const size_t variable = pick_digit(program, point, first, random);
        if (variable == NONE)
            continue;
        const size_t slot = seen < CELLS_PER_ROUND ? seen : slp_random_below(random, seen + 1);
        ++seen;
        if (slot < CELLS_PER_ROUND)
            picks[slot] = variable;
    }
    return slp_min_size(seen, CELLS_PER_ROUND);
}

/* Sprenger's loop: each round guesses afresh from the first LP's point. */
static sudolp_lp_status guess_at_random(Search *search, const double *first_point, Random *random,
                                        uint8_t *values) {
    const Program *program = search->relaxation.program;
    size_t picks[CELLS_PER_ROUND];
    const size_t count = pick_cells(program, first_point, random, picks);
    if (search->max_guesses - search->guesses < count) {
        search->end = END_GUESSES;
        return SUDOLP_LP_LIMIT;
    }
    memset(values, VALUE_OPEN, program->model.columns.size);
    for (size_t k = 0; k < count; ++k) {
        values[picks[k]] = VALUE_ONE;
        NOTIFY(search->observer, .kind = EVENT_GUESS, .literal = slp_literal(picks[k], true),
               .level = 1);
    }
    search->guesses += count;
    slp_relaxation_undo_to(&search->relaxation, 0);
    return slp_relax(&search->relaxation, values, 1);
}

/* Minimises the sum of x / (x_last + epsilon), which makes small weights dear and so drives them to
 * 0. A new start draws its x_last at random. */
static sudolp_lp_status reweight(Search *search, uint64_t round, Random *random) {
    Relaxation *relaxation = &search->relaxation;
    Simplex *simplex = &relaxation->simplex;
    const bool starts_anew = round % ROUNDS_PER_START == 0;
    for (size_t j = 0; j < relaxation->program->cell_variables; ++j) {
        const double last = starts_anew ? slp_random_unit(random) : slp_max(simplex->point[j], 0);
        simplex->costs[j] = 1 / (last + REWEIGHT_EPSILON);
    }
    slp_weigh_variables(relaxation);
    return slp_relax(relaxation, NULL, 0);
}

void slp_run_heuristic(Search *search, sudolp_feedback feedback, uint64_t max_rounds, uint64_t seed,
                       double *first_point) {
    const size_t variables = search->relaxation.program->model.columns.size;
    uint8_t *values = TAKE(search->arena, uint8_t, variables);
    const NodeStatus node = slp_solve_node(search);
    if (node == NODE_DEAD)
        search->end = END_EXHAUSTED;
    slp_check_limits(search);
    if (node != NODE_OPEN)
        return;
    memcpy(first_point, search->relaxation.simplex.point, variables * sizeof *first_point);

    Random random = {seed};
    for (uint64_t round = 1; search->end == END_NOT_YET; ++round) {
        if (feedback == SUDOLP_FEEDBACK_NONE || round > max_rounds) {
            search->end = feedback == SUDOLP_FEEDBACK_NONE ? END_FRACTIONAL : END_ROUNDS;
            return;
        }
        NOTIFY(search->observer, .kind = EVENT_ROUND, .level = (size_t)round);
        const sudolp_lp_status status = feedback == SUDOLP_FEEDBACK_RANDOM
                                            ? guess_at_random(search, first_point, &random, values)
                                            : reweight(search, round, &random);
        if (status == SUDOLP_LP_OPTIMAL)
            (void)slp_inspect_point(search);
        slp_check_limits(search);
    }
}
