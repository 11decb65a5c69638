/* Every two-way choice is probed, and a side that fails is ruled out and so never guessed. A probe
 * only prunes and ranks: whatever it fixes on its way is undone. */
#include "feedback/lookahead.h"

#include "feedback/backtrack.h"

/* Goes round the rows until a whole lap has ruled nothing out. A side that has survived seldom
 * fails later under the same guess, so it is probed again only once that guess is undone. */
static void probe_rows(Search *search) {
    Trail *trail = &search->trail;
    const size_t rows = trail->model->rows.size;
    slp_start_probe_round(&search->probes);
    for (size_t row = 0, idle = 0; idle < rows && search->end == END_NOT_YET; ++idle) {
        if (slp_choices_left(trail, row) == 2) {
            const size_t level = trail->level;
            if (!slp_probe_row(&search->probes, trail, &search->activity, row)) {
                slp_recover(search);
                if (trail->level < level)
                    slp_start_probe_round(&search->probes);
                idle = (size_t)-1;
            }
            slp_check_limits(search);
        }
        row = row + 1 < rows ? row + 1 : 0;
    }
}

void slp_look_ahead(Search *search) {
    const double before = slp_work(search);
    const size_t level = search->trail.level;
    search->is_probing = search->always_resolves || slp_can_afford(&search->probing, before);
    if (!search->is_probing)
        return;
    probe_rows(search);
    slp_charge(&search->probing, slp_work(search) - before, search->trail.level < level);
}
