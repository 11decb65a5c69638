#include "puzzle/outline.h"

static bool fill_outline(const sudolp_puzzle *puzzle, GroupKind kind, Outline *outline) {
    bool found = false;
    outline->side = (int)puzzle->side;
    memset(outline->part, 0, puzzle->cells * sizeof *outline->part);
    memset(outline->sum, 0, puzzle->cells * sizeof *outline->sum);
    for (size_t g = 0; g < puzzle->groups.size; ++g) {
        const Group *group = &puzzle->groups.at[g];
        if (group->kind != kind)
            continue;
        for (size_t k = 0; k < group->size; ++k)
            outline->part[slp_members(puzzle, group)[k]] = (uint16_t)(group->number + 1);
        outline->sum[slp_members(puzzle, group)[0]] = (uint16_t)group->sum;
        found = true;
    }
    return found;
}

void slp_outline_blocks(const sudolp_puzzle *puzzle, Outline *outline) {
    (void)fill_outline(puzzle, slp_is_jigsaw(puzzle) ? GROUP_REGION : GROUP_BLOCK, outline);
}

bool slp_outline_cages(const sudolp_puzzle *puzzle, Outline *outline) {
    return fill_outline(puzzle, GROUP_CAGE, outline);
}
