#include "io/layout.h"

static bool lay_out(const sudolp_puzzle *puzzle, GroupKind kind, Layout *layout) {
    bool found = false;
    layout->side = (int)puzzle->side;
    memset(layout->part, 0, puzzle->cells * sizeof *layout->part);
    memset(layout->sum, 0, puzzle->cells * sizeof *layout->sum);
    for (size_t g = 0; g < puzzle->groups.size; ++g) {
        const Group *group = &puzzle->groups.at[g];
        if (group->kind != kind)
            continue;
        for (size_t k = 0; k < group->size; ++k)
            layout->part[slp_members(puzzle, group)[k]] = (uint16_t)(group->number + 1);
        layout->sum[slp_members(puzzle, group)[0]] = (uint16_t)group->sum;
        found = true;
    }
    return found;
}

void slp_lay_out_blocks(const sudolp_puzzle *puzzle, Layout *layout) {
    (void)lay_out(puzzle, slp_is_jigsaw(puzzle) ? GROUP_REGION : GROUP_BLOCK, layout);
}

bool slp_lay_out_cages(const sudolp_puzzle *puzzle, Layout *layout) {
    return lay_out(puzzle, GROUP_CAGE, layout);
}
