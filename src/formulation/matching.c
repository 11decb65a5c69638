/* The Dulmage-Mendelsohn decomposition: pair each outer row with an inner one, then follow from
 * each outer row to its partner, and on to the partner's other outer rows. */
#include "formulation/matching.h"

typedef struct {
    const uint64_t *live;
    size_t partner[SUDOLP_MAX_SIDE]; /* of each outer row, or NONE */
    RowSets seen;
} Matching;

/* Finds an inner row a partner, moving other pairs along if need be. */
static bool augment(Matching *matching, size_t inner) {
    matching->seen.inner |= slp_bit(inner);
    for (uint64_t left = 0; (left = matching->live[inner] & ~matching->seen.outer) != 0;) {
        const size_t outer = slp_lowest_bit(left);
        matching->seen.outer |= slp_bit(outer);
        if (matching->partner[outer] == NONE || augment(matching, matching->partner[outer])) {
            matching->partner[outer] = inner;
            return true;
        }
    }
    return false;
}

bool slp_find_row_sets(size_t n, const uint64_t *live, RowSets *sets) {
    Matching matching = {.live = live};
    for (size_t b = 0; b < n; ++b)
        matching.partner[b] = NONE;
    for (size_t a = 0; a < n; ++a) {
        matching.seen = (RowSets){0, 0};
        if (!augment(&matching, a)) {
            sets[0] = matching.seen;
            return false;
        }
    }
    for (size_t b = 0; b < n; ++b) {
        sets[b] = (RowSets){0, slp_bit(b)};
        for (uint64_t done = 0; done != sets[b].outer;) {
            const size_t next = slp_lowest_bit(sets[b].outer & ~done);
            done |= slp_bit(next);
            sets[b].inner |= slp_bit(matching.partner[next]);
            sets[b].outer |= live[matching.partner[next]];
        }
    }
    return true;
}
