#include "inference/probe.h"

#include "inference/propagate.h"

bool slp_probes_init(Probes *probes, size_t variables, Arena *arena) {
    probes->gains = TAKE_ZEROED(arena, Index, variables);
    probes->safe = TAKE_ZEROED(arena, uint32_t, variables);
    probes->round = 0;
    return !slp_failed(arena->budget);
}

/* Says whether the variable could be 1. What a successful probe sets to 1 cannot fail either, and
 * needs no probe of its own in this round. */
static bool try_one(Probes *probes, Trail *trail, size_t variable) {
    const size_t first = trail->size;
    if (!slp_open_level(trail, slp_literal(variable, true)) || !slp_propagate(trail))
        return false;
    const Index gain = (Index)(trail->size - first);
    for (size_t k = first; k < trail->size; ++k) {
        const Literal literal = trail->steps[k].literal;
        if (slp_says_one(literal) && probes->safe[slp_variable_of(literal)] != probes->round) {
            probes->safe[slp_variable_of(literal)] = probes->round;
            probes->gains[slp_variable_of(literal)] = k == first ? gain : (gain + 1) / 2;
        }
    }
    slp_undo_to(trail, trail->level - 1);
    return true;
}

/* Auxiliary variables are many and seldom fail, so only those active in recent failures count. */
static bool is_worth_probing(const Probes *probes, const Trail *trail, const Activity *activity,
                             size_t variable) {
    return probes->safe[variable] != probes->round &&
           (!slp_is_auxiliary(trail, variable) || slp_activity(activity, variable) > 1);
}

bool slp_probe_row(Probes *probes, Trail *trail, const Activity *activity, size_t row) {
    const TwoWays ways = slp_two_ways(trail, row);
    for (size_t k = 0; k < 2; ++k)
        if (is_worth_probing(probes, trail, activity, ways.variables[k]) &&
            !try_one(probes, trail, ways.variables[k]))
            return false;
    return true;
}
