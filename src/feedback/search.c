#include "feedback/search.h"

enum {
    LARGE_TABLEAU = 500000 /* entries */
};

void slp_search_reset(Search *search) {
    const size_t variables = search->relaxation.program->model.columns.size;
    search->guesses = search->floor = search->round = 0;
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

static void assume(Search *search, Literal literal) {
    if (search->guesses >= search->max_guesses) {
        search->end = END_GUESSES;
        return;
    }
    ++search->guesses;
    if (slp_open_level(&search->trail, literal))
        NOTIFY(search->observer, .kind = EVENT_GUESS, .literal = literal,
               .level = search->trail.level);
}

/* A large LP with much room to spare hardly notices one guess, and a re-solve is dear. So more
 * cells are guessed first: those whose digit has more than half the weight, heaviest first. */
static void guess_boldly(Search *search) {
    const size_t first = search->trail.level;
    for (size_t level = first; search->end == END_NOT_YET; ++level) {
        slp_settle(search);
        const size_t variable = slp_choose_bold_guess(search);
        if (search->end != END_NOT_YET || search->trail.level != level || variable == NONE)
            break;
        assume(search, slp_literal(variable, true));
    }
    if (search->trail.level > first)
        slp_relaxation_discard(&search->relaxation); /* little of the old basis is left */
}

static void guess(Search *search) {
    const Tableau *tableau = &search->relaxation.simplex.tableau;
    assume(search, slp_choose_guess(search));
    if (tableau->rows * tableau->columns > LARGE_TABLEAU && !search->walk_in_order)
        guess_boldly(search);
}

static void act_on(Search *search, Node node) {
    if (node == NODE_DEAD)
        slp_recover(search);
    else if (node == NODE_SOLUTION && search->walk_in_order)
        slp_flip_latest_guess(search);
    else if (node == NODE_SOLUTION)
        slp_exclude_solution(search);
    else
        guess(search);
}

void slp_search(Search *search) {
    Node node = slp_solve_node(search);
    if (search->end != END_NOT_YET || !slp_start_trail(search))
        return;
    if (node != NODE_DEAD && !slp_assign_singletons(&search->trail))
        node = NODE_DEAD;
    if (node != NODE_OPEN)
        act_on(search, node);

    while (search->end == END_NOT_YET) {
        slp_settle(search); /* what the latest guess implies */
        slp_probe(search);  /* guesses that would fail at once */
        slp_check_limits(search);
        if (search->end == END_NOT_YET)
            node = slp_resolve(search);
        if (search->end == END_NOT_YET)
            act_on(search, node);
    }
}
