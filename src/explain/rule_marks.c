#include "explain/rule_marks.h"

#include "puzzle/rule.h"

void slp_take_clues(const sudolp_puzzle *puzzle, const Group *group, uint64_t *taken) {
    const Cell *cells = slp_members(puzzle, group);
    uint64_t clues = 0;
    for (size_t k = 0; k < group->size; ++k)
        clues |= puzzle->clues.at[cells[k]] != 0 ? slp_bit(puzzle->clues.at[cells[k]] - 1U) : 0;
    for (size_t k = 0; k < group->size; ++k)
        taken[cells[k]] |= clues;
}

/* A puzzle keeps only what all its rules allow, so this one is lowered again on its own. */
bool slp_taken_by_rule(const sudolp_puzzle *puzzle, size_t index, sudolp_puzzle *scratch,
                       uint64_t *taken) {
    const Rule rule = slp_rule_at(puzzle, index);
    scratch->allowed.size = 0;
    scratch->lowering = (uint32_t)index;
    rule.kind->lower(&rule, scratch);
    for (size_t cell = 0; cell < puzzle->cells; ++cell)
        taken[cell] = cell < scratch->allowed.size ? ~scratch->allowed.at[cell] : 0;
    for (size_t g = 3 * puzzle->side; g < puzzle->groups.size; ++g)
        if (puzzle->groups.at[g].rule == index)
            slp_take_clues(puzzle, &puzzle->groups.at[g], taken);
    return !slp_failed(&scratch->budget);
}
