#include "formulation/shape.h"
#include "formulation/cages.h"
#include "formulation/pairs.h"

static void own_rows(Shape *shape, size_t owner, size_t count) {
    while (count-- > 0)
        PUSH(shape->budget, shape->owners, (uint32_t)owner);
}

static void list_owners(Shape *shape, const sudolp_puzzle *puzzle, Matrix matrix) {
    for (size_t g = 3 * puzzle->side; g < puzzle->groups.size && matrix <= MATRIX_SUM; ++g) {
        const Group *group = &puzzle->groups.at[g];
        if (matrix == MATRIX_SUM)
            own_rows(shape, g, slp_has_sum_row(group));
        else if (matrix == (group->kind == GROUP_PLAIN ? MATRIX_GROUP : MATRIX_CAGE))
            own_rows(shape, g, puzzle->side);
    }
    for (size_t row = shape->ends[matrix - 1]; row < shape->ends[matrix] && matrix > MATRIX_SUM;
         ++row)
        own_rows(shape, row - shape->ends[matrix - 1], 1);
}

static void build_rules(Shape *shape, const sudolp_puzzle *puzzle) {
    static void (*const builders[MATRIX_PAIR])(Model *, const sudolp_puzzle *) = {
        slp_add_row_matrix,  slp_add_column_matrix, slp_add_block_matrix,
        slp_add_cell_matrix, slp_add_group_matrix,  slp_add_cage_matrix,
        slp_add_sum_matrix,  slp_add_choice_matrix, slp_add_weighted_matrix};
    Model *rules = &shape->rules;
    rules->budget = shape->budget;
    shape->owners.size = 0;
    slp_model_clear(rules);
    slp_add_variables(rules, puzzle);
    for (size_t matrix = 0; matrix < MATRIX_PAIR; ++matrix) {
        builders[matrix](rules, puzzle);
        shape->ends[matrix] = rules->rows.size;
        if (matrix >= MATRIX_GROUP)
            list_owners(shape, puzzle, (Matrix)matrix);
    }
    for (size_t k = 0; k < puzzle->pairs.size; ++k) {
        const size_t before = rules->rows.size;
        slp_add_pair_rows(rules, puzzle, &puzzle->pairs.at[k]);
        own_rows(shape, k, rules->rows.size - before);
    }
    shape->ends[MATRIX_PAIR] = rules->rows.size;
    shape->core_columns = rules->columns.size;
    slp_add_presence_matrix(rules, puzzle);
    shape->ends[MATRIX_PRESENCE] = rules->rows.size;
}

static void list_groups(Shape *shape, const sudolp_puzzle *puzzle) {
    CellLists *lists = &shape->groups_of;
    if (!RESERVE(shape->budget, lists->start, puzzle->cells + 2) ||
        !RESERVE(shape->budget, lists->items, puzzle->members.size))
        return;
    uint32_t *start = memset(lists->start.at, 0, (puzzle->cells + 2) * sizeof *start);
    for (size_t k = 0; k < puzzle->members.size; ++k)
        ++start[puzzle->members.at[k] + 2];
    for (size_t cell = 0; cell < puzzle->cells; ++cell)
        start[cell + 2] += start[cell + 1];
    for (size_t g = 0; g < puzzle->groups.size; ++g)
        for (size_t k = 0; k < puzzle->groups.at[g].size; ++k)
            lists->items.at[start[slp_members(puzzle, &puzzle->groups.at[g])[k] + 1]++] =
                (uint16_t)g;
}

static void list_peers(Shape *shape, const sudolp_puzzle *puzzle) {
    const size_t words = shape->words = (puzzle->cells + 63) / 64;
    if (!RESERVE(shape->budget, shape->peer_sets, puzzle->cells * words))
        return;
    uint64_t *sets = memset(shape->peer_sets.at, 0, puzzle->cells * words * sizeof *sets);
    for (size_t g = 0; g < puzzle->groups.size; ++g) {
        const Cell *cells = slp_members(puzzle, &puzzle->groups.at[g]);
        for (size_t a = 0, size = puzzle->groups.at[g].size; a < size; ++a)
            for (size_t b = 0; b < size; ++b)
                sets[cells[a] * words + cells[b] / 64] |= slp_bit(cells[b]);
    }
}

static bool is_member(const Shape *shape, size_t cell, size_t group) {
    const CellLists *groups = &shape->groups_of;
    for (size_t g = groups->start.at[cell]; g < groups->start.at[cell + 1]; ++g)
        if (groups->items.at[g] == group)
            return true;
    return false;
}

/* Appends the cells of one group that are, or are not, in another. Returns how many. */
static uint32_t append_cells(Shape *shape, const sudolp_puzzle *puzzle, size_t from, size_t other,
                             bool in_other) {
    const Group *group = &puzzle->groups.at[from];
    const size_t before = shape->overlap_cells.size;
    for (size_t k = 0; k < group->size; ++k)
        if (is_member(shape, slp_members(puzzle, group)[k], other) == in_other)
            PUSH(shape->budget, shape->overlap_cells, slp_members(puzzle, group)[k]);
    return (uint32_t)(shape->overlap_cells.size - before);
}

static void add_overlap(Shape *shape, const sudolp_puzzle *puzzle, uint32_t region,
                        uint32_t other) {
    Overlap overlap = {region, other, (uint32_t)shape->overlap_cells.size, 0, 0, 0};
    overlap.shared = append_cells(shape, puzzle, other, region, true);
    overlap.region_rest = append_cells(shape, puzzle, region, other, false);
    overlap.other_rest = append_cells(shape, puzzle, other, region, false);
    PUSH(shape->budget, shape->overlaps, overlap);
}

/* Only the groups of a region's own cells can share any with it, so those are counted. */
static void list_overlaps(Shape *shape, const sudolp_puzzle *puzzle) {
    const CellLists *lists = &shape->groups_of;
    const Group *groups = puzzle->groups.at;
    VECTOR(uint8_t) shared = {0};
    shape->overlaps.size = shape->overlap_cells.size = 0;
    if (!RESERVE(shape->budget, shared, puzzle->groups.size))
        return;
    for (uint32_t a = 0; a < puzzle->groups.size; ++a) {
        if (groups[a].size != puzzle->side || !slp_count_work(shape->budget, puzzle->groups.size))
            continue;
        const Cell *cells = slp_members(puzzle, &groups[a]);
        memset(shared.at, 0, puzzle->groups.size);
        for (size_t k = 0; k < puzzle->side; ++k)
            for (size_t g = lists->start.at[cells[k]]; g < lists->start.at[cells[k] + 1]; ++g)
                ++shared.at[lists->items.at[g]];
        for (uint32_t b = 0; b < puzzle->groups.size; ++b) {
            const bool is_listed = b <= a && groups[b].size == puzzle->side;
            if (shared.at[b] >= 2 && shared.at[b] < groups[b].size && !is_listed)
                add_overlap(shape, puzzle, a, b);
        }
    }
    RELEASE(shape->budget, shared);
}

static bool has_only_groups(const sudolp_puzzle *puzzle) {
    return puzzle->sums.size + puzzle->masks.size + puzzle->choices.size == 0;
}

static bool fits(const Shape *shape, const sudolp_puzzle *puzzle) {
    return shape->reusable && has_only_groups(puzzle) &&
           shape->groups.size == puzzle->groups.size &&
           shape->members.size == puzzle->members.size &&
           memcmp(shape->groups.at, puzzle->groups.at, shape->groups.size * sizeof(Group)) == 0 &&
           memcmp(shape->members.at, puzzle->members.at, shape->members.size * sizeof(Cell)) == 0;
}

bool slp_shape_prepare(Shape *shape, const sudolp_puzzle *puzzle) {
    if (fits(shape, puzzle))
        return true;
    shape->reusable = false;
    if (!RESERVE(shape->budget, shape->groups, puzzle->groups.size) ||
        !RESERVE(shape->budget, shape->members, puzzle->members.size))
        return false;
    ASSIGN(shape->groups, puzzle->groups);
    ASSIGN(shape->members, puzzle->members);
    build_rules(shape, puzzle);
    list_groups(shape, puzzle);
    if (slp_failed(shape->budget))
        return false;
    list_peers(shape, puzzle);
    list_overlaps(shape, puzzle);
    shape->reusable = !slp_failed(shape->budget) && has_only_groups(puzzle);
    return !slp_failed(shape->budget);
}

void slp_shape_free(Shape *shape) {
    Budget *budget = shape->budget;
    shape->reusable = false;
    shape->rules.budget = budget;
    slp_model_free(&shape->rules);
    RELEASE(budget, shape->groups);
    RELEASE(budget, shape->members);
    RELEASE(budget, shape->owners);
    RELEASE(budget, shape->groups_of.start);
    RELEASE(budget, shape->groups_of.items);
    RELEASE(budget, shape->peer_sets);
    RELEASE(budget, shape->overlaps);
    RELEASE(budget, shape->overlap_cells);
}
