/* Puzzles that wait to be laid out on pages. */
#ifndef SUDOLP_DRAW_BOOKLET_H
#define SUDOLP_DRAW_BOOKLET_H

#include "base/memory.h"
#include "sudolp/sudolp.h"

/* All are owned. Only `puzzle` and `answer` may be NULL. */
typedef struct {
    sudolp_puzzle *puzzle;
    const uint8_t *answer;
    const char *title, *remark;
} BookletEntry;

struct sudolp_booklet {
    Budget budget;
    Arena arena; /* of the answers and the texts */
    VECTOR(BookletEntry) entries;
    bool has_answers;
};

#endif
