#include "feedback/search.h"

#include "base/tuning.h"
#include "feedback/backtrack.h"
#include "feedback/guess.h"
#include "feedback/lookahead.h"
#include "feedback/resolve.h"
#include "inference/propagate.h"

static void act_on(Search *search, NodeStatus node) {
    if (node == NODE_DEAD)
        slp_recover(search);
    else if (node == NODE_SOLUTION && search->walk_in_order)
        slp_flip_latest_guess(search);
    else if (node == NODE_SOLUTION)
        slp_exclude_solution(search);
    else
        slp_guess(search);
}

/* The first LP shows what a re-solve may cost, unless it was folded or sifted. */
static void open_accounts(Search *search) {
    const double cold = slp_cold_work(&search->relaxation) / ENTRIES_PER_STEP;
    search->resolving = (Account){.share = RESOLVE_SHARE,
                                  .reward = RESOLVE_REWARD,
                                  .grant = RESOLVE_GRANT,
                                  .price = FIRST_PRICE * (slp_work(search) + cold)};
    search->probing = (Account){.share = PROBE_SHARE, .reward = PROBE_REWARD};
}

void slp_search(Search *search) {
    NodeStatus node = slp_solve_node(search);
    if (search->end != END_NOT_YET || !slp_start_trail(search))
        return;
    open_accounts(search);
    if (node != NODE_DEAD && !slp_assign_singletons(&search->trail))
        node = NODE_DEAD;
    if (node != NODE_OPEN)
        act_on(search, node);

    while (search->end == END_NOT_YET) {
        slp_settle(search); /* what the latest guess implies */
        if (search->end == END_NOT_YET)
            slp_restart_if_due(search);
        slp_look_ahead(search); /* guesses that would fail at once */
        slp_check_limits(search);
        if (search->end == END_NOT_YET)
            node = slp_resolve(search);
        if (search->end == END_NOT_YET)
            act_on(search, node);
    }
}
