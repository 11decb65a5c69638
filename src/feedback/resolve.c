#include "feedback/resolve.h"

#include "base/tuning.h"
#include "feedback/backtrack.h"
#include "feedback/confirm.h"

#include <math.h>

/* A result that fails its exact check is recomputed from the original rows, in double precision, up
 * to this many times. */
enum {
    MAX_ATTEMPTS = 3
};

static NodeStatus judge(Search *search) {
    const SolutionReply reply = search->judge(search->context, search->ones);
    if (reply == SOLUTION_WRONG)
        return NODE_UNKNOWN;
    NOTIFY(search->observer, .kind = EVENT_SOLUTION,
           .level = search->has_trail ? search->trail.level : 0);
    if (reply == SOLUTION_ENOUGH)
        search->end = END_ENOUGH;
    return NODE_SOLUTION;
}

/* A walk in order counts a solution only when guesses have led all the way to it. */
NodeStatus slp_inspect_point(Search *search) {
    const Program *program = search->relaxation.program;
    const double *point = search->relaxation.simplex.point;
    for (size_t j = 0; j < program->model.columns.size; ++j) {
        if (slp_is_fractional(point[j]))
            return NODE_OPEN;
        search->ones[j] = point[j] > 0.5;
    }
    const bool seen = search->has_trail && memcmp(search->ones, search->excluded,
                                                  program->cell_variables * sizeof(bool)) == 0;
    return search->walk_in_order || seen ? NODE_OPEN : judge(search);
}

static NodeStatus solve_once(Search *search) {
    Relaxation *relaxation = &search->relaxation;
    const sudolp_lp_status status =
        slp_relax(relaxation, search->has_trail ? search->trail.values : NULL,
                  search->has_trail ? search->trail.level : 0);
    search->has_point = status == SUDOLP_LP_OPTIMAL;
    if (search->has_point)
        return slp_inspect_point(search);
    const bool dead =
        status == SUDOLP_LP_INFEASIBLE && slp_start_trail(search) &&
        slp_confirm_infeasible(&search->trail, relaxation->multipliers, search->arena);
    search->closed_by_lp += dead && relaxation->solves > 1;
    return dead ? NODE_DEAD : NODE_UNKNOWN;
}

NodeStatus slp_solve_node(Search *search) {
    for (size_t attempt = 0; attempt < MAX_ATTEMPTS; ++attempt) {
        const NodeStatus node = solve_once(search);
        if (node != NODE_UNKNOWN)
            return node;
        slp_check_limits(search);
        if (search->end != END_NOT_YET)
            return NODE_UNKNOWN;
        slp_relaxation_discard(&search->relaxation);
        search->relaxation.precision = PRECISION_DOUBLE;
        search->relaxation.may_estimate = false;
    }
    search->end = END_NUMERICAL;
    return NODE_UNKNOWN;
}

/* A point that agrees with every value on the trail is still the LP's answer, at no pivot. */
static bool point_still_fits(const Search *search) {
    const Trail *trail = &search->trail;
    const double *point = search->relaxation.simplex.point;
    for (size_t k = trail->size; search->has_point && k-- > 0;) {
        const Literal literal = trail->steps[k].literal;
        if (fabs(point[slp_variable_of(literal)] - slp_says_one(literal)) > WHOLE_TOLERANCE)
            return false;
    }
    return search->has_point;
}

/* An LP that is infeasible at some level closes all that lies under it. So it pays at the deepest
 * level under which the search has already spent more than the LP would cost. NONE if there is no
 * such level, or an LP has since been feasible deeper down. */
static size_t level_worth_an_lp(const Search *search) {
    const double latest = (double)search->trail.work - RESOLVE_PATIENCE * search->resolving.price;
    const size_t top = slp_max_size(search->floor, search->feasible_level);
    for (size_t level = search->trail.level + 1; level-- > top;)
        if (search->waiting_since[level] <= latest)
            return level;
    return NONE;
}

static NodeStatus solve_if_it_pays(Search *search) {
    Account *account = &search->resolving;
    const double before = slp_work(search);
    search->has_point = false;
    if (!search->always_resolves) {
        const size_t level = slp_can_afford(account, before) ? level_worth_an_lp(search) : NONE;
        if (level == NONE)
            return NODE_OPEN;
        search->is_probing &= level == search->trail.level;
        if (level < search->trail.level)
            NOTIFY(search->observer, .kind = EVENT_RESTART, .level = level);
        slp_back_up(search, level);
    }
    const NodeStatus node = slp_solve_node(search);
    const double cost = slp_work(search) - before;
    slp_charge(account, cost, node != NODE_OPEN);
    account->price += (cost - account->price) / PRICE_MEMORY;
    if (node == NODE_OPEN) {
        search->feasible_level = search->trail.level;
        search->waiting_since[search->trail.level] = (double)search->trail.work;
    }
    return node;
}

NodeStatus slp_resolve(Search *search) {
    const Trail *trail = &search->trail;
    if (trail->size < trail->variables)
        return point_still_fits(search) ? NODE_OPEN : solve_if_it_pays(search);
    /* No variable is left for an LP. */
    for (size_t j = 0; j < trail->variables; ++j)
        search->ones[j] = trail->values[j] == VALUE_ONE;
    const NodeStatus node = judge(search);
    if (node == NODE_UNKNOWN)
        search->end = END_NUMERICAL;
    return node;
}
